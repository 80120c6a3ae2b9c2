package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.analysis.Assessment;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.rollout.RolloutDecision;
import dev.tandemgraph.operator.rollout.RolloutSnapshot;
import dev.tandemgraph.operator.traffic.Epoch;
import java.time.Duration;
import java.util.Map;

/** Stores each rollout's next {@link RolloutDecision}. */
final class RolloutLoop extends Loop {
  /** Longer than the operator's, to spend fewer passes on waiting. */
  private static final Duration TICK = Duration.ofSeconds(4);

  private final Metrics metrics;

  RolloutLoop(Cluster cluster, Metrics metrics) {
    super(cluster, cluster.rollouts, cluster.supergraphs);
    this.metrics = metrics;
  }

  @Override
  protected void read() {
    Supergraph graph = cluster.supergraphs.seen.get(Cluster.GRAPH);
    for (CanaryRollout rollout : cluster.rollouts.seen.values()) {
      if (!rollout.getStatus().phase().finished()
          && isCurrent(rollout)
          && RolloutDecision.canBeDecided(graph, rollout)) {
        RolloutSnapshot snapshot =
            RolloutSnapshot.of(graph, rollout, new Facts(cluster, metrics, graph, rollout));
        RolloutDecision move = RolloutDecision.of(graph, rollout, snapshot, cluster.time.instant());
        if (move.isSignificant()) {
          then(() -> writeStatus(cluster.rollouts, rollout, CanaryRollout::new, move.status()));
        }
        lookAgainIn(TICK);
      }
    }
  }

  private record Facts(Cluster cluster, Metrics metrics, Supergraph graph, CanaryRollout rollout)
      implements RolloutSnapshot.Facts {
    @Override
    public boolean servicePointsAt(String release) {
      return release.equals(
          cluster.service.seen.getOrDefault(Cluster.GRAPH, Map.of()).get(Labels.RELEASE));
    }

    @Override
    public ReleaseHealth canaryHealth() {
      RolloutPlan plan = rollout.getSpec().plan();
      return cluster.health(graph.getStatus(), plan.canary(), plan.stable());
    }

    @Override
    public boolean stableRoutersApplied(Epoch epoch) {
      return metrics.routersReport(epoch);
    }

    @Override
    public Assessment assess(Epoch epoch) {
      return metrics.assess(rollout, epoch);
    }
  }
}
