import "d3";
import { useMemo } from "preact/hooks";
import { hrefWith } from "tandem/live/route.js";
import { cut } from "tandem/schema/cards.js";
import { el, useSize } from "tandem/ui/dom.js";
import { count } from "tandem/ui/format.js";

/** @import { Context } from "tandem/schema/tab.js" */
/** @import { Type } from "tandem/views" */
/** @typedef {{ subgraph?: string, type?: Type, fields?: number, children?: Tile[] }} Tile */

const LETTER = 6.7;
const LABEL = 20;

/**
 * Every type at once, under each subgraph that gives it fields, and as large as their number.
 * @param {{ context: Context }} props
 */
export function Overview({ context: { schema, picked, route, link } }) {
  const [box, width, height] = useSize();
  const groups = useMemo(() => {
    const shares = schema.view.types.flatMap((type) =>
      type.fields
        .filter((field) => !schema.isPlumbing(type) && picked.has(type, field))
        .map((field) => ({
          type,
          subgraph:
            route.parameters.subgraph ?? (field.subgraphs?.length === 1 ? field.subgraphs[0] : type.subgraphs[0]),
        })),
    );
    /** @type {Tile[]} */
    const children = d3
      .rollups(
        shares,
        (fields) => fields.length,
        (share) => share.subgraph,
        (share) => share.type,
      )
      .map(([subgraph, types]) => ({ subgraph, children: types.map(([type, fields]) => ({ type, fields })) }));
    const root = d3
      .hierarchy(/** @type {Tile} */ ({ children }))
      .sum((tile) => tile.fields ?? 0)
      .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
    const treemap = /** @type {d3.TreemapLayout<Tile>} */ (d3.treemap())
      .size([width, height])
      .round(true)
      .paddingOuter((node) => (node.depth === 0 ? 10 : 0))
      .paddingTop((node) => (node.depth === 0 ? 6 : LABEL))
      .paddingInner((node) => (node.depth === 0 ? 6 : 1));
    return treemap(root).children ?? [];
  }, [schema, picked, width, height]);

  const tile = (/** @type {d3.HierarchyRectangularNode<Tile>} */ { data: { type, fields = 0 }, x0, x1, y0, y1 }) =>
    type &&
    el(
      `a.tile.${type.keys.length > 0 ? "entity" : ""}`,
      { href: link(type), tabindex: -1 },
      el("title", `${type.keys.length > 0 ? "entity" : type.kind} ${type.name}: ${count(fields, "field")}`),
      el("rect", { x: x0, y: y0, width: x1 - x0, height: y1 - y0, rx: 2 }),
      x1 - x0 > 48 &&
        y1 - y0 > 17 &&
        el("text", { x: x0 + 5, y: y0 + 13 }, cut(type.name, Math.floor((x1 - x0 - 8) / LETTER))),
    );
  const drawn = groups.map(({ data: { subgraph = "" }, x0, x1, y0, children = [] }) =>
    el(
      "g",
      { key: subgraph, style: schema.colour(subgraph) },
      el(
        "a",
        { href: hrefWith(route, { subgraph }) },
        el("title", subgraph),
        el("text.subgraph", { x: x0 + 1, y: y0 + 14 }, cut(subgraph, Math.floor((x1 - x0 + 6) / LETTER))),
      ),
      children.map(tile),
    ),
  );
  return el(
    "div.canvas.blank",
    { ref: box },
    groups.length === 0
      ? el("p.empty", "No field is picked out.")
      : el("svg.overview", { width, height, role: "group", "aria-label": "Types by subgraph" }, drawn),
  );
}
