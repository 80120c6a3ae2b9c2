import { h } from "preact";
import { useState } from "preact/hooks";
import { timeline } from "tandem/history/timeline.js";
import { rolloutView } from "tandem/rollout/view.js";
import { el, show } from "tandem/ui/dom.js";
import { date } from "tandem/ui/format.js";
import { logo } from "tandem/ui/icons.js";
import { UsageTable } from "tandem/usage/table.js";

/** @type {import("tandem/views").Report} */
const report = JSON.parse(document.getElementById("data")?.textContent ?? "");

function Usage() {
  const [filter, setFilter] = useState({});
  return h(UsageTable, { usage: report.usage, filter, setFilter: (changed) => setFilter({ ...filter, ...changed }) });
}

/** @param {string} name */
const rolloutHref = (name) =>
  report.rollouts.some((rollout) => rollout.name === name) ? `#rollout-${name}` : undefined;

const rollouts = report.rollouts.toReversed().map((rollout) => rolloutView(rollout, {}));

const sections = Object.entries({
  Releases: el("div.card", timeline(report.history, { rolloutHref })),
  Rollouts: rollouts.length > 0 ? rollouts : el("p.muted", "There has been none yet."),
  Usage: h(Usage, {}),
});

show([
  el(
    "header.top",
    el("span.brand", logo(), el("span", "Tandem")),
    el("h1.place", report.graph),
    el(
      "nav",
      sections.map(([title]) => el("a", { href: `#${title.toLowerCase()}` }, title)),
    ),
    el("span.connection.muted", "Report of ", date(report.at)),
  ),
  el(
    "main.report-page",
    sections.map(([title, content]) =>
      el("section.stack", { id: title.toLowerCase() }, el("h2.title", title), content),
    ),
  ),
]);
