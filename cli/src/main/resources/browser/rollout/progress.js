import { h } from "preact";
import { el } from "tandem/ui/dom.js";
import { useNow } from "tandem/ui/format.js";
import { icon } from "tandem/ui/icons.js";
import { card } from "tandem/ui/parts.js";

/** @import { RolloutView, StepView } from "tandem/views" */

/** @param {StepView} step */
const title = (step) => (step.mirror ? `Mirror ${step.mirror}%` : step.weight ? `${step.weight}%` : "Approval");

/**
 * The short name of a step, counted from 1. What follows the last step is the bake.
 * @type {(rollout: RolloutView, number: number) => string}
 */
export const stepLabel = (rollout, number) => {
  const step = rollout.steps[number - 1];
  if (step) return step.mirror ? "Mirror" : title(step);
  return rollout.evidence.some((later) => later.step > number) ? "100%" : "Bake";
};

/** @param {RolloutView} rollout */
const finished = ({ phase }) => phase === "Promoted" || phase === "RolledBack" || phase === "Superseded";

/** @param {{ rollout: RolloutView }} props */
function Steps({ rollout }) {
  const now = useNow();
  const { steps, stage, phase, outlook } = rollout;
  const stages = [
    { title: "Start", detail: rollout.tests.length > 0 ? "pods and tests" : "pods", seconds: 0 },
    ...steps.map((step) => ({
      title: title(step),
      detail: [step.duration, step.approval && title(step) !== "Approval" && "approval"].filter(Boolean).join(" + "),
      seconds: step.seconds,
    })),
    { title: "Promote", detail: "100%", seconds: 0 },
    ...(steps.length > 0 || stage === "Baking" ? [{ title: "Bake", detail: "", seconds: 0 }] : []),
  ];
  const reached = {
    Starting: 0,
    Testing: rollout.step,
    HandingOver: steps.length + 1,
    Switching: steps.length + 1,
    Baking: steps.length + 2,
  };
  const at = phase === "Promoted" ? stages.length : reached[stage];
  const stopped = outlook.urgency === "FAILED" || outlook.urgency === "IDLE";
  const items = stages.map(({ title, detail, seconds }, index) => {
    // `promote --full` leaves steps out.
    const skipped = index < at && index > rollout.step && index <= steps.length && rollout.step > 0;
    const state = skipped ? "skipped" : index < at ? "done" : index > at ? "ahead" : stopped ? "stopped" : "current";
    const passed =
      state === "current" && seconds > 0 && rollout.since ? (now - Date.parse(rollout.since)) / 1000 / seconds : 0;
    return el(
      `li.${state}`,
      {
        "aria-current": state === "current" ? "step" : undefined,
        style: { "--passed": `${Math.max(0, Math.min(1, passed)) * 100}%` },
      },
      el(
        "span.mark",
        { role: "img", "aria-label": state },
        state === "done" ? icon("check") : state === "stopped" && icon("cross"),
      ),
      el("strong", title),
      el("span.muted", skipped ? "skipped" : detail),
    );
  });
  return el("ol.steps", items);
}

/** @param {RolloutView} rollout */
function traffic({ weight, mirror, stable, canary }) {
  /** @type {(kind: string, name: string, share: number, release: string) => import("preact").VNode} */
  const arm = (kind, name, share, release) =>
    el(`span.${kind}`, el("span.swatch"), el("strong", `${name} ${share}%`), el("code.id", release));
  return el(
    "div.traffic",
    el("p", arm("canary", "Canary", weight, canary), arm("stable", "Stable", 100 - weight, stable)),
    el("div.shares", { "aria-hidden": true }, el("span", { style: { width: `${weight}%` } })),
    mirror > 0 && el("p.muted", `The canary gets copies of ${mirror}% of queries. No client sees its answers.`),
  );
}

/** @param {RolloutView} rollout */
export function progress(rollout) {
  const releases = ["Release ", el("code", rollout.canary), " against ", el("code", rollout.stable)];
  return card(
    "progress",
    "Steps and traffic",
    finished(rollout) && el("span.muted", releases),
    h(Steps, { rollout }),
    !finished(rollout) && traffic(rollout),
  );
}
