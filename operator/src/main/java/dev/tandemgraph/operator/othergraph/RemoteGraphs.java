package dev.tandemgraph.operator.othergraph;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.supergraph.KubeconfigRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphRef;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.RemoteCluster;
import dev.tandemgraph.operator.outbound.Secrets;
import java.io.IOException;
import java.time.Duration;

/**
 * Reads Supergraphs in other clusters. It reads the Secret each time, and so sees each rotation.
 */
public record RemoteGraphs(Secrets secrets, Outbound outbound, Duration timeout) {
  public static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** Reads more of a Supergraph's cluster. */
  public interface Reader<T> {
    T read(Supergraph graph, RemoteCluster cluster) throws IOException;
  }

  /**
   * Blocks for as long as the other cluster takes, so it belongs on a thread that nothing waits
   * for.
   */
  public <T> T read(SupergraphRef ref, String ownNamespace, Reader<T> reader) throws IOException {
    try (RemoteCluster cluster = connect(requireNonNull(ref.kubeconfigSecretRef()), ownNamespace)) {
      Supergraph graph =
          cluster
              .get(Supergraph.class, ref.namespaceFrom(ownNamespace), ref.supergraph())
              .orElseThrow(() -> new IOException("it does not exist"));
      return reader.read(graph, cluster);
    }
  }

  private RemoteCluster connect(KubeconfigRef ref, String namespace) throws IOException {
    String kubeconfig = secrets.kubeconfig(namespace, ref);
    try {
      return outbound.cluster(kubeconfig, timeout);
    } catch (IOException e) {
      throw new IOException(
          "the kubeconfig in Secret %s is refused: %s".formatted(ref.name(), e.getMessage()), e);
    }
  }
}
