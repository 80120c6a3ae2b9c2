package dev.tandemgraph.operator.supergraph;

import static java.util.Comparator.comparing;

import dev.tandemgraph.api.analysis.AnalysisOverride;
import dev.tandemgraph.api.common.Names;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Control;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.rollout.RequestStatus;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.supergraph.Freeze;
import dev.tandemgraph.api.supergraph.QueuedChange;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.api.supergraph.ServedBuild;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Ended;
import dev.tandemgraph.api.supergraph.SupergraphStatus.LiveRelease;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.supergraph.PromotionWaits.Wait;
import dev.tandemgraph.operator.traffic.TrafficDirector;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A working copy of the part of a Supergraph's status that records decisions. Nothing is acted on
 * until it has been stored.
 */
final class StatusDraft {
  private final Instant now;
  private final Map<String, ReleaseState> releases = new LinkedHashMap<>();
  private final List<LiveRelease> history;
  private final List<RolledBack> rolledBack;
  private final Map<String, Ended> ended = new LinkedHashMap<>();
  private final Map<String, RequestStatus> requests = new LinkedHashMap<>();
  private final ChangeQueue queue;
  private List<ServedBuild> builds;
  private SortedMap<String, Wait> waits = new TreeMap<>();
  private @Nullable Freeze freeze;
  private @Nullable Attempt attempt;
  private int attempts;

  StatusDraft(SupergraphStatus status, Instant now) {
    this.now = now;
    status.releases().forEach(release -> releases.put(release.id(), release));
    history = new ArrayList<>(status.history());
    rolledBack = new ArrayList<>(status.rolledBack());
    status.ended().forEach(this::record);
    status.requests().forEach(request -> requests.put(request.source(), request));
    queue = new ChangeQueue(status.queue());
    builds = status.builds();
    freeze = status.freeze();
    attempt = status.rollout();
    attempts = status.attempts();
  }

  Optional<String> release(Role role) {
    return releases.values().stream()
        .filter(release -> release.role() == role)
        .map(ReleaseState::id)
        .findFirst();
  }

  /** The release that the next one builds on: the one under test, or else the one that serves. */
  Optional<String> base() {
    return attempt == null
        ? release(Role.STABLE)
        : release(Role.CANARY).or(() -> release(Role.STABLE));
  }

  Optional<Attempt> attempt() {
    return Optional.ofNullable(attempt);
  }

  List<ReleaseState> releases() {
    return List.copyOf(releases.values());
  }

  List<RolledBack> rolledBack() {
    return List.copyOf(rolledBack);
  }

  /** What holds this change back by itself, and not only beside others. */
  Optional<RolledBack> rollbackOf(Change change) {
    return rolledBack.stream()
        .filter(
            failure -> failure.changes().size() == 1 && change.sameTarget(failure.changes().get(0)))
        .findFirst();
  }

  ChangeQueue queue() {
    return queue;
  }

  List<ServedBuild> builds() {
    return builds;
  }

  void builds(List<ServedBuild> current) {
    builds = current;
  }

  /** The subgraphs whose change waits for another Supergraph. */
  SortedMap<String, Wait> waits() {
    return waits;
  }

  void waits(SortedMap<String, Wait> current) {
    waits = current;
  }

  Optional<Wait> waitOf(Change change) {
    return change.subgraph() == null || change.to() == null
        ? Optional.empty()
        : Optional.ofNullable(waits.get(change.subgraph()));
  }

  List<GraphChange> withoutWaiting(List<GraphChange> changes) {
    return changes.stream().filter(change -> waitOf(change.stored()).isEmpty()).toList();
  }

  /** Those that wait are checked all the same, but last, so that a conflict is blamed on them. */
  List<GraphChange> waitingLast(List<GraphChange> changes) {
    return changes.stream()
        .sorted(comparing(change -> waitOf(change.stored()).isPresent()))
        .toList();
  }

  Optional<Freeze> freeze() {
    return Optional.ofNullable(freeze);
  }

  void freeze(@Nullable Freeze current) {
    freeze = current;
  }

  List<RequestStatus> requests() {
    return List.copyOf(requests.values());
  }

  Optional<RequestStatus> request(String source) {
    return Optional.ofNullable(requests.get(source));
  }

