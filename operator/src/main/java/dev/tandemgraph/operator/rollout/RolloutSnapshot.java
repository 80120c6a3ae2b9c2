package dev.tandemgraph.operator.rollout;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.api.rollout.Stage;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.analysis.Assessment;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.traffic.Epoch;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a rollout's next move depends on, besides its own spec and status.
 *
 * @param active whether its Supergraph is still running it
 * @param serving whether the Service has moved to the canary
 * @param handedOver whether every stable router has confirmed that it hands everything to the
 *     canary
 * @param assessment absent while the canary has no traffic to be judged on
 * @param warmUpEnds a step's time counts from here at the earliest
 */
public record RolloutSnapshot(
    boolean active,
    boolean serving,
    ReleaseHealth canary,
    boolean handedOver,
    @Nullable Assessment assessment,
    Instant warmUpEnds) {

  /** What has to be asked of the cluster and the routers, about one rollout. */
  public interface Facts {
    /** Whether the clients' Service selects this release and no other. */
    boolean servicePointsAt(String release);

    ReleaseHealth canaryHealth();

    boolean stableRoutersApplied(Epoch epoch);

    Assessment assess(Epoch epoch);
  }

  /** Asks the routers only what the rollout's stage calls for. */
  public static RolloutSnapshot of(Supergraph graph, CanaryRollout rollout, Facts facts) {
    String canary = rollout.getSpec().plan().canary();
    CanaryRolloutStatus status = rollout.getStatus();
    SupergraphStatus.Attempt attempt = graph.getStatus().rollout();
    boolean live = canary.equals(graph.getStatus().stableRelease());
    boolean active =
        attempt != null
            && attempt.name().equals(rollout.getMetadata().getName())
            && (live || canary.equals(graph.getStatus().canaryRelease()));
    boolean serving = live && facts.servicePointsAt(canary);
    ReleaseHealth health = facts.canaryHealth();
    Epoch epoch = Epoch.of(rollout, graph.getSpec().rollout().analysis().warmUp()).orElse(null);
    if (!active || epoch == null || rollout.getSpec().control().abort()) {
      return new RolloutSnapshot(active, serving, health, false, null, Instant.EPOCH);
    }
    boolean judged =
        status.stage() == Stage.BAKING
            || (status.stage() == Stage.TESTING && status.weight() + status.mirror() > 0);
    return new RolloutSnapshot(
        true,
        serving,
        health,
        status.stage() == Stage.HANDING_OVER && facts.stableRoutersApplied(epoch),
        judged ? facts.assess(epoch) : null,
        epoch.latencyFrom());
  }
}
