import { h } from "preact";
import { useFetched, whenRead } from "tandem/live/api.js";
import { href, query, setParameters } from "tandem/live/route.js";
import { UsageTable } from "tandem/usage/table.js";

/** @import { Route } from "tandem/live/route.js" */
/** @import { GraphView, UsageView } from "tandem/views" */

/** @type {(route: Route, graph: GraphView) => import("tandem/live/api.js").Fetched<UsageView>} */
export const useUsage = (route, graph) =>
  useFetched(
    graph.usageVersion === undefined ? undefined : `/api/usage${query({ graph: route.graph })}`,
    `${graph.summary.release} ${graph.usageVersion}`,
  );

/** @param {{ route: Route, graph: GraphView }} props */
export function UsageTab({ route, graph }) {
  const fieldHref = (/** @type {string} */ coordinate) => {
    const [type, field] = coordinate.split(/[.@]/);
    return type && href(route.graph, "schema", { type, field });
  };
  return whenRead(useUsage(route, graph), "the usage", (usage) =>
    h(UsageTable, { usage, filter: route.parameters, setFilter: setParameters, fieldHref }),
  );
}