  boolean isNew(String source, Request.Text text) {
    return request(source).filter(known -> known.id().equals(text.id())).isEmpty();
  }

  void answer(RequestStatus request) {
    requests.put(request.source(), request);
  }

  void keepRequestsOf(Set<String> sources) {
    requests.keySet().retainAll(sources);
  }

  /** Whether the rollout in progress is the one that was asked for. */
  boolean isCarryingOut(RequestStatus status) {
    return attempt != null
        && status.request() != null
        && status.request().equals(attempt.plan().request());
  }

  /** The entry for the release that serves. */
  Optional<LiveRelease> live() {
    return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
  }

  /** The release that served before this one. */
  Optional<String> previous() {
    return history.size() < 2
        ? Optional.empty()
        : Optional.of(history.get(history.size() - 2).release());
  }

  void assign(String id, Role role) {
    releases.computeIfPresent(
        id, (unused, release) -> release.role() == role ? release : release.as(role, now));
  }

  void drop(String id) {
    releases.remove(id);
  }

  void admit(Release release) {
    releases.putIfAbsent(
        release.id(),
        new ReleaseState(
            release.id(),
            Role.CANARY,
            now,
            release.manifest().subgraphs().stream().map(ReleaseManifest.Member::ref).toList()));
    describe(release);
    assign(release.id(), Role.CANARY);
  }

  /** Copies what judging and routing need to know of a release, so that they can do without it. */
  void describe(Release release) {
    Router router = release.manifest().settings().router();
    releases.computeIfPresent(
        release.id(),
        (id, state) ->
            state.engine() != null
                ? state
                : new ReleaseState(
                    id,
                    state.role(),
                    state.since(),
                    state.revisions(),
                    router.engine(),
                    Fleet.metricsOf(release.manifest().settings()),
                    release.manifest().subgraphs().stream()
                        .filter(member -> !member.runsPods())
                        .map(ReleaseManifest.Member::revision)
                        .toList()));
  }

  Optional<ReleaseState> state(String id) {
    return Optional.ofNullable(releases.get(id));
  }

  List<Ended> ended() {
    return List.copyOf(ended.values());
  }

  Optional<Ended> endOf(String rollout) {
    return Optional.ofNullable(ended.get(rollout));
  }

  void record(Ended end) {
    ended.put(end.rollout().name(), end);
  }

