import { el } from "tandem/ui/dom.js";
import { limited } from "tandem/ui/parts.js";

/** @import { SchemaChange } from "tandem/views" */

/** @param {SchemaChange} change */
function line({ kind, severity, description, members }) {
  const [style, sign] = kind.endsWith("_ADDED")
    ? ["added", "+"]
    : kind.endsWith("_REMOVED")
      ? ["removed", "−"]
      : ["altered", "~"];
  const level = severity.toLowerCase();
  return el(
    `li.${style}`,
    el("span.sign", { "aria-hidden": true }, sign),
    el("span", description, members.length > 0 && el("span.muted", `, with ${members.join(", ")}`)),
    level !== "safe" && el(`span.tag.${level}`, level),
  );
}

/**
 * @param {SchemaChange[]} changes
 * @param {number} first how many to show at first
 */
export const schemaChanges = (changes, first = 8) =>
  changes.length === 0
    ? el("p.muted", "The schema is unchanged.")
    : limited(changes, first, (shown) => el("ul.diff", shown.map(line)));
