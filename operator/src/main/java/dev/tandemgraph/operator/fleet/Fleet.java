package dev.tandemgraph.operator.fleet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.CustomEngine;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.Traffic;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.workload.PodsHealth;
import dev.tandemgraph.operator.workload.WorkloadModel;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.ServicePort;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The routers of one release, as far as the Supergraph's status describes them. That is all it
 * takes to judge them and to move their traffic.
 */
public record Fleet(
    Supergraph graph, String id, boolean bundled, CustomEngine.@Nullable Metrics metrics) {
  public static final String COMPONENT = "router";
  public static final String CLIENT_PORT_NAME = "http";
  public static final String ADMIN_PORT_NAME = "admin";
  public static final int CLIENT_PORT = 4000;
  public static final int PEER_PORT = 4001;
  public static final int ADMIN_PORT = 9090;

  public Fleet(Supergraph graph, Release release) {
    this(
        graph,
        release.id(),
        release.manifest().settings().router().bundled(),
        metricsOf(release.manifest().settings().router()));
  }

  /**
   * A status that an earlier version wrote names no engine, so the spec's stands in until it does.
   */
  public static Fleet of(Supergraph graph, List<ReleaseState> releases, String id) {
    return releases.stream()
        .filter(state -> state.id().equals(id) && state.engine() != null)
        .findFirst()
        .map(
            state -> new Fleet(graph, id, state.engine() == Router.Engine.BUNDLED, state.metrics()))
        .orElseGet(
            () ->
                new Fleet(
                    graph,
                    id,
                    graph.getSpec().router().bundled(),
                    metricsOf(graph.getSpec().router())));
  }

  /** The name of the fleet's Deployment and Service. */
  public static Key key(Supergraph graph, String release) {
    return Key.of(graph).sibling(Names.child(graph.getMetadata().getName(), release));
  }

  public static List<Pod> pods(ClusterView view, Supergraph graph, String release) {
    return view.pods.ofSupergraph(Key.of(graph)).stream()
        .filter(pod -> release.equals(Labels.of(pod, Labels.RELEASE)))
        .toList();
  }

  /**
   * Whether the release has a ready router that is not left over from a deleted Supergraph of this
   * name, and about to be collected.
   */
  public static boolean hasOwnRouters(ClusterView view, Supergraph graph, String release) {
    return view.deployments
        .get(key(graph, release))
        .filter(
            deployment ->
                !deployment.isMarkedForDeletion() && deployment.hasOwnerReferenceFor(graph))
        .filter(
            deployment ->
                pods(view, graph, release).stream()
                    .anyMatch(
                        pod ->
                            PodsHealth.isReady(pod)
                                && !createdAt(pod).isBefore(createdAt(deployment))))
        .isPresent();
  }

  private static Instant createdAt(HasMetadata object) {
    return Instant.parse(object.getMetadata().getCreationTimestamp());
  }

  /** How to run and watch a router, unless it is the bundled one or its config does not say. */
  static Optional<CustomEngine> engineOf(Router router) {
    return switch (router.engine()) {
      case BUNDLED -> Optional.empty();
      case APOLLO_ROUTER ->
          Optional.<JsonNode>ofNullable(router.config())
              .filter(config -> ApolloRouter.problemsWith(config).isEmpty())
              .map(ApolloRouter::engine);
      case CUSTOM -> Optional.ofNullable(router.custom());
    };
  }

  public static CustomEngine.@Nullable Metrics metricsOf(Router router) {
    return engineOf(router).map(CustomEngine::metrics).orElse(null);
  }

  public Key key() {
    return key(graph, id);
  }

  public Map<String, String> labels() {
    return Labels.ofRelease(graph.getMetadata().getName(), id, COMPONENT);
  }

  /** Where another fleet hands requests to. */
  public String peerUrl() {
    return "http://%s.%s.svc:%d".formatted(key().name(), key().namespace(), PEER_PORT);
  }

  /**
   * Whether clients stay on this release for as long as their connections last. The bundled router
   * passes their requests on, and a gateway chooses anew for each request.
   */
  public boolean keepsItsClients() {
    return !bundled
        && graph.getSpec().rollout().traffic().provider() != Traffic.Provider.GATEWAY_API;
  }

  public List<ServicePort> ports() {
    ServicePort clients =
        WorkloadModel.port(CLIENT_PORT_NAME, 80, new IntOrString(CLIENT_PORT_NAME));
    return bundled
        ? List.of(clients, WorkloadModel.port("peer", PEER_PORT, new IntOrString(PEER_PORT)))
        : List.of(clients);
  }
}
