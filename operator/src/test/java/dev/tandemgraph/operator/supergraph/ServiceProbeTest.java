package dev.tandemgraph.operator.supergraph;

import static dev.tandemgraph.operator.Resources.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.outbound.LoopbackServer;
import dev.tandemgraph.operator.outbound.Outbound;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceProbeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drain: 1s                        | true  | 7 | 9",
        "drain: 1s                        | true  |   | 30",
        "drain: 9s                        | false |   | 9",
        "drain: 0s                        | false |   | 2",
        "traffic: {propagationDelay: 45s} | true  | 1 | 45",
        "traffic: {propagationDelay: 0s}  | false |   | 0"
      })
  void theWaitEndsAfterAnAnswerOrWhenNoneIsToBeHad(
      String rollout, boolean canAsk, @Nullable Integer answeredAt, int end) {
    var wait = new ServiceWait(NOON, answeredAt == null ? null : NOON.plusSeconds(answeredAt));
    var policy = Resources.supergraph("rollout: {" + rollout + "}").getSpec().rollout();

    assertThat(wait.end(policy, canAsk)).isEqualTo(NOON.plusSeconds(end));
  }

  @Test
  void whatComesFromAPodIsAnAnswerUnlessItIsAServerError() {
    try (var outbound = new Outbound(List.of(), Network.DIRECT)) {
      URI address;
      try (var server = new LoopbackServer()) {
        address = server.url("/");
        server.answer(404, "");
        assertThat(ServiceProbe.obstacleTo(address, outbound)).isEmpty();
        server.answer(503, "");
        assertThat(ServiceProbe.obstacleTo(address, outbound)).get().asString().contains("503");
        server.handle(HttpExchange::close);
        assertThat(ServiceProbe.obstacleTo(address, outbound)).isEmpty();
      }
      assertThat(ServiceProbe.obstacleTo(address, outbound)).get().asString().contains("refused");
    }
  }
}
