import type { TextMapPropagator, Tracer } from "@opentelemetry/api";
import {
  CompositePropagator,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
} from "@opentelemetry/core";
import { B3InjectEncoding, B3Propagator } from "@opentelemetry/propagator-b3";
import { JaegerPropagator } from "@opentelemetry/propagator-jaeger";
import { resourceFromAttributes } from "@opentelemetry/resources";
import {
  BasicTracerProvider,
  BatchSpanProcessor,
  ParentBasedSampler,
  TraceIdRatioBasedSampler,
} from "@opentelemetry/sdk-trace-base";
import { toMillis } from "../config/types.ts";
import type { Router } from "../feature.ts";
import { type OtlpConfig, shareOf, type TracingConfig } from "./config.ts";
import { createExporter } from "./exporter.ts";

export async function createTracer(router: Router, config: TracingConfig): Promise<Tracer> {
  const { common = {}, otlp } = config;
  const root = new TraceIdRatioBasedSampler(shareOf(common.sampler ?? "always_on"));
  const provider = new BasicTracerProvider({
    resource: resourceFromAttributes({
      "service.name": "router",
      ...common.resource,
      ...(common.service_name && { "service.name": common.service_name }),
      ...(common.service_namespace && { "service.namespace": common.service_namespace }),
      "tandem.release": router.release.id,
    }),
    sampler: common.parent_based_sampler === false ? root : new ParentBasedSampler({ root }),
    spanLimits: { attributeValueLengthLimit: 256 },
    spanProcessors: otlp?.enabled ? [await batchesTo(otlp, router)] : [],
  });
  // A failed export has been logged already.
  router.onShutdown(() => provider.shutdown().catch(() => {}));
  return provider.getTracer("tandem-router");
}

/** The queue is bounded: spans are dropped, and requests never wait, when the receiver is slow. */
async function batchesTo(otlp: OtlpConfig, router: Router): Promise<BatchSpanProcessor> {
  const batch = otlp.batch_processor ?? {};
  const exportTimeoutMillis = toMillis(batch.max_export_timeout ?? "30s");
  return new BatchSpanProcessor(await createExporter(otlp, exportTimeoutMillis, router), {
    scheduledDelayMillis: toMillis(batch.scheduled_delay ?? "5s"),
    exportTimeoutMillis,
    maxQueueSize: batch.max_queue_size ?? 2048,
    maxExportBatchSize: batch.max_export_batch_size ?? 512,
  });
}

export function createPropagator({ propagation = {}, otlp }: TracingConfig): TextMapPropagator {
  const { trace_context = otlp?.enabled, baggage, jaeger, zipkin } = propagation;
  // Of several formats in one request, the last one here counts.
  const propagators = [
    jaeger && new JaegerPropagator(),
    zipkin && new B3Propagator({ injectEncoding: B3InjectEncoding.MULTI_HEADER }),
    baggage && new W3CBaggagePropagator(),
    trace_context && new W3CTraceContextPropagator(),
  ].filter((propagator) => typeof propagator === "object");
  return new CompositePropagator({ propagators });
}
