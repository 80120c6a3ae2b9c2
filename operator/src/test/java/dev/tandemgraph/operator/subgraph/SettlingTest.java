package dev.tandemgraph.operator.subgraph;

import static dev.tandemgraph.operator.Resources.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.kube.Health;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettlingTest {
  private static final Resolution MISSING =
      new Resolution.Unresolved(Health.stalled(InvalidReferenceException.REASON, "No ConfigMap."));

  private final Settling settling = new Settling();

  private static Resolution pinning(String id) {
    return resolved(id, Map.of("settings", "digest"));
  }

  private static Resolution resolved(String id, Map<String, String> configMaps) {
    var pods = new Revision.Pods(4000, "/", new PodTemplateSpec(), null, configMaps);
    return new Resolution.Resolved(
        new Revision.Stored(id, new Revision("default", "reviews", null, null, pods, null)), null);
  }

  private boolean waits(Resolution resolution, int second, String status) {
    Subgraph subgraph =
        Resources.read(
            Subgraph.class,
            "reviews",
            "{spec: {workload: {pinConfigMaps: true}}, status: {%s}}".formatted(status));
    return settling.of(subgraph, resolution, NOON.plusSeconds(second)).isPresent();
  }

  @Test
  void eachFurtherObjectOfACommitStartsThePauseAgain() {
    assertThat(waits(MISSING, 0, "")).isTrue();
    assertThat(waits(pinning("half"), 2, "")).isTrue();
    assertThat(waits(pinning("whole"), 6, "revision: half")).isTrue();
    assertThat(waits(pinning("whole"), 10, "revision: whole")).isTrue();
    assertThat(waits(pinning("whole"), 11, "revision: whole")).isFalse();
  }

  @Test
  void aConfigMapThatStaysMissingIsReported() {
    assertThat(waits(MISSING, 0, "")).isTrue();
    assertThat(waits(MISSING, 5, "")).isFalse();
  }

  @Test
  void nothingWaitsThatPinsNothingOrIsLiveOrWasReportedBeforeARestart() {
    assertThat(waits(resolved("plain", Map.of()), 0, "")).isFalse();
    assertThat(waits(pinning("old"), 0, "revision: new, liveRevision: old")).isFalse();
    String available = "conditions: [{type: Available, status: 'False', reason: %s, message: m}]";
    assertThat(waits(pinning("new"), 0, "revision: new, " + available.formatted("PodsFailing")))
        .isFalse();
    assertThat(waits(MISSING, 0, available.formatted("InvalidReference"))).isFalse();
  }
}
