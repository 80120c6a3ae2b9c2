package dev.tandemgraph.operator;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.operator.kube.ClusterView;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.MultiGauge.Row;
import io.micrometer.core.instrument.Tags;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One series for each resource, so that an alert can name it. */
final class ResourceMetrics {
  private static final Set<String> STATES = Set.of(Conditions.READY, "Reconciling", "Stalled");

  private final ClusterView view;
  private final MultiGauge states;
  private final MultiGauge weights;

  ResourceMetrics(MeterRegistry meters, ClusterView view) {
    this.view = view;
    states =
        MultiGauge.builder("tandem.resource.state")
            .description("Which of Ready, Reconciling and Stalled a resource is, and why.")
            .register(meters);
    weights =
        MultiGauge.builder("tandem.rollout.weight.percent")
            .description("The share of requests that a rollout in progress asks for its canary.")
            .register(meters);
  }

  /** Brings the series up to date with the caches, before a scrape. */
  void refresh() {
    states.register(
        Stream.concat(
                view.subgraphs.all().stream()
                    .flatMap(subgraph -> state(subgraph, subgraph.getStatus().conditions())),
                view.supergraphs.all().stream()
                    .flatMap(graph -> state(graph, graph.getStatus().conditions())))
            .toList());
    weights.register(
        view.rollouts.all().stream()
            .filter(rollout -> !rollout.getStatus().phase().finished())
            .map(ResourceMetrics::weight)
            .toList(),
        /* overwrite= */ true);
  }

  private static Stream<Row<Number>> state(HasMetadata resource, List<Condition> conditions) {
    return conditions.stream()
        .filter(
            condition ->
                STATES.contains(condition.getType()) && condition.getStatus().equals("True"))
        .map(
            condition ->
                Row.of(
                    Tags.of("kind", resource.getKind())
                        .and("namespace", resource.getMetadata().getNamespace())
                        .and("name", resource.getMetadata().getName())
                        .and("state", condition.getType())
                        .and("reason", condition.getReason()),
                    1));
  }

  private static Row<Number> weight(CanaryRollout rollout) {
    return Row.of(
        Tags.of("namespace", rollout.getMetadata().getNamespace())
            .and("supergraph", rollout.getSpec().supergraph())
            .and("rollout", rollout.getMetadata().getName()),
        rollout.getStatus().weight());
  }
}
