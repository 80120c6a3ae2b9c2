package dev.tandemgraph.operator.simulation;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutSpec;
import dev.tandemgraph.api.rollout.Control;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.candidate.InstalledImages;
import dev.tandemgraph.operator.candidate.Planner;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.fleet.StandIn;
import dev.tandemgraph.operator.kube.Background;
import dev.tandemgraph.operator.kube.Background.Outcome;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.supergraph.Decision;
import dev.tandemgraph.operator.supergraph.Provisioner;
import dev.tandemgraph.operator.supergraph.SupergraphSnapshot;
import dev.tandemgraph.operator.supergraph.TrafficMoves;
import dev.tandemgraph.operator.traffic.Split;
import dev.tandemgraph.operator.traffic.TrafficFile;
import dev.tandemgraph.operator.traffic.TrafficProvider;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stores the next {@link Decision}, and then makes the {@link Provisioner}'s writes. */
final class SupergraphLoop extends Loop {
  private final Planner planner;
  private final TrafficMoves moves;
  private final Background<String, Release> rebuilder;
  private final Setup setup;

  /** The releases that this process has read. */
  private final Map<String, Release> known = new HashMap<>();

  SupergraphLoop(Cluster cluster, Setup setup, Jobs jobs) {
    super(
        cluster,
        cluster.subgraphs,
        cluster.supergraphs,
        cluster.rollouts,
        cluster.revisions,
        cluster.service,
        cluster.pods,
        cluster.trafficFile,
        cluster.route);
    this.setup = setup;
    rebuilder = new Background<>(jobs, cluster.time, rebuilt -> wake());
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
    decision.toPin().ifPresent(this::pin);
    then(() -> pass.storeAndAct(decision.status(graph, List.of())));
  }

  private void pin(Release release) {
    known.put(release.id(), release);
    cluster.releases.put(release.id(), release);
  }

  /** From memory, from its ConfigMaps or, a while later, from its revisions. */
  private void load(Supergraph graph, String id) {
    if (known.computeIfAbsent(id, cluster.releases::get) == null) {
      rebuilder
          .get(
              Key.of(graph).sibling(id),
              id,
              outcome -> Duration.ofDays(1),
              () -> Contents.of(id).release(graph, setup))
          .map(Outcome::result)
          .ifPresent(this::pin);
    }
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
      ids.forEach(id -> load(graph, id));
      return new SupergraphSnapshot(
          graph,
          List.copyOf(cluster.subgraphs.seen.values()),
          rollouts,
          Map.of(),
          Map.copyOf(known),
          Map.of(),
          Set.copyOf(cluster.pods.seen.keySet()),
          ids.stream().filter(id -> cluster.health(id).reachable()).collect(toSet()),
          ids.stream()
              .filter(id -> cluster.health(graph.getStatus(), id, null).complete())
              .collect(toSet()),
          StandIn.of(
              graph.getStatus(),
              (release, other) -> cluster.health(graph.getStatus(), release, other)),
          moves.times(),
          Optional.empty(),
          planner.latest(Key.of(graph)),
          new InstalledImages(Contents.imageOf(cluster.image), "tandem"),
          cluster.staging.read(),
          cluster.time.instant());
    }

    @Override
    public void stopUnlessSelected(String release) {
      if (!release.equals(
          cluster.service.seen.getOrDefault(Cluster.GRAPH, Map.of()).get(Labels.RELEASE))) {
        cluster.excused.add(release);
        cluster.stop(release);
      }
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
          () -> {
            List<TrafficProvider.Backend> backends = provider.backends(split);
            if (!backends.isEmpty()) {
              cluster.route.apply(
                  Cluster.GRAPH,
                  backends.stream()
                      .filter(backend -> backend.weight() > 0)
                      .map(backend -> backend.fleet().key().name())
                      .toList());
            }
          },
          () -> cluster.service.apply(Cluster.GRAPH, provider.serviceSelector(split)));
    }

    @Override
    public void runRouters(ReleaseState release, Split split) {
      if (known.containsKey(release.id())) {
        cluster.run(release.id(), Contents.of(release.id()).get(People.PLATFORM));
      }
    }

    @Override
    public void createRollout(Attempt attempt) {
      if (!cluster.rollouts.live.containsKey(attempt.name())) {
        var spec =
            new CanaryRolloutSpec(
                Cluster.GRAPH, attempt.plan(), requireNonNullElse(attempt.control(), Control.NONE));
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
      known.keySet().retainAll(status.releases().stream().map(ReleaseState::id).toList());
      cluster.releases.putAll(known);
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
