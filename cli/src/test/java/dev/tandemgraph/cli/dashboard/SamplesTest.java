package dev.tandemgraph.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.rollout.CanaryRollout;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplesTest {
  private final Samples samples = new Samples();

  private static CanaryRollout rollout(String uid, int requests) {
    return new KubernetesSerialization()
        .unmarshal(
            """
            metadata: {uid: '%s'}
            status: {phase: Progressing, evidence: [{step: 1, readings: [{name: requests, scope: changed, canary: %d}]}]}
            """
                .formatted(uid, requests),
            CanaryRollout.class);
  }

  @Test
  void aStatusWithTheSameReadingsAddsNone() {
    IntStream.of(1, 1, 2)
        .forEach(requests -> samples.record(rollout("a", requests), Instant.EPOCH));

    assertThat(samples.of(rollout("a", 0)))
        .extracting(it -> it.readings().get(0).canary())
        .containsExactly(1.0, 2.0);
  }

  @Test
  void aLongRolloutKeepsItsBeginningAndItsEndInBoundedSpace() {
    IntStream.range(0, 600)
        .forEach(second -> samples.record(rollout("a", second), Instant.ofEpochSecond(second)));

    assertThat(samples.of(rollout("a", 0)))
        .hasSizeLessThanOrEqualTo(Samples.MOST_SAMPLES)
        .extracting(Samples.Sample::at)
        .startsWith(Instant.EPOCH)
        .endsWith(Instant.ofEpochSecond(599));
  }

  @Test
  void theRolloutsThatChangedLongestAgoAreForgotten() {
    IntStream.range(0, 60).forEach(uid -> samples.record(rollout("u" + uid, 1), Instant.EPOCH));

    assertThat(samples.of(rollout("u0", 0))).isEmpty();
    assertThat(samples.of(rollout("u59", 0))).hasSize(1);
  }
}
