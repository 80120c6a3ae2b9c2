import "d3";

/** @import { Picked, Schema } from "tandem/schema/model.js" */
/** @import { Member, Type } from "tandem/views" */
/**
 * A row is a field, or one of the types that a union or an interface can be.
 * @typedef {{ field: Member | undefined, target: Type | undefined }} Row
 * @typedef {{ type: Type, rows: Row[], hidden: number, children: Card[], column: number, x: number, y: number, width: number }} Card
 * @typedef {{ from: Card, row: Row, to: Card, path: string, back: boolean }} Link
 */

export const HEAD = 32;
export const ROW = 21;
/** The width of a letter in a row, and of one in a head. Their font is monospaced. */
export const LETTER = 7.25;
export const HEAD_LETTER = 7.9;
const CLOSED = 26;
const LEAST_WIDTH = 240;
const MOST_WIDTH = 440;
const GUTTER = 80;
const GAP = 12;

// A whole large schema is unreadable at any zoom, so the map draws what is near the focus.
const MOST_CARDS = 40;
const MOST_OPEN_IN_A_COLUMN = 12;
const MOST_ROWS_OF_FOCUS = 160;
const MOST_ROWS_OF_A_ROOT = 32;
const MOST_ROWS = 10;
const MOST_REFERRERS = 10;

/** @param {Card} card */
export const headHeight = ({ rows }) => (rows.length === 0 ? CLOSED : HEAD);

/** @param {Card} card */
export const height = ({ rows, hidden }) =>
  rows.length === 0 ? CLOSED : HEAD + (rows.length + (hidden > 0 ? 1 : 0)) * ROW + 8;

/** @type {(card: Card, row: Row) => number} */
export const rowY = (card, row) => card.y + HEAD + 4 + (card.rows.indexOf(row) + 0.5) * ROW;

/**
 * Puts what the focus leads to in columns on its right, and what leads to it on its left.
 * @param {Schema} schema
 * @param {{ focus: Type | undefined, field: string | undefined, picked: Picked }} wanted without a focus, the roots
 */
export function layout(schema, { focus, field, picked }) {
  /** @type {Map<Type, Card>} */
  const cards = new Map();

  /** @type {(type: Type, limit: number, keep?: (row: Row) => boolean) => Card} */
  const add = (type, limit, keep = () => true) => {
    /** @type {Row[]} */
    const all = [
      ...type.fields.map((field) => ({ field, target: schema.target(field) })),
      ...type.possibleTypes.map((name) => ({ field: undefined, target: schema.types.get(name) })),
    ];
    const weight = (/** @type {Row} */ row) =>
      (type === focus && row.field && row.field.name === field ? 8 : 0) +
      (picked.active && row.field && picked.has(type, row.field) ? 4 : 0) +
      (row.field?.key ? 2 : 0) +
      (row.field && row.target ? 1 : 0);
    const chosen = new Set(
      all
        .filter(keep)
        .sort((a, b) => weight(b) - weight(a))
        .slice(0, limit),
    );
    const card = {
      type,
      rows: all.filter((row) => chosen.has(row)),
      hidden: all.length - chosen.size,
      children: [],
      column: 0,
      x: 0,
      y: 0,
      width: 0,
    };
    cards.set(type, card);
    return card;
  };

  // Among hundreds of root fields, those that were not picked would only be in the way.
  const first = (focus ? [focus] : schema.roots).map((type) =>
    add(
      type,
      focus ? MOST_ROWS_OF_FOCUS : MOST_ROWS_OF_A_ROOT,
      (row) =>
        focus !== undefined ||
        !picked.active ||
        type.fields.length <= MOST_ROWS ||
        (row.field !== undefined && picked.has(type, row.field)),
    ),
  );
  for (let column = first; column.length > 0; ) {
    const next = new Set(
      column.flatMap((card) => card.rows.flatMap(({ target }) => (target && !cards.has(target) ? target : []))),
    );
    if (column !== first && cards.size + next.size > MOST_CARDS) break;
    const limit = next.size > MOST_OPEN_IN_A_COLUMN ? 0 : MOST_ROWS;
    column = column.flatMap((card) => {
      for (const { target } of card.rows) if (target && !cards.has(target)) card.children.push(add(target, limit));
      return card.children;
    });
  }
  const second = first.flatMap((card) => card.children);
  if (second.length > MOST_OPEN_IN_A_COLUMN) arrangeBesideRows(first);
  else arrangeAsTree(first);

  const [centre] = first;
  if (focus && centre) {
    const referrers = new Set([
      ...(schema.references.get(focus.name) ?? []).map(({ type }) => type),
      ...schema.view.types.filter((type) => type.possibleTypes.includes(focus.name)),
    ]);
    const fields = new Set(schema.references.get(focus.name)?.map(({ field }) => field));
    const left = [...referrers]
      .filter((type) => !cards.has(type) && !schema.isPlumbing(type))
      .sort(
        (a, b) => Number(b.kind === "type") - Number(a.kind === "type") || schema.popularity(b) - schema.popularity(a),
      )
      .slice(0, MOST_REFERRERS)
      .map((type) => add(type, 3, (row) => (row.field ? fields.has(row.field) : row.target === focus)));
    let y = centre.y + Math.max(0, (Math.min(height(centre), 400) - d3.sum(left, (card) => height(card) + GAP)) / 2);
    for (const card of left) {
      for (const row of card.rows) row.target = focus;
      Object.assign(card, { column: -1, y });
      y += height(card) + GAP;
    }
  }
  sizeColumns([...cards.values()]);
  return { cards: [...cards.values()], links: links(cards), first: centre };
}

