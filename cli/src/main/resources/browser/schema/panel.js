import "d3";
import { whenRead } from "tandem/live/api.js";
import { hrefWith } from "tandem/live/route.js";
import { NATURAL, namedType, ownersOf } from "tandem/schema/model.js";
import { el } from "tandem/ui/dom.js";
import { count, date, number } from "tandem/ui/format.js";
import { icon } from "tandem/ui/icons.js";
import { limited, notice } from "tandem/ui/parts.js";
import { userList } from "tandem/usage/users.js";

/** @import { ComponentChildren as Children } from "preact" */
/** @import { Place } from "tandem/schema/search.js" */
/** @import { Context } from "tandem/schema/tab.js" */
/** @import { Member, Type } from "tandem/views" */

/** @type {(context: Context, found: Place[] | undefined) => Children} */
export function panel(context, found) {
  const { focus, field, route, schema, picked } = context;
  if (found) return [el("h2", { role: "status" }, count(found.length, "result")), places(context, found)];
  if (focus) return field ? fieldPanel(context, focus, field) : typePanel(context, focus);
  const { type, show, subgraph } = route.parameters;
  const fields = picked.active
    ? schema.view.types.flatMap((type) =>
        type.fields.filter((field) => picked.has(type, field)).map((field) => ({ type, field })),
      )
    : [];
  return [
    type && notice("WAITING", `The live schema has no type ${type}`),
    picked.active
      ? [
          el("h2", count(fields.length, `${show ?? ""} field`.trim()), subgraph && ` of ${subgraph}`),
          unusedCaveat(context),
          places(context, fields),
        ]
      : contents(context),
  ];
}

/** @type {(context: Context, name: string) => Children} */
const subgraphLink = ({ schema, route }, name) =>
  el(
    "a.chip",
    { href: hrefWith(route, { subgraph: name, type: undefined, field: undefined }), style: schema.colour(name) },
    el("span.dot"),
    name,
  );

/** @type {(context: Context, names: string[]) => Children} */
const subgraphs = (context, names) =>
  limited(names, 12, (shown) =>
    el(
      "p.chips",
      shown.map((name) => subgraphLink(context, name)),
    ),
  );

/** @type {(title: string, context: Context, all: Place[]) => Children} */
const section = (title, context, all) =>
  all.length > 0 && [el("h4", title, el("span.count", number(all.length))), places(context, all)];

/** @type {(context: Context, all: Place[]) => Children} */
function places({ schema, focus, picked, link, usage }, all) {
  const none = usage.data?.known ? "unused" : "no calls";
  const item = (/** @type {Place} */ { type, field }) => {
    const used = field && picked.usageOf(type, field);
    const owners = field ? ownersOf(type, field) : [];
    return el(
      "li",
      el(
        "a.spread",
        {
          href: link(type, field),
          style: schema.colour(field ? (owners.length === 1 ? owners[0] : undefined) : schema.ownerOf(type)),
        },
        el("span.dot"),
        el(
          `code.${field?.deprecation === undefined ? "" : "deprecated"}`,
          field && type !== focus && el("span.muted", `${type.name}.`),
          (field ?? type).name,
        ),
        el(
          "span.muted",
          field
            ? used && (used.users.length === 0 ? none : used.calls > 0 ? number(used.calls) : "declared")
            : type.keys.length > 0
              ? "entity"
              : type.kind,
        ),
      ),
    );
  };
  return limited(all, 50, (shown) => el("ul.links.places", shown.map(item)));
}

/** @param {Context} context */
function contents(context) {
  const { schema } = context;
  const { view, roots } = schema;
  const linked = view.types.filter((type) => type.kind === "type" && !schema.isPlumbing(type) && !roots.includes(type));
  const popular = d3.sort(linked, (type) => -schema.popularity(type)).slice(0, 8);
  return [
    el("h2", count(view.types.length, "type")),
    el("p.muted", "Release ", el("code", view.release), ", as clients see it."),
    el("h4", "Subgraphs", el("span.count", view.subgraphs.length)),
    subgraphs(context, schema.subgraphs),
    section(
      "Roots",
      context,
      roots.map((type) => ({ type })),
    ),
    linked.length > 20 &&
      section(
        "Most referred to",
        context,
        popular.map((type) => ({ type })),
      ),
    section(
      "Entities",
      context,
      view.types
        .filter((type) => type.keys.length > 0)
        .sort((a, b) => NATURAL.compare(a.name, b.name))
        .map((type) => ({ type })),
    ),
  ];
}

/** @type {(context: Context, type: Type) => Children} */
function typePanel(context, type) {
  const { schema, picked, link } = context;
  const named = (/** @type {string[]} */ names) =>
    names.flatMap((name) => schema.types.get(name) ?? []).map((type) => ({ type }));
  const fields = type.fields.filter((field) => picked.has(type, field)).map((field) => ({ type, field }));
  return [
    el("a.back", { href: link() }, "← Roots"),
    el("h2", el("code", type.name), " ", el("span.tag", type.keys.length > 0 ? "entity" : type.kind)),
    type.description && el("p.message", type.description),
    type.keys.length > 0 && [el("h4", "Keys"), type.keys.map((key) => el("p.keys", icon("key"), el("code", key)))],
    el("h4", "Subgraphs"),
    subgraphs(context, type.subgraphs),
    unusedCaveat(context),
    section(
      picked.active ? "Fields picked out" : type.kind === "enum" ? "Values and their calls" : "Fields and their calls",
      context,
      fields,
    ),
    section("Implements", context, named(type.interfaces)),
    section("Can be", context, named(type.possibleTypes)),
    section("Referred to by", context, schema.references.get(type.name) ?? []),
  ];
}

/** @type {(context: Context, type: Type, field: Member) => Children} */
function fieldPanel(context, type, field) {
  const { schema, picked, link } = context;
  const linked = (/** @type {string} */ text) => {
    const target = schema.types.get(namedType(text));
    return el("p", target ? el("a", { href: link(target) }, el("code", text)) : el("code", text));
  };
  const owners = ownersOf(type, field);
  const used = picked.usageOf(type, field);
  return [
    el("a.back", { href: link(type) }, `← ${type.name}`),
    el("h2", el("code", el("span.muted", `${type.name}.`), field.name), field.key && [" ", el("span.tag", "key")]),
    field.type && linked(field.type),
    field.description && el("p.message", field.description),
    field.deprecation !== undefined && notice("WAITING", "Deprecated", field.deprecation),
    field.arguments && [el("h4", "Arguments"), field.arguments.map(linked)],
    el("h4", owners.length === 1 ? "Owner" : "Owners"),
    subgraphs(context, owners),
    el("h4", "Calls"),
    whenRead(context.usage, "the usage", (usage) => [
      el("p.value", used?.users.length ? number(used.calls) : usage.known ? "Unused" : "None recorded"),
      el("p.muted", used?.last && ["The last was on ", date(used.last), ". "], usage.sentence),
      used && used.users.length > 0 && [el("h4", "Clients"), userList(usage, used)],
    ]),
  ];
}

/** @param {Context} context */
const unusedCaveat = ({ route, usage: fetched }) =>
  route.parameters.show === "unused" &&
  whenRead(fetched, "the usage", (usage) =>
    usage.known
      ? el("p.muted", usage.sentence)
      : notice("WAITING", "Clients may still use what looks unused", usage.sentence),
  );
