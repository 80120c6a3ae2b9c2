package dev.tandemgraph.operator.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.operator.analysis.Assessment.Verdict;
import dev.tandemgraph.operator.outbound.Fixtures;
import dev.tandemgraph.operator.outbound.LoopbackServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  @AutoClose private final AnalyzerRig rig = new AnalyzerRig();
  @AutoClose private final LoopbackServer gate = new LoopbackServer();

  private void configure(String interval) {
    rig.secret.put("token", "abc");
    rig.analysis =
        Fixtures.analysis(
            "gates: [{name: smoke, url: '%s', secretRef: {name: access}, interval: %s}]"
                .formatted(gate.url("/gate"), interval));
  }

  @BeforeEach
  void configure() {
    configure("1s");
  }

  @Test
  void aPlain200PassesAndTheGateLearnsTheStep() {
    rig.until("Healthy");

    assertThat(gate.received().get(0).body())
        .contains("\"rollout\":\"shop-3\"", "\"step\":2", "\"canary\":\"new\"");
    assertThat(gate.received().get(0).headers().getFirst("Authorization")).isEqualTo("Bearer abc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "503 | down | HTTP status 503",
        "200 | {\"verdict\": \"wait\", \"message\": \"freeze\\nuntil Monday\"} | asks to wait (freeze until Monday)",
        "200 | {\"verdict\": false} | not pass, wait or fail",
        "200 | {\"verdict\": \"fail\" | malformed JSON"
      })
  void holdsUntilTheGateSaysYes(int status, String body, String explanation) {
    gate.answer(status, body);
    assertThat(rig.until(explanation).verdict()).isEqualTo(Verdict.INCONCLUSIVE);

    gate.answer(200, "{\"verdict\": \"pass\"}");
    rig.until("Healthy");
  }

  @Test
  void aGateThatPassedCanStillFailTheCanary() {
    rig.until("Healthy");
    gate.answer(200, "\uFEFF{\"verdict\": \"fail\", \"message\": \"checkout is broken\"}");

    assertThat(rig.until("GateFailed").message())
        .isEqualTo("Gate smoke failed the canary (checkout is broken).");
  }

  @Test
  void aHungGateDoesNotDelayARollback() {
    gate.hang();
    rig.until("WaitingForGate");
    rig.router.answer(200, rig.page("first", 300, 100));

    assertThat(rig.until("ErrorRateExceeded").readings())
        .contains(new Reading("gate", "smoke", null, null, null, false));
  }

  @Test
  void scarceTrafficDoesNotHideAGateThatHasNotPassed() {
    gate.answer(503, "");
    rig.router.answer(200, rig.page("first", 1, 0));

    assertThat(rig.untilCanaryRequests(1).reason()).isEqualTo("WaitingForGate");
  }

  @Test
  void asksOncePerIntervalAndAgainInEachStep() {
    configure("1d");
    rig.until("Healthy");
    gate.answer(503, "");
    rig.until("Healthy");

    rig.epoch = "shop-3/2";
    rig.router.answer(200, rig.page("first", 200, 0));
    rig.until("HTTP status 503");
    assertThat(gate.received()).hasSize(2);
  }
}