/** @param {Card[]} first the cards of the first column, with those that they lead to */
function arrangeAsTree(first) {
  /** @typedef {{ card?: Card, children: Card[] }} Node */
  const root = d3.hierarchy(/** @type {Node} */ ({ children: first }), (node) =>
    node.children.map((card) => ({ card, children: card.children })),
  );
  const size = (/** @type {d3.HierarchyNode<Node>} */ { data }) => (data.card ? height(data.card) : 0);
  const tree = /** @type {d3.TreeLayout<Node>} */ (d3.tree())
    .nodeSize([1, 1])
    .separation((a, b) => (size(a) + size(b)) / 2 + (a.parent === b.parent ? 1 : 2) * GAP);
  for (const node of tree(root)) {
    if (node.data.card) Object.assign(node.data.card, { column: node.depth - 1, y: node.x - size(node) / 2 });
  }
}

/** @param {Card[]} first long cards, whose links are short if each closed card stands beside its row */
function arrangeBesideRows(first) {
  let free = 0;
  for (const card of first) {
    card.y = free;
    for (const child of card.children) {
      const row = card.rows.find(({ target }) => target === child.type);
      Object.assign(child, { column: 1, y: Math.max(free, row ? rowY(card, row) - CLOSED / 2 : 0) });
      free = child.y + CLOSED + GAP / 3;
    }
    free = Math.max(free, card.y + height(card)) + 2 * GAP;
  }
}

/** @param {Card[]} cards each column becomes as wide as its longest name or row */
function sizeColumns(cards) {
  const needed = (/** @type {Card} */ { type, rows }) =>
    Math.max(
      type.name.length * HEAD_LETTER + 110,
      ...rows.map(
        ({ field, target }) =>
          (field ? `${field.name} ${field.type ?? ""}` : `… on ${target?.name}`).length * LETTER + 48,
      ),
    );
  let x = 0;
  for (const [, column] of d3.sort(
    d3.groups(cards, (card) => card.column),
    ([number]) => number,
  )) {
    const width = Math.ceil(Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, ...column.map(needed))));
    for (const card of column) Object.assign(card, { x, width });
    x += width + GUTTER;
  }
}

/** @type {(cards: Map<Type, Card>) => Link[]} */
function links(cards) {
  const curve = d3.link(d3.curveBumpX);
  return [...cards.values()].flatMap((from) =>
    from.rows.flatMap((row) => {
      const to = row.target && cards.get(row.target);
      if (!to || to === from) return [];
      const [y1, y2] = [rowY(from, row), to.y + headHeight(to) / 2];
      const back = to.x <= from.x;
      // It would run behind other cards. The row still names its type.
      if (to.column < from.column - 1) return [];
      const right = from.x + from.width;
      const path =
        to.x === from.x
          ? `M${right} ${y1}C${right + 56} ${y1} ${right + 56} ${y2} ${right + 2} ${y2}`
          : curve({ source: [back ? from.x : right, y1], target: [back ? to.x + to.width + 2 : to.x - 2, y2] });
      return [{ from, row, to, back, path: path ?? "" }];
    }),
  );
}
