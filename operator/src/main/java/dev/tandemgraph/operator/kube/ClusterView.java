package dev.tandemgraph.operator.kube;

import static java.util.Comparator.comparing;

import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.Bundle;
import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Selection;
import dev.tandemgraph.api.supergraph.Supergraph;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one set of caches that every reconciler reads. Because they share it, none can act on an
 * older version of an object than another has already seen.
 */
public final class ClusterView implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ClusterView.class);

  public final Watch<Subgraph> subgraphs;
  public final Watch<Supergraph> supergraphs;
  public final Watch<CanaryRollout> rollouts;
  public final Watch<ConfigMap> configMaps;
  public final Watch<Service> services;
  public final Watch<Deployment> deployments;
  public final Watch<Pod> pods;
  public final Watch<Job> jobs;
  public final Watch<PodDisruptionBudget> budgets;
  public final Watch<HorizontalPodAutoscaler> autoscalers;

  /** Users' budgets too, which Tandem's own must not overlap. */
  public final Watch<PodDisruptionBudget> allBudgets;

  /** Empty until {@link #hasGatewayApi} has answered true. */
  public final Watch<HTTPRoute> routes;

  /** Empty until {@link #startPreviews} has returned. */
  public final Watch<Preview> previews;

  public final Referenced<ConfigMap> userConfigMaps;
  public final Referenced<Deployment> userDeployments;

  private final KubernetesClient client;
  private final KubernetesClient metadata;
  private final Set<String> namespaces;
  private final List<Watch<?>> required = new ArrayList<>();
  private final Map<String, Revision.Stored> revisionsByUid = new ConcurrentHashMap<>();
  private final List<Watch<?>> startedLater = new CopyOnWriteArrayList<>();

  /**
   * Watches the given namespaces, or all if there are none.
   *
   * @param metadata from {@link ApiClients#createForMetadata}; it is closed with this view
   */
  public ClusterView(KubernetesClient client, KubernetesClient metadata, Set<String> namespaces) {
    this.metadata = metadata;
    this.client = client;
    this.namespaces = namespaces;
    subgraphs = watch(Subgraph.class, Watch.Scope.ALL);
    supergraphs = watch(Supergraph.class, Watch.Scope.ALL);
    rollouts = watch(CanaryRollout.class, Watch.Scope.ALL);
    configMaps = watch(ConfigMap.class, Watch.Scope.GENERATED);
    services = watch(Service.class, Watch.Scope.GENERATED);
    deployments = watch(Deployment.class, Watch.Scope.GENERATED);
    pods = watch(Pod.class, Watch.Scope.GENERATED);
    jobs = watch(Job.class, Watch.Scope.GENERATED);
    budgets = watch(PodDisruptionBudget.class, Watch.Scope.GENERATED);
    allBudgets = watch(PodDisruptionBudget.class, Watch.Scope.ALL);
    autoscalers = watch(HorizontalPodAutoscaler.class, Watch.Scope.GENERATED);
    userConfigMaps =
        new Referenced<>(client, ConfigMap.class, watch(ConfigMap.class, Watch.Scope.VERSIONS));
    userDeployments =
        new Referenced<>(client, Deployment.class, watch(Deployment.class, Watch.Scope.VERSIONS));
    routes = new Watch<>(client, HTTPRoute.class, namespaces, Watch.Scope.GENERATED);
    previews = new Watch<>(client, Preview.class, namespaces, Watch.Scope.ALL);
    configMaps.onDelete(deleted -> revisionsByUid.remove(deleted.getMetadata().getUid()));
  }

  /** Returns once the caches are filled. */
  public void start() {
    // Side by side, since nothing is judged or rolled back until they are all filled.
    List<CompletableFuture<Void>> started =
        required.stream().flatMap(Watch::startInBackground).toList();
    started.forEach(Watch::await);
    hasGatewayApi();
  }

  /** The kinds whose changes are not arriving. */
  public List<String> brokenWatches() {
    Stream<Watch<?>> broken = required.stream().filter(watch -> !watch.isWatching());
    // A kind that was removed from the cluster is not missed.
    Stream<Watch<?>> brokenOptional =
        startedLater.stream().filter(watch -> !watch.isWatching() && watch.canList());
    return Stream.concat(broken, brokenOptional).map(Watch::plural).distinct().toList();
  }

  /** Whether a new view could start. */
  public boolean canList() {
    return required.stream().allMatch(Watch::canList);
  }

  /** Whether the cluster serves HTTPRoutes, which may be installed or removed at any time. */
  public synchronized boolean hasGatewayApi() {
    if (routes.isWatching()) {
      return true;
    }
    var resources = client.getApiResources(HasMetadata.getApiVersion(HTTPRoute.class));
    boolean served =
        resources != null
            && resources.getResources().stream()
                .anyMatch(
                    resource -> resource.getKind().equals(HasMetadata.getKind(HTTPRoute.class)));
    if (served && !startedLater.contains(routes)) {
      routes.start();
      startedLater.add(routes);
    }
    return served;
  }

  /**
   * Returns once that cache is filled. Throws if Previews cannot be listed, as after an upgrade
   * that left the CRDs alone, and may then be called again.
   */
  public void startPreviews() {
    previews.listOne();
    previews.start();
    startedLater.add(previews);
  }

  /** The Supergraphs that select this Subgraph. */
  public List<Supergraph> supergraphsOf(Subgraph subgraph) {
    return supergraphs.all().stream()
        .filter(
            supergraph ->
                !supergraph.isMarkedForDeletion() && Selection.selects(supergraph, subgraph))
        .sorted(comparing(supergraph -> Key.of(supergraph).toString()))
        .toList();
  }

  public List<Subgraph> subgraphsOf(Supergraph supergraph) {
    return Selection.namespaces(supergraph).stream()
        .flatMap(namespace -> subgraphs.in(namespace).stream())
        .filter(
            subgraph -> !subgraph.isMarkedForDeletion() && Selection.selects(supergraph, subgraph))
        .toList();
  }

  /** Whether Tandem was installed to watch this namespace. */
  public boolean watches(String namespace) {
    return namespaces.isEmpty() || namespaces.contains(namespace);
  }

  public Optional<Bundle> bundle(Key key) {
    return Bundle.find(key.name(), name -> configMaps.get(key.sibling(name)));
  }

  public Optional<Revision.Stored> revision(Key subgraph, String id) {
    return configMaps
        .get(subgraph.sibling(Revision.name(subgraph.name(), id)))
        .flatMap(this::revision);
  }

  public Optional<Revision.Stored> revision(ConfigMap record) {
    return Optional.ofNullable(
        revisionsByUid.computeIfAbsent(record.getMetadata().getUid(), uid -> read(record)));
  }

  /** A record that is damaged, or in a newer format, is left alone. */
  private static Revision.@Nullable Stored read(ConfigMap record) {
    try {
      return Revision.read(record).orElse(null);
    } catch (IllegalStateException | IllegalArgumentException | UncheckedIOException e) {
      LOG.warn("Cannot read revision {}: {}", Key.of(record), e.getMessage());
      return null;
    }
  }

  @Override
  public void close() {
    required.forEach(Watch::close);
    routes.close();
    previews.close();
    metadata.close();
  }

  private <T extends HasMetadata> Watch<T> watch(Class<T> type, Watch.Scope scope) {
    var watch =
        new Watch<>(scope == Watch.Scope.VERSIONS ? metadata : client, type, namespaces, scope);
    required.add(watch);
    return watch;
  }
}
