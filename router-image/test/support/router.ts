import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { FormattedExecutionResult } from "graphql";
import type { GraphQLParams } from "graphql-yoga";
import type { Feature } from "../../src/feature.ts";
import { features } from "../../src/features.ts";
import { startFront as front } from "../../src/front/proxy/start.ts";
import type { Running } from "../../src/server/serve.ts";
import { startRouter as start } from "../../src/start.ts";

export interface RouterOptions {
  supergraph: string;
  config?: unknown;
  release?: string;
  /** Added to the router's own, in this process only. */
  features?: Feature[];
  env?: Record<string, string>;
  /** Written before the start, by path below `dir`: `traffic.json`, `manifests/a/list.json`. */
  files?: Record<string, string | Uint8Array>;
}

export interface Answer extends FormattedExecutionResult {
  status: number;
  headers: Headers;
}

export interface TestRouter {
  /** The GraphQL endpoint for clients. */
  url: string;
  peerOrigin: string;
  adminOrigin: string;
  dir: string;
  logs: Record<string, unknown>[];
  post(request: string | GraphQLParams, headers?: Record<string, string>): Promise<Answer>;
  /** Drains it, as SIGTERM does. */
  stop(): Promise<void>;
}

/** Starts a router, with all its features and ports, in this process. */
export function startRouter(options: RouterOptions): Promise<TestRouter> {
  return launch(options, (env, log) => start([...features, ...(options.features ?? [])], env, log));
}

/** Starts the front in this process, for the engine whose GraphQL endpoint is `engineUrl`. */
export function startFront(engineUrl: string, options: RouterOptions): Promise<TestRouter> {
  return launch({ ...options, env: { TANDEM_ENGINE_URL: engineUrl, ...options.env } }, front);
}

/** Starts the front with a second bundled router as its engine. `engine` has no traffic file. */
export async function startFronted(options: RouterOptions) {
  const engine = await startRouter({
    ...options,
    files: { ...options.files, "traffic.json": '{"formatVersion":1}' },
  });
  const front = await startFront(engine.url, options);
  return { ...front, engine, stop: () => front.stop().then(engine.stop) };
}

/** Starts the built router, `dist/main.js`, as a process of its own. */
export function spawnRouter(options: RouterOptions): Promise<TestRouter> {
  return launch(options, (env, log) => {
    const main = join(import.meta.dirname, "../../dist/main.js");
    const child = spawn(process.execPath, [main], { env, stdio: ["ignore", "pipe", "inherit"] });
    const kill = () => child.kill("SIGKILL");
    process.once("exit", kill);
    const exited = once(child, "close").finally(() => process.off("exit", kill));
    const stop = async () => {
      child.kill("SIGTERM");
      const [code] = await exited;
      if (code !== 0) throw new Error(`The router exited with ${code}`);
    };
    return new Promise((resolve, reject) => {
      let lastMessage = "";
      createInterface(child.stdout).on("line", (line) => {
        log(line);
        const { message, ports } = JSON.parse(line);
        lastMessage = message;
        if (message === "Ready") resolve({ ports, stop });
      });
      exited.then(([code]) => reject(new Error(`Exit code ${code}: ${lastMessage}`)));
    });
  });
}

async function launch(
  options: RouterOptions,
  run: (env: Record<string, string>, log: (line: string) => void) => Promise<Running>,
): Promise<TestRouter> {
  const dir = mkdtempSync(join(tmpdir(), "tandem-router-"));
  const removeDir = () => rmSync(dir, { recursive: true, force: true });
  const files = {
    "supergraph.graphql": options.supergraph,
    "router.json": JSON.stringify(options.config ?? {}),
    ...options.files,
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(join(dir, path, ".."), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
  const env = {
    TANDEM_RELEASE: options.release ?? "test",
    TANDEM_RELEASE_DIR: dir,
    TANDEM_TRAFFIC_FILE: join(dir, "traffic.json"),
    TANDEM_MANIFEST_DIR: join(dir, "manifests"),
    TANDEM_HOST: "127.0.0.1",
    TANDEM_PORT: "0",
    TANDEM_PEER_PORT: "0",
    TANDEM_ADMIN_PORT: "0",
    TANDEM_DRAIN_DELAY_SECONDS: "0",
    POD_IP: "127.0.0.1",
    ...options.env,
  };
  const logs: TestRouter["logs"] = [];
  const { ports, stop } = await run(env, (line) => {
    logs.push(JSON.parse(line));
    if (process.env.SHOW_ROUTER_LOGS) console.error(line);
  }).catch((error) => {
    removeDir();
    throw error;
  });
  const url = `http://127.0.0.1:${ports.client}/graphql`;
  return {
    url,
    peerOrigin: `http://127.0.0.1:${ports.peer}`,
    adminOrigin: `http://127.0.0.1:${ports.admin}`,
    dir,
    logs,
    post: (request, headers) => post(url, request, headers),
    stop: () => stop().finally(removeDir),
  };
}

export async function post(
  url: string,
  request: string | GraphQLParams,
  headers: Record<string, string> = {},
): Promise<Answer> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(typeof request === "string" ? { query: request } : request),
  });
  return { ...(await response.json()), status: response.status, headers: response.headers };
}
