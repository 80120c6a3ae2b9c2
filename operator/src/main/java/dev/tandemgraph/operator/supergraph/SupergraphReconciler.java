package dev.tandemgraph.operator.supergraph;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.candidate.Planner;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.fleet.Fleets;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.ViewReconciler;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.traffic.TrafficDirector;
import dev.tandemgraph.operator.usage.UsageGate;
import dev.tandemgraph.operator.workload.PodsHealth;
import io.fabric8.kubernetes.api.model.Condition;
import io.javaoperatorsdk.operator.api.reconciler.ControllerConfiguration;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;

/**
 * Gathers, decides, stores the decision in status, and only then acts on it. A crash at any point
 * therefore loses nothing.
 */
@ControllerConfiguration(name = "supergraph")
public final class SupergraphReconciler extends ViewReconciler<Supergraph> {

  private final Kube kube;
  private final ClusterView view;
  private final Releases releases;
  private final Planner planner;
  private final TrafficDirector director;
  private final Fleets fleets;
  private final WriteFailures failures = new WriteFailures();
  private final Map<Key, TrafficMoves> movesByGraph = new ConcurrentHashMap<>();

  public SupergraphReconciler(
      Kube kube,
      Installation installation,
      Releases releases,
      UsageGate gate,
      ExecutorService background) {
    this.kube = kube;
    this.view = kube.view();
    this.releases = releases;
    this.planner = new Planner(kube, installation, gate, background, triggers::fire);
    this.director = new TrafficDirector(kube);
    this.fleets = new Fleets(kube, releases, installation.imagePullPolicy());
    new SupergraphTriggers(view, triggers).watch();
    view.supergraphs.onDelete(this::forget);
  }

  @Override
  protected Optional<Duration> reconcile(Key key) {
    Supergraph graph = kube.statuses().current(view.supergraphs, key).orElse(null);
    if (graph == null) {
      return Optional.empty();
    }
    try {
      return reconcile(graph);
    } catch (Releases.LostException e) {
      store(
          graph,
          new StatusDraft(graph.getStatus(), kube.now()),
          Health.stalled("ReleaseLost", String.valueOf(e.getMessage())),
          graph.getStatus().subgraphs());
      return Optional.of(Decision.RETRY);
    }
  }

  private Optional<Duration> reconcile(Supergraph graph) {
    Key key = Key.of(graph);
    TrafficMoves moves =
        movesByGraph.computeIfAbsent(key, unused -> new TrafficMoves(kube.clock()));
    SupergraphSnapshot snapshot = gather(graph, moves);
    Decision decision = Decision.of(snapshot);

    decision
        .toPlan()
        .ifPresent(
            proposal ->
                planner.request(
                    graph,
                    proposal.base() == null ? null : snapshot.release(proposal.base()),
                    proposal));
    // If the status is never stored, the release's ConfigMaps are pruned.
    decision.toPin().ifPresent(release -> releases.pin(graph, release));
    Health health =
        snapshot
            .problem()
            .or(() -> failures.of(key).map(failure -> Health.stalled("ApplyFailed", failure)))
            .orElseGet(() -> health(graph, decision.changes(), decision.subgraphs()));
    SupergraphStatus stored =
        store(graph, decision.changes().draft(), health, decision.subgraphs()).orElse(null);
    if (stored == null) {
      return Optional.empty();
    }

    new SupergraphEvents(kube.events(), graph).record(stored, decision.changes().plan());
    var writer = new ClusterWriter(kube, releases, fleets, director, graph, stored);
    if (failures.attempt(
        key, new Provisioner(graph, stored, snapshot.rollouts(), moves, writer).writes())) {
      triggers.fire(key);
    }
    return Stream.of(
            decision.lookAgain(),
            failures.of(key).map(unused -> Decision.RETRY),
            director.touchAgainAfter(key))
        .flatMap(Optional::stream)
        .min(Comparator.naturalOrder());
  }

  private SupergraphSnapshot gather(Supergraph graph, TrafficMoves moves) {
    SupergraphStatus status = graph.getStatus();
    List<String> ids = status.releases().stream().map(ReleaseState::id).toList();
    return new SupergraphSnapshot(
        graph,
        view.subgraphsOf(graph),
        view.rollouts.ofSupergraph(Key.of(graph)).stream()
            .filter(rollout -> rollout.hasOwnerReferenceFor(graph))
            .collect(toMap(rollout -> rollout.getMetadata().getName(), rollout -> rollout)),
        ids.stream().collect(toMap(id -> id, id -> releases.get(graph, id))),
        ids.stream().filter(id -> !Fleet.pods(view, graph, id).isEmpty()).collect(toSet()),
        Stream.ofNullable(status.canaryRelease())
            .filter(
                id ->
                    status.stableRelease() == null
                        && ReleaseHealth.of(view, graph, status, id, null).complete())
            .collect(toSet()),
        moves.times(),
        Preconditions.problem(view, graph, status.stableRelease() != null),
        planner.latest(Key.of(graph)),
        kube.now());
  }

  private Health health(Supergraph graph, ChangeReport changes, List<SubgraphState> subgraphs) {
    StatusDraft draft = changes.draft();
    String serving = draft.release(Role.STABLE).or(() -> draft.release(Role.CANARY)).orElse("none");
    return SupergraphReport.health(
        changes,
        subgraphs,
        PodsHealth.of(view, Fleet.key(graph, serving)),
        view.services.get(TrafficDirector.serviceKey(graph)).isPresent());
  }

  private Optional<SupergraphStatus> store(
      Supergraph graph, StatusDraft draft, Health health, List<SubgraphState> subgraphs) {
    List<Condition> previous = graph.getStatus().conditions();
    SupergraphStatus status =
        draft.toStatus(
            graph,
            health.conditions(previous, graph.getMetadata().getGeneration(), kube.now()),
            subgraphs);
    if (!kube.statuses().write(graph, status)) {
      return Optional.empty();
    }
    kube.events().recordIfNew(graph, previous, health);
    return Optional.of(status);
  }

  private void forget(Supergraph graph) {
    Key key = Key.of(graph);
    planner.forget(key);
    director.forget(key);
    failures.forget(key);
    movesByGraph.remove(key);
    releases.forget(graph);
  }
}
