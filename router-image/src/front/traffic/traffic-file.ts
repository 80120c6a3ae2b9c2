import { readFileSync } from "node:fs";
import { type Static, Type } from "@sinclair/typebox";
import { problemsWith } from "../../config/validate.ts";
import { decodeText } from "../../release/files.ts";
import { remember } from "../../remember.ts";
import type { Host } from "../../server/host.ts";
import { messageOf } from "../../startup-error.ts";

const POLL_MILLIS = 200;

const percent = Type.Optional(Type.Number({ minimum: 0, maximum: 100 }));
const text = Type.Optional(Type.String());

// Unknown keys are allowed, so that an older router can read a newer operator's file.
const routeSchema = Type.Object({
  to: Type.Object({ release: Type.String(), url: Type.String({ pattern: "^https?://" }) }),
  weight: percent,
  mirror: percent,
  fallback: Type.Optional(Type.Object({ timeoutMillis: Type.Number({ exclusiveMinimum: 0 }) })),
  sticky: Type.Optional(Type.Object({ header: text, cookie: text })),
  optIn: Type.Optional(Type.Object({ header: Type.String(), value: Type.String() })),
  handover: Type.Optional(Type.Boolean()),
});

const fileSchema = Type.Object({
  formatVersion: Type.Literal(1),
  epoch: text,
  latencyFrom: text,
  watchedSubgraphs: Type.Optional(Type.Array(Type.String())),
  routes: Type.Optional(Type.Record(Type.String(), routeSchema)),
});

export type Route = Static<typeof routeSchema> & { endpoint: URL };

/** What the operator currently asks of this router. */
export interface Traffic {
  epoch?: string | undefined;
  /** When the warm-up ends, in milliseconds since 1970. */
  latencyFrom: number;
  watchedSubgraphs: readonly string[];
  route?: Route | undefined;
}

const ALL_LOCAL: Traffic = { latencyFrom: 0, watchedSubgraphs: [] };

export function parseTraffic(json: string, release: string): Traffic {
  const parsed: unknown = JSON.parse(json, (_, value) => value ?? undefined);
  const problems = problemsWith(parsed, fileSchema);
  if (problems.length > 0) throw new Error(problems.join("; "));
  const file = parsed as Static<typeof fileSchema>;
  const latencyFrom = file.latencyFrom === undefined ? 0 : Date.parse(file.latencyFrom);
  if (Number.isNaN(latencyFrom)) throw new Error("latencyFrom: expected an RFC 3339 time");
  const route = new Map(Object.entries(file.routes ?? {})).get(release);
  return {
    epoch: file.epoch,
    latencyFrom,
    watchedSubgraphs: file.watchedSubgraphs ?? [],
    route: route && { ...route, endpoint: new URL("/graphql", route.to.url) },
  };
}

const watchers = new WeakMap<Host, () => Traffic>();

/** Returns a function that gives the last good content of the router's traffic file. */
export function watchTraffic(host: Host): () => Traffic {
  return remember(watchers, host, () => startWatching(host));
}

function startWatching(host: Host): () => Traffic {
  const { log, environment } = host;
  let traffic = ALL_LOCAL;
  let lastSeen: string | undefined;

  function poll(): void {
    let seen: string | undefined;
    try {
      // The kubelet swaps the folder behind a link, so one failed read does not mean it is gone.
      seen = readIfPresent(environment.trafficFile) ?? readIfPresent(environment.trafficFile);
      if (seen === lastSeen) return;
      traffic = seen === undefined ? ALL_LOCAL : parseTraffic(seen, environment.releaseId);
      const { to, weight, mirror, handover } = traffic.route ?? {};
      log.info(
        { epoch: traffic.epoch, to: to?.release, weight, mirror, handover },
        "Traffic changed",
      );
    } catch (error) {
      const reason = messageOf(error);
      seen ??= reason;
      if (seen !== lastSeen) log.error({ reason }, "Bad traffic file; keeping the last good one");
    }
    lastSeen = seen;
  }

  poll();
  const timer = setInterval(poll, POLL_MILLIS);
  host.onShutdown(() => clearInterval(timer));
  return () => traffic;
}

function readIfPresent(path: string): string | undefined {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
