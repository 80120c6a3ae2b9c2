import { type IncomingMessage, STATUS_CODES } from "node:http";
import { Type } from "@sinclair/typebox";
import { Response } from "@whatwg-node/fetch";
import { allWithoutEffect, always, noEffect } from "../config/no-effect.ts";
import { duration, oneOf, perSubgraph, refused, section, toMillis } from "../config/types.ts";
import { NO_RATE_LIMIT } from "../execution/timeout.ts";
import { defineFeature } from "../feature.ts";
import { compress, decompress, ENCODINGS } from "../outbound/compression.ts";
import { type Outgoing, readBody, SendError, send } from "../outbound/send.ts";
import { messageOf } from "../startup-error.ts";
import { SubgraphMetrics } from "../telemetry/subgraph-metrics.ts";
import { asGetRequest } from "./get.ts";
import { bySubgraph } from "./settings.ts";

interface Init extends Pick<Outgoing, "body" | "signal"> {
  method?: string;
  headers?: Record<string, string>;
}

interface Info {
  executionRequest?: { subgraphName?: string; operationType?: string };
}

/** Sends requests to subgraphs, and turns whatever goes wrong into a GraphQL error. */
export const subgraphFetch = defineFeature({
  config: {
    traffic_shaping: section(
      perSubgraph(
        section({
          timeout: duration("How long the subgraph may take to answer. Default: 30s."),
          compression: oneOf("gzip", "deflate", "br", "identity"),
          get_for_queries: Type.Boolean({ description: "Send queries by GET, for HTTP caches." }),
          deduplicate_query: always(false, "The queries of different clients are never merged."),
          global_rate_limit: refused(NO_RATE_LIMIT),
          experimental_retry: refused("Only a query that meets a closed connection is sent again."),
          experimental_http2: noEffect(
            oneOf("disable", "enable"),
            "Subgraphs are called over HTTP/1.1.",
            { unless: Type.Literal("disable") },
          ),
          ...allWithoutEffect(
            "The router manages its connections to subgraphs itself.",
            "dns_resolution_strategy",
            "pool_idle_timeout",
          ),
        }),
      ),
    ),
  },
  setUp(router, { traffic_shaping: shaping }) {
    const metrics = new SubgraphMetrics(router);
    const settingsOf = bySubgraph(router, "traffic_shaping", shaping, (all, own) => {
      const { timeout = "30s", ...rest } = { ...all, ...own };
      return { ...rest, timeoutMillis: toMillis(timeout) };
    });

    function failure(subgraph: string, reason: string, extensions?: object) {
      metrics.failed(subgraph, reason);
      return {
        message: `The request to subgraph "${subgraph}" failed: ${reason}`,
        extensions: { code: "SUBREQUEST_HTTP_ERROR", reason, ...extensions },
      };
    }

    async function request(subgraph: string, address: string, init: Init, isQuery: boolean) {
      const { timeoutMillis, compression = "identity", get_for_queries } = settingsOf(subgraph);
      let outgoing: Outgoing = {
        url: new URL(address),
        method: init.method ?? "GET",
        headers: init.headers ?? {},
        body: init.body,
        // Only an upload is ever called off, and listening for that is not free.
        signal: typeof init.body === "string" ? undefined : init.signal,
        repeatable: isQuery,
        timeoutMillis,
      };
      if (isQuery && get_for_queries) outgoing = asGetRequest(outgoing);
      if (compression !== "identity") {
        outgoing.headers = { "accept-encoding": ENCODINGS.join(", "), ...outgoing.headers };
      }
      if (compression !== "identity" && typeof outgoing.body === "string") {
        outgoing.body = await compress(compression, outgoing.body);
        outgoing.headers = { ...outgoing.headers, "content-encoding": compression };
      }
      return send(outgoing);
    }

    async function read(subgraph: string, response: IncomingMessage) {
      const status = response.statusCode ?? 0;
      const headers = response.headers as Record<string, string>;
      const isOk = status >= 200 && status < 300;
      const isStream = /text\/event-stream|multipart\/mixed/.test(headers["content-type"] ?? "");
      if (isOk && isStream) return new Response(response as never, { status, headers });
      const bytes = await readBody(response);
      const encoding = headers["content-encoding"];
      const text = (encoding ? await decompress(encoding, bytes) : bytes).toString();
      if (isOk) return new Response(text, { status, headers });
      const { data, errors = [] } = parseOrNothing(text);
      const error = failure(subgraph, `${status}: ${STATUS_CODES[status]}`, { http: { status } });
      return new Response(JSON.stringify({ data, errors: [error, ...errors] }), {
        status,
        headers: { ...headers, "content-type": "application/json" },
      });
    }

    async function subgraphAwareFetch(address: string, init: Init, _: unknown, info?: Info) {
      const { subgraphName: subgraph, operationType } = info?.executionRequest ?? {};
      if (subgraph === undefined) return fetch(address, init as RequestInit);
      const startedAt = performance.now();
      try {
        return await read(
          subgraph,
          await request(subgraph, address, init, operationType === "query"),
        );
      } catch (error) {
        if (init.signal?.aborted) throw error;
        const timedOut = error instanceof SendError && error.failure === "timeout";
        const extensions = timedOut ? { code: "GATEWAY_TIMEOUT" } : {};
        return Response.json({ errors: [failure(subgraph, messageOf(error), extensions)] });
      } finally {
        metrics.took(subgraph, performance.now() - startedAt);
      }
    }

    router.options.fetchAPI = { ...router.options.fetchAPI, fetch: subgraphAwareFetch as never };
  },
});

function parseOrNothing(text: string): { data?: unknown; errors?: unknown[] } {
  try {
    const { data, errors } = JSON.parse(text);
    return { data, errors: Array.isArray(errors) ? errors : [] };
  } catch {
    return {};
  }
}
