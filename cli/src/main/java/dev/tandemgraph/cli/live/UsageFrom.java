package dev.tandemgraph.cli.live;

import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphRef;
import dev.tandemgraph.cli.cluster.ClusterOptions;
import dev.tandemgraph.cli.cluster.Supergraphs;
import dev.tandemgraph.federation.checks.usage.Usage;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.othergraph.OtherGraph;
import dev.tandemgraph.operator.usage.SourceUsage;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the Supergraphs in {@code checks.usageFrom} with the caller's own access, and never with
 * the operator's Secrets.
 */
public final class UsageFrom {
  private final List<ClusterOptions> otherContexts;

  UsageFrom(List<ClusterOptions> otherContexts) {
    this.otherContexts = otherContexts;
  }

  /**
   * @param usage by each graph's name
   * @param missing why each of the others was not read
   */
  record Found(Map<String, Usage> usage, Map<String, String> missing) {}

  Found read(LiveGraph live, List<SupergraphRef> refs, Duration window, Instant now) {
    var found = new Found(new LinkedHashMap<>(), new LinkedHashMap<>());
    if (!(live instanceof ReleasedGraph released)) {
      refs.forEach(
          ref ->
              found
                  .missing()
                  .put(
                      "Supergraph " + ref.describeFrom("").replaceFirst("^/", ""),
                      "nothing is known offline; pass its record with --usage-record"));
      return found;
    }
    Supergraph reader = released.supergraph();
    // Regions tend to have the same names, so each context's graph stands for only one of them.
    var counted = new HashSet<String>();
    counted.add(reader.getMetadata().getUid());
    for (SupergraphRef ref : refs.stream().distinct().toList()) {
      if (ref.kubeconfigSecretRef() == null) {
        readBeside(released, ref, window, now, found);
      } else if (otherContexts.stream()
          .noneMatch(
              context ->
                  context.call(
                      client ->
                          Supergraphs.ifAllowed(
                                  Supergraphs.resource(client, OtherGraph.keyOf(ref, reader)))
                              .filter(source -> counted.add(source.getMetadata().getUid()))
                              .map(
                                  source ->
                                      add(
                                          client,
                                          source,
                                          "Supergraph %s (in context %s)"
                                              .formatted(Key.of(source), context.context()),
                                          window,
                                          now,
                                          found))
                              .isPresent()))) {
        found
            .missing()
            .put(
                OtherGraph.nameOf(ref, reader),
                "no context leads to its cluster; add one with --context, or pass its record with --usage-record");
      }
    }
    return found;
  }

  private static void readBeside(
      ReleasedGraph live, SupergraphRef ref, Duration window, Instant now, Found found) {
    try {
      var other =
          OtherGraph.inCluster(
              ref,
              live.supergraph(),
              key -> Optional.ofNullable(Supergraphs.resource(live.client(), key).get()),
              now);
      Supergraph source = other.graph();
      if (source == null) {
        found.usage().put(other.name(), SourceUsage.unread(String.valueOf(other.problem())));
      } else if (!other.is(live.supergraph())) {
        add(live.client(), source, other.name(), window, now, found);
      }
    } catch (KubernetesClientException e) {
      found.missing().put(OtherGraph.nameOf(ref, live.supergraph()), refusal(e));
    }
  }

  private static Found add(
      KubernetesClient client,
      Supergraph source,
      String name,
      Duration window,
      Instant now,
      Found found) {
    var configMaps = client.configMaps().inNamespace(source.getMetadata().getNamespace());
    try {
      found
          .usage()
          .put(
              name,
              SourceUsage.stored(
                  source,
                  each -> Optional.ofNullable(configMaps.withName(each).get()),
                  window,
                  now));
    } catch (KubernetesClientException e) {
      found.missing().put(name, refusal(e));
    }
    return found;
  }

  private static String refusal(KubernetesClientException failure) {
    return "its cluster refused: " + Kube.explain(failure);
  }
}
