import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-proto";
import type { SpanExporter } from "@opentelemetry/sdk-trace-base";
import type { Router } from "../feature.ts";
import type { Network } from "../outbound/network.ts";
import { StartupError } from "../startup-error.ts";
import type { OtlpConfig } from "./config.ts";

const LOG_INTERVAL_MILLIS = 60_000;

/** Sends spans by OTLP, and says in the log when that fails. */
export async function createExporter(
  config: OtlpConfig,
  timeoutMillis: number,
  { log, network }: Router,
): Promise<SpanExporter> {
  const exporter = await connect(config, timeoutMillis, network);
  let lastLogged = 0;
  return {
    export: (spans, done) =>
      exporter.export(spans, (result) => {
        if (result.error && Date.now() - lastLogged > LOG_INTERVAL_MILLIS) {
          lastLogged = Date.now();
          log.warn({ reason: result.error.message }, "Spans could not be exported");
        }
        done(result);
      }),
    shutdown: () => exporter.shutdown(),
  };
}

async function connect(
  config: OtlpConfig,
  timeoutMillis: number,
  network: Network,
): Promise<SpanExporter> {
  if (config.protocol !== "http") {
    const { overGrpc } = await import("./otlp-grpc.ts");
    return overGrpc(endpointOf(config, 4317), config.grpc?.metadata ?? {}, timeoutMillis, network);
  }
  const url = endpointOf(config, 4318);
  if (url.pathname === "/") url.pathname = "/v1/traces";
  return new OTLPTraceExporter({
    url: url.href,
    headers: config.http?.headers,
    timeoutMillis,
    httpAgentOptions: async () => (await network.agentsFor(url)).pooled,
  });
}

function endpointOf({ endpoint = "default" }: OtlpConfig, defaultPort: number): URL {
  const address = endpoint === "default" ? `127.0.0.1:${defaultPort}` : endpoint;
  const url = URL.parse(address.includes("://") ? address : `http://${address}`);
  if (!url) throw new StartupError("telemetry.exporters.tracing.otlp.endpoint: expected a URL");
  return url;
}
