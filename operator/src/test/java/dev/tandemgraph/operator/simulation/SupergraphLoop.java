package dev.tandemgraph.operator.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutSpec;
import dev.tandemgraph.api.rollout.Control;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.candidate.Planner;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.supergraph.Decision;
import dev.tandemgraph.operator.supergraph.Provisioner;
import dev.tandemgraph.operator.supergraph.SupergraphSnapshot;
import dev.tandemgraph.operator.supergraph.TrafficMoves;
import dev.tandemgraph.operator.traffic.Split;
import dev.tandemgraph.operator.traffic.TrafficFile;
import dev.tandemgraph.operator.traffic.TrafficProvider;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPBackendRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stores the next {@link Decision}, and then makes the {@link Provisioner}'s writes. */
final class SupergraphLoop extends Loop {
  private final Planner planner;
  private final TrafficMoves moves;

  SupergraphLoop(Cluster cluster, Setup setup, Jobs jobs) {
    super(
        cluster,
        cluster.subgraphs,
        cluster.supergraphs,
        cluster.rollouts,
        cluster.revisions,
        cluster.service,
        cluster.pods);
    planner = new Planner(RuleChecker.on(cluster, setup), jobs, cluster.time, planned -> wake());
    moves = new TrafficMoves(cluster.time);
  }

  @Override
  protected void read() {
    Supergraph graph = cluster.supergraphs.seen.get(Cluster.GRAPH);
    if (!isCurrent(graph)) {
      return;
    }
    var pass = new Pass(graph);
    Decision decision = Decision.of(pass.gather());
    decision.toPlan().ifPresent(proposal -> planner.request(graph, null, proposal));
    decision.lookAgain().ifPresent(this::lookAgainIn);
    decision.toPin().ifPresent(release -> cluster.releases.put(release.id(), release));
    then(() -> pass.storeAndAct(decision.status(graph, List.of())));
  }

  private final class Pass implements Provisioner.Writer {
    private final Supergraph graph;
    private final Map<String, CanaryRollout> rollouts = new LinkedHashMap<>(cluster.rollouts.seen);
    private SupergraphStatus status;

    Pass(Supergraph graph) {
      this.graph = graph;
    }

    void storeAndAct(SupergraphStatus decided) {
      status = decided;
      if (writeStatus(cluster.supergraphs, graph, Supergraph::new, status)) {
        new Provisioner(graph, status, rollouts, moves, this)
            .writes()
            .forEach(write -> then(write));
      }
    }

    SupergraphSnapshot gather() {
      List<String> ids = graph.getStatus().releases().stream().map(ReleaseState::id).toList();
      return new SupergraphSnapshot(
          graph,
          List.copyOf(cluster.subgraphs.seen.values()),
          rollouts,
          Map.copyOf(cluster.releases),
          Set.copyOf(cluster.pods.seen.keySet()),
          ids.stream()
              .filter(id -> cluster.health(graph.getStatus(), id, null).complete())
              .collect(toSet()),
          moves.times(),
          Optional.empty(),
          planner.latest(Key.of(graph)),
          cluster.time.instant());
    }

    @Override
    public Fleet fleet(String release) {
      return new Fleet(
          graph, requireNonNull(cluster.releases.get(release), "The release was pruned"));
    }

    @Override
    public ReleaseHealth health(String canary, String stable) {
      return cluster.health(status, canary, stable);
    }

    @Override
    public List<Runnable> direct(Split split) {
      var provider = TrafficProvider.of(graph.getSpec().rollout().traffic());
      return List.of(
          () -> cluster.trafficFile.apply(Cluster.GRAPH, TrafficFile.of(split, provider)),
          () ->
              provider
                  .httpRoute(null, split)
                  .ifPresent(
                      route ->
                          cluster.route.apply(
                              Cluster.GRAPH,
                              route.getSpec().getRules().get(0).getBackendRefs().stream()
                                  .filter(backend -> backend.getWeight() > 0)
                                  .map(HTTPBackendRef::getName)
                                  .toList())),
          () -> cluster.service.apply(Cluster.GRAPH, provider.serviceSelector(split)));
    }

    @Override
    public void runRouters(ReleaseState release, Split split) {
      cluster.run(release.id(), Contents.of(release.id()).get(People.PLATFORM));
    }

    @Override
    public void createRollout(Attempt attempt) {
      if (!cluster.rollouts.live.containsKey(attempt.name())) {
        var spec = new CanaryRolloutSpec(Cluster.GRAPH, attempt.plan(), Control.NONE);
        cluster.rollouts.write(
            attempt.name(),
            Cluster.fill(new CanaryRollout(), cluster.metadata(attempt.name()), spec, null));
      }
    }

    @Override
    public void stopOtherRouters() {
      cluster.pods.seen.keySet().stream()
          .filter(
              name ->
                  Cluster.isFleet(name)
                      && status.releases().stream()
                          .noneMatch(
                              release -> release.id().equals(name) && release.role().runsRouters()))
          .forEach(cluster::stop);
    }

    @Override
    public void pruneReleases() {
      cluster
          .releases
          .keySet()
          .removeIf(
              id ->
                  status.releases().stream().noneMatch(release -> release.id().equals(id))
                      && status.history().stream().noneMatch(live -> live.release().equals(id)));
    }

    @Override
    public void delete(CanaryRollout rollout) {
      cluster.rollouts.apply(rollout.getMetadata().getName(), null);
    }
  }
}
