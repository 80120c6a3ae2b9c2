package dev.tandemgraph.cli.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.subgraph.RevisionSummary;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.cli.cluster.Supergraphs;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** The caller's view of the cluster, which all pages share. */
final class Watches implements AutoCloseable {
  private static final Duration RIGHTS_KEPT = Duration.ofSeconds(30);

  /** All that is kept of a Subgraph. Its pod template never gets further than this. */
  record Member(List<Key> graphs, List<RevisionSummary> revisions) {}

  private record Right(boolean granted, Instant at) {}

  final KubernetesClient client;
  final Changes changes = new Changes();
  final Samples samples = new Samples();
  final Kind<Supergraph, Supergraph> supergraphs;
  final Kind<CanaryRollout, CanaryRollout> rollouts;
  final Kind<Subgraph, Member> subgraphs;
  final Kind<Preview, PreviewView> previews;
  private final Map<String, Right> steering = new ConcurrentHashMap<>();

  /** Starts watching the whole cluster if asked to and allowed to, or else namespaces as needed. */
  Watches(KubernetesClient client, boolean everywhere) {
    this.client = client;
    // Watched reconnects, so that it can say so.
    client.getConfiguration().setWatchReconnectLimit(0);
    supergraphs = new Kind<>(client, Supergraph.class, graph -> graph, changes, everywhere);
    rollouts = new Kind<>(client, CanaryRollout.class, this::sampled, changes, everywhere);
    subgraphs =
        new Kind<>(
            client,
            Subgraph.class,
            it -> new Member(Supergraphs.keysOf(it), it.getStatus().revisions()),
            changes,
            everywhere);
    previews = new Kind<>(client, Preview.class, PreviewView::of, changes, everywhere);
  }

  String server() {
    return client.getMasterUrl().toString();
  }

  /** The version of a graph's usage record, which tells a page when to ask for it again. */
  Watched<ConfigMap, String> watchUsage(Key graph) {
    return new Watched<>(
        client
            .configMaps()
            .inNamespace(graph.namespace())
            .withLabels(Labels.ofSupergraph(graph.name(), "usage")),
        record -> record.getMetadata().getResourceVersion(),
        changes,
        server());
  }

  /** What the graph's Subgraphs say of their revisions, as far as they may be read. */
  KnownRevisions known(Supergraph graph) {
    return new KnownRevisions(
        graph.getStatus().subgraphs().stream()
            .flatMap(
                state ->
                    subgraphs
                        .covering(state.namespace())
                        .flatMap(watch -> watch.get(new Key(state.namespace(), state.name())))
                        .stream())
            .flatMap(member -> member.revisions().stream())
            .toList());
  }

  /** Never waits. Until the API server has answered, it says yes, and a patch would tell. */
  boolean maySteer(String namespace) {
    Instant now = Instant.now();
    Right last = steering.get(namespace);
    boolean granted = last == null || last.granted();
    if (last == null || last.at().plus(RIGHTS_KEPT).isBefore(now)) {
      steering
          .values()
          .removeIf(right -> right.at().plus(RIGHTS_KEPT.multipliedBy(10)).isBefore(now));
      steering.put(namespace, new Right(granted, now));
      var unused =
          CompletableFuture.runAsync(
              () -> {
                steering.put(namespace, new Right(mayPatchRollouts(namespace), now));
                changes.signal();
              });
    }
    return granted;
  }

  @Override
  public void close() {
    List.of(supergraphs, rollouts, subgraphs, previews).forEach(Kind::close);
  }

  private boolean mayPatchRollouts(String namespace) {
    var attributes =
        Map.of(
            "namespace",
            namespace,
            "verb",
            "patch",
            "group",
            Api.GROUP,
            "resource",
            "canaryrollouts");
    String review =
        client.raw(
            "/apis/authorization.k8s.io/v1/selfsubjectaccessreviews",
            "POST",
            Map.of(
                "apiVersion",
                "authorization.k8s.io/v1",
                "kind",
                "SelfSubjectAccessReview",
                "spec",
                Map.of("resourceAttributes", attributes)));
    return review == null || Json.read(review, JsonNode.class).at("/status/allowed").asBoolean();
  }

  private CanaryRollout sampled(CanaryRollout rollout) {
    samples.record(rollout, Instant.now());
    return rollout;
  }
}
