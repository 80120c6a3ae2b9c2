import { el } from "tandem/ui/dom.js";
import { icon } from "tandem/ui/icons.js";

/** @import { ChangeView, RevisionSummary } from "tandem/views" */

/** @param {RevisionSummary} summary */
const known = (summary) => el("code", { title: summary.revision }, summary.images.join(", ") || summary.revision);

/** @param {RevisionSummary} summary */
function cause({ changeCause, link }) {
  // Anyone who may write a Subgraph chooses the link, and javascript: would run in this page.
  return link && /^https?:\/\//i.test(link)
    ? el("a.cause", { href: link, target: "_blank", rel: "noreferrer" }, changeCause ?? link, icon("out"))
    : changeCause && el("span.cause", changeCause);
}

/**
 * A revision by its images, its id and its cause.
 * @param {RevisionSummary} summary
 */
export const revision = (summary) => [
  known(summary),
  " ",
  summary.images.length > 0 && el("code.id", summary.revision),
  " ",
  cause(summary),
];

/** @type {(one: RevisionSummary, other: RevisionSummary) => boolean} */
const sameImages = (one, other) => one.images.join() === other.images.join();

/** @param {ChangeView} view */
export const change = ({ subject, from, to, configMaps }) =>
  el(
    "div.change",
    el("strong", subject),
    " ",
    from && to
      ? [el("span.muted", sameImages(from, to) ? el("code", from.revision) : known(from)), icon("arrow")]
      : el("span.muted", to ? "added " : "removed"),
    to && revision(to),
    configMaps.length > 0 && el("span.muted", ` with changed ConfigMap ${configMaps.join(", ")}`),
  );
