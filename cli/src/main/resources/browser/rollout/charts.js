import "d3";
import { el, useSize } from "tandem/ui/dom.js";
import { number } from "tandem/ui/format.js";

/** @import { Point } from "tandem/rollout/readings.js" */
/** @import { Reading } from "tandem/views" */
/** @typedef {Point & { at: Date }} Moment */

const HEIGHT = 132;
const TOP = 14;
const BOTTOM = HEIGHT - 20;
const LEFT = 34;
const FAR_ABOVE = 8;
const TICK = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 2 });

/** @param {Point[]} points */
function scale(points) {
  const values = points.flatMap(({ reading }) => [reading.canary ?? 0, reading.stable ?? 0]);
  const most = Math.max(0, ...values);
  const limit = d3.max(points, (point) => point.reading.limit) ?? 0;
  // A limit far above would flatten the rest, so it is drawn at the top edge with its value.
  const top = most > 0 && limit > FAR_ABOVE * most ? most * 1.5 : Math.max(most, limit) * 1.05;
  return d3
    .scaleLinear([Math.min(0, ...values), top || 1], [BOTTOM, TOP])
    .nice(3)
    .clamp(true);
}

/** @type {(y: d3.ScaleLinear<number, number>, width: number) => import("preact").VNode[]} */
const grid = (y, width) =>
  y
    .ticks(3)
    .map((tick) =>
      el(
        "g.tick",
        { transform: `translate(0 ${Math.round(y(tick)) + 0.5})` },
        el("line", { x1: LEFT, x2: width }),
        el("text", { x: LEFT - 6, dy: "0.32em" }, TICK.format(tick)),
      ),
    );

/** @type {(y: d3.ScaleLinear<number, number>, reading: Reading | undefined, x: number) => import("preact").ComponentChildren} */
const beyond = (y, reading, x) =>
  reading?.limit !== undefined &&
  reading.limit > y.invert(TOP) &&
  el("text.beyond", { x, y: TOP - 4 }, `↑ ${number(reading.limit)}`);

/** @param {Point} point */
const tooltip = ({ label, reading }) =>
  el(
    "title",
    `${label}: canary ${number(reading.canary)}, stable ${number(reading.stable)}, limit ${number(reading.limit)}`,
  );

/**
 * Bars for each step, with the limit that held in it.
 * @param {{ label: string, points: Point[], least: boolean }} props
 */
export function StepChart({ label, points, least }) {
  const [box, width] = useSize();
  const y = scale(points);
  const x = d3.scaleBand(d3.range(points.length), [LEFT, Math.max(LEFT, width)]);
  const bar = Math.max(1, Math.min(20, x.bandwidth() / 2 - 6));
  const reach = Math.min(x.bandwidth() / 2 - 3, bar + 8);
  const every = Math.ceil(40 / Math.max(1, x.bandwidth()));
  /** @type {(kind: string, value: number | undefined, left: number) => import("preact").ComponentChildren} */
  const rect = (kind, value, left) => {
    const height = Math.max(2, Math.abs(y(0) - y(value ?? 0)));
    return (
      value !== undefined &&
      el(`rect.${kind}`, { x: left, y: value < 0 ? y(0) : y(0) - height, width: bar, height, rx: 2 })
    );
  };
  const steps = points.map((point, index) => {
    const { canary, stable, limit, ok } = point.reading;
    return el(
      "g.step",
      { transform: `translate(${(x(index) ?? 0) + x.bandwidth() / 2} 0)` },
      tooltip(point),
      rect(ok || least ? "canary" : "unmet", canary, stable === undefined ? -bar / 2 : -bar - 1),
      rect("stable", stable, 1),
      limit !== undefined &&
        el(`line.limit.${least ? "least" : ""}`, { x1: -reach, x2: reach, y1: y(limit), y2: y(limit) }),
      index % every === 0 && [beyond(y, point.reading, 0), el("text", { y: HEIGHT - 4 }, point.label)],
    );
  });
  return el(
    "div.chart",
    { ref: box },
    el("svg", { width, height: HEIGHT, role: "img", "aria-label": label }, grid(y, width), steps),
  );
}

/**
 * Lines over time, with a rule where each step began.
 * @param {{ label: string, moments: Moment[], least: boolean }} props
 */
export function TimeChart({ label, moments, least }) {
  const [box, width] = useSize();
  const [first, last] = [moments[0], moments.at(-1)];
  if (!first || !last) return el("div.chart.none", { ref: box }, "No reading has come since the dashboard started.");
  const y = scale(moments);
  const x = d3.scaleTime([first.at, new Date(Math.max(+last.at, +first.at + 30_000))], [LEFT + 4, width - 6]);
  /** @type {(kind: "canary" | "stable" | "limit", curve?: d3.CurveFactory) => string | null} */
  const line = (kind, curve = d3.curveLinear) =>
    d3
      .line(
        (/** @type {Moment} */ moment) => x(moment.at),
        (moment) => y(moment.reading[kind] ?? 0),
      )
      .defined((moment) => moment.reading[kind] !== undefined)
      .curve(curve)([...moments, ...(kind === "limit" ? [{ ...last, at: x.invert(width - 6) }] : [])]);
  const starts = moments.filter((moment, index) => index > 0 && moment.step !== moments[index - 1]?.step);
  const clock = d3.timeFormat("%H:%M:%S");
  return el(
    "div.chart",
    { ref: box },
    el(
      "svg",
      { width, height: HEIGHT, role: "img", "aria-label": `${label}, over time` },
      grid(y, width),
      starts.map(({ at, label }) =>
        el(
          "g.rule",
          { transform: `translate(${x(at)} 0)` },
          el("line", { y1: TOP - 2, y2: BOTTOM }),
          el("text", { y: TOP - 5 }, label),
        ),
      ),
      el(`path.limit.${least ? "least" : ""}`, { d: line("limit", d3.curveStepAfter) }),
      el("path.stable", { d: line("stable") }),
      el("path.canary", { d: line("canary") }),
      el(
        `circle.${last.reading.ok || least ? "canary" : "unmet"}`,
        { cx: x(last.at), cy: y(last.reading.canary ?? 0), r: 3.5 },
        tooltip(last),
      ),
      beyond(y, last.reading, LEFT + 20),
      el("text.from", { x: LEFT, y: HEIGHT - 4 }, clock(first.at)),
      el("text.to", { x: width, y: HEIGHT - 4 }, clock(x.invert(width - 6))),
    ),
  );
}
