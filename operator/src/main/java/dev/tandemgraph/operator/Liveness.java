package dev.tandemgraph.operator;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Says when a restart would help: a watch stays broken although what it watches can be listed.
 * While the API server is down or refuses the operator, a restart would only lose the caches.
 */
final class Liveness implements Runnable {
  static final Duration INTERVAL = Duration.ofSeconds(5);

  /** Many times the longest pause between a watch's own tries. */
  static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final Logger LOG = LoggerFactory.getLogger(Liveness.class);

  private final Supplier<List<String>> brokenWatches;
  private final BooleanSupplier canList;
  private final InstantSource clock;
  private @Nullable Instant brokenSince;
  private volatile List<String> broken = List.of();
  private volatile @Nullable String problem;

  Liveness(Supplier<List<String>> brokenWatches, BooleanSupplier canList, InstantSource clock) {
    this.brokenWatches = brokenWatches;
    this.canList = canList;
    this.clock = clock;
  }

  @Override
  public void run() {
    List<String> before = broken;
    broken = brokenWatches.get();
    if (!broken.isEmpty() && !broken.equals(before)) {
      LOG.warn("Not watching {}; trying again", String.join(", ", broken));
    } else if (broken.isEmpty() && !before.isEmpty()) {
      LOG.info("Every watch is back");
    }
    if (broken.isEmpty() || !canList.getAsBoolean()) {
      brokenSince = null;
    } else if (brokenSince == null) {
      brokenSince = clock.instant();
    }
    problem =
        brokenSince == null || clock.instant().isBefore(brokenSince.plus(PATIENCE))
            ? null
            : "the API server answers, but these watches stay broken: " + String.join(", ", broken);
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  int brokenWatches() {
    return broken.size();
  }
}
