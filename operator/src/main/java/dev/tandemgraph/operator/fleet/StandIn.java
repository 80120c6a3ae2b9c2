package dev.tandemgraph.operator.fleet;

import dev.tandemgraph.api.supergraph.SupergraphStatus;
import java.util.Optional;
import java.util.function.BiFunction;

/** The release that served before the stable one takes its traffic, for as long as only it can. */
public final class StandIn {
  private StandIn() {}

  /** {@code health} is asked about one release beside another. */
  public static Optional<String> of(
      SupergraphStatus status, BiFunction<String, String, ReleaseHealth> health) {
    String stable = status.stableRelease();
    if (stable == null || status.history().size() < 2) {
      return Optional.empty();
    }
    String previous = status.history().get(status.history().size() - 2).release();
    boolean runs =
        status.releases().stream()
            .anyMatch(release -> release.id().equals(previous) && release.role().runsRouters());
    return runs
            && !health.apply(stable, previous).reachable()
            && health.apply(previous, stable).reachable()
        ? Optional.of(previous)
        : Optional.empty();
  }
}
