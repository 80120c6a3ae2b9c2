import { setTimeout as sleep } from "node:timers/promises";
import { resolveConfig } from "../config/config.ts";
import { type Environment, readEnvironment, type Variables } from "../environment.ts";
import type { Feature } from "../feature.ts";
import { createLog, type LogSink } from "../log.ts";
import { loadRawConfig, loadRelease } from "../release/release.ts";
import { Assembly } from "./assembly.ts";
import { sendJson } from "./http.ts";
import { adminListener, apiListener } from "./ports.ts";

const SHUTDOWN_HOOK_MILLIS = 3000;

export interface RunningRouter {
  ports: Environment["ports"];
  /** Drains, then resolves. */
  stop(): Promise<void>;
}

/** Loads the release, sets up the features, and resolves when the router is ready. */
export async function startRouter(
  features: readonly Feature[],
  variables: Variables,
  logSink: LogSink,
): Promise<RunningRouter> {
  const environment = readEnvironment(variables);
  const log = createLog(environment.releaseId, logSink);
  const release = loadRelease(environment.releaseId, environment.releaseDir);
  const config = resolveConfig(loadRawConfig(environment.releaseDir), features, variables, log);

  const router = new Assembly(release, environment, log);
  const client = apiListener(router, false);
  const peer = apiListener(router, true);
  const admin = adminListener(router);
  let state: "starting" | "ready" | "draining" = "starting";
  router.adminRoute("/healthz", (_, res) => sendJson(res, 200, { state }));
  router.adminRoute("/readyz", (_, res) => sendJson(res, state === "ready" ? 200 : 503, { state }));

  const runAll = (hooks: (() => unknown)[]) =>
    Promise.all(
      hooks.map((hook) =>
        Promise.try(hook).catch((error) => log.error({ error }, "A feature failed to stop")),
      ),
    );

  async function shutDown(): Promise<void> {
    for (const listener of [client, peer, admin]) listener.destroy();
    await finishesWithin(SHUTDOWN_HOOK_MILLIS, runAll(router.shutdownHooks));
  }

  async function drain(): Promise<void> {
    state = "draining";
    log.info("Draining");
    client.endKeepAlive();
    peer.endKeepAlive();
    await sleep(environment.drainDelayMillis);
    const drained = Promise.all([client.close(), peer.close(), runAll(router.drainHooks)]);
    if (!(await finishesWithin(environment.drainTimeoutMillis, drained))) {
      log.warn({ connections: client.destroy() + peer.destroy() }, "The drain timed out");
    }
    await shutDown();
    log.info("Stopped");
  }

  try {
    for (const feature of features) await feature.setUp(router, config);
    router.buildYoga();
    router.ports.admin = await admin.listen(environment.ports.admin, environment.host);
    router.ports.peer = await peer.listen(environment.ports.peer, environment.host);
    router.ports.client = await client.listen(environment.ports.client, environment.host);
    for (const hook of router.readyHooks) await hook();
  } catch (error) {
    await shutDown();
    throw error;
  }
  state = "ready";
  log.info({ ports: router.ports }, "Ready");

  let stopped: Promise<void> | undefined;
  return { ports: router.ports, stop: () => (stopped ??= drain()) };
}

function finishesWithin(millis: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, millis, false);
    work.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
