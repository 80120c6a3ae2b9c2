package dev.tandemgraph.operator.supergraph;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.candidate.Plan;
import dev.tandemgraph.operator.kube.Events;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records an Event for each thing that a Supergraph's new status has and its old one did not. */
record SupergraphEvents(Events events, Supergraph graph) {

  void record(SupergraphStatus after, @Nullable Plan plan) {
    SupergraphStatus before = graph.getStatus();
    if (after.stableRelease() != null && !after.stableRelease().equals(before.stableRelease())) {
      events.record(
          graph,
          false,
          "Released",
          "Release %s serves all traffic.".formatted(after.stableRelease()));
    }
    after.rolledBack().stream()
        .filter(failure -> !before.rolledBack().contains(failure))
        .forEach(
            failure ->
                events.record(
                    graph,
                    true,
                    "RolledBack",
                    "Tandem holds back %s. %s"
                        .formatted(describe(failure.changes()), failure.explain())));
    Attempt attempt = after.rollout();
    if (attempt != null && after.attempts() != before.attempts()) {
      events.record(
          graph,
          false,
          "RolloutStarted",
          "CanaryRollout %s releases %s."
              .formatted(attempt.name(), describe(attempt.plan().changes())));
      if (plan != null && plan.candidate() != null && !attempt.plan().isReturn()) {
        plan.candidate()
            .warnings()
            .forEach(warning -> events.record(graph, true, "CheckWarning", warning));
      }
    }
  }

  private static String describe(List<Change> changes) {
    return changes.stream().map(Change::describe).collect(joining(", "));
  }
}
