import { h } from "preact";
import { useState } from "preact/hooks";
import { el, onValue } from "tandem/ui/dom.js";
import { number } from "tandem/ui/format.js";
import { icon } from "tandem/ui/icons.js";

/** @import { ComponentChildren as Children } from "preact" */
/** @import { Urgency } from "tandem/views" */

/** @param {Urgency} urgency */
export const tone = (urgency) => urgency.toLowerCase();

/** @type {(urgency: Urgency, label: string) => Children} */
export const badge = (urgency, label) => el(`span.badge.${tone(urgency)}`, icon(urgency), label);

/** @type {(name: string, title: string, aside: Children, ...content: Children[]) => Children} */
export const card = (name, title, aside, ...content) =>
  el(`section.card.${name}`, el("header", el("h3", title), aside), ...content);

/** @type {(urgency: Urgency, title: string, ...detail: Children[]) => Children} */
export const notice = (urgency, title, ...detail) =>
  el(`div.notice.${tone(urgency)}`, icon(urgency), el("div", el("strong", title), el("p.message", ...detail)));

/** @type {(title: string, ...detail: Children[]) => Children} */
export const empty = (title, ...detail) => el("div.empty", el("h2", title), el("p", ...detail));

/** @param {string} what */
export const loading = (what) => el("p.loading", { role: "status" }, `Reading ${what}…`);

/** @type {(share: number) => Children} */
export const meter = (share) =>
  el("span.meter", { "aria-hidden": true }, el("span", { style: { width: `${Math.min(1, share) * 100}%` } }));

/**
 * @param {string[]} headings those that begin with # head numbers
 * @param {Children[][]} rows
 */
export function table(headings, rows) {
  const kinds = headings.map((heading) => (heading.startsWith("#") ? ".number" : ""));
  const head = headings.map((heading, column) => el(`th${kinds[column]}`, heading.replace("#", "")));
  const body = rows.map((row) => el("tr", ...row.map((cell, column) => el(`td${kinds[column]}`, cell))));
  return el("div.scroll", el("table", el("thead", el("tr", head)), el("tbody", body)));
}

/**
 * Buttons of which one is pressed.
 * @param {string} label
 * @param {Record<string, string>} options by their values
 * @param {string} value
 * @param {(value: string) => void} choose
 */
export function choice(label, options, value, choose) {
  const buttons = Object.entries(options).map(([option, text]) =>
    el("button", { type: "button", "aria-pressed": option === value, onClick: () => choose(option) }, text),
  );
  return el("div.choice", { role: "group", "aria-label": label }, buttons);
}

/** @type {(label: string, value: string, take: (value: string) => void, more?: object) => Children} */
export const searchBox = (label, value, take, more) =>
  el(
    "label.search",
    icon("search"),
    el("input", {
      id: "search",
      type: "search",
      "aria-label": label,
      placeholder: label,
      autocomplete: "off",
      spellcheck: false,
      value,
      onInput: onValue(take),
      ...more,
    }),
  );

/** @param {{ summary: Children, content: () => Children }} props */
function Disclosure({ summary, content }) {
  const [open, setOpen] = useState(false);
  const onToggle = (/** @type {{ currentTarget: HTMLDetailsElement }} */ event) => setOpen(event.currentTarget.open);
  return el("details", { onToggle }, el("summary", summary), open && content());
}

/**
 * Its content is drawn only while it is open.
 * @type {(summary: Children, content: () => Children) => Children}
 */
export const disclosure = (summary, content) => h(Disclosure, { summary, content });

/** @param {{ total: number, first: number, draw: (limit: number) => Children }} props */
function Limited({ total, first, draw }) {
  const [limit, setLimit] = useState(first);
  const more = () => setLimit(limit + Math.max(first, 200));
  return [
    draw(limit),
    total > limit && el("button.more", { type: "button", onClick: more }, `Show more (${number(total - limit)} left)`),
  ];
}

/**
 * Draws the first items, with a button for more.
 * @type {<T>(items: T[], first: number, draw: (items: T[]) => Children) => Children}
 */
export const limited = (items, first, draw) =>
  h(Limited, { total: items.length, first, draw: (limit) => draw(items.slice(0, limit)) });

/** @param {string} search its words must all occur, in any case */
export function matcher(search) {
  const wanted = search.toLowerCase().split(/\s+/);
  return (/** @type {string} */ text) => {
    const lower = text.toLowerCase();
    return wanted.every((word) => lower.includes(word));
  };
}
