package dev.tandemgraph.operator.traffic;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Digests;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.common.Owners;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.Traffic;
import dev.tandemgraph.operator.fleet.RouterPods;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Service;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Applies a {@link Split}: the routers' traffic file, the clients' Service and any HTTPRoute. */
public final class TrafficDirector {
  private static final String COMPONENT = "traffic";
  private static final String FILE = "traffic.json";
  private static final String TOUCHED = Api.GROUP + "/traffic";

  /**
   * The kubelet may see the first touch before it sees the ConfigMap, and would then wait a minute;
   * so pods are touched twice.
   */
  private static final Duration SECOND_TOUCH = Duration.ofSeconds(1);

  private static final Duration OVERLAP_TICK = Duration.ofSeconds(1);

  private record Published(String digest, Instant at) {}

  private final Kube kube;
  private final ClusterView view;
  private final Map<Key, Published> published = new ConcurrentHashMap<>();

  public TrafficDirector(Kube kube) {
    this.kube = kube;
    this.view = kube.view();
  }

  public static Key serviceKey(Supergraph graph) {
    return Key.of(graph).sibling(Names.label(graph.getMetadata().getName()));
  }

  /** Whether the clients' Service selects this release and no other. */
  public static boolean pointsAt(ClusterView view, Supergraph graph, String release) {
    return view.services
        .get(serviceKey(graph))
        .filter(service -> release.equals(service.getSpec().getSelector().get(Labels.RELEASE)))
        .isPresent();
  }

  /**
   * Whether the clients' Service, or the HTTPRoute, can send a request straight to this release.
   */
  public static boolean exposes(ClusterView view, Supergraph graph, String release) {
    return view.services
            .get(serviceKey(graph))
            .filter(
                service ->
                    release.equals(
                        service.getSpec().getSelector().getOrDefault(Labels.RELEASE, release)))
            .isPresent()
        || new GatewayRoute(view, graph).sendsTo(release);
  }

  /** What the routers are told, unless the file is gone or damaged. */
  public static Optional<TrafficFile> trafficFile(ClusterView view, Supergraph graph) {
    try {
      return view.configMaps
          .get(Key.of(graph).sibling(RouterPods.trafficConfigMap(graph)))
          .map(stored -> stored.getData().get(FILE))
          .map(json -> Json.read(json, TrafficFile.class))
          .filter(file -> file.routes() != null);
    } catch (UncheckedIOException damaged) {
      return Optional.empty();
    }
  }

  /** The writes to make, the most urgent first. {@code paths} are the routers' own for the API. */
  public List<Runnable> writes(Supergraph graph, Split split, Collection<String> paths) {
    TrafficProvider provider = TrafficProvider.of(graph.getSpec().rollout().traffic());
    return List.of(
        () -> tellRouters(graph, split, provider),
        () -> new GatewayRoute(view, graph).apply(kube.applier(), provider.backends(split), paths),
        () -> kube.applier().apply(view.services, service(split)));
  }

  /** Whether the clients' Service is still to select the release that it is leaving. */
  public boolean overlaps(Split split) {
    return Overlap.on(service(split)).isPresent();
  }

  private Service service(Split split) {
    Traffic traffic = split.serving().graph().getSpec().rollout().traffic();
    return ClientsService.of(
        view, split, TrafficProvider.of(traffic).serviceSelector(split), kube.now());
  }

  /** When to look again for the second touch, or for the end of an overlap. */
  public Optional<Duration> lookAgainAfter(Supergraph graph) {
    if (view.services.get(serviceKey(graph)).flatMap(Overlap::on).isPresent()) {
      return Optional.of(OVERLAP_TICK);
    }
    return Optional.ofNullable(published.get(Key.of(graph)))
        .filter(latest -> kube.now().isBefore(latest.at().plus(SECOND_TOUCH.multipliedBy(2))))
        .map(latest -> SECOND_TOUCH);
  }

  public void forget(Key graph) {
    published.remove(graph);
  }

  private void tellRouters(Supergraph graph, Split split, TrafficProvider provider) {
    Key key = Key.of(graph);
    String json =
        Json.write(
            TrafficFile.of(split, provider, ChangedSubgraphs.of(graph, view.subgraphsOf(graph))));
    boolean changes =
        view.configMaps
            .get(key.sibling(RouterPods.trafficConfigMap(graph)))
            .filter(stored -> json.equals(stored.getData().get(FILE)))
            .isEmpty();
    kube.applier()
        .apply(
            view.configMaps,
            new ConfigMapBuilder()
                .withMetadata(metadata(graph, RouterPods.trafficConfigMap(graph)))
                .addToData(FILE, json)
                .build());

    // A change to a pod's annotations makes the kubelet refresh its mounted ConfigMaps at once.
    String manifests =
        graph.getSpec().router().persistedQueries().stream()
            .map(ref -> view.userConfigMaps.version(key.sibling(ref.name())).orElse(""))
            .collect(joining(","));
    String digest = Digests.of(json, manifests);
    Instant now = kube.now();
    Published latest =
        published.merge(
            key,
            new Published(digest, changes || published.containsKey(key) ? now : Instant.EPOCH),
            (before, after) -> !changes && before.digest().equals(digest) ? before : after);
    String touch = now.isBefore(latest.at().plus(SECOND_TOUCH)) ? digest + "-new" : digest;
    List<Pod> pods =
        view.pods.ofSupergraph(key).stream().filter(pod -> !pod.isMarkedForDeletion()).toList();
    kube.applier().annotateAll(pods, TOUCHED, touch);
  }

  static ObjectMeta metadata(Supergraph graph, String name) {
    return new WorkloadModel(
            Key.of(graph).sibling(name),
            Labels.ofSupergraph(graph.getMetadata().getName(), COMPONENT),
            Owners.controller(graph))
        .metadata();
  }
}
