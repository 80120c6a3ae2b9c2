import { schemaChanges } from "tandem/history/changes.js";
import { el } from "tandem/ui/dom.js";
import { count, date, span } from "tandem/ui/format.js";
import { badge, disclosure } from "tandem/ui/parts.js";
import { revision } from "tandem/ui/revision.js";

/** @import { History, Period, Version } from "tandem/views" */

const FEW = 4;

/** @param {Version} version */
const line = (version) =>
  el(`div.change.${version.changed ? "" : "unchanged"}`, el("strong", version.name), " ", revision(version));

/**
 * The revisions that changed, and then the others.
 * @param {Version[]} all
 */
function versions(all) {
  const changed = all.filter((version) => version.changed);
  const others = all.filter((version) => !version.changed);
  const folded = count(others.length, changed.length > 0 ? "other subgraph" : "subgraph");
  return el(
    "div.versions",
    changed.map(line),
    others.length <= FEW ? others.map(line) : disclosure(folded, () => others.map(line)),
  );
}

/**
 * The releases, newest first.
 * @param {History} history
 * @param {{ rolloutHref: (name: string) => string | undefined, aside?: (period: Period) => import("preact").ComponentChildren }} links
 */
export function timeline({ releases }, { rolloutHref, aside }) {
  const items = releases.toReversed().map((period) => {
    const { release, since, until, rollout, changes } = period;
    const target = rollout && rolloutHref(rollout);
    return el(
      `li.${until ? "" : "live"}`,
      { key: `${release} ${since}` },
      el(
        "div.spread",
        el("h3", el("code", release), !until && badge("FINE", "Live"), period.rollback && badge("WAITING", "Rollback")),
        aside?.(period),
      ),
      el(
        "p.muted",
        date(since),
        until &&
          el("span", { title: `until ${until}` }, ` · served for ${span(Date.parse(until) - Date.parse(since))}`),
        rollout && [" · by ", target ? el("a", { href: target }, rollout) : rollout],
      ),
      versions(period.subgraphs),
      changes && schemaChanges(changes),
    );
  });
  return el("ol.timeline", items);
}
