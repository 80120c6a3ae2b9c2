import { useMemo } from "preact/hooks";
import { el, onValue } from "tandem/ui/dom.js";
import { date, firstOf, number } from "tandem/ui/format.js";
import { disclosure, limited, matcher, notice, searchBox, table } from "tandem/ui/parts.js";
import { userList, usersOf } from "tandem/usage/users.js";

/** @import { FieldUsage, UsageView } from "tandem/views" */
/** @typedef {{ q?: string, show?: string }} Filter */

/** @type {{ value: string, title: string, keeps: (field: FieldUsage) => boolean }[]} */
const SHOWN = [
  { value: "", title: "All fields", keeps: () => true },
  { value: "used", title: "In use", keeps: (field) => field.users.length > 0 },
  { value: "unused", title: "Unused", keeps: (field) => field.users.length === 0 },
  {
    value: "deprecated",
    title: "Deprecated, still in use",
    keeps: (field) => field.deprecated && field.users.length > 0,
  },
  {
    value: "removable",
    title: "Deprecated and unused",
    keeps: (field) => field.deprecated && field.users.length === 0,
  },
];

/** @param {{ usage: UsageView, filter: Filter, setFilter: (changed: Filter) => void, fieldHref?: (coordinate: string) => string | undefined }} props */
export function UsageTable({ usage, filter: { q = "", show = "" }, setFilter, fieldHref }) {
  const texts = useMemo(() => {
    const users = usage.users.map(({ operation, who, pages }) => [operation, who, ...pages].join("\n"));
    return (/** @type {FieldUsage} */ field) =>
      [`${field.coordinate}:${field.type}`, ...field.users.map((place) => users[place])].join("\n");
  }, [usage]);
  const found = useMemo(() => {
    const matches = matcher(q);
    const kept = usage.fields.filter(SHOWN.find(({ value }) => value === show)?.keeps ?? Boolean);
    return q ? kept.filter((field) => matches(texts(field))) : kept;
  }, [usage, texts, q, show]);

  const row = (/** @type {FieldUsage} */ field) => {
    const isEnumValue = field.coordinate.startsWith(`${field.type}.`) && /\.[A-Z][A-Z0-9_]*$/.test(field.coordinate);
    const name = el("code", field.coordinate, !isEnumValue && el("span.muted", `: ${field.type}`));
    const target = fieldHref?.(field.coordinate);
    const clients = [...new Set(usersOf(usage, field).map((user) => user.who))];
    return [
      [
        target ? el("a", { href: target }, name) : name,
        field.deprecated && [" ", el("span.tag.dangerous", "deprecated")],
      ],
      field.calls > 0 ? number(field.calls) : el("span.muted", "no calls"),
      field.last && date(field.last),
      clients.length > 0 &&
        el(
          "div",
          { key: field.coordinate },
          disclosure(firstOf(clients, 3), () => userList(usage, field)),
        ),
    ];
  };
  const options = SHOWN.map(({ value, title }) => el("option", { value }, title));
  return el(
    "div.stack",
    !usage.known && notice("WAITING", "Clients may still use what looks unused", usage.sentence),
    usage.warnings.map((warning) => notice("WAITING", "Some usage may be missing", warning)),
    el(
      "div.card.usage",
      el(
        "div.toolbar",
        searchBox("Field, client, operation or page", q, (q) => setFilter({ q })),
        el(
          "select",
          { id: "show", "aria-label": "Show", value: show, onChange: onValue((show) => setFilter({ show })) },
          options,
        ),
        el("output.muted", { id: "matches" }, `${number(found.length)} of ${number(usage.fields.length)}`),
      ),
      usage.known && el("p.muted", usage.sentence),
      found.length === 0
        ? el("p.muted", "No field matches.")
        : limited(found, 200, (shown) => table(["Field", "#Calls", "Last used", "Clients"], shown.map(row))),
    ),
  );
}
