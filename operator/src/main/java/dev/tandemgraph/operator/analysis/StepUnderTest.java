package dev.tandemgraph.operator.analysis;

import dev.tandemgraph.api.analysis.Analysis;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.supergraph.CustomEngine;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a rollout, or its bake, to be judged.
 *
 * @param epoch names the step; evidence starts afresh when it changes
 * @param routers the ready pods of both fleets
 * @param metrics what to read from an engine that has no front; null for a front
 * @param latencyFrom when the warm-up ends
 * @param canaryTakesAll whether stable is without traffic, so that its baseline stands in for it
 */
public record StepUnderTest(
    CanaryRollout rollout,
    Analysis analysis,
    String epoch,
    List<RouterPod> routers,
    CustomEngine.@Nullable Metrics metrics,
    Instant latencyFrom,
    boolean canaryTakesAll) {

  RolloutPlan plan() {
    return rollout.getSpec().plan();
  }

  String namespace() {
    return rollout.getMetadata().getNamespace();
  }
}
