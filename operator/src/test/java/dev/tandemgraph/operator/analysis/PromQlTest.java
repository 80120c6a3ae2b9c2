package dev.tandemgraph.operator.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.operator.analysis.Assessment.Verdict;
import dev.tandemgraph.operator.outbound.Fixtures;
import dev.tandemgraph.operator.outbound.LoopbackServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromQlTest {
  private static final String DEPTH =
      "depth{namespace=\"$(namespace)\", graph=\"$(supergraph)\", release=\"$(canary)\"}";

  private static LoopbackServer target;
  private static PrometheusServer prometheus;

  @AutoClose private final AnalyzerRig rig = new AnalyzerRig();

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException, InterruptedException {
    target = new LoopbackServer();
    target.handle(
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "text/plain; version=0.0.4");
          LoopbackServer.send(
              exchange,
              200,
              """
          depth{namespace="team",graph="shop",release="new",pod="a"} 3
          depth{namespace="team",graph="shop",release="new",pod="b"} 7
          depth{namespace="team",graph="shop",release="old",pod="c"} 100
          """);
        });
    prometheus = PrometheusServer.start(folder, target.url(""));
  }

  @AfterAll
  static void stop() {
    target.close();
    if (prometheus != null) {
      prometheus.close();
    }
  }

  @BeforeEach
  void grantAccess() {
    rig.secret.putAll(
        Map.of(
            "username",
            PrometheusServer.USER,
            "password",
            PrometheusServer.PASSWORD,
            "ca.crt",
            prometheus.certificate()));
  }

  private void query(String url, String promQl, String range) {
    rig.analysis =
        Fixtures.analysis(
            "prometheus: {url: '%s/', secretRef: {name: access}}, queries: [{name: queue, query: '%s', %s, interval: 1s, failureLimit: 2}]"
                .formatted(url, promQl, range));
  }

  private void query(String promQl, String range) {
    query(prometheus.url(), promQl, range);
  }

  @Test
  void passesWhenEverySeriesIsInRange() {
    query(DEPTH + " + 1", "min: 1, max: 10");

    assertThat(rig.until("Healthy").readings())
        .contains(new Reading("query", "queue", 8.0, null, 10.0, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        DEPTH + " | max: 5 | gave 7; its maximum is 5",
        DEPTH + " | min: 5 | gave 3; its minimum is 5",
        "scalar(depth{release=\"$(stable)\"}) | max: 5 | gave 100; its maximum is 5",
        "1 / 0 | max: 5 | gave Infinity; its maximum is 5"
      })
  void rollsBackAfterRepeatedResultsOutOfRange(String promQl, String range, String reading) {
    query(promQl, range);

    assertThat(rig.until("QueryOutOfRange").message())
        .isEqualTo("Query queue " + reading + " (failure 2 of 2).");
  }

  @ParameterizedTest
  @CsvSource({
    "absent_metric, no series matches",
    "0 / 0, its value is NaN",
    "depth[1m], a scalar or an instant vector",
    "sum(, parse error"
  })
  void noResultHoldsTheStep(String promQl, String explanation) {
    query(promQl, "max: 5");

    assertThat(rig.until(explanation).reason()).isEqualTo("WaitingForQuery");
  }

  @Test
  void aWrongPasswordHoldsTheStepUntilTheSecretIsPutRight() {
    query("1", "max: 5");
    rig.secret.put("password", "wrong");
    assertThat(rig.until("HTTP status 401").verdict()).isEqualTo(Verdict.INCONCLUSIVE);

    grantAccess();
    rig.until("Healthy");
  }

  @Test
  void doesNotTrustAnUnknownAuthority() {
    query("1", "max: 5");
    rig.secret.remove("ca.crt");

    assertThat(rig.until("TLS with").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void doesNotTrustACertificateForAnotherName() {
    query(prometheus.url().replace("127.0.0.1", "localhost"), "1", "max: 5");

    assertThat(rig.until("TLS with").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }
}
