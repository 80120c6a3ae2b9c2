import { stepLabel } from "tandem/rollout/progress.js";
import { el } from "tandem/ui/dom.js";
import { count, number, words } from "tandem/ui/format.js";
import { icon } from "tandem/ui/icons.js";
import { badge, card, limited, meter, table } from "tandem/ui/parts.js";

/** @import { Coverage, Fields, RolloutView, Test, Urgency } from "tandem/views" */

/** @type {Record<Coverage["evidence"]["standing"] | Test["state"], Urgency>} */
const URGENCY = {
  Proved: "FINE",
  Passed: "FINE",
  Skipped: "IDLE",
  Pending: "IDLE",
  Lacking: "RUNNING",
  Sent: "RUNNING",
  NoEvidence: "WAITING",
  Blocked: "WAITING",
  Failed: "FAILED",
};

/** @type {(title: string, fields: Fields | undefined) => import("preact").ComponentChildren} */
const exercised = (title, fields) =>
  fields &&
  fields.total > 0 &&
  el(
    "p.exercised",
    el("span", title),
    meter(1 - fields.missing / fields.total),
    el("span", `${number(fields.total - fields.missing)} of ${number(fields.total)} ran`),
  );

/** @param {RolloutView} rollout */
export function coverage(rollout) {
  const items = rollout.coverage.map(({ subject, evidence, caveats }) =>
    el(
      "li",
      el("p.spread", el("strong", subject), badge(URGENCY[evidence.standing], words(evidence.standing))),
      el("p.muted.message", evidence.message),
      exercised("Used fields", evidence.usedFields),
      exercised("New fields", evidence.newFields),
      exercised("Mutations", evidence.mutations),
      caveats.map((caveat) => el("p.caveat", icon("WAITING"), el("span", caveat))),
    ),
  );
  return items.length > 0 && card("coverage", "Coverage", undefined, el("ul.rows", items));
}

/** @param {Test} test */
const testRow = ({ name, subgraph, state, message, mismatch }) =>
  el(
    "li",
    el(
      "p.spread",
      el("span", el("strong", name), " ", el("span.muted", subgraph ?? "Supergraph")),
      badge(URGENCY[state], state),
    ),
    mismatch
      ? el(
          "dl",
          Object.entries({ At: mismatch.path, Expected: mismatch.expected, Got: mismatch.got }).map(([term, value]) => [
            el("dt", term),
            el("dd", el("code", value)),
          ]),
        )
      : message && el("p.muted.message", message),
  );

/** @param {RolloutView} rollout */
export function tests({ tests }) {
  const passed = tests.filter((test) => test.state === "Passed");
  const ordered = [...tests.filter((test) => test.state !== "Passed"), ...passed];
  return (
    tests.length > 0 &&
    card(
      "tests",
      "Tests",
      el("span.muted", `${passed.length} of ${tests.length} passed`),
      limited(ordered, 6, (shown) => el("ul.rows", shown.map(testRow))),
    )
  );
}

/** @param {RolloutView} rollout */
export function differences(rollout) {
  const items = rollout.coverage
    .flatMap(({ evidence }) => evidence.differences)
    .map(({ coordinate, step, answers, expected }) =>
      el(
        "li",
        el("p.spread", el("code", coordinate), expected ? badge("IDLE", "Expected") : badge("WAITING", "Unexpected")),
        el(
          "p.muted",
          `Up to ${count(answers, "answer")} in a step, first in step ${step} (${stepLabel(rollout, step)})`,
        ),
      ),
    );
  return items.length > 0 && card("differences", "Differing fields", undefined, el("ul.rows", items));
}

/** @param {RolloutView} rollout */
export function errors({ errors }) {
  const rows = errors.map((error) => [
    error.operation,
    error.subgraph ?? "–",
    el("code", error.path),
    error.code ?? "–",
    number(error.count),
  ]);
  return (
    rows.length > 0 &&
    card(
      "errors",
      "The canary's commonest errors",
      undefined,
      table(["Operation", "Subgraph", "Path", "Code", "#Count"], rows),
    )
  );
}
