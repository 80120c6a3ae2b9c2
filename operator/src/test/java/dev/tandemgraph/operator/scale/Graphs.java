package dev.tandemgraph.operator.scale;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Json;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.stream.IntStream;

/** Graphs of 20 subgraphs. Each subgraph has 11 types, and extends the entity of the one before. */
record Graphs(KubernetesClient client) {
  static final int SUBGRAPHS = 20;

  static String name(int graph) {
    return "graph" + graph;
  }

  void applySupergraph(int graph, String steps) {
    apply(
        """
        apiVersion: tandemgraph.dev/v1alpha1
        kind: Supergraph
        metadata: {name: %1$s}
        spec:
          subgraphs: {selector: {matchLabels: {graph: %1$s}}}
          router: {replicas: 1}
          previews: {max: 100}
          rollout: {steps: %2$s, analysis: {warmUp: 0s}, drain: 1s}
        """
            .formatted(name(graph), steps));
  }

  /** Each version has a new image and one more field. */
  void applySubgraph(int graph, int subgraph, int version) {
    apply(
        """
        apiVersion: tandemgraph.dev/v1alpha1
        kind: Subgraph
        metadata: {name: %1$s-part%2$d, labels: {graph: %1$s}}
        spec:
          schema: {sdl: %3$s}
          workload:
            replicas: 1
            template: {spec: {containers: [{name: app, image: "part%2$d:%4$d"}]}}
        """
            .formatted(
                name(graph), subgraph, Json.write(schema(graph, subgraph, version)), version));
  }

  /** Replaces one subgraph with a version that has more fields. */
  void applyPreview(int graph, int number) {
    apply(
        """
        apiVersion: tandemgraph.dev/v1alpha1
        kind: Preview
        metadata: {name: pr-%2$d}
        spec:
          supergraph: {name: %1$s}
          subgraphs:
            - name: %1$s-part1
              schema: {sdl: %3$s}
              workload: {template: {spec: {containers: [{name: app, image: "part1:pr-%2$d"}]}}}
        """
            .formatted(name(graph), number, Json.write(schema(graph, 1, 1 + number % 5))));
  }

  private static String schema(int graph, int subgraph, int version) {
    String prefix = "G%dS%d".formatted(graph, subgraph);
    var sdl =
        new StringBuilder(
            """
            extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
            type Query { entity%1$d(id: ID!): Entity%1$d }
            type Entity%2$d @key(fields: "id") { id: ID! next: Entity%1$d }
            type Entity%1$d @key(fields: "id") { id: ID! detail: %3$sT0 %4$s }
            """
                .formatted(
                    subgraph,
                    (subgraph + SUBGRAPHS - 1) % SUBGRAPHS,
                    prefix,
                    fields("added", version)));
    for (int type = 0; type < 10; type++) {
      sdl.append(
          "type %1$sT%2$d { next: %1$sT%3$d %4$s }\n"
              .formatted(prefix, type, (type + 1) % 10, fields("field", 10)));
    }
    return sdl.toString();
  }

  private static String fields(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(n -> prefix + n + ": String").collect(joining(" "));
  }

  private void apply(String yaml) {
    client
        .resource(
            client.getKubernetesSerialization().unmarshal(yaml, GenericKubernetesResource.class))
        .serverSideApply();
  }
}
