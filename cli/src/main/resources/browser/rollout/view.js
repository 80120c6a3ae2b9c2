import { coverage, differences, errors, tests } from "tandem/rollout/evidence.js";
import { progress } from "tandem/rollout/progress.js";
import { readings } from "tandem/rollout/readings.js";
import { el } from "tandem/ui/dom.js";
import { date, span, withCode } from "tandem/ui/format.js";
import { badge, tone } from "tandem/ui/parts.js";
import { change } from "tandem/ui/revision.js";

/** @import { ComponentChildren as Children } from "preact" */
/** @import { Outlook, RolloutView, Sample } from "tandem/views" */

/**
 * What is happening, why, and what to do next.
 * @param {Outlook} outlook
 * @param {{ facts?: Children, detail?: Children, buttons?: Children }} parts
 */
export const summary = (outlook, { facts, detail, buttons }) =>
  el(
    `section.card.summary.${tone(outlook.urgency)}`,
    el("p.facts", badge(outlook.urgency, outlook.label), el("span.muted", facts)),
    el("h2", { "aria-live": "polite" }, outlook.headline),
    el("p.message", withCode(outlook.message)),
    detail,
    el("footer", el("p.next", el("strong", "Next"), el("span", withCode(outlook.next))), buttons),
  );

/**
 * The one way to draw a rollout. The dashboard adds what only a live page can have.
 * @param {RolloutView} rollout
 * @param {{ buttons?: Children, chooser?: Children, samples?: Sample[], schema?: Children }} live
 */
export function rolloutView(rollout, { buttons, chooser, samples, schema }) {
  const { name, startedAt, finishedAt, askedBy } = rollout;
  const facts = [
    name,
    startedAt && [" · started ", date(startedAt)],
    startedAt && finishedAt && ` · took ${span(Date.parse(finishedAt) - Date.parse(startedAt))}`,
    askedBy && ` · asked by ${askedBy}`,
  ];
  return el(
    "article.stack",
    { id: `rollout-${name}`, key: name },
    summary(rollout.outlook, { facts, detail: el("div.changes", rollout.changes.map(change)), buttons }),
    errors(rollout),
    progress(rollout),
    readings(rollout, chooser, samples),
    el("div.pair", coverage(rollout), tests(rollout), differences(rollout), schema),
  );
}
