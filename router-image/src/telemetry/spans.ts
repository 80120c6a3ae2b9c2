import type { IncomingHttpHeaders } from "node:http";
import {
  type Context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TextMapPropagator,
  type Tracer,
  trace,
} from "@opentelemetry/api";
import type { ExecutionArgs } from "graphql";
import { isAsyncIterable } from "graphql-yoga";
import type { Router, RouterContext } from "../feature.ts";
import { callerOf } from "../front/usage/caller.ts";
import { operationOf } from "../operations/operation.ts";
import { pathOf } from "../server/http.ts";
import type { SubgraphOutcome, SubgraphResult } from "../subgraphs/call.ts";
import { unredactedExtensions } from "../subgraphs/errors.ts";
import { FTV1_HEADER, recordFieldSpans } from "./ftv1.ts";

export interface Tracing {
  tracer: Tracer;
  propagator: TextMapPropagator;
  traceIdHeader: string | undefined;
  fieldTimingShare: number;
}

interface TracedOperation {
  span: Span;
  context: Context;
  timesFields: boolean;
}

/** A span for each HTTP request, operation and subgraph fetch. None holds a literal, variable or message. */
export function recordSpans(router: Router, tracing: Tracing): void {
  const { tracer, propagator, traceIdHeader, fieldTimingShare } = tracing;
  const requests = new WeakMap<object, Context>();
  const operations = new WeakMap<Request, TracedOperation>();
  const extract = (headers: IncomingHttpHeaders = {}) =>
    propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);

  router.onHttpRequest(({ req, res }, next) => {
    if (pathOf(req) !== router.yoga.graphqlEndpoint) return next();
    const { client, version } = callerOf(req.headers);
    const attributes = {
      "http.request.method": req.method,
      "client.name": client || undefined,
      "client.version": version || undefined,
    };
    const parent = extract(req.headers);
    const span = tracer.startSpan("router", { kind: SpanKind.SERVER, attributes }, parent);
    const context = trace.setSpan(parent, span);
    requests.set(req, context);
    // If another release answers, it gets these headers and continues the trace.
    propagator.inject(context, req.headers, defaultTextMapSetter);
    if (traceIdHeader) res.setHeader(traceIdHeader, span.spanContext().traceId);
    res.on("close", () => {
      span.setAttribute("http.response.status_code", res.statusCode);
      if (res.statusCode >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
      span.end();
    });
    next();
  });

  function describe({ args }: { args: ExecutionArgs & { contextValue: { request: Request } } }) {
    const operation = operationOf(args.document, args.operationName);
    if (!operation) return;
    operations.get(args.contextValue.request)?.span.updateName(operation.type).setAttributes({
      "graphql.operation.type": operation.type,
      "graphql.operation.name": operation.node.name?.value,
    });
  }

  router.use({
    onParams({ request, context, paramsHandler, setParamsHandler }) {
      const { req } = context as RouterContext;
      setParamsHandler(async (payload) => {
        const parent = (req && requests.get(req)) ?? extract(req?.headers);
        const span = tracer.startSpan("operation", {}, parent);
        const timesFields = span.isRecording() && Math.random() < fieldTimingShare;
        operations.set(request, { span, context: trace.setSpan(parent, span), timesFields });
        try {
          const result = await paramsHandler(payload);
          if (!isAsyncIterable(result)) noteErrors(span, result);
          return result;
        } finally {
          span.end();
        }
      });
    },
    onExecute: describe,
    onSubscribe: describe,
  });

  router.onSubgraphCall(async (call, next) => {
    const operation = operations.get(call.context.request);
    if (!operation) return next(call);
    const attributes = { "subgraph.name": call.subgraph, "graphql.operation.type": call.type };
    const startTime = performance.timeOrigin + performance.now();
    const options = { kind: SpanKind.CLIENT, attributes, startTime };
    const span = tracer.startSpan("subgraph", options, operation.context);
    const context = trace.setSpan(operation.context, span);
    const timesFields = operation.timesFields && call.type !== "subscription";
    const headers = { ...call.headers, ...(timesFields && { [FTV1_HEADER]: "ftv1" }) };
    propagator.inject(context, headers, defaultTextMapSetter);
    let result: SubgraphOutcome | undefined;
    try {
      result = await next({ ...call, headers });
      return result;
    } finally {
      const endTime = performance.timeOrigin + performance.now();
      if (result && !isAsyncIterable(result)) {
        noteErrors(span, result);
        if (timesFields) {
          recordFieldSpans(result.extensions?.ftv1, { tracer, context, startTime, endTime });
        }
      }
      span.end(endTime);
    }
  });
}

function noteErrors(span: Span, result: SubgraphResult | undefined): void {
  const first = Array.isArray(result?.errors) ? result.errors[0] : undefined;
  if (!first) return;
  const code = first.extensions && unredactedExtensions(first).code;
  span.setStatus({ code: SpanStatusCode.ERROR });
  span.setAttribute("error.type", typeof code === "string" ? code : "_OTHER");
}
