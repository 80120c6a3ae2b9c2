package dev.tandemgraph.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LivenessTest {
  private Instant now = Instant.EPOCH;
  private List<String> broken = List.of("pods");
  private boolean canList = true;
  private final Liveness liveness = new Liveness(() -> broken, () -> canList, () -> now);

  private Optional<String> after(Duration time) {
    for (Instant end = now.plus(time); now.isBefore(end); now = now.plus(Liveness.INTERVAL)) {
      liveness.run();
    }
    return liveness.problem();
  }

  @Test
  void failsWhileAWatchStaysBrokenThatCouldWork() {
    assertThat(after(Duration.ofSeconds(55))).isEmpty();
    assertThat(after(Duration.ofSeconds(15))).get().asString().endsWith("stay broken: pods");

    broken = List.of();
    assertThat(after(Liveness.INTERVAL)).isEmpty();
  }

  @Test
  void anOutageCountsForNothing() {
    canList = false;
    assertThat(after(Duration.ofHours(1))).isEmpty();

    canList = true;
    assertThat(after(Duration.ofSeconds(55))).isEmpty();
  }
}
