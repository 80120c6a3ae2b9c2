package dev.tandemgraph.operator.supergraph;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The last versions of deleted CanaryRollouts, so that what was set just before a deletion still
 * counts.
 */
final class DeletedRollouts {
  private final Map<Key, CanaryRollout> byKey = new ConcurrentHashMap<>();

  DeletedRollouts(ClusterView view) {
    view.rollouts.onChange(
        (before, after) -> {
          CanaryRollout last = requireNonNullElse(after, before);
          if (after != null && !after.isMarkedForDeletion()) {
            byKey.remove(Key.of(after));
          } else if (view.supergraphs.in(last.getMetadata().getNamespace()).stream()
              .anyMatch(graph -> needs(graph, last))) {
            byKey.put(Key.of(last), last);
          }
        });
    view.supergraphs.onDelete(
        graph -> byKey.values().removeIf(rollout -> rollout.hasOwnerReferenceFor(graph)));
  }

  /** By name, without those that exist again. */
  Map<String, CanaryRollout> of(Supergraph graph, Set<String> existing) {
    byKey
        .values()
        .removeIf(rollout -> rollout.hasOwnerReferenceFor(graph) && !needs(graph, rollout));
    return byKey.values().stream()
        .filter(
            rollout ->
                rollout.hasOwnerReferenceFor(graph)
                    && !existing.contains(rollout.getMetadata().getName()))
        .collect(toMap(rollout -> rollout.getMetadata().getName(), rollout -> rollout));
  }

  private static boolean needs(Supergraph graph, CanaryRollout rollout) {
    return rollout.hasOwnerReferenceFor(graph)
        && new StatusDraft(graph.getStatus(), Instant.EPOCH)
            .steerable()
            .contains(rollout.getMetadata().getName());
  }
}
