import { HEAD, HEAD_LETTER, headHeight, height, LETTER, ROW, rowY } from "tandem/schema/layout.js";
import { ownersOf } from "tandem/schema/model.js";
import { el } from "tandem/ui/dom.js";
import { count, number } from "tandem/ui/format.js";
import { PATHS } from "tandem/ui/icons.js";

/** @import { Card, Row } from "tandem/schema/layout.js" */
/** @import { Context } from "tandem/schema/tab.js" */

/** @type {(text: string, letters: number) => string} */
export const cut = (text, letters) => (text.length <= letters ? text : `${text.slice(0, Math.max(0, letters - 1))}…`);

/** @type {(x: number, y: number) => import("preact").VNode} */
const keyMark = (x, y) => el("path.key", { d: PATHS.key, transform: `translate(${x} ${y - 7}) scale(0.875)` });

/** @type {(card: Card, context: Context) => import("preact").VNode} */
export function typeCard(card, context) {
  const { schema, focus, link } = context;
  const { type, rows, hidden, width } = card;
  const owner = schema.ownerOf(type);
  const entity = type.keys.length > 0;
  const name = cut(type.name, Math.floor((width - 40) / HEAD_LETTER));
  const head = headHeight(card);
  const size = rows.length === 0 ? count(hidden, "field") : "";
  const note = type.kind === "type" ? (schema.view.subgraphs.length > 1 ? (owner ?? "") : size) : type.kind;
  const room = Math.floor((width - (entity ? 50 : 32) - name.length * HEAD_LETTER) / 6.4);
  return el(
    `g.type.${type === focus ? "focus" : ""}`,
    {
      key: type.name,
      transform: `translate(${card.x} ${card.y})`,
      style: schema.colour(owner),
      "data-type": type.name,
    },
    el("rect.body", { width, height: height(card), rx: 8 }),
    el(
      "a.head",
      { href: link(type), "aria-label": `${type.kind} ${type.name}` },
      el(
        "title",
        [`${type.kind} ${type.name}`, ...type.keys.map((key) => `key: ${key}`), owner].filter(Boolean).join("\n"),
      ),
      el("rect", { width, height: head, rx: 8 }),
      rows.length > 0 && el("rect", { y: HEAD / 2, width, height: HEAD / 2 }),
      entity && keyMark(10, head / 2),
      el("text.name", { x: entity ? 29 : 11, y: head / 2 }, name),
      (note === owner ? room > 6 : note.length <= room) &&
        el("text.note", { x: width - 10, y: head / 2 }, cut(note, room)),
    ),
    rows.map((row) => fieldRow(card, row, context)),
    rows.length > 0 &&
      hidden > 0 &&
      el(
        "a",
        { href: link(type), tabindex: -1 },
        el("text.rest", { x: 26, y: HEAD + 4 + (rows.length + 0.5) * ROW }, `${number(hidden)} more`),
      ),
    el("rect.outline", { width, height: height(card), rx: 8 }),
  );
}

/** @type {(card: Card, row: Row, context: Context) => import("preact").VNode} */
function fieldRow(card, row, { schema, picked, focus, field: chosen, link }) {
  const { type, width } = card;
  const letters = Math.floor((width - 40) / LETTER);
  const { field, target } = row;
  const name = cut(field?.name ?? `… on ${target?.name}`, field?.type ? letters - 6 : letters);
  const owners = field ? ownersOf(type, field) : (target?.subgraphs ?? []);
  const states = [
    field?.deprecation !== undefined && "deprecated",
    picked.active && (field && picked.has(type, field) ? "picked" : "dimmed"),
    type === focus && field && field === chosen && "chosen",
  ];
  // The panel beside the map has these links for the keyboard.
  return el(
    ["g.row", ...states.filter(Boolean)].join("."),
    {
      transform: `translate(0 ${rowY(card, row) - card.y})`,
      style: schema.colour(field?.key ? schema.ownerOf(type) : owners.length === 1 ? owners[0] : undefined),
    },
    el(
      "a",
      { href: field ? link(type, field) : target && link(target), tabindex: -1 },
      el(
        "title",
        `${field ? [field.name, field.type].filter(Boolean).join(": ") : target?.name}\n${owners.slice(0, 5).join(", ")}`,
      ),
      el("rect", { x: 1, y: -ROW / 2, width: width - 2, height: ROW }),
      field?.key ? keyMark(7, 0) : el("circle", { cx: 14, r: 3.5 }),
      el("text.name", { x: 26 }, name),
    ),
    field?.type &&
      el(
        `a.${target ? "leads" : "leaf"}`,
        { href: target ? link(target) : link(type, field), tabindex: -1 },
        el("text.of", { x: width - 10 }, cut(field.type, letters - name.length - 1)),
      ),
  );
}
