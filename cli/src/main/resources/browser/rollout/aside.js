import { href } from "tandem/live/route.js";
import { el } from "tandem/ui/dom.js";
import { ago, withCode, words } from "tandem/ui/format.js";
import { icon } from "tandem/ui/icons.js";
import { badge, card, disclosure, limited } from "tandem/ui/parts.js";
import { revision } from "tandem/ui/revision.js";

/** @import { GraphView, PreviewView, QueueView } from "tandem/views" */

const SHORT_MESSAGE = 200;

/** @param {string} text */
const message = (text) =>
  text.length <= SHORT_MESSAGE
    ? el("p.muted.message", withCode(text))
    : disclosure(`${text.slice(0, SHORT_MESSAGE / 2)}…`, () => el("p.muted.message", withCode(text)));

/** @param {number} amount */
const counted = (amount) => amount > 0 && el("span.count", amount);

/** @param {QueueView["entries"][number]} entry */
const queued = ({ change, standing, held, expedited, message: text }) =>
  el(
    "li",
    { key: change.subject },
    el(
      "p.spread",
      el("strong", change.subject),
      badge(held ? "FAILED" : "IDLE", expedited ? "Expedited" : words(standing)),
    ),
    el("p.change", change.to ? revision(change.to) : change.from && "removed"),
    message(text),
  );

/** @param {GraphView} graph */
export const queue = ({ queue: { entries, more } }) =>
  card(
    "queue",
    "Queue",
    counted(entries.length + more),
    entries.length === 0
      ? el("p.muted", "No change is waiting or held.")
      : limited(entries, 8, (shown) => el("ol.rows", shown.map(queued))),
    more > 0 && el("p.muted", el("code", "tandem status"), ` lists ${more} more.`),
  );

/** @param {PreviewView} view */
const preview = ({ namespace, name, urgency, reason, message: text, subgraphs, url, expiresAt, findings }) =>
  el(
    "li",
    { key: `${namespace}/${name}` },
    el("p.spread", el("strong", { title: `${namespace}/${name}` }, name), badge(urgency, words(reason))),
    el("p.muted", subgraphs.join(", "), expiresAt && [subgraphs.length > 0 && " · ", "ends ", ago(expiresAt)]),
    url && el("p", el("code", url)),
    urgency !== "FINE" && message(text),
    findings.map((finding) => el("div.caveat", icon("WAITING"), message(finding))),
  );

/** @param {GraphView} graph */
export const previews = ({ previews }) =>
  card(
    "previews",
    "Previews",
    counted(previews?.length ?? 0),
    previews?.length
      ? limited(previews, 8, (shown) => el("ul.rows", shown.map(preview)))
      : el("p.muted", previews ? "This graph has no Preview." : "You are forbidden to read Previews."),
  );

/**
 * @param {import("tandem/live/route.js").Route} route
 * @param {GraphView} graph
 */
export function attempts(route, { rollouts, rollout }) {
  const items = rollouts.map(({ name, outlook, startedAt }) =>
    el(
      "li",
      { key: name },
      el(
        "a.spread",
        {
          href: href(route.graph, "rollout", { name }),
          title: outlook.headline,
          "aria-current": name === rollout?.name ? "page" : undefined,
        },
        el("span", el("strong", name), " ", el("span.muted", startedAt && ago(startedAt))),
        badge(outlook.urgency, outlook.label),
      ),
    ),
  );
  return card(
    "attempts",
    "Rollouts",
    route.parameters.name && el("a", { href: href(route.graph, "rollout") }, "Follow the latest"),
    items.length === 0
      ? el("p.muted", "There has been none yet.")
      : limited(items, 8, (shown) => el("ul.links", shown)),
  );
}
