import { el } from "tandem/ui/dom.js";
import { count, date } from "tandem/ui/format.js";

/** @import { FieldUsage, UsageView } from "tandem/views" */

/** @type {(usage: UsageView, field: FieldUsage) => import("tandem/views").User[]} */
export const usersOf = (usage, field) => field.users.flatMap((place) => usage.users[place] ?? []);

/** @type {(usage: UsageView, field: FieldUsage) => import("preact").VNode} */
export const userList = (usage, field) =>
  el(
    "ul.users",
    usersOf(usage, field).map(({ operation, who, calls, last, pages }) =>
      el(
        "li",
        el("p.spread", el("strong", who), calls > 0 && el("span", count(calls, "call"))),
        el("p.muted", el("code", operation), last && [" · ", date(last)], pages.length > 0 && ` · ${pages.join(", ")}`),
      ),
    ),
    field.moreUsers > 0 && el("li.muted", el("code", "tandem usage"), ` lists ${field.moreUsers} more.`),
  );
