package dev.tandemgraph.operator.supergraph;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.common.Labels;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.candidate.InstalledImages;
import dev.tandemgraph.operator.candidate.Planner;
import dev.tandemgraph.operator.candidate.Rebuilder;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.fleet.Fleets;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.fleet.StandIn;
import dev.tandemgraph.operator.freeze.Freezes;
import dev.tandemgraph.operator.kube.Background.Outcome;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.kube.Installation;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.kube.ViewReconciler;
import dev.tandemgraph.operator.kube.WriteFailures;
import dev.tandemgraph.operator.othergraph.OtherGraphs;
import dev.tandemgraph.operator.othergraph.RemoteGraphs;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.traffic.RouteProblem;
import dev.tandemgraph.operator.traffic.TrafficDirector;
import dev.tandemgraph.operator.traffic.UnknownFields;
import dev.tandemgraph.operator.usage.UsageGate;
import dev.tandemgraph.operator.workload.PodsHealth;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.javaoperatorsdk.operator.api.reconciler.ControllerConfiguration;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
  private final Rebuilder rebuilder;
  private final DeletedRollouts deletedRollouts;
  private final TrafficDirector director;
  private final Fleets fleets;
  private final Builds builds;
  private final OtherGraphs otherGraphs;
  private final ServiceProbe probe;
  private final UnknownFields unknownFields = new UnknownFields();
  private final InstalledImages images;
  private final WriteFailures failures = new WriteFailures();
  private final Map<Key, String> usageRefusals = new ConcurrentHashMap<>();
  private final Map<Key, TrafficMoves> movesByGraph = new ConcurrentHashMap<>();

  public SupergraphReconciler(
      Kube kube,
      Installation installation,
      Releases releases,
      UsageGate gate,
      RemoteGraphs remotes,
      Outbound outbound,
      ExecutorService background) {
    this.kube = kube;
    this.view = kube.view();
    this.releases = releases;
    this.planner = new Planner(kube, installation, gate, background, triggers::fire);
    this.rebuilder = new Rebuilder(kube, installation, gate, background, triggers::fire);
    this.deletedRollouts = new DeletedRollouts(view);
    this.director = new TrafficDirector(kube);
    this.fleets = new Fleets(kube, releases, installation.imagePullPolicy());
    this.probe = new ServiceProbe(kube, outbound, background);
    this.images = InstalledImages.of(installation);
    this.builds = new Builds(view);
    this.otherGraphs = new OtherGraphs(kube, remotes, background, triggers::fire);
    new SupergraphTriggers(view, triggers).watch();
    view.supergraphs.onDelete(this::forget);
  }

  /** The usage record is written between passes. */
  void reportUsageRefusal(Key graph, @Nullable String refusal) {
    String before =
        refusal == null ? usageRefusals.remove(graph) : usageRefusals.put(graph, refusal);
    if (!Objects.equals(before, refusal)) {
      triggers.fire(graph);
    }
  }

  @Override
  protected Optional<Duration> reconcile(Key key) {
    Supergraph graph = kube.statuses().current(view.supergraphs, key).orElse(null);
    if (graph == null) {
      return Optional.empty();
    }
    Optional<String> unreadable =
        Unreadable.inStatus(graph).filter(problem -> !problem.startsWith("status.conditions"));
    if (unreadable.isPresent()) {
      kube.stall(
          graph,
          graph.getStatus().conditions(),
          "InvalidStatus",
          unreadable.get() + " Tandem leaves what runs as it is until the field is corrected.");
      return Optional.empty();
    }
    try {
      return reconcile(graph);
    } catch (RuntimeException e) {
      directTraffic(graph);
      throw e;
    }
  }

  /**
   * Whatever keeps a new status from being stored, a canary that has failed must lose its traffic.
   */
  private void directTraffic(Supergraph graph) {
    failures.attempt(Key.of(graph), writes(() -> trafficWrites(graph)));
  }

  private List<Runnable> trafficWrites(Supergraph graph) {
    SupergraphStatus status = graph.getStatus();
    var writer = new ClusterWriter(kube, releases, fleets, director, graph, status);
    return new Provisioner(graph, status, rolloutsOf(graph), new TrafficMoves(kube.clock()), writer)
        .trafficWrites();
  }

  public RollbackBackstop backstop(Executor threads) {
    return new RollbackBackstop(kube, this::trafficWrites, threads);
  }

  private Map<String, CanaryRollout> rolloutsOf(Supergraph graph) {
    return view.rollouts.ofSupergraph(Key.of(graph)).stream()
        .filter(rollout -> rollout.hasOwnerReferenceFor(graph) && !rollout.isMarkedForDeletion())
        .collect(toMap(rollout -> rollout.getMetadata().getName(), rollout -> rollout));
  }

  @Override
  protected void reportFailure(Key key, String message) {
    kube.statuses()
        .current(view.supergraphs, key)
        .ifPresent(graph -> kube.stall(graph, graph.getStatus().conditions(), FAILED, message));
  }

  private Optional<Duration> reconcile(Supergraph graph) {
    Key key = Key.of(graph);
    TrafficMoves moves =
        movesByGraph.computeIfAbsent(key, unused -> new TrafficMoves(kube.clock()));
    Optional<String> answering = withPodsToAnswer(graph);
    boolean awaitsService =
        probe.waitsFor(graph, answering.flatMap(id -> releases.find(graph, id)).orElse(null));
    SupergraphSnapshot gathered =
        gather(
            graph,
            moves,
            answering.filter(id -> !awaitsService && graph.getStatus().stableRelease() == null));
    Decision wanted = Decision.of(gathered);
    wanted
        .toPlan()
        .ifPresent(
            proposal ->
                planner.request(
                    graph,
                    proposal.base() == null ? null : gathered.releases().get(proposal.base()),
                    proposal));
    // A release that cannot be stored does not start, and everything else goes on.
    Optional<Health> refusal = wanted.toPin().flatMap(release -> pin(graph, release));
    SupergraphSnapshot snapshot = refusal.map(gathered::withProblem).orElse(gathered);
    Decision decision = refusal.isEmpty() ? wanted : Decision.of(snapshot);

    Health health =
        snapshot
            .problem()
            .or(() -> failures.healthOf(key, "ApplyFailed"))
            .or(decision::lost)
            .or(() -> invalidSchedule(snapshot))
            .or(() -> circularWait(snapshot))
            .orElseGet(
                () ->
                    withRefusedRouters(graph, health(graph, decision, awaitsService))
                        .adding(
                            Stream.ofNullable(usageRefusals.get(key))
                                .map("Usage is not being stored: "::concat)
                                .toList())
                        .adding(unknownFields(snapshot))
                        .adding(snapshot.builds().others().problems()));
    SupergraphStatus stored =
        store(graph, decision.changes().draft(), health, decision.subgraphs()).orElse(null);
    if (stored == null) {
      return Optional.empty();
    }

    // The canary may have failed, and lost its traffic, while the status was being stored.
    var rollouts = new HashMap<>(snapshot.rollouts());
    rolloutsOf(graph)
        .forEach(
            (name, latest) -> {
              if (RollbackBackstop.isDue(latest)) {
                rollouts.put(name, latest);
              }
            });
    var writer = new ClusterWriter(kube, releases, fleets, director, graph, stored);
    if (failures.attempt(
        key, writes(new Provisioner(graph, stored, rollouts, moves, writer)::writes))) {
      triggers.fire(key);
    }
    // Events come last, since traffic must not wait for them.
    kube.events().recordIfNew(graph, graph.getStatus().conditions(), health);
    new SupergraphEvents(kube.events(), graph).record(stored, decision.changes().plan());
    return Stream.of(
            decision.lookAgain(),
            failures.of(key).map(unused -> Decision.RETRY),
            Optional.of(Decision.RETRY)
                .filter(unused -> health.reason().equals(RouteHealth.PENDING)),
            Optional.of(ServiceProbe.TICK).filter(unused -> awaitsService),
            director.lookAgainAfter(graph))
        .flatMap(Optional::stream)
        .min(Comparator.naturalOrder());
  }

  /** Unlike other mistakes in the spec, this one stops no rollback or hotfix. */
  private static Optional<Health> invalidSchedule(SupergraphSnapshot snapshot) {
    return new Freezes(snapshot.graph(), snapshot.now())
        .problem()
        .map(
            problem ->
                Health.stalled(
                    Unreadable.REASON,
                    problem + " The Supergraph is frozen until that is corrected."));
  }

  /** Nor does this one. */
  private static Optional<Health> circularWait(SupergraphSnapshot snapshot) {
    OtherGraphs.Named others = snapshot.builds().others();
    return others
        .after()
        .filter(unused -> others.circular())
        .map(
            other ->
                Health.stalled(
                    Unreadable.REASON,
                    "spec.rollout.after names %s, which %s. New builds would wait for ever, so remove the field where they should go first."
                        .formatted(
                            other.name(),
                            other.is(snapshot.graph())
                                ? "is this one"
                                : "in turn waits for this one")));
  }

  /** If the status is never stored, the release's ConfigMaps are pruned. */
  private Optional<Health> pin(Supergraph graph, Release release) {
    try {
      releases.pin(graph, release);
      return Optional.empty();
    } catch (KubernetesClientException e) {
      return Optional.of(Health.stalled("ApplyFailed", Kube.explain(e)));
    }
  }

  /** A failure to list the writes is kept for the next status, as that of a write is. */
  private static List<Runnable> writes(Supplier<List<Runnable>> listed) {
    try {
      return listed.get();
    } catch (RuntimeException e) {
      return List.of(
          () -> {
            throw e;
          });
    }
  }

  /** The stable release while it has a ready router, or the first once all its pods are ready. */
  private Optional<String> withPodsToAnswer(Supergraph graph) {
    SupergraphStatus status = graph.getStatus();
    return status.stableRelease() != null
        ? Optional.of(status.stableRelease())
            .filter(id -> PodsHealth.of(view, Fleet.key(graph, id)).reachable())
        : Optional.ofNullable(status.canaryRelease())
            .filter(
                id ->
                    Fleet.hasOwnRouters(view, graph, id)
                        && ReleaseHealth.of(view, graph, status, id, null).complete());
  }

  private SupergraphSnapshot gather(
      Supergraph graph, TrafficMoves moves, Optional<String> readyFirstRelease) {
    SupergraphStatus status = graph.getStatus();
    List<String> ids = status.releases().stream().map(ReleaseState::id).toList();
    List<Subgraph> subgraphs = view.subgraphsOf(graph);
    Map<String, CanaryRollout> rollouts = rolloutsOf(graph);
    var found = new HashMap<String, Release>();
    ids.forEach(id -> releases.find(graph, id).ifPresent(release -> found.put(id, release)));
    var rebuilt = new HashMap<String, Outcome<Release>>();
    for (ReleaseState lost : status.releases()) {
      if (found.containsKey(lost.id())) {
        continue;
      }
      rebuilder
          .request(
              graph,
              lost.id(),
              SupergraphSnapshot.outline(graph, subgraphs, lost),
              List.copyOf(found.values()))
          .ifPresent(
              outcome -> {
                if (outcome.result() != null && outcome.result().id().equals(lost.id())) {
                  found.put(lost.id(), outcome.result());
                  releases.restore(graph, outcome.result());
                  rebuilder.forget(graph, lost.id());
                } else {
                  rebuilt.put(lost.id(), outcome);
                }
              });
    }
    return new SupergraphSnapshot(
        graph,
        subgraphs,
        rollouts,
        deletedRollouts.of(graph, rollouts.keySet()),
        found,
        rebuilt,
        ids.stream().filter(id -> !Fleet.pods(view, graph, id).isEmpty()).collect(toSet()),
        ids.stream()
            .filter(id -> PodsHealth.of(view, Fleet.key(graph, id)).reachable())
            .collect(toSet()),
        readyFirstRelease.map(Set::of).orElse(Set.of()),
        StandIn.of(
            status, (release, other) -> ReleaseHealth.of(view, graph, status, release, other)),
        moves.times(),
        Preconditions.problem(view, graph, status.stableRelease() != null),
        planner.latest(Key.of(graph)),
        images,
        builds.of(graph, subgraphs, otherGraphs.of(graph)),
        kube.now());
  }

  private Health health(Supergraph graph, Decision decision, boolean awaitsService) {
    StatusDraft draft = decision.changes().draft();
    String serving = draft.release(Role.STABLE).or(() -> draft.release(Role.CANARY)).orElse("none");
    Health health =
        SupergraphReport.health(
            decision.changes(),
            decision.subgraphs(),
            PodsHealth.of(view, Fleet.key(graph, serving)),
            view.services.get(TrafficDirector.serviceKey(graph)).isPresent());
    if (awaitsService
        && (health.state() == Health.State.READY || draft.release(Role.STABLE).isEmpty())) {
      return ServiceProbe.WAITING;
    }
    return health.state() != Health.State.READY
        ? health
        : RouteProblem.of(view, graph)
            .flatMap(problem -> RouteHealth.of(problem, graph, kube.now()))
            .orElse(health);
  }

  /** Those of a canary, or only some of stable's, leave the graph as ready as it was. */
  private Health withRefusedRouters(Supergraph graph, Health health) {
    return health.adding(
        view.deployments.ofSupergraph(Key.of(graph)).stream()
            .flatMap(
                deployment ->
                    PodsHealth.refusalOf(deployment)
                        .filter(not(health.message()::contains))
                        .map(
                            refusal ->
                                "The routers of release %s: %s"
                                    .formatted(Labels.of(deployment, Labels.RELEASE), refusal))
                        .stream())
            .sorted()
            .toList());
  }

  private List<String> unknownFields(SupergraphSnapshot snapshot) {
    Supergraph graph = snapshot.graph();
    return Optional.ofNullable(graph.getStatus().stableRelease())
        .map(snapshot.releases()::get)
        .map(
            stable ->
                unknownFields.in(
                    graph,
                    stable,
                    sentence -> kube.events().record(graph, true, "UnknownField", sentence)))
        .orElse(List.of());
  }

  private Optional<SupergraphStatus> store(
      Supergraph graph, StatusDraft draft, Health health, List<SubgraphState> subgraphs) {
    List<Condition> previous = graph.getStatus().conditions();
    SupergraphStatus status =
        draft.toStatus(
            graph,
            health.conditions(previous, graph.getMetadata().getGeneration(), kube.now()),
            subgraphs);
    return kube.statuses().write(graph, status) ? Optional.of(status) : Optional.empty();
  }

  private void forget(Supergraph graph) {
    Key key = Key.of(graph);
    planner.forget(key);
    graph.getStatus().releases().forEach(release -> rebuilder.forget(graph, release.id()));
    director.forget(key);
    probe.forget(key);
    usageRefusals.remove(key);
    unknownFields.forget(key);
    failures.forget(key);
    movesByGraph.remove(key);
    releases.forget(graph);
  }
}