  /**
   * The rollouts that someone may still steer: to retry them, to roll them back, or while they run.
   */
  Set<String> steerable() {
    return Stream.of(
            rolledBack.stream().map(RolledBack::rollout),
            live().map(LiveRelease::rollout).stream(),
            attempt().map(Attempt::name).stream(),
            // Until the first release, they also say which of the Subgraphs' rollbacks have been
            // taken over.
            ended.keySet().stream().filter(name -> history.isEmpty()))
        .flatMap(names -> names)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Copies how people have steered a rollout, so that deleting it undoes nothing. */
  void steer(String rollout, Control control) {
    Control copy = control.equals(Control.NONE) ? null : control;
    if (attempt != null && attempt.name().equals(rollout)) {
      attempt = new Attempt(rollout, attempt.plan(), copy, attempt.interruption());
    }
    ended.computeIfPresent(
        rollout,
        (name, end) ->
            new Ended(
                new Attempt(name, end.rollout().plan(), copy),
                end.phase(),
                end.reason(),
                end.message()));
  }

  Control control(String rollout) {
    return attempt()
        .filter(current -> current.name().equals(rollout))
        .or(() -> endOf(rollout).map(Ended::rollout))
        .map(Attempt::control)
        .orElse(Control.NONE);
  }

  /**
   * Holds back a change that an earlier Supergraph rolled back, under a rollout that can be
   * retried.
   */
  void inherit(String supergraph, Change change, String why) {
    attempts++;
    String name = Names.child(supergraph, String.valueOf(attempts));
    record(
        new Ended(
            new Attempt(name, new RolloutPlan(attempts, "", "", List.of(change), List.of())),
            Phase.ROLLED_BACK,
            "RolledBackEarlier",
            why));
    holdBack(new RolledBack(name, List.of(change), why));
  }

  void begin(String supergraph, String canary, List<Change> changes, List<Step> steps) {
    begin(supergraph, canary, changes, steps, List.of(), null);
  }

  void begin(
      String supergraph,
      String canary,
      List<Change> changes,
      List<Step> steps,
      List<AnalysisOverride> analysis,
      @Nullable Request request) {
    assign(canary, Role.CANARY);
    attempts++;
    attempt =
        new Attempt(
            Names.child(supergraph, String.valueOf(attempts)),
            new RolloutPlan(
                attempts,
                release(Role.STABLE).orElseThrow(),
                canary,
                changes,
                steps,
                analysis,
                request));
  }

  /** Whether the attempt's release is still under test, or has gone live. */
  boolean stands(Attempt which) {
    ReleaseState canary = releases.get(which.plan().canary());
    return canary != null && (canary.role() == Role.CANARY || canary.role() == Role.STABLE);
  }

  /**
   * Takes the canary out of service. The attempt stays until its CanaryRollout has ended, so that
   * an abort or a verdict that comes at the same moment is not lost.
   */
  void withdraw() {
    release(Role.CANARY).ifPresent(id -> assign(id, Role.DRAINING));
  }

  /** Withdraws the canary for another rollout's sake. One that serves already ends its bake. */
  void interrupt(String why) {
    if (attempt != null && attempt.interruption() == null) {
      attempt = new Attempt(attempt.name(), attempt.plan(), attempt.control(), why);
    }
    withdraw();
  }

  /** Ends the attempt. Whichever of its releases does not serve starts to drain. */
  void end() {
    Stream.of(Role.CANARY, Role.STANDBY)
        .flatMap(role -> release(role).stream())
        .toList()
        .forEach(id -> assign(id, Role.DRAINING));
    attempt = null;
  }

  /** Makes a release the one that serves. The one that did stands by. */
  void goLive(String id, @Nullable String rollout) {
    if (!release(Role.STABLE).equals(Optional.of(id))) {
      var replaced = new ArrayList<>(release(Role.STABLE).map(this::revisionsOf).orElse(List.of()));
      replaced.removeAll(Set.copyOf(revisionsOf(id)));
      boolean rollback = rollout != null && attempt != null && attempt.plan().isReturn();
      release(Role.STABLE).ifPresent(stable -> assign(stable, Role.STANDBY));
      assign(id, Role.STABLE);
      history.add(new LiveRelease(id, now, rollout, false, rollback, List.copyOf(replaced)));
    }
  }

  List<ReleaseState.RevisionRef> revisionsOf(String release) {
    return state(release).map(ReleaseState::revisions).orElse(List.of());
  }

  void markReverted() {
    LiveRelease live = history.remove(history.size() - 1);
    history.add(
        new LiveRelease(
            live.release(), live.since(), live.rollout(), true, live.rollback(), live.replaced()));
  }

  void holdBack(RolledBack failure) {
    rolledBack.add(failure);
  }

  void allowAgain(Predicate<RolledBack> which) {
    rolledBack.removeIf(which);
  }

  SupergraphStatus toStatus(
      Supergraph graph, List<Condition> conditions, List<SubgraphState> subgraphs) {
    Set<String> steerable = steerable();
    Key service = TrafficDirector.serviceKey(graph);
    return new SupergraphStatus(
        graph.getMetadata().getGeneration(),
        conditions,
        "http://%s.%s.svc/graphql".formatted(service.name(), service.namespace()),
        release(Role.STABLE).orElse(null),
        release(Role.CANARY).orElse(null),
        attempt,
        attempts,
        releases(),
        subgraphs,
        rolledBack(),
        List.copyOf(
            history.subList(
                Math.max(0, history.size() - graph.getSpec().rollout().historyLimit()),
                history.size())),
        ended.values().stream().filter(end -> steerable.contains(end.rollout().name())).toList(),
        queue.entries().stream().map(this::withWait).toList(),
        freeze,
        requests(),
        builds);
  }

  private QueuedChange withWait(QueuedChange entry) {
    boolean started =
        attempt != null
            && stands(attempt)
            && attempt.plan().changes().stream().anyMatch(entry.change()::sameTarget);
    return new QueuedChange(
        entry.change(),
        entry.deferred(),
        entry.splitOff(),
        entry.expedited(),
        started ? null : waitOf(entry.change()).map(Wait::message).orElse(null));
  }
}
