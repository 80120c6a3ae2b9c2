package dev.tandemgraph.operator.usage;

import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphRef;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.othergraph.OtherGraph;
import dev.tandemgraph.operator.othergraph.RemoteGraphs;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;

/** Adds to a Supergraph's own usage that of the graphs in its {@code checks.usageFrom}. */
public final class UsageSources {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final Function<Key, Optional<Supergraph>> graphs;
  private final Function<Key, Optional<ConfigMap>> configMaps;
  private final UsageCollector collector;
  private final RemoteUsage remote;

  public UsageSources(
      Kube kube, UsageCollector collector, RemoteGraphs remotes, Executor background) {
    this(
        kube.view().supergraphs::get,
        key ->
            Optional.ofNullable(
                kube.client().configMaps().inNamespace(key.namespace()).withName(key.name()).get()),
        collector,
        new RemoteUsage(remotes, background, kube.clock(), PATIENCE));
  }

  UsageSources(
      Function<Key, Optional<Supergraph>> graphs,
      Function<Key, Optional<ConfigMap>> configMaps,
      UsageCollector collector,
      RemoteUsage remote) {
    this.graphs = graphs;
    this.configMaps = configMaps;
    this.collector = collector;
    this.remote = remote;
  }

  /** A graph passes over itself, so that those of one cluster can all have the same list. */
  Usage addTo(Usage own, Supergraph reader, Instant now) {
    var sources = new LinkedHashMap<String, Supplier<Usage>>();
    for (SupergraphRef ref : reader.getSpec().checks().usageFrom()) {
      if (ref.kubeconfigSecretRef() != null) {
        sources.put(OtherGraph.nameOf(ref, reader), remote.start(ref, reader));
      } else if (!OtherGraph.keyOf(ref, reader).equals(Key.of(reader))) {
        sources.put(OtherGraph.nameOf(ref, reader), () -> inCluster(ref, reader, now));
      }
    }
    Usage usage = own;
    for (var source : sources.entrySet()) {
      usage = usage.and(source.getKey(), source.getValue().get());
    }
    return usage;
  }

  private Usage inCluster(SupergraphRef ref, Supergraph reader, Instant now) {
    OtherGraph other = OtherGraph.inCluster(ref, reader, graphs, now);
    Supergraph source = other.graph();
    if (source == null) {
      return SourceUsage.unread(String.valueOf(other.problem()));
    }
    try {
      return SourceUsage.of(
          source,
          name -> configMaps.apply(Key.of(source).sibling(name)),
          reader.getSpec().checks().window(),
          window -> collector.usage(source, window, now));
    } catch (KubernetesClientException e) {
      return SourceUsage.unread(Kube.explain(e));
    }
  }
}
