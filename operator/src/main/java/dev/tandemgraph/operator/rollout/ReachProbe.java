package dev.tandemgraph.operator.rollout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.traffic.GatewayRoute;
import dev.tandemgraph.operator.traffic.Propagation;
import dev.tandemgraph.operator.traffic.RouteProblem;
import dev.tandemgraph.operator.workload.PodsHealth;
import io.fabric8.kubernetes.api.model.Pod;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks each stable router whether it reaches the canary, and each of the canary's whether it
 * reaches the changed subgraphs. Every node learns of a new Service in its own time.
 */
public record ReachProbe(ClusterView view, Outbound outbound) {
  /** A router gives up after 1.2 seconds. */
  private static final Duration TIMEOUT = Duration.ofSeconds(3);

  private static final int MAX_BYTES = 64 * 1024;

  record Answer(List<Unreached> unreached) {}

  record Unreached(String target, String reason) {}

  Reach check(Supergraph graph, RolloutPlan plan) {
    Reach assumed =
        new Reach(
            null,
            Collections.max(
                List.of(Propagation.of(graph.getSpec().rollout()), Reach.ASSUMED.delay())));
    Fleet stable = Fleet.of(graph, graph.getStatus().releases(), plan.stable());
    Fleet canary = Fleet.of(graph, graph.getStatus().releases(), plan.canary());
    var answers = new ArrayList<CompletableFuture<Reach>>();
    if (graph.getSpec().rollout().traffic().gateway() != null) {
      // A gateway accepts a route before its proxies have it.
      answers.add(
          CompletableFuture.completedFuture(
              new Reach(routeObstacle(graph, plan), assumed.delay())));
    }
    if (stable.hasFront() && canary.hasFront()) {
      ready(stable).forEach(pod -> answers.add(ask(pod, "release=" + canary.id(), assumed)));
    }
    String subgraphs = changedSubgraphs(graph, plan);
    if (!subgraphs.isEmpty()) {
      ready(canary).forEach(pod -> answers.add(ask(pod, subgraphs, assumed)));
    }
    List<Reach> found = answers.stream().map(CompletableFuture::join).toList();
    return new Reach(
        found.stream().map(Reach::obstacle).filter(Objects::nonNull).findFirst().orElse(null),
        found.stream().allMatch(Reach.CONFIRMED::equals) && stable.hasFront() && canary.hasFront()
            ? Duration.ZERO
            : assumed.delay());
  }

  /** What a release's routers know to be between them and the subgraphs that Tandem runs. */
  public Optional<String> obstacleToSubgraphs(Supergraph graph, Release release) {
    String query =
        about(release.manifest().subgraphs().stream().filter(Member::runsPods).map(Member::name));
    return ready(new Fleet(graph, release)).stream()
        .filter(pod -> !query.isEmpty())
        .map(pod -> ask(pod, query, Reach.ASSUMED))
        .toList()
        .stream()
        .flatMap(answer -> Stream.ofNullable(answer.join().obstacle()))
        .findFirst();
  }

  private @Nullable String routeObstacle(Supergraph graph, RolloutPlan plan) {
    return RouteProblem.of(view, graph)
        .map(RouteProblem::message)
        .orElse(
            new GatewayRoute(view, graph).lists(plan.canary())
                ? null
                : "The HTTPRoute does not have the canary yet.");
  }

  /** An older router cannot say, and neither can an engine without a front. */
  private CompletableFuture<Reach> ask(Pod pod, String query, Reach assumed) {
    return Fleet.adminAddress(pod, "/reach?" + query)
        .map(address -> outbound.getFromPod(address, TIMEOUT, MAX_BYTES))
        .map(page -> page.thenApply(json -> read(pod, json)).exceptionally(silent -> assumed))
        .orElse(CompletableFuture.completedFuture(assumed));
  }

  private static Reach read(Pod pod, String json) {
    Optional<Unreached> first = Json.read(json, Answer.class).unreached().stream().findFirst();
    return first
        .map(
            unreached ->
                new Reach(
                    "Router %s on node %s does not reach %s: %s."
                        .formatted(
                            pod.getMetadata().getName(),
                            pod.getSpec().getNodeName(),
                            unreached.target(),
                            unreached.reason()),
                    Duration.ZERO))
        .orElse(Reach.CONFIRMED);
  }

  /** One that runs elsewhere has no new Service. */
  private static String changedSubgraphs(Supergraph graph, RolloutPlan plan) {
    List<String> withoutPods =
        graph.getStatus().releases().stream()
            .flatMap(release -> release.withoutPods().stream())
            .toList();
    return about(
        plan.changes().stream()
            .filter(change -> change.to() != null && !withoutPods.contains(change.to()))
            .map(Change::subgraph)
            .filter(Objects::nonNull));
  }

  private static String about(Stream<String> subgraphs) {
    return subgraphs
        .map(name -> "subgraph=" + URLEncoder.encode(name, UTF_8))
        .collect(joining("&"));
  }

  private List<Pod> ready(Fleet fleet) {
    return Fleet.pods(view, fleet.graph(), fleet.id()).stream()
        .filter(PodsHealth::isReady)
        .toList();
  }
}
