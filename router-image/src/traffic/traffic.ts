import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { ExecutionResult } from "graphql";
import { type FetchAPI, isAsyncIterable } from "graphql-yoga";
import { Ledger } from "../evidence/ledger.ts";
import { encodeReport, outcomeOf, REPORT_HEADER } from "../evidence/report.ts";
import { operationOf } from "../execution/operation.ts";
import { requestTimeoutConfig, requestTimeoutMillis } from "../execution/timeout.ts";
import { defineFeature, type RouterContext } from "../feature.ts";
import { sendJson } from "../server/http.ts";
import { requestMetrics } from "../telemetry/request-metrics.ts";
import { Dispatcher } from "./dispatcher.ts";
import { Exchange } from "./exchange.ts";
import type { PeerAnswer } from "./peer.ts";
import { watchTraffic } from "./traffic-file.ts";

/** Shares requests with another release as the traffic file says, and keeps the evidence. */
export const traffic = defineFeature({
  config: requestTimeoutConfig,
  setUp(router, config) {
    const currentTraffic = watchTraffic(router);
    const dispatcher = new Dispatcher(router, requestTimeoutMillis(config));
    const measure = requestMetrics(router.metrics);
    const exchanges = new WeakMap<IncomingMessage, Exchange>();
    const exchangeOf = (context: object | undefined) => {
      const { req, res }: RouterContext = context ?? {};
      return req && res && exchanges.get(req);
    };
    const identity = { formatVersion: 1, instance: randomUUID(), release: router.release.id };
    let ledger = new Ledger();

    function currentLedger(): Ledger {
      const { epoch } = currentTraffic();
      if (ledger.epoch !== epoch) ledger = new Ledger(epoch);
      return ledger;
    }

    /** Accounts for an answer of this router's own, and returns the report on it. */
    function conclude(exchange: Exchange, status: number) {
      const report = exchange.report();
      const outcome = outcomeOf(status, report);
      measure(exchange.operation?.type, outcome, report.millis);
      if (exchange.isEvidence) exchange.record(router.release.id, outcome, report);
      exchange.afterAnswer?.(report, outcome);
      return report;
    }

    router.adminRoute("/evidence", (_, res) =>
      sendJson(res, 200, { ...identity, ...currentLedger().snapshot() }),
    );
    router.onHttpRequest(({ req, fromPeer }, next) => {
      exchanges.set(req, new Exchange(currentTraffic(), currentLedger(), fromPeer));
      next();
    });
    router.onSubgraphCall((call, next) => {
      exchangeOf(call.context)?.subgraphs.add(call.subgraph);
      return next(call);
    });
    router.use({
      onRequestParse: ({ serverContext }) => ({
        onRequestParseDone() {
          // How fast a client sends its request says nothing about a release.
          const exchange = exchangeOf(serverContext);
          if (exchange) exchange.startedAt = performance.now();
        },
      }),
      onSubscribe({ args, context }) {
        const exchange = exchangeOf(context);
        if (exchange) exchange.operation = operationOf(args.document, args.operationName);
      },
      onExecute({ args, context, executeFn, setExecuteFn }) {
        const { req, params, fromPeer } = context;
        const exchange = exchangeOf(context);
        const operation = operationOf(args.document, args.operationName);
        if (!req || !exchange || !operation) return;
        exchange.operation = operation;
        const { route } = exchange.traffic;
        if (!route || fromPeer) return;
        const job = { exchange, route, operation, req, params, executeLocally: executeFn };
        setExecuteFn((finalArgs) => dispatcher.dispatch({ ...job, args: finalArgs }));
      },
      onExecutionResult({ result, setResult, context }) {
        const exchange = exchangeOf(context);
        if (!exchange || !isAsyncIterable(result) || exchange.operation?.type !== "query") return;
        exchange.result = "stream";
        setResult(
          watchStream(result, exchange, () => {
            const report = encodeReport(conclude(exchange, 200));
            if (exchange.fromPeer)
              (context as RouterContext).res?.addTrailers({ [REPORT_HEADER]: report });
          }),
        );
      },
      onResultProcess({ result, serverContext, setResultProcessor }) {
        const exchange = exchangeOf(serverContext);
        if (!exchange || exchange.result === "stream") return;
        const { peerAnswer } = exchange;
        if (peerAnswer) {
          setResultProcessor((_, fetchAPI) => toResponse(peerAnswer, fetchAPI), "*/*");
          return;
        }
        const { errors = [], extensions } = result as ExecutionResult;
        exchange.result = "single";
        exchange.errors = errors.length > 0;
        exchange.restated = (extensions?.http as { restated?: boolean })?.restated === true;
        // A miss is a step of the protocol, and a new fleet has more of them.
        if (errors[0]?.extensions?.code === "PERSISTED_QUERY_NOT_FOUND" && !exchange.operation) {
          exchange.result = "none";
        }
      },
      onResponse({ response, serverContext }) {
        const exchange = exchangeOf(serverContext);
        if (exchange?.result !== "single") return;
        const report = conclude(exchange, response.status);
        if (exchange.fromPeer) response.headers.set(REPORT_HEADER, encodeReport(report));
      },
    });
  },
});

async function* watchStream<Part>(
  parts: AsyncIterable<Part>,
  exchange: Exchange,
  onEnd: () => void,
) {
  try {
    for await (const part of parts) {
      const { errors, incremental = [] } = part as ExecutionResult & {
        incremental?: ExecutionResult[];
      };
      exchange.errors ||=
        Boolean(errors?.length) || incremental.some((each) => each.errors?.length);
      yield part;
    }
  } finally {
    onEnd();
  }
}

function toResponse({ status, headers, body }: PeerAnswer, fetchAPI: FetchAPI): Response {
  const response = new fetchAPI.Response(body as BodyInit | undefined, { status });
  for (const [name, values] of Object.entries(headers)) {
    if (Array.isArray(values)) for (const value of values) response.headers.append(name, value);
    else if (values !== undefined) response.headers.set(name, values);
  }
  return response;
}
