package dev.tandemgraph.operator.subgraph;

import static java.util.Comparator.comparing;
import static java.util.function.Predicate.not;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.workload.PodsHealth;
import java.util.ArrayList;

/**
 * Quotes what Kubernetes refuses of any revision of a Subgraph. That can be the live one, or only
 * some of a revision's pods, and neither makes the revision unavailable.
 *
 * @param failures by revision
 */
record Refusals(ClusterView view, WriteFailures failures) {
  static final String REASON = "WorkloadRefused";

  static Health stalled(String refusal) {
    return Health.stalled(REASON, refusal);
  }

  Health addTo(Health health, Key subgraph) {
    var writes = new ArrayList<String>();
    var pods = new ArrayList<String>();
    view.configMaps.ofSubgraph(subgraph).stream()
        .filter(record -> Revision.COMPONENT.equals(Labels.of(record, Labels.COMPONENT)))
        .sorted(comparing(record -> record.getMetadata().getName()))
        .forEach(
            record -> {
              String about = "Revision %s: ".formatted(Labels.of(record, Labels.REVISION));
              failures
                  .refusalOf(Key.of(record))
                  .filter(not(health.message()::contains))
                  .ifPresent(refusal -> writes.add(about + refusal));
              view.deployments
                  .get(Key.of(record))
                  .flatMap(PodsHealth::refusalOf)
                  .filter(not(health.message()::contains))
                  .ifPresent(refusal -> pods.add(about + refusal));
            });
    // Pods that a quota refuses may only be waiting for others to stop, so they stall nothing.
    return writes.isEmpty() || health.state() == Health.State.STALLED
        ? health.adding(writes).adding(pods)
        : stalled(String.join("\n", writes)).adding(pods);
  }
}
