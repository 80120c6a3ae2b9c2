import { h } from "preact";
import { useState } from "preact/hooks";
import { schemaChanges } from "tandem/history/changes.js";
import { useFetched, whenRead } from "tandem/live/api.js";
import { href, query, setParameters } from "tandem/live/route.js";
import { attempts, previews, queue } from "tandem/rollout/aside.js";
import { buttons, Confirmation } from "tandem/rollout/steering.js";
import { rolloutView, summary } from "tandem/rollout/view.js";
import { el } from "tandem/ui/dom.js";
import { ago, count, withCode } from "tandem/ui/format.js";
import { card, choice, empty, notice } from "tandem/ui/parts.js";

/** @import { Fetched } from "tandem/live/api.js" */
/** @import { Route } from "tandem/live/route.js" */
/** @import { Asked } from "tandem/rollout/steering.js" */
/** @import { Difference, GraphView, RolloutView } from "tandem/views" */

/** @param {{ route: Route, graph: GraphView, stale: boolean }} props */
export function RolloutTab({ route, graph, stale }) {
  const [asked, setAsked] = useState(/** @type {Asked | undefined} */ (undefined));
  const { rollout } = graph;
  const charts = route.parameters.charts ?? "";
  const shown =
    rollout &&
    rolloutView(rollout, {
      buttons: buttons(graph, stale, (button) => setAsked({ button, rollout })),
      chooser: choice("Charts", { "": "By step", time: "Over time" }, charts, (charts) => setParameters({ charts })),
      samples: charts === "time" ? graph.samples : undefined,
      schema: rollout.stable && rollout.canary && h(SchemaCard, { graph: route.graph, rollout }),
    });
  return el(
    "div.columns",
    el("div.stack", rollout && elsewhere(route, graph), shown ?? withoutRollout(route, graph)),
    el("aside.stack", queue(graph), previews(graph), attempts(route, graph)),
    asked && h(Confirmation, { asked, graph, close: () => setAsked(undefined) }),
  );
}

/** @type {(route: Route, graph: GraphView) => import("preact").ComponentChildren} */
function withoutRollout({ parameters }, graph) {
  const { outlook, subgraphs, since } = graph.summary;
  return parameters.name
    ? empty(
        `The cluster does not keep rollout ${parameters.name}`,
        "A graph keeps as many as its ",
        el("code", "rollout.historyLimit"),
        " says.",
      )
    : summary(outlook, { facts: [count(subgraphs, "subgraph"), since && [" · released ", ago(since)]] });
}

/**
 * What matters about the graph, and is not in the rollout that is shown.
 * @type {(route: Route, graph: GraphView) => import("preact").ComponentChildren}
 */
function elsewhere(route, { summary: { outlook, freeze }, rollout }) {
  const other = outlook.rollout !== rollout?.name && outlook.urgency !== "FINE";
  const link = el("a", { href: href(route.graph, "rollout", { name: outlook.rollout }) }, `See ${outlook.rollout}`);
  return [
    other &&
      notice(
        outlook.urgency,
        outlook.headline,
        outlook.rollout ? link : withCode(`${outlook.message}\n${outlook.next}`),
      ),
    freeze && rollout?.outlook.label !== "Frozen" && notice("IDLE", "Releases are frozen", freeze),
  ];
}

/** @param {{ graph: string | undefined, rollout: RolloutView }} props */
function SchemaCard({ graph, rollout }) {
  /** @type {Fetched<Difference>} */
  const difference = useFetched(`/api/difference${query({ graph, from: rollout.stable, to: rollout.canary })}`);
  const content =
    difference.status === 422
      ? el("p.muted", `${difference.problem}, so they cannot be shown.`)
      : whenRead(difference, "the releases", ({ changes }) => schemaChanges(changes));
  return card("schema-changes", "Schema changes", undefined, content);
}
