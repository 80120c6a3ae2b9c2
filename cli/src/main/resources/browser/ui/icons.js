import { el } from "tandem/ui/dom.js";

const RING = "M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5";

/** Each urgency has a shape of its own, so that none depends on colour. */
export const PATHS = {
  FAILED: "M5.3 1.75h5.4l3.55 3.55v5.4l-3.55 3.55H5.3L1.75 10.7V5.3zM5.9 5.9l4.2 4.2m0-4.2l-4.2 4.2",
  WAITING: "M8 2l6.5 11.5h-13zM8 6.5v3m0 2v.01",
  RUNNING: `${RING}M6.75 5.5v5L10.75 8z`,
  FINE: `${RING}M5.25 8.25l2 2l3.5-4.25`,
  IDLE: `${RING}M5.5 8h5`,
  check: "M3.5 8.5l3 3l6-7",
  cross: "M4.5 4.5l7 7m0-7l-7 7",
  arrow: "M3 8h10M9 4l4 4l-4 4",
  out: "M9.5 2.5h4v4m0-4L7.5 8.5M11.5 9.5v4h-9v-9h4",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.5 10.5L14 14",
  key: "M5 5.25a2.75 2.75 0 1 0 0 5.5a2.75 2.75 0 0 0 0-5.5M7.75 8h6.5v2.5M11.5 8v2",
  plus: "M3 8h10M8 3v10",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
};

/** @param {keyof typeof PATHS} name */
export const icon = (name) =>
  el("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": true }, el("path", { d: PATHS[name] }));

export const logo = () =>
  el(
    "svg.logo",
    { viewBox: "0 0 24 24", "aria-hidden": true },
    el("circle", { cx: 8, cy: 12, r: 6 }),
    el("circle", { cx: 16, cy: 12, r: 6 }),
  );
