package dev.tandemgraph.operator.usage;

import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.federation.checks.record.RouterReport;
import dev.tandemgraph.federation.checks.usage.Coverage;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.outbound.Outbound;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers the operations that routers served into each Supergraph's stored record. */
public final class UsageCollector {
  private static final Logger LOG = LoggerFactory.getLogger(UsageCollector.class);

  private record Key(String namespace, String name, String uid) {
    static Key of(Supergraph supergraph) {
      var metadata = supergraph.getMetadata();
      return new Key(
          metadata.getNamespace(), metadata.getName(), Objects.toString(metadata.getUid()));
    }
  }

  private final UsageStore store;
  private final UsageEndpoint endpoint;
  private final InstantSource clock;
  private final Map<Key, GraphUsage> graphs = new ConcurrentHashMap<>();

  public UsageCollector(KubernetesClient client, Outbound outbound, InstantSource clock) {
    this(new ConfigMapUsageStore(client), new HttpUsageEndpoint(outbound), clock);
  }

  UsageCollector(UsageStore store, UsageEndpoint endpoint, InstantSource clock) {
    this.store = store;
    this.endpoint = endpoint;
    this.clock = clock;
  }

  /**
   * Reads the routers once, and stores the record if that is due. Blocks, and never throws.
   *
   * @return the API server's words, if it refuses the record
   */
  public Optional<String> collect(Supergraph supergraph, List<URI> adminUrls) {
    var key = Key.of(supergraph);
    try {
      var graph = graph(supergraph);
      var reports = read(graph, adminUrls);
      var now = clock.instant();
      graph.add(reports, adminUrls, supergraph.getSpec().checks().window(), now);
      if (!graph.save(store, supergraph, now)) {
        graphs.remove(key, graph);
        return Optional.empty();
      }
      // A stopping router waits to hear that its last batch is stored.
      reports.values().removeIf(report -> !report.closing());
      read(graph, List.copyOf(reports.keySet()));
    } catch (IOException | RuntimeException e) {
      LOG.warn("Could not record the usage of {}/{}: {}", key.namespace, key.name, e.toString());
      if (e instanceof KubernetesClientException failure && WriteFailures.isRefusal(failure)) {
        return Optional.of(Kube.explain(failure));
      }
    }
    return Optional.empty();
  }

  /** Frees the memory of a deleted Supergraph. */
  public void forget(String namespace, String name) {
    graphs.keySet().removeIf(key -> key.namespace.equals(namespace) && key.name.equals(name));
  }

  void noteAdditions(Supergraph supergraph, Set<String> coordinates) {
    try {
      graph(supergraph).noteAdditions(coordinates, clock.instant());
    } catch (IOException | KubernetesClientException e) {
      // Removing them will take a whole window of history, like any other element.
      LOG.warn("Could not note what a release adds: {}", e.toString());
    }
  }

  public Usage usage(Supergraph supergraph, Instant now) {
    return usage(supergraph, supergraph.getSpec().checks().window(), now);
  }

  Usage usage(Supergraph supergraph, Duration window, Instant now) {
    Usage usage;
    try {
      usage = graph(supergraph).usage(window, now);
    } catch (IOException e) {
      return Usage.NONE.with(
          Coverage.lacking("the usage record cannot be read: " + e.getMessage()));
    }
    return ClusterUsage.explained(usage, supergraph);
  }

  private GraphUsage graph(Supergraph supergraph) throws IOException {
    var key = Key.of(supergraph);
    var known = graphs.get(key);
    if (known != null) {
      return known;
    }
    var loaded = GraphUsage.load(store, supergraph);
    return Objects.requireNonNullElse(graphs.putIfAbsent(key, loaded), loaded);
  }

  private Map<URI, RouterReport> read(GraphUsage graph, List<URI> routers) {
    var pending = new LinkedHashMap<URI, CompletableFuture<RouterReport>>();
    routers.forEach(router -> pending.put(router, endpoint.read(router, graph.progress(router))));
    var reports = new LinkedHashMap<URI, RouterReport>();
    pending.forEach(
        (router, report) -> {
          try {
            reports.put(router, report.join());
          } catch (CompletionException e) {
            // Pods that are starting or stopping refuse connections.
            LOG.debug("Could not read usage from {}: {}", router, e.getMessage());
          }
        });
    return reports;
  }
}
