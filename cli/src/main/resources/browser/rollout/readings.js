import { h } from "preact";
import { StepChart, TimeChart } from "tandem/rollout/charts.js";
import { stepLabel } from "tandem/rollout/progress.js";
import { el } from "tandem/ui/dom.js";
import { number } from "tandem/ui/format.js";
import { badge, card, disclosure, table } from "tandem/ui/parts.js";

/** @import { Reading, RolloutView, Sample } from "tandem/views" */
/** @typedef {{ step: number, label: string, reading: Reading }} Point */

/** @type {Record<string, [title: string, unit: string]>} */
const NAMES = {
  errorPercent: ["Errors", "%"],
  differingPercent: ["Differing answers", "%"],
  requests: ["Requests", ""],
  failedReplays: ["Failed replays", ""],
  query: ["PromQL", ""],
};

/** @type {(reading: Reading) => [title: string, unit: string]} */
const named = ({ name }) =>
  NAMES[name] ?? (/^p[\d.]+Millis$/.test(name) ? [`Latency ${name.replace("Millis", "")}`, " ms"] : [name, ""]);

/** @param {Reading} reading */
const scope = (reading) => (reading.scope === "changed" ? "changed subgraphs" : reading.scope);

/** @param {Reading} reading */
const series = (reading) => `${reading.name} ${reading.scope}`;

/**
 * Charts of every operation would bury the ones that matter; the table has them all.
 * @param {Point} point
 */
const worthAChart = ({ reading }) =>
  ["changed", "mirror"].includes(reading.scope) || reading.name === "query" || !reading.ok;

/**
 * @param {RolloutView} rollout
 * @param {import("preact").ComponentChildren} chooser
 * @param {Sample[]} [samples] to draw over time, and not by step
 */
export function readings(rollout, chooser, samples) {
  const points = rollout.evidence.flatMap(({ step, readings }) =>
    readings.map((reading) => ({ step, label: stepLabel(rollout, step), reading })),
  );
  if (points.length === 0) {
    return (
      !rollout.finishedAt &&
      rollout.steps.length > 0 &&
      card(
        "readings",
        "Canary against stable",
        undefined,
        el("p.muted", "Readings appear once the canary has traffic."),
      )
    );
  }
  const measured = points.filter((point) => point.reading.canary !== undefined);
  const rank = (/** @type {Point[]} */ [first]) =>
    first?.reading.name === "errorPercent" ? 0 : first?.reading.name === "requests" ? 2 : 1;
  const charts = [...d3.group(measured, (point) => series(point.reading)).values()]
    .filter((each) => each.some(worthAChart))
    .sort((a, b) => rank(a) - rank(b))
    .map((each) => figure(rollout, each, samples));
  const legend = ["canary", "stable", "limit"].map((kind) => el(`span.${kind}`, el("span.swatch"), kind));
  return card(
    "readings",
    "Canary against stable",
    [el("p.legend", legend), chooser],
    el("div.charts", charts),
    el(
      "p.muted.footnote",
      "A reading covers its step so far, and the requests to the changed subgraphs unless it names others.",
      samples && " Lines begin when the dashboard first saw the rollout.",
    ),
    disclosure("All readings", () =>
      table(["Step", "Reading", "Of", "#Canary", "#Stable", "#Limit", "Met"], points.map(row)),
    ),
  );
}

/** @type {(rollout: RolloutView, points: Point[], samples: Sample[] | undefined) => import("preact").ComponentChildren} */
function figure(rollout, points, samples) {
  const latest = points.at(-1)?.reading;
  if (!latest) return undefined;
  const [title, unit] = named(latest);
  const least = latest.name === "requests";
  const against = [
    latest.stable !== undefined && `stable ${number(latest.stable)}${unit}`,
    latest.limit !== undefined && `${least ? "at least" : "limit"} ${number(latest.limit)}${unit}`,
  ];
  const moments = samples?.flatMap(({ at, step, readings }) =>
    readings
      .filter((reading) => series(reading) === series(latest) && reading.canary !== undefined)
      .map((reading) => ({ at: new Date(at), step, label: stepLabel(rollout, step), reading })),
  );
  const label = `${title}, ${scope(latest)}`;
  return el(
    "figure",
    { key: series(latest) },
    el("figcaption", el("strong", title), " ", latest.scope !== "changed" && el("span.muted", latest.scope)),
    el(
      "p.value",
      el("span", `${number(latest.canary)}${unit}`),
      !latest.ok && (least ? badge("WAITING", "Too few") : badge("FAILED", "Not met")),
    ),
    el("p.muted.against", against.filter(Boolean).join(" · ")),
    moments ? h(TimeChart, { label, moments, least }) : h(StepChart, { label, points, least }),
  );
}

/** @param {Point} point */
const row = ({ step, label, reading }) => [
  `${step}: ${label}`,
  reading.name,
  reading.scope,
  number(reading.canary),
  number(reading.stable),
  number(reading.limit),
  reading.ok ? "yes" : badge("FAILED", "no"),
];
