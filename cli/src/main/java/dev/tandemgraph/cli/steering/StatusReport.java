package dev.tandemgraph.cli.steering;

import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.rollout.Stage;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.ConditionBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code tandem status} shows. Its JSON form is a public format. */
record StatusReport(
    int formatVersion,
    String namespace,
    String supergraph,
    boolean ready,
    String reason,
    String message,
    List<ReleaseState> releases,
    List<SubgraphState> subgraphs,
    @Nullable Rollout rollout) {

  /** The latest rollout, finished or not. */
  record Rollout(
      String name,
      Phase phase,
      Stage stage,
      String stable,
      String canary,
      List<Change> changes,
      List<Step> steps,
      int step,
      int weight,
      int mirror,
      String reason,
      String message,
      List<Reading> readings) {

    static Rollout of(CanaryRollout rollout) {
      RolloutPlan plan = rollout.getSpec().plan();
      CanaryRolloutStatus status = rollout.getStatus();
      Condition ready = ready(status.conditions());
      var evidence = status.evidence();
      return new Rollout(
          rollout.getMetadata().getName(),
          status.phase(),
          status.stage(),
          plan.stable(),
          plan.canary(),
          plan.changes(),
          plan.steps(),
          status.step(),
          status.weight(),
          status.mirror(),
          ready.getReason(),
          ready.getMessage(),
          evidence.isEmpty() ? List.of() : evidence.get(evidence.size() - 1).readings());
    }
  }

  private static final Condition UNSEEN =
      new ConditionBuilder()
          .withStatus("Unknown")
          .withReason("NotObserved")
          .withMessage("The operator has not seen the latest spec yet.")
          .build();

  static StatusReport of(Graph graph) {
    SupergraphStatus status = graph.supergraph().getStatus();
    var metadata = graph.supergraph().getMetadata();
    Condition ready =
        status.observedGeneration() < metadata.getGeneration()
            ? UNSEEN
            : ready(status.conditions());
    return new StatusReport(
        1,
        metadata.getNamespace(),
        graph.name(),
        ready.getStatus().equals("True"),
        ready.getReason(),
        ready.getMessage(),
        status.releases(),
        status.subgraphs(),
        graph.latest().map(Rollout::of).orElse(null));
  }

  private static Condition ready(List<Condition> conditions) {
    return Conditions.ready(conditions).orElse(UNSEEN);
  }
}
