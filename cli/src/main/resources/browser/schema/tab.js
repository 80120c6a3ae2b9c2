import { h } from "preact";
import { useMemo } from "preact/hooks";
import { useFetched, whenRead } from "tandem/live/api.js";
import { hrefWith, query, setParameters } from "tandem/live/route.js";
import { SchemaMap } from "tandem/schema/map.js";
import { pick, Schema } from "tandem/schema/model.js";
import { Overview } from "tandem/schema/overview.js";
import { panel } from "tandem/schema/panel.js";
import { search } from "tandem/schema/search.js";
import { el, onValue } from "tandem/ui/dom.js";
import { choice, searchBox } from "tandem/ui/parts.js";
import { useUsage } from "tandem/usage/tab.js";

/** @import { Fetched } from "tandem/live/api.js" */
/** @import { Route } from "tandem/live/route.js" */
/** @import { Picked } from "tandem/schema/model.js" */
/** @import { GraphView, Member, SchemaView, Type, UsageView } from "tandem/views" */
/**
 * What the map, the overview and the panel all draw from.
 * @typedef {object} Context
 * @property {Route} route
 * @property {Schema} schema
 * @property {Fetched<UsageView>} usage
 * @property {Picked} picked
 * @property {Type | undefined} focus
 * @property {Member | undefined} field
 * @property {(type?: Type, field?: Member) => string} link
 */

/** @param {{ route: Route, graph: GraphView }} props */
export function SchemaTab({ route, graph }) {
  /** @type {Fetched<SchemaView>} */
  const fetched = useFetched(`/api/schema${query({ graph: route.graph })}`, graph.summary.release);
  const usage = useUsage(route, graph);
  return whenRead(fetched, "the schema", (view) => h(Explorer, { route, view, usage }));
}

/** @param {{ route: Route, view: SchemaView, usage: Fetched<UsageView> }} props */
function Explorer({ route, view, usage }) {
  const { q = "", type, field, show, subgraph, mode = "" } = route.parameters;
  const schema = useMemo(() => new Schema(view), [view]);
  const picked = useMemo(() => pick(usage.data, show, subgraph), [usage.data, show, subgraph]);
  const found = useMemo(() => (q.trim() ? search(schema, q) : undefined), [schema, q]);
  const focus = schema.types.get(type ?? "");
  /** @type {Context} */
  const context = {
    route,
    schema,
    usage,
    picked,
    focus,
    field: focus?.fields.find((member) => member.name === field),
    link: (type, field) => hrefWith(route, { type: type?.name, field: field?.name, q: undefined, mode: undefined }),
  };
  // Neither typing nor a rollout's news draws the map again.
  const drawing = useMemo(() => h(mode ? Overview : SchemaMap, { context }), [schema, picked, focus, field, mode]);
  const onKeyDown = (/** @type {KeyboardEvent} */ { key }) => {
    if (key === "Enter" && found?.[0]) location.hash = context.link(found[0].type, found[0].field);
  };
  const options = ["", ...schema.subgraphs].map((value) => el("option", { value }, value || "All subgraphs"));
  return el(
    "div.explorer",
    el(
      "div.toolbar",
      searchBox("Find a type or field", q, (q) => setParameters({ q }), { onKeyDown }),
      el(
        "select",
        {
          "aria-label": "Subgraph",
          value: subgraph ?? "",
          onChange: onValue((subgraph) => setParameters({ subgraph })),
        },
        options,
      ),
      choice("Pick out", { "": "All fields", unused: "Unused", deprecated: "Deprecated" }, show ?? "", (show) =>
        setParameters({ show }),
      ),
      choice("Drawing", { "": "Map", overview: "Overview" }, mode, (mode) => setParameters({ mode })),
    ),
    el(
      `aside.panel.${found ? "results" : ""}`,
      el("div", { key: found ? "" : `${type}.${field}` }, panel(context, found)),
    ),
    drawing,
  );
}
