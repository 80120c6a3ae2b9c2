package dev.tandemgraph.operator.kube;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.client.KubernetesClientException;
import java.net.ConnectException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteFailuresTest {
  @ParameterizedTest
  @CsvSource({
    "403, STALLED",
    "422, STALLED",
    "408, RECONCILING",
    "429, RECONCILING",
    "503, RECONCILING"
  })
  void onlyAnAnswerThatWillNotPassStalls(int code, Health.State state) {
    assertThat(stateAfter(new KubernetesClientException("no", code, null))).isEqualTo(state);
  }

  @Test
  void aNameThatIsTakenStallsAndALostConnectionDoesNot() {
    assertThat(stateAfter(new KubernetesClientException("taken"))).isEqualTo(Health.State.STALLED);
    assertThat(stateAfter(new KubernetesClientException("lost", new ConnectException())))
        .isEqualTo(Health.State.RECONCILING);
  }

  private static Health.State stateAfter(RuntimeException failure) {
    var failures = new WriteFailures();
    var key = new Key("shop", "graph");
    failures.attempt(
        key,
        List.of(
            () -> {
              throw failure;
            }));
    return failures.healthOf(key, "ApplyFailed").orElseThrow().state();
  }
}
