package dev.tandemgraph.cli.cluster;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The names in a cluster that a shell can offer for an option or a parameter. */
public final class ClusterNames {
  private static final Map<String, Function<KubernetesClient, Stream<String>>> BY_ARGUMENT =
      Map.of(
          "--namespace",
          client -> names(client.namespaces().list().getItems()),
          "--supergraph",
          ClusterNames::graphs,
          "SUPERGRAPH",
          ClusterNames::graphs,
          "--subgraph",
          client -> names(Subgraphs.all(client)),
          "--rollout",
          ClusterNames::rollouts,
          "--revision",
          ClusterNames::revisions,
          "RESOURCE",
          client ->
              Stream.concat(
                  names(Subgraphs.all(client)).map("subgraph/"::concat),
                  names(Supergraphs.own(client)).map("supergraph/"::concat)));

  private ClusterNames() {}

  /** For an option's longest name, or a parameter's label. */
  public static List<String> of(String argument, ClusterOptions cluster) {
    if (argument.equals("--context")) {
      return cluster.contextNames();
    }
    var source = BY_ARGUMENT.get(argument);
    return source == null ? List.of() : cluster.call(client -> source.apply(client).toList());
  }

  private static Stream<String> graphs(KubernetesClient client) {
    return Supergraphs.all(client).stream().map(graph -> Supergraphs.nameFrom(client, graph));
  }

  private static Stream<String> rollouts(KubernetesClient client) {
    return Supergraphs.all(client).stream()
        .map(graph -> graph.getMetadata().getNamespace())
        .distinct()
        .flatMap(
            place ->
                names(client.resources(CanaryRollout.class).inNamespace(place).list().getItems()));
  }

  private static Stream<String> revisions(KubernetesClient client) {
    return Subgraphs.all(client).stream()
        .flatMap(subgraph -> subgraph.getStatus().revisions().stream())
        .map(RevisionSummary::revision);
  }

  private static Stream<String> names(List<? extends HasMetadata> objects) {
    return objects.stream().map(object -> object.getMetadata().getName());
  }
}
