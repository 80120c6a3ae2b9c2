package dev.tandemgraph.operator.usage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tandemgraph.federation.checks.record.RouterReport;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.operator.outbound.LoopbackServer;
import dev.tandemgraph.operator.outbound.Outbound;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class HttpUsageEndpointTest {
  @AutoClose private final LoopbackServer router = new LoopbackServer();
  @AutoClose private final Outbound outbound = new Outbound(List.of(), Network.DIRECT);

  private RouterReport read(int status, String body) {
    router.handle(
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(status, body.length());
            exchange.getResponseBody().write(body.getBytes(UTF_8));
          }
        });
    return new HttpUsageEndpoint(outbound)
        .read(router.url(""), new UsageEndpoint.Progress("a&b", 5, 3))
        .join();
  }

  @Test
  void tellsTheRouterHowFarItIsReadAndStored() {
    var report =
        read(
            200,
            """
            {"formatVersion": 1, "instance": "r", "from": 1, "until": 2, "closing": false, "batches": []}""");

    assertThat(report).isEqualTo(new RouterReport(1, "r", 1, 2, false, List.of()));
    assertThat(router.received().get(0).path()).isEqualTo("/usage?instance=a%26b&read=5&stored=3");
  }

  @Test
  void readsWhenAnOperationWasMissed() {
    var report =
        read(
            200,
            """
            {"formatVersion": 1, "instance": "r", "from": 1, "until": 9, "closing": false, "batches": [], "missed": 7}""");

    assertThat(report.missed()).isEqualTo(7);
  }

  @Test
  void refusesAnythingButAWholeReport() {
    assertThatThrownBy(() -> read(404, "no")).hasMessageContaining("status 404");
    assertThatThrownBy(() -> read(200, "{\"formatVersion\": 1}")).hasMessageContaining("instance");
    assertThatThrownBy(() -> read(200, ""))
        .hasCauseInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("No content");
  }
}
