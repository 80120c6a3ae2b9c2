package dev.tandemgraph.operator.othergraph;

import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphRef;
import dev.tandemgraph.operator.kube.Key;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a Supergraph that another one names.
 *
 * @param name for messages
 * @param graph absent if it cannot be read, or has not been yet
 * @param problem why it cannot be read
 */
public record OtherGraph(
    String name, @Nullable Supergraph graph, @Nullable String problem, Instant readAt) {

  public static Key keyOf(SupergraphRef ref, Supergraph reader) {
    return new Key(ref.namespaceFrom(reader.getMetadata().getNamespace()), ref.supergraph());
  }

  public static String nameOf(SupergraphRef ref, Supergraph reader) {
    return "Supergraph " + ref.describeFrom(reader.getMetadata().getNamespace());
  }

  /**
   * One of the same cluster. If it is not shared with the reader, the answer is the same as if it
   * did not exist.
   */
  public static OtherGraph inCluster(
      SupergraphRef ref,
      Supergraph reader,
      Function<Key, Optional<Supergraph>> graphs,
      Instant now) {
    String own = reader.getMetadata().getNamespace();
    Key key = keyOf(ref, reader);
    boolean beside = key.namespace().equals(own);
    Supergraph graph =
        graphs
            .apply(key)
            .filter(found -> beside || found.getSpec().sharedWith().contains(own))
            .orElse(null);
    String problem =
        beside
            ? "it does not exist"
            : "it does not exist, or its spec.sharedWith does not list " + own;
    return new OtherGraph(nameOf(ref, reader), graph, graph == null ? problem : null, now);
  }

  public boolean is(Supergraph reader) {
    return graph != null
        && Key.of(graph).equals(Key.of(reader))
        && Objects.equals(graph.getMetadata().getUid(), reader.getMetadata().getUid());
  }
}
