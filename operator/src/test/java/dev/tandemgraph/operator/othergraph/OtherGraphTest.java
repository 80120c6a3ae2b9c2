package dev.tandemgraph.operator.othergraph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.kube.Key;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OtherGraphTest {
  private final Map<Key, Supergraph> graphs = new HashMap<>();

  @Test
  void aGraphThatIsNotSharedLooksLikeOneThatDoesNotExist() {
    Supergraph reader = add("production", "staging", "");
    OtherGraph missing = read(reader);
    add("staging", null, "other");
    assertThat(read(reader)).isEqualTo(missing).extracting(OtherGraph::graph).isNull();

    Supergraph shared = add("staging", null, "production");
    assertThat(read(reader).graph()).isSameAs(shared);
  }

  @Test
  void findsCirclesAsFarAsTheGraphsAreShared() {
    Supergraph first = add("a", "b", "c");
    add("b", "c", "a");
    add("c", "a", "b");
    assertThat(waitsForItself(first)).isTrue();
    assertThat(waitsForItself(add("self", "self", ""))).isTrue();

    add("c", "a", "");
    assertThat(waitsForItself(first)).isFalse();
    add("c", "c", "b");
    assertThat(waitsForItself(first)).isFalse();
  }

  private boolean waitsForItself(Supergraph graph) {
    return OtherGraphs.waitsForItself(graph, key -> Optional.ofNullable(graphs.get(key)));
  }

  private OtherGraph read(Supergraph reader) {
    return OtherGraph.inCluster(
        reader.getSpec().rollout().after().ref(),
        reader,
        key -> Optional.ofNullable(graphs.get(key)),
        Resources.NOON);
  }

  private Supergraph add(String namespace, String after, String sharedWith) {
    Supergraph graph =
        Resources.supergraph(
            "sharedWith: [%s], rollout: {%s}"
                .formatted(
                    sharedWith,
                    after == null ? "" : "after: {supergraph: shop, namespace: " + after + "}"));
    graph.getMetadata().setNamespace(namespace);
    graphs.put(Key.of(graph), graph);
    return graph;
  }
}
