package dev.tandemgraph.operator.analysis;

import dev.tandemgraph.api.supergraph.CustomEngine;
import dev.tandemgraph.operator.analysis.Evidence.Arm;
import dev.tandemgraph.operator.analysis.Evidence.Mirror;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Another engine counts from its own start, so evidence is the growth since the first scrape. */
final class MetricsTally implements Tally {
  private final CustomEngine.Metrics names;
  private final boolean canary;
  private @Nullable Counts previous;
  private boolean previousWasWarm;
  private Counts sum = Counts.NONE;

  MetricsTally(CustomEngine.Metrics names, boolean canary) {
    this.names = names;
    this.canary = canary;
  }

  @Override
  public void update(String page, Trial trial, Instant now) throws IOException {
    Counts current = MetricsPage.parse(page, names).counts(canary);
    if (previous != null) {
      boolean restarted =
          current.requests() < previous.requests() || current.failures() < previous.failures();
      Counts growth = restarted ? current : current.since(previous);
      sum =
          sum.plus(
              previousWasWarm
                  ? growth
                  : new Counts(growth.requests(), growth.failures(), Histogram.EMPTY));
    }
    previous = current;
    previousWasWarm = !now.isBefore(trial.latencyFrom());
  }

  @Override
  public Evidence total() {
    var arm = new Arm(Map.of(Scope.CHANGED, sum));
    return canary
        ? new Evidence(arm, Arm.NONE, Mirror.NONE)
        : new Evidence(Arm.NONE, arm, Mirror.NONE);
  }
}
