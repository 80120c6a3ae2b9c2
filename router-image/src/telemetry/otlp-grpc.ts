import { credentials, Metadata } from "@grpc/grpc-js";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-grpc";
import type { Network } from "../outbound/network.ts";

/** In a file of its own, so that only routers that use gRPC load it. */
export async function overGrpc(
  url: URL,
  headers: Record<string, string>,
  timeoutMillis: number,
  network: Network,
) {
  const { proxy, secureContext } = await network.settingsFor(url);
  // gRPC takes a proxy only from the environment, where these come before the usual variables.
  process.env.no_grpc_proxy = proxy ? "none.invalid" : url.hostname;
  if (proxy) process.env.grpc_proxy = proxy;
  return new OTLPTraceExporter({
    url: url.origin,
    metadata: Metadata.fromHttp2Headers(headers),
    timeoutMillis,
    ...(secureContext && { credentials: credentials.createFromSecureContext(secureContext) }),
  });
}
