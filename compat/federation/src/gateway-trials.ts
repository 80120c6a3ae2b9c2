// The gateway's planner never ends on some operations, so its trials run in a process that can be stopped.
import { type ChildProcess, fork } from "node:child_process";
import { loadOrFail } from "./campaign.ts";
import type { Composed } from "./composer.ts";
import { loadGateway } from "./routers/gateway.ts";
import type { Router } from "./routers/router.ts";
import { Graph, type Outcome, runTrial, type Trial } from "./trial.ts";

const PATIENCE_MILLISECONDS = 5000;
const HEAP_MEGABYTES = 200;

interface Reply {
  outcome?: Outcome;
}

let child: ChildProcess | undefined;

/** Undefined if the gateway answers wrongly, or runs out of time or memory. */
export async function tryOnGateway(composed: Composed, trial: Trial): Promise<Outcome | undefined> {
  child ??= fork(import.meta.filename, { execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`], stdio: "ignore" });
  const { promise, resolve } = Promise.withResolvers<Reply | undefined>();
  const giveUp = () => resolve(undefined);
  const timer = setTimeout(giveUp, PATIENCE_MILLISECONDS);
  child.once("message", resolve).once("exit", giveUp).send({ composed, trial });
  const reply = await promise;
  clearTimeout(timer);
  child.off("exit", giveUp);
  if (!reply) stopGateway();
  return reply?.outcome;
}

export function stopGateway(): void {
  child?.kill("SIGKILL");
  child = undefined;
}

let loaded: { graph: Graph; gateway: Router } | undefined;

process.on("message", async ({ composed, trial }: { composed: Composed; trial: Trial }) => {
  if (loaded?.graph.composed.supergraphSdl !== composed.supergraphSdl) {
    await loaded?.gateway.stop?.();
    loaded = { graph: new Graph(composed), gateway: await loadOrFail(loadGateway, composed.supergraphSdl) };
  }
  const outcome = await runTrial(loaded.graph, loaded.gateway, trial);
  process.send?.((outcome.mismatch ? {} : { outcome }) satisfies Reply);
});
