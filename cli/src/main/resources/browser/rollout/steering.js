import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { request } from "tandem/live/api.js";
import { query, setParameters } from "tandem/live/route.js";
import { el, onValue } from "tandem/ui/dom.js";
import { withCode } from "tandem/ui/format.js";
import { notice } from "tandem/ui/parts.js";
import { change } from "tandem/ui/revision.js";

/** @import { Button, GraphView, RolloutView } from "tandem/views" */
/**
 * A button, with the rollout as it was on screen when it was pressed.
 * @typedef {{ button: Button, rollout: RolloutView }} Asked
 */

/** @type {Record<Button, { verb: string, style: string, effect: string, asksWhy?: boolean }>} */
const BUTTONS = {
  APPROVE: {
    verb: "Approve",
    style: "primary",
    effect: "The rollout goes on once the step has lasted its time and has its evidence.",
  },
  PAUSE: { verb: "Pause", style: "", effect: "It keeps its share of traffic. Tandem still rolls it back if it fails." },
  RESUME: { verb: "Resume", style: "primary", effect: "The rollout goes on from its step." },
  RETRY: {
    verb: "Retry",
    style: "primary",
    effect: "The same changes get a new rollout, which gathers its own evidence.",
    asksWhy: true,
  },
  ABORT: {
    verb: "Abort",
    style: "danger",
    effect: "All traffic returns to stable. You cannot undo this, but you can retry.",
    asksWhy: true,
  },
};

/** @type {(graph: GraphView, stale: boolean, ask: (button: Button) => void) => import("preact").ComponentChildren} */
export function buttons(graph, stale, ask) {
  if (graph.buttons.length === 0) return undefined;
  const disabled = stale || !graph.maySteer;
  const forbidden = `You are forbidden to patch CanaryRollouts in namespace ${graph.summary.namespace}. A team can still run \`tandem abort --subgraph\` or \`tandem retry --subgraph\` for its own change.`;
  return [
    el(
      "div.buttons",
      graph.buttons.map((button) =>
        el(
          `button.${BUTTONS[button].style}`,
          { key: button, type: "button", disabled, onClick: () => ask(button) },
          BUTTONS[button].verb,
        ),
      ),
    ),
    !graph.maySteer && el("p.muted.forbidden", withCode(forbidden)),
  ];
}

/** @param {{ asked: Asked, graph: GraphView, close: () => void }} props */
export function Confirmation({ asked: { button, rollout }, graph, close }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const [reason, setReason] = useState("");
  const [sending, setSending] = useState(false);
  const [refusal, setRefusal] = useState("");
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const { verb, style, effect, asksWhy } = BUTTONS[button];
  const movedOn =
    graph.rollout?.name !== rollout.name ||
    !graph.buttons.includes(button) ||
    (button === "APPROVE" && graph.rollout.step !== rollout.step);

  const onSubmit = async (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    setSending(true);
    /** @type {import("tandem/live/api.js").Fetched<{ accepted: boolean, message: string }>} */
    const { data, problem } = await request(
      `/api/steer${query({ graph: `${graph.summary.namespace}/${graph.summary.name}` })}`,
      {
        method: "POST",
        headers: { "content-type": "application/json" },
        // Under the page's no-referrer, a browser would call its own origin "null".
        referrerPolicy: "same-origin",
        body: JSON.stringify({
          button,
          rollout: rollout.name,
          release: rollout.canary,
          step: rollout.step,
          reason: reason.trim() || undefined,
        }),
      },
    );
    // A retry is a new rollout, which the page should go on to.
    if (data?.accepted && button === "RETRY") setParameters({ name: undefined });
    if (data?.accepted) return dialog.current?.close();
    setRefusal(data?.message ?? problem ?? "");
    setSending(false);
  };

  return el(
    "dialog",
    { ref: dialog, onClose: close, "aria-labelledby": "question" },
    el(
      "form.stack",
      { onSubmit },
      el("h2", { id: "question" }, `${verb} ${button === "APPROVE" ? `step ${rollout.step} of ` : ""}${rollout.name}?`),
      el("p", effect),
      el("div.changes", rollout.changes.map(change), el("p.muted", "Release ", el("code", rollout.canary))),
      asksWhy &&
        el(
          "label.field",
          "Reason (optional)",
          el("input", { value: reason, maxLength: 300, onInput: onValue(setReason) }),
        ),
      el(
        "div",
        { role: "alert" },
        refusal
          ? notice("FAILED", "This was not accepted", refusal)
          : movedOn &&
              !sending &&
              notice("WAITING", "The rollout has moved on", "This would still apply only to what is named above."),
      ),
      el(
        "div.buttons",
        el("button", { type: "button", autofocus: true, onClick: () => dialog.current?.close() }, "Cancel"),
        el(`button.${style || "primary"}`, { type: "submit", disabled: sending }, verb),
      ),
    ),
  );
}
