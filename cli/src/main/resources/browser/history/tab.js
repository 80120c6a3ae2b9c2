import { h } from "preact";
import { schemaChanges } from "tandem/history/changes.js";
import { timeline } from "tandem/history/timeline.js";
import { useFetched, whenRead } from "tandem/live/api.js";
import { href, query, setParameters } from "tandem/live/route.js";
import { el, onValue } from "tandem/ui/dom.js";
import { dateText } from "tandem/ui/format.js";
import { card } from "tandem/ui/parts.js";
import { change } from "tandem/ui/revision.js";

/** @import { Fetched } from "tandem/live/api.js" */
/** @import { Route } from "tandem/live/route.js" */
/** @import { Difference, GraphView, History, Period } from "tandem/views" */

/** @param {{ route: Route, graph: GraphView }} props */
export function HistoryTab({ route, graph }) {
  /** @type {Fetched<History>} */
  const fetched = useFetched(`/api/history${query({ graph: route.graph })}`, graph.historyVersion);
  const rolloutHref = (/** @type {string} */ name) =>
    graph.rollouts.some((rollout) => rollout.name === name) ? href(route.graph, "rollout", { name }) : undefined;
  return whenRead(fetched, "the releases", (history) => {
    const { releases } = history;
    const { from = releases.at(-2)?.release, to = releases.at(-1)?.release } = route.parameters;
    /** @type {(end: string, label: string, chosen: boolean, release: string) => import("preact").VNode} */
    const pick = (end, label, chosen, release) =>
      el(
        "button",
        {
          type: "button",
          "aria-pressed": chosen,
          "aria-label": `Compare ${end} ${release}`,
          onClick: () => setParameters({ from, to, [end]: release }),
        },
        label,
      );
    const aside = (/** @type {Period} */ { release }) =>
      releases.length > 1 &&
      el("div.choice", pick("from", "From", release === from, release), pick("to", "To", release === to, release));
    return el(
      "div.columns.even",
      card("releases", "Releases", undefined, timeline(history, { rolloutHref, aside })),
      from && to
        ? h(Comparison, { graph: route.graph, releases, from, to })
        : card("comparison", "Compare", undefined, el("p.muted", "There is only one release so far.")),
    );
  });
}

/** @param {{ graph: string | undefined, releases: Period[], from: string, to: string }} props */
function Comparison({ graph, releases, from, to }) {
  /** @type {Fetched<Difference>} */
  const fetched = useFetched(`/api/difference${query({ graph, from, to })}`);
  const revisions = changedRevisions(releases, from, to);
  const times = new Map(releases.map(({ release, since }) => [release, since]));
  const options = [...times]
    .reverse()
    .map(([value, since]) => el("option", { value }, `${value} · ${dateText(since)}`));
  /** @type {(end: string, label: string, value: string) => import("preact").VNode} */
  const select = (end, label, value) =>
    el(
      "label.field",
      label,
      el(
        "select",
        { name: end, value, onChange: onValue((release) => setParameters({ from, to, [end]: release })) },
        options,
      ),
    );
  return card(
    "comparison",
    "Compare",
    undefined,
    el("div.ends", select("from", "From", from), select("to", "To", to)),
    whenRead(fetched, "the two releases", ({ changes }) => [
      el("h4", "Subgraphs"),
      revisions.length > 0 ? el("div.versions", revisions.map(change)) : el("p.muted", "They have the same revisions."),
      el("h4", "Schema"),
      schemaChanges(changes, 100),
    ]),
  );
}

/** @type {(releases: Period[], from: string, to: string) => import("tandem/views").ChangeView[]} */
function changedRevisions(releases, from, to) {
  const of = (/** @type {string} */ id) =>
    new Map(releases.find(({ release }) => release === id)?.subgraphs.map((version) => [version.name, version]));
  const [before, after] = [of(from), of(to)];
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((subject) => ({ subject, from: before.get(subject), to: after.get(subject), configMaps: [] }))
    .filter((view) => view.from?.revision !== view.to?.revision);
}
