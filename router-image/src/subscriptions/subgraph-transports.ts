import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isIPv6 } from "node:net";
import type { Router } from "../feature.ts";
import { pathOf } from "../server/http.ts";
import { Listener } from "../server/listener.ts";
import { StartupError } from "../startup-error.ts";
import { type CallbackConfig, heartbeatMillis, type SubscriptionConfig } from "./config.ts";
import { SharedStreams, type SubgraphRequest, type Transport } from "./shared-streams.ts";
import { Callbacks } from "./subgraph-callback.ts";
import { overWebSocket } from "./subgraph-websocket.ts";

/** They differ for every request, and say nothing about who asks. */
const TRACE_HEADER = /^(traceparent|tracestate|uber-trace-id|b3|x-b3-.*)$/;

export function subscribeToSubgraphs(router: Router, config: SubscriptionConfig): void {
  const transports = chooseTransports(router, config.mode ?? {});
  const streams = new SharedStreams(config.queue_capacity ?? 128);
  const deduplicate = config.deduplication?.enabled ?? config.enable_deduplication ?? true;
  const ignored = (config.deduplication?.ignored_headers ?? []).map((name) => name.toLowerCase());
  const identity = ({ subgraph, headers, body }: SubgraphRequest) => {
    const significant = Object.entries(headers).filter(
      ([name]) => !ignored.includes(name) && !TRACE_HEADER.test(name),
    );
    return JSON.stringify([subgraph, body, significant.sort()]);
  };

  router.transports.subscription = async ({ subgraph, headers, body }) => {
    const url = router.release.subgraphs.get(subgraph) ?? "";
    const request = { subgraph, url, headers, body };
    const transport = transports.get(subgraph) as Transport;
    return streams.join(deduplicate ? identity(request) : randomUUID(), request, transport);
  };
}

/** A subgraph that both modes claim uses passthrough, and so does one that neither does. */
function chooseTransports(
  router: Router,
  { passthrough, callback }: NonNullable<SubscriptionConfig["mode"]>,
): Map<string, Transport> {
  const names = [...router.release.subgraphs.keys()];
  const unknown = [
    ...Object.keys(passthrough?.subgraphs ?? {}),
    ...(callback?.subgraphs ?? []),
  ].filter((name) => !names.includes(name));
  // Not an error: the configuration may be ahead of, or behind, the set of subgraphs.
  if (unknown.length > 0)
    router.log.warn(
      { subgraphs: unknown },
      "subscription.mode names subgraphs that this release lacks",
    );

  const byCallback = callback && overCallbacks(router, callback);
  return new Map(
    names.map((name) => {
      const own = passthrough?.subgraphs?.[name];
      const listed = !callback?.subgraphs?.length || callback.subgraphs.includes(name);
      if (byCallback && listed && !own && !passthrough?.all) return [name, byCallback];
      const {
        protocol = "graphql_ws",
        path,
        heartbeat_interval = "disabled",
      } = { ...passthrough?.all, ...own };
      return [
        name,
        overWebSocket(router.network, {
          protocol,
          path,
          heartbeatMillis: heartbeatMillis(heartbeat_interval),
        }),
      ];
    }),
  );
}

function overCallbacks(router: Router, config: CallbackConfig): Transport {
  const { podIp, ports } = router.environment;
  if (!config.public_url && !podIp)
    throw new StartupError(
      "subscription.mode.callback.public_url is required where POD_IP is not set.",
    );
  const callbacks = new Callbacks(
    router.network,
    heartbeatMillis(config.heartbeat_interval ?? "enabled"),
  );
  const prefix = `${(config.path ?? "/callback").replace(/\/$/, "")}/`;
  const handle = (req: IncomingMessage, res: ServerResponse, otherwise: () => unknown) => {
    const id =
      req.method === "POST" && pathOf(req).startsWith(prefix)
        ? pathOf(req).slice(prefix.length)
        : "";
    if (!/^[0-9a-f-]{36}$/.test(id)) return otherwise();
    return callbacks.receive(id, req).then(
      (status) => res.writeHead(status, { "subscription-protocol": "callback/1.0" }).end(),
      () => res.destroy(),
    );
  };

  let ownPort: number | undefined;
  const [, host, port] = /^\[?(.*?)\]?:(\d+)$/.exec(config.listen ?? "") ?? [];
  if (port === undefined || (Number(port) === ports.client && ports.client !== 0)) {
    router.onHttpRequest(({ req, res }, next) => handle(req, res, next));
  } else {
    const listener = new Listener((req, res) => handle(req, res, () => res.writeHead(404).end()));
    router.beforeReady(async () => {
      ownPort = await listener.listen(Number(port), host);
    });
    router.onShutdown(() => listener.destroy());
  }
  const ownUrl = () =>
    `http://${isIPv6(podIp ?? "") ? `[${podIp}]` : podIp}:${ownPort ?? router.ports.client}${prefix}`;
  return (request, sink) =>
    callbacks.subscribe((config.public_url ?? ownUrl()).replace(/\/$/, ""), request, sink);
}
