package dev.tandemgraph.cli.status;

import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.ChangeEvidence;
import dev.tandemgraph.api.rollout.ErrorCount;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.rollout.Stage;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.rollout.TestResult;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.api.supergraph.Freeze;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.cli.cluster.Subgraphs;
import dev.tandemgraph.cli.steering.Graph;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.ConditionBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
    @Nullable Rollout rollout,
    List<RevisionSummary> revisions,
    List<Failure> failures,
    @Nullable LiveErrors liveErrors,
    @Nullable Freeze freeze) {

  /** What takes other objects than the graph and its rollouts to know. */
  record Details(KnownRevisions revisions, List<Failure> failures, @Nullable LiveErrors errors) {
    static final Details NONE = new Details(KnownRevisions.NONE, List.of(), null);

    static Details read(KubernetesClient client, Graph graph) {
      Supergraph supergraph = graph.supergraph();
      return new Details(
          Subgraphs.revisionsIn(client, supergraph),
          supergraph.getStatus().subgraphs().stream()
              .flatMap(state -> failureOf(client, graph, state).stream())
              .toList(),
          LiveErrors.read(client, supergraph));
    }

    /** A revision whose pods fail before any rollout is Waiting. */
    private static Optional<Failure> failureOf(
        KubernetesClient client, Graph graph, SubgraphState state) {
      String revision = state.revision();
      if (revision == null
          || (state.standing() != Standing.ROLLED_BACK && state.standing() != Standing.WAITING)) {
        return Optional.empty();
      }
      return Optional.of(
              Failure.of(
                  revision,
                  lastOf(graph, revision)
                      .filter(unused -> state.standing() == Standing.ROLLED_BACK),
                  Failure.report(client, new Key(state.namespace(), state.name()), revision)))
          .filter(Failure::hasDetails);
    }
  }

  /** The latest rollout that led to this revision. */
  static Optional<CanaryRollout> lastOf(Graph graph, String revision) {
    return graph.rollouts().stream()
        .filter(
            rollout ->
                rollout.getSpec().plan().changes().stream()
                    .anyMatch(change -> revision.equals(change.to())))
        .reduce((earlier, later) -> later);
  }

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
      List<Reading> readings,
      List<ChangeEvidence> coverage,
      List<TestResult> tests,
      List<ErrorCount> errors,
      boolean rollback,
      @Nullable Request request) {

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
          evidence.isEmpty() ? List.of() : evidence.get(evidence.size() - 1).readings(),
          status.coverage(),
          status.tests(),
          status.errors(),
          plan.isReturn(),
          Request.toStop(rollout).orElse(plan.request()));
    }
  }

  static final Condition UNSEEN =
      new ConditionBuilder()
          .withStatus("Unknown")
          .withReason("NotObserved")
          .withMessage("The operator has not seen the latest spec yet.")
          .build();

  static StatusReport of(Graph graph, Details details) {
    SupergraphStatus status = graph.supergraph().getStatus();
    var metadata = graph.supergraph().getMetadata();
    Condition ready = ready(graph.supergraph());
    Optional<Rollout> latest =
        graph.rollouts().stream().reduce((earlier, later) -> later).map(Rollout::of);
    Stream<@Nullable String> shown =
        Stream.concat(
            status.subgraphs().stream().flatMap(it -> Stream.of(it.revision(), it.liveRevision())),
            latest.stream()
                .flatMap(it -> it.changes().stream())
                .flatMap(it -> Stream.of(it.to(), it.from())));
    return new StatusReport(
        1,
        metadata.getNamespace(),
        metadata.getName(),
        ready.getStatus().equals("True"),
        ready.getReason(),
        ready.getMessage(),
        status.releases(),
        status.subgraphs(),
        latest.orElse(null),
        details.revisions().among(shown),
        details.failures(),
        details.errors(),
        status.freeze());
  }

  KnownRevisions known() {
    return new KnownRevisions(revisions);
  }

  static Condition ready(Supergraph graph) {
    return graph.getStatus().observedGeneration() < graph.getMetadata().getGeneration()
        ? UNSEEN
        : ready(graph.getStatus().conditions());
  }

  static Condition ready(List<Condition> conditions) {
    return Conditions.ready(conditions).orElse(UNSEEN);
  }
}
