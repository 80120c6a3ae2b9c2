package dev.tandemgraph.operator.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.federation.checks.record.RouterReport;
import dev.tandemgraph.operator.outbound.Outbound;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Reads routers over HTTP, within limits of time and size. */
record HttpUsageEndpoint(Outbound outbound) implements UsageEndpoint {
  private static final Duration TIMEOUT = Duration.ofSeconds(8);
  private static final int MAX_BYTES = 32 << 20;

  @Override
  public CompletableFuture<RouterReport> read(URI router, Progress progress) {
    var query =
        "/usage?instance=%s&read=%s&stored=%s"
            .formatted(
                URLEncoder.encode(progress.instance(), UTF_8), progress.read(), progress.stored());
    return outbound
        .getFromPod(router.resolve(query), TIMEOUT, MAX_BYTES)
        .thenApply(HttpUsageEndpoint::parse);
  }

  private static RouterReport parse(String json) {
    try {
      return RouterReport.parse(json.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
