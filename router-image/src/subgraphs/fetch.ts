import { type IncomingMessage, STATUS_CODES } from "node:http";
import { Type } from "@sinclair/typebox";
import { GraphQLError } from "graphql";
import { allWithoutEffect, always, noEffect } from "../config/no-effect.ts";
import { duration, oneOf, perSubgraph, refused, section, toMillis } from "../config/types.ts";
import { NO_RATE_LIMIT } from "../execution/timeout.ts";
import { defineFeature } from "../feature.ts";
import { parseJson } from "../operations/json.ts";
import { compress, ENCODINGS } from "../outbound/compression.ts";
import { type Outgoing, SendError, sendToService } from "../outbound/send.ts";
import { remember } from "../remember.ts";
import { messageOf } from "../startup-error.ts";
import { SubgraphMetrics } from "../telemetry/subgraph-metrics.ts";
import { malformed, resultOf, type SubgraphCall, type SubgraphResult } from "./call.ts";
import { asGetRequest } from "./get.ts";
import { maxAnswerBytes, readText, responseSizeConfig } from "./response-size.ts";
import { bySubgraph } from "./settings.ts";

const JSON_HEADERS = {
  accept: "application/graphql-response+json, application/json",
  "content-type": "application/json",
};

/** Sends requests to subgraphs, and turns whatever goes wrong into a GraphQL error. */
export const subgraphFetch = defineFeature({
  config: {
    ...responseSizeConfig,
    traffic_shaping: section(
      perSubgraph(
        section({
          timeout: duration("How long the subgraph may take to answer. Default: 30s."),
          compression: oneOf("gzip", "deflate", "br", "identity"),
          get_for_queries: Type.Boolean({ description: "Send queries by GET, for HTTP caches." }),
          deduplicate_query: always(false, "The queries of different clients are never merged."),
          global_rate_limit: refused(NO_RATE_LIMIT),
          experimental_retry: refused(
            "Only what was never sent, or a query that meets a closed connection, is sent again.",
          ),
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
  setUp(router, { traffic_shaping: shaping, limits }) {
    const metrics = new SubgraphMetrics(router);
    const limitOf = bySubgraph(router, "limits.subgraph", limits?.subgraph, maxAnswerBytes);
    const settingsOf = bySubgraph(router, "traffic_shaping", shaping, (all, own) => {
      const { timeout = "30s", ...rest } = { ...all, ...own };
      return { ...rest, timeoutMillis: toMillis(timeout) };
    });
    const urls = new Map<string, URL>();

    function failure(subgraph: string, reason: string, extensions?: object) {
      metrics.failed(subgraph, reason);
      return {
        message: `The request to subgraph "${subgraph}" failed: ${reason}`,
        extensions: { code: "SUBREQUEST_HTTP_ERROR", reason, ...extensions },
      };
    }

    async function request({ subgraph, type, body, form, headers, signal }: SubgraphCall) {
      const { timeoutMillis, compression = "identity", get_for_queries } = settingsOf(subgraph);
      const url = remember(
        urls,
        subgraph,
        () => new URL(router.release.subgraphs.get(subgraph) ?? ""),
      );
      let outgoing: Outgoing = {
        url,
        agents: router.network.known(url) ?? (await router.network.agentsFor(url)),
        method: "POST",
        headers: { ...JSON_HEADERS, ...headers },
        body: form ?? JSON.stringify(body),
        signal,
        repeatable: type === "query",
        timeoutMillis,
      };
      if (type === "query" && get_for_queries && !form) outgoing = asGetRequest(outgoing, body);
      if (compression !== "identity") {
        outgoing.headers = { "accept-encoding": ENCODINGS.join(", "), ...outgoing.headers };
      }
      if (compression !== "identity" && typeof outgoing.body === "string") {
        outgoing.body = await compress(compression, outgoing.body);
        outgoing.headers = { ...outgoing.headers, "content-encoding": compression };
      }
      return sendToService(outgoing);
    }

    async function read(call: SubgraphCall, response: IncomingMessage): Promise<SubgraphResult> {
      const { subgraph } = call;
      const { statusCode: status = 0, headers } = response;
      const result = parseOrNothing(await readText(response, limitOf(subgraph), call.bytes));
      if (status >= 200 && status < 300) return { ...(result ?? malformed(subgraph)), headers };
      const error = failure(subgraph, `${status}: ${STATUS_CODES[status]}`, { http: { status } });
      return { data: result?.data, errors: [error, ...(result?.errors ?? [])], headers };
    }

    async function transport(call: SubgraphCall): Promise<SubgraphResult> {
      call.signal?.throwIfAborted();
      const startedAt = performance.now();
      try {
        return await read(call, await request(call));
      } catch (error) {
        call.signal?.throwIfAborted();
        if (error instanceof GraphQLError) throw error;
        const timedOut = error instanceof SendError && error.failure === "timeout";
        const extensions = timedOut ? { code: "GATEWAY_TIMEOUT" } : {};
        return { errors: [failure(call.subgraph, messageOf(error), extensions)], headers: {} };
      } finally {
        metrics.took(call.subgraph, performance.now() - startedAt);
      }
    }
    Object.assign(router.transports, { query: transport, mutation: transport });
  },
});

function parseOrNothing(text: string): SubgraphResult | undefined {
  try {
    return resultOf(parseJson(text));
  } catch {
    return undefined;
  }
}
