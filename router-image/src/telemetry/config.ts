import { type Static, Type } from "@sinclair/typebox";
import { allWithoutEffect, always, noEffect } from "../config/no-effect.ts";
import {
  duration,
  exactly,
  headerName,
  oneOf,
  only,
  refused,
  replaced,
  section,
} from "../config/types.ts";

const sampler = (description: string) =>
  Type.Union([oneOf("always_on", "always_off"), Type.Number({ minimum: 0, maximum: 1 })], {
    description,
  });
const texts = () => Type.Record(Type.String(), Type.String());
const USE_OTLP = "Export with otlp, to the vendor or to an OpenTelemetry Collector.";
const FIXED_METRICS = "Metrics are always served on port 9090 at /metrics, under fixed names.";
const FIXED_LOGS = "Logs are always JSON lines with the same fields.";
const FIXED_SPANS = "Spans have fixed attributes, under OpenTelemetry's names.";
const FIXED_CLIENT_HEADERS = "Clients name themselves in the apollographql-client-* headers.";
const NO_GRAPHOS = "Nothing is reported to GraphOS. See `tandem usage`, and the otlp exporter.";
const MOVED = "Move it under telemetry.exporters, as Apollo Router's `config upgrade` does.";

/** An exporter that the router lacks may stay in the file while it is turned off. */
function turnedOff(reason: string, ...keys: string[]) {
  const settings = ["endpoint", "batch_processor", ...keys].map((key) => [
    key,
    Type.Optional(Type.Unknown()),
  ]);
  return exactly({ enabled: only(false, reason), ...(Object.fromEntries(settings) as object) });
}

const otlp = section({
  enabled: Type.Boolean(),
  endpoint: Type.String({
    pattern: "^(https?://)?[A-Za-z0-9._:\\[\\]-]+(/[^ ]*)?$",
    examples: ["http://collector:4317", "default"],
  }),
  protocol: oneOf("grpc", "http"),
  http: section({ headers: texts() }),
  grpc: section({ metadata: texts() }),
  batch_processor: section({
    scheduled_delay: duration(),
    max_export_timeout: duration(),
    max_queue_size: Type.Integer({ minimum: 1 }),
    max_export_batch_size: Type.Integer({ minimum: 1 }),
    ...allWithoutEffect(
      "The router decides how many batches it exports at once.",
      "max_concurrent_exports",
    ),
  }),
  ...allWithoutEffect("It applies to metrics, and this exporter sends spans.", "temporality"),
});

const traceIdHeader = section({ enabled: Type.Boolean(), header_name: headerName() });

const tracing = section({
  common: section({
    service_name: Type.String(),
    service_namespace: Type.String(),
    resource: texts(),
    sampler: sampler("The share of requests that are traced. Default: always_on."),
    parent_based_sampler: Type.Boolean(),
    ...allWithoutEffect(
      "A span has a few fixed attributes, and no events or links.",
      "max_attributes_per_event",
      "max_attributes_per_link",
      "max_attributes_per_span",
      "max_events_per_span",
      "max_links_per_span",
    ),
  }),
  otlp,
  propagation: section({
    trace_context: Type.Boolean(),
    baggage: Type.Boolean(),
    jaeger: Type.Boolean(),
    zipkin: Type.Boolean(),
    datadog: only(false, "Datadog's tracers read trace_context."),
    aws_xray: only(false, "Use trace_context."),
  }),
  response_trace_id: traceIdHeader,
  experimental_response_trace_id: traceIdHeader,
  datadog: turnedOff(
    USE_OTLP,
    "enable_span_mapping",
    "fixed_span_names",
    "resource_mapping",
    "span_metrics",
  ),
  jaeger: turnedOff(USE_OTLP, "agent", "collector"),
  zipkin: turnedOff(USE_OTLP),
});

export const telemetryConfig = section({
  exporters: section({
    tracing,
    metrics: section({
      prometheus: section({
        enabled: always(true, FIXED_METRICS),
        listen: always("0.0.0.0:9090", FIXED_METRICS),
        path: always("/metrics", FIXED_METRICS),
        ...allWithoutEffect(FIXED_METRICS, "resource_selector"),
      }),
      common: section(
        allWithoutEffect(
          FIXED_METRICS,
          "service_name",
          "service_namespace",
          "resource",
          "buckets",
          "views",
        ),
      ),
      otlp: turnedOff(
        `${FIXED_METRICS} An OpenTelemetry Collector can scrape them.`,
        "protocol",
        "grpc",
        "http",
        "temporality",
      ),
    }),
    logging: section({
      common: section(
        allWithoutEffect(FIXED_LOGS, "service_name", "service_namespace", "resource"),
      ),
      stdout: section({
        enabled: always(true, "The router always logs."),
        format: noEffect(Type.Unknown(), FIXED_LOGS, { unless: Type.Literal("json") }),
        ...allWithoutEffect(FIXED_LOGS, "tty_format", "rate_limit"),
      }),
    }),
  }),
  instrumentation: section({
    spans: section({
      mode: always("spec_compliant", FIXED_SPANS),
      ...allWithoutEffect(FIXED_SPANS, "default_attribute_requirement_level"),
      router: refused(FIXED_SPANS),
      supergraph: refused(FIXED_SPANS),
      subgraph: refused(FIXED_SPANS),
      connector: refused(FIXED_SPANS),
    }),
    instruments: refused(FIXED_METRICS),
    events: refused("Requests are not logged one by one. Use traces."),
  }),
  apollo: section({
    field_level_instrumentation_sampler: sampler(
      "The share of traced requests for which subgraphs time each field. Default: 0.01.",
    ),
    client_name_header: only("apollographql-client-name", FIXED_CLIENT_HEADERS),
    client_version_header: only("apollographql-client-version", FIXED_CLIENT_HEADERS),
    ...allWithoutEffect(
      NO_GRAPHOS,
      "batch_processor",
      "buffer_size",
      "endpoint",
      "errors",
      "experimental_local_field_metrics",
      "experimental_otlp_endpoint",
      "experimental_otlp_tracing_protocol",
      "experimental_otlp_tracing_sampler",
      "metrics",
      "metrics_reference_mode",
      "otlp_tracing_sampler",
      "preview_subgraph_metrics",
      "send_headers",
      "send_variable_values",
      "signature_normalization_algorithm",
      "subgraph_metrics",
      "tracing",
    ),
  }),
  tracing: replaced(MOVED),
  metrics: replaced(MOVED),
});

export type TracingConfig = Static<typeof tracing>;
export type OtlpConfig = Static<typeof otlp>;

export function shareOf(setting: Static<ReturnType<typeof sampler>>): number {
  return typeof setting === "number" ? setting : Number(setting === "always_on");
}
