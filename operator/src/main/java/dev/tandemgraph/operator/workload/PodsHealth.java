package dev.tandemgraph.operator.workload;

import static java.util.Comparator.comparing;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentCondition;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a Deployment's pods are doing.
 *
 * @param problem why a pod is not ready, in Kubernetes' words
 * @param stuck whether that is more than the time it takes to start
 * @param overdue whether the Deployment has passed its progress deadline
 */
public record PodsHealth(
    int ready, int wanted, @Nullable String problem, boolean stuck, boolean overdue) {
  private static final Set<String> STARTING = Set.of("ContainerCreating", "PodInitializing");

  public static PodsHealth of(ClusterView view, Key deployment) {
    return view.deployments
        .get(deployment)
        .map(found -> of(found, podsOf(view, found)))
        .orElse(new PodsHealth(0, 1, null, false, false));
  }

  public static PodsHealth of(Deployment deployment, List<Pod> pods) {
    List<DeploymentCondition> conditions =
        deployment.getStatus() == null ? List.of() : deployment.getStatus().getConditions();
    boolean overdue =
        conditions.stream()
            .anyMatch(condition -> "ProgressDeadlineExceeded".equals(condition.getReason()));
    Optional<String> problem = refusalOf(deployment).or(() -> problemOf(pods));
    return new PodsHealth(
        (int) pods.stream().filter(PodsHealth::isReady).count(),
        deployment.getSpec().getReplicas(),
        problem.orElse(null),
        overdue || problem.isPresent(),
        overdue);
  }

  /** The API server's words, if it refuses a Deployment's pods or its ReplicaSet. */
  public static Optional<String> refusalOf(Deployment deployment) {
    return Stream.ofNullable(deployment.getStatus())
        .flatMap(status -> status.getConditions().stream())
        .filter(
            condition ->
                condition.getType().equals("ReplicaFailure")
                    || "ReplicaSetCreateError".equals(condition.getReason()))
        .map(DeploymentCondition::getMessage)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Why one of these pods is not running as it should. */
  public static Optional<String> problemOf(List<Pod> pods) {
    return pods.stream()
        .sorted(comparing(pod -> pod.getMetadata().getName()))
        .flatMap(PodsHealth::problems)
        .findFirst();
  }

  /** The states of a pod's containers, init containers first. */
  public static Stream<ContainerStatus> containersOf(Pod pod) {
    return Stream.ofNullable(pod.getStatus())
        .flatMap(
            status -> Stream.of(status.getInitContainerStatuses(), status.getContainerStatuses()))
        .flatMap(List::stream);
  }

  public static List<Pod> podsOf(ClusterView view, Deployment deployment) {
    String namespace = deployment.getMetadata().getNamespace();
    Map<String, String> selector = deployment.getSpec().getSelector().getMatchLabels();
    String supergraph = selector.get(Labels.SUPERGRAPH);
    List<Pod> related =
        supergraph != null
            ? view.pods.ofSupergraph(new Key(namespace, supergraph))
            : view.pods.ofSubgraph(
                new Key(namespace, selector.getOrDefault(Labels.SUBGRAPH, "none")));
    return related.stream()
        .filter(pod -> pod.getMetadata().getLabels().entrySet().containsAll(selector.entrySet()))
        .toList();
  }

  public static boolean isReady(Pod pod) {
    return !pod.isMarkedForDeletion()
        && pod.getStatus() != null
        && pod.getStatus().getConditions().stream()
            .anyMatch(
                condition ->
                    condition.getType().equals("Ready") && condition.getStatus().equals("True"));
  }

  /** An address on the pod itself, once it has one. */
  public static Optional<URI> address(Pod pod, int port, String path) {
    return Optional.ofNullable(pod.getStatus())
        .map(status -> status.getPodIP())
        .map(
            ip ->
                URI.create(
                    "http://" + (ip.contains(":") ? "[" + ip + "]" : ip) + ":" + port + path));
  }

  public boolean reachable() {
    return ready > 0;
  }

  public boolean complete() {
    return ready > 0 && ready >= wanted;
  }

  public String describe() {
    return ready + " of " + wanted + " pods are ready" + (problem == null ? "" : ": " + problem);
  }

  private static Stream<String> problems(Pod pod) {
    if (pod.getStatus() == null || pod.isMarkedForDeletion()) {
      return Stream.empty();
    }
    return Stream.concat(
            pod.getStatus().getConditions().stream()
                .filter(condition -> "Unschedulable".equals(condition.getReason()))
                .map(condition -> "Unschedulable, " + condition.getMessage()),
            containersOf(pod).flatMap(container -> problem(container).stream()))
        .map(problem -> "pod " + pod.getMetadata().getName() + ": " + problem);
  }

  private static Optional<String> problem(ContainerStatus container) {
    var waiting = container.getState() == null ? null : container.getState().getWaiting();
    if (waiting != null && waiting.getReason() != null && !STARTING.contains(waiting.getReason())) {
      return Optional.of(
          waiting.getReason() + (waiting.getMessage() == null ? "" : ", " + waiting.getMessage()));
    }
    var ended = container.getState() == null ? null : container.getState().getTerminated();
    return ended != null && ended.getExitCode() != 0
        ? Optional.of(
            "container " + container.getName() + " exited with code " + ended.getExitCode())
        : Optional.empty();
  }
}
