import "d3";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { typeCard } from "tandem/schema/cards.js";
import { height as heightOf, layout, rowY } from "tandem/schema/layout.js";
import { el, useSize } from "tandem/ui/dom.js";
import { number } from "tandem/ui/format.js";
import { icon } from "tandem/ui/icons.js";

/** @import { Card } from "tandem/schema/layout.js" */
/** @import { Context } from "tandem/schema/tab.js" */

const MARGIN = 28;
const READABLE = 0.7;
const KEY_STEP = 80;

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @type {(cards: Card[], width: number, height: number) => d3.ZoomTransform} */
function fitted(cards, width, height) {
  const [left = 0, right = 0] = d3.extent(cards.flatMap((card) => [card.x, card.x + card.width]));
  const [top = 0, bottom = 0] = d3.extent(cards.flatMap((card) => [card.y, card.y + heightOf(card)]));
  const scale = Math.min(1.1, (width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top));
  return d3.zoomIdentity
    .translate(width / 2, height / 2)
    .scale(scale)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

/** @param {{ context: Context }} props */
export function SchemaMap({ context }) {
  const { schema, focus, field, picked, route } = context;
  const [box, width, height] = useSize();
  const svg = useRef(/** @type {SVGSVGElement | null} */ (null));
  const { cards, links, first } = useMemo(
    () => layout(schema, { focus, field: field?.name, picked }),
    [schema, focus, field, picked],
  );
  const [pointed, setPointed] = useState("");
  const drawn = useMemo(
    () =>
      el(
        "g",
        cards.map((card) => typeCard(card, context)),
      ),
    [cards, context],
  );
  const zoom = useMemo(
    () =>
      /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */ (d3.zoom())
        .scaleExtent([0.05, 2.5])
        .clickDistance(4)
        .on("zoom", (/** @type {d3.D3ZoomEvent<SVGSVGElement, unknown>} */ { transform }) =>
          svg.current?.querySelector(".viewport")?.setAttribute("transform", transform.toString()),
        ),
    [],
  );
  const canvas = () => d3.select(/** @type {SVGSVGElement} */ (svg.current));
  const current = () => d3.zoomTransform(/** @type {SVGSVGElement} */ (svg.current));
  const reveal = (/** @type {number} */ x, /** @type {number} */ y) => {
    const [left, top] = current().apply([x, y]);
    if (left < 0 || left > width || top < 0 || top > height) zoom.translateTo(canvas(), x, y);
  };

  // Only the person's own choices move the view. New usage, or a new release, does not.
  useLayoutEffect(() => {
    if (!first || width === 0) return;
    const whole = fitted(cards, width, height);
    const scale = Math.min(width > 1150 ? 1 : 0.92, (width - 2 * MARGIN) / first.width);
    const sides = cards.some((card) => card.column < 0) && width >= 600;
    const span = sides ? first.width : (d3.max(cards, (card) => card.x + card.width) ?? 0) - first.x;
    const left = Math.max(MARGIN, (width - span * scale) / 2);
    const tallest = Math.max(
      heightOf(first),
      d3.max(cards, (card) => (card.column < 0 ? card.y + heightOf(card) - first.y : 0)) ?? 0,
    );
    const top = Math.max(MARGIN, (height - tallest * scale) / 2);
    const near = d3.zoomIdentity.translate(left, top).scale(scale).translate(-first.x, -first.y);
    canvas()
      .call(zoom)
      .call(zoom.transform, whole.k >= READABLE ? whole : near);
  }, [focus?.name, route.parameters.subgraph, route.parameters.show, width > 0]);

  useLayoutEffect(() => {
    const row = field && first?.rows.find((row) => row.field === field);
    if (row && first && width > 0) reveal(first.x + first.width / 2, rowY(first, row));
  }, [focus?.name, field?.name, width > 0]);

  const fit = () => canvas().call(zoom.transform, fitted(cards, width, height));
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    const arrow = ARROWS[event.key];
    const step = KEY_STEP / current().k;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) zoom.translateBy(canvas(), arrow[0] * step, arrow[1] * step);
    else if (["+", "=", "-"].includes(event.key)) zoom.scaleBy(canvas(), event.key === "-" ? 0.8 : 1.25);
    else if (event.key === "0") fit();
    else return;
    event.preventDefault();
  };
  const onfocusin = (/** @type {{ target: Element }} */ { target }) => {
    const name = target.matches(".head:focus-visible") && target.parentElement?.dataset.type;
    const card = cards.find((card) => card.type.name === name);
    if (card) reveal(card.x + card.width / 2, card.y);
  };
  const onPointerOver = (/** @type {{ target: Element }} */ { target }) =>
    setPointed(target.closest(".type")?.getAttribute("data-type") ?? "");
  /** @type {(name: "plus" | "minus" | "fit", label: string, onClick: () => void) => import("preact").VNode} */
  const control = (name, label, onClick) =>
    el("button", { type: "button", "aria-label": label, title: label, onClick }, icon(name));

  const arrowhead = el(
    "marker",
    {
      id: "arrowhead",
      viewBox: "0 0 8 8",
      refX: 7,
      refY: 4,
      markerWidth: 7,
      markerHeight: 7,
      markerUnits: "userSpaceOnUse",
      orient: "auto",
    },
    el("path", { d: "M0 0L8 4L0 8z" }),
  );
  const paths = links.map(({ from, row, to, back, path }) => {
    const states = [
      back && "back",
      !row.field && "possible",
      field && row.field === field && "chosen",
      pointed && (from.type.name === pointed || to.type.name === pointed ? "near" : "far"),
    ];
    return el(["path.link", ...states.filter(Boolean)].join("."), {
      d: path,
      style: schema.colour(schema.ownerOf(to.type)),
    });
  });
  return el(
    "div.canvas",
    { ref: box },
    el(
      "svg.map",
      {
        ref: svg,
        width,
        height,
        tabindex: 0,
        role: "group",
        "aria-label": "Schema map. Arrow keys pan, plus and minus zoom, and 0 fits.",
        onKeyDown,
        onfocusin,
        onPointerOver,
      },
      el("defs", arrowhead),
      el("g.viewport", el("g", paths), drawn),
    ),
    el(
      "p.caption",
      `${number(cards.length)} of ${number(schema.types.size)} types, near ${focus?.name ?? "the roots"}`,
    ),
    el(
      "div.controls",
      control("plus", "Zoom in", () => zoom.scaleBy(canvas(), 1.25)),
      control("minus", "Zoom out", () => zoom.scaleBy(canvas(), 0.8)),
      control("fit", "Fit", fit),
    ),
  );
}
