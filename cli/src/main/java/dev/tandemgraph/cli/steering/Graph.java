package dev.tandemgraph.cli.steering;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.cli.cluster.Supergraphs;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Supergraph with its CanaryRollouts, oldest first. */
public record Graph(Supergraph supergraph, List<CanaryRollout> rollouts) {

  /** Without a name, reads the only Supergraph that the namespace has or joins. */
  public static Graph read(KubernetesClient client, @Nullable String name) {
    return of(client, Supergraphs.one(client, name));
  }

  public static Graph of(KubernetesClient client, Supergraph supergraph) {
    return among(
        supergraph,
        client
            .resources(CanaryRollout.class)
            .inNamespace(supergraph.getMetadata().getNamespace())
            .withLabel(Labels.SUPERGRAPH, Names.label(supergraph.getMetadata().getName()))
            .list()
            .getItems());
  }

  /** Picks the graph's own from rollouts of its namespace. */
  public static Graph among(Supergraph supergraph, List<CanaryRollout> rollouts) {
    String name = supergraph.getMetadata().getName();
    return new Graph(
        supergraph,
        rollouts.stream()
            .filter(rollout -> rollout.getSpec() != null)
            .filter(rollout -> rollout.getSpec().supergraph().equals(name))
            .sorted(Comparator.comparingInt(rollout -> rollout.getSpec().plan().attempt()))
            .toList());
  }

  /** Whether a deleted rollout that can be steered has yet to be put back by the operator. */
  boolean lacksRollout() {
    SupergraphStatus status = supergraph.getStatus();
    return Stream.ofNullable(status.rollout())
            .anyMatch(attempt -> rollout(attempt.name()).isEmpty())
        || status.ended().stream()
            .anyMatch(
                ended ->
                    rollout(ended.rollout().name())
                        .filter(found -> found.getStatus().phase() != Phase.PENDING)
                        .isEmpty());
  }

  String name() {
    return supergraph.getMetadata().getName();
  }

  public Optional<CanaryRollout> latest() {
    return rollouts.isEmpty() ? Optional.empty() : Optional.of(rollouts.get(rollouts.size() - 1));
  }

  public Optional<CanaryRollout> rollout(String name) {
    return rollouts.stream()
        .filter(rollout -> rollout.getMetadata().getName().equals(name))
        .findFirst();
  }
}
