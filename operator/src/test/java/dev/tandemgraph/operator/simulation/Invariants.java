package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Control;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.change.GraphChange;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What must hold after every move, once the graph has had its first release. */
final class Invariants {
  private final Cluster cluster;
  private final Metrics metrics;
  private final Aborts aborts;
  private final People people;
  private final OnCall onCall;

  /** Fleets that have had requests, and so may hold connections until their pods are gone. */
  private final Set<String> used = new TreeSet<>();

  /** Releases that passed their checks against the release that served when they were admitted. */
  private final Set<String> checked = new HashSet<>();

  /** The rollouts that have been seen to end, by uid. */
  private final Set<String> ended = new HashSet<>();

  /** The fleets that were unavailable when the clock last moved, and have been since. */
  private final Set<String> unavailable = new HashSet<>();

  private SupergraphStatus last;
  private boolean serving;

  Invariants(Cluster cluster, Metrics metrics, Aborts aborts, People people, OnCall onCall) {
    this.people = people;
    this.onCall = onCall;
    this.cluster = cluster;
    this.metrics = metrics;
    this.aborts = aborts;
    last = cluster.status();
  }

  void check() {
    SupergraphStatus status = cluster.status();
    if (!status.equals(last)) {
      checkDecision(status);
      last = status;
    }
    onCall.check();
    cluster.promotions.check();
    cluster.staging.check();
    Set<String> reached = Routing.reached(cluster);
    serving |=
        status.stableRelease() != null
            && cluster.service.live.containsKey(Cluster.GRAPH)
            && reached.equals(Set.of(status.stableRelease()));
    if (serving) {
      checkServing(reached);
      checkRevisions(reached);
      aborts.check(reached);
    }
    checkEndings(reached);
    cluster.workloads.check();
    unavailable.removeIf(cluster::canServe);
  }

  /** Someone has deleted what clients connect to. */
  void expectOutage() {
    serving = false;
  }

  void startAgain() {
    expectOutage();
    onCall.startAgain();
    used.clear();
    unavailable.clear();
    last = cluster.status();
  }

  void beforeClockMoves() {
    onCall.beforeClockMoves();
    cluster.status().releases().stream()
        .map(ReleaseState::id)
        .filter(id -> !cluster.canServe(id))
        .forEach(unavailable::add);
  }

  /** What the routers must have been told once an unhindered operator has nothing more to do. */
  void checkIdle() {
    people.checkSteering();
    SupergraphStatus status = cluster.status();
    if (!serving) {
      return;
    }
    Set<String> reached = Routing.reached(cluster);
    String previous = cluster.previous();
    if (!cluster.canServe(status.stableRelease())) {
      if (previous != null && cluster.canServe(previous) && !reached.equals(Set.of(previous))) {
        throw new Violation("Traffic goes back to the fleet that can serve it", reached);
      }
      return;
    }
    CanaryRollout rollout =
        status.rollout() == null ? null : cluster.rollouts.live.get(status.rollout().name());
    boolean wanted =
        rollout != null
            && !rollout.getSpec().control().abort()
            && rollout.getStatus().outcome() == null;
    if (!wanted && !reached.equals(Set.of(status.stableRelease()))) {
      throw new Violation("Traffic can always be taken from a canary", reached);
    }
  }

  /** A rollout in progress says that it was rolled back only once that is what clients get. */
  private void checkEndings(Set<String> reached) {
    Attempt attempt = cluster.status().rollout();
    CanaryRollout rollout = attempt == null ? null : cluster.rollouts.live.get(attempt.name());
    if (rollout == null
        || !rollout.getStatus().phase().finished()
        || !ended.add(rollout.getMetadata().getUid())) {
      return;
    }
    String canary = attempt.plan().canary();
    if (rollout.getStatus().phase() == Phase.PROMOTED) {
      if (unavailable.contains(canary)) {
        throw new Violation("Only a release that serves is promoted", canary);
      }
    } else if (reached.contains(canary)
        && cluster.is(canary, Cluster.Pods.State.READY)
        && !cluster.service.isBehind()
        && !unavailable.contains(cluster.status().stableRelease())) {
      throw new Violation("The phase says what the routers were told", canary + " has traffic");
    }
  }

  private void checkDecision(SupergraphStatus status) {
    String canary = status.canaryRelease();
    RolloutPlan plan = status.rollout() == null ? null : status.rollout().plan();
    boolean returns = plan != null && plan.isReturn();
    // The previous release was checked in its time. The rollback of one subgraph must compose.
    if (canary != null && (!returns || plan.request() != null)) {
      if (Contents.of(canary)
          .rejectionAfter(Contents.of(returns ? canary : status.stableRelease()))
          .isEmpty()) {
        checked.add(canary);
      } else {
        checked.remove(canary);
      }
    }
    if (status.releases().stream().filter(release -> release.role() == Role.STABLE).count()
        != (last.stableRelease() == null && status.stableRelease() == null ? 0 : 1)) {
      throw new Violation("One release is stable", status.releases());
    }
    String previous = cluster.previous();
    if (unavailable.contains(status.stableRelease())
        && isStopping(status, previous)
        && !isStopping(last, previous)
        && cluster.canServe(previous)
        && !unavailable.contains(previous)) {
      throw new Violation("The only healthy fleet is never removed", previous);
    }
    if (last.stableRelease() == null && status.stableRelease() != null) {
      people.knownBad.forEach(
          (team, variant) -> {
            if (Contents.of(status.stableRelease()).get(team) == variant) {
              throw new Violation(
                  "A first release has nothing that was rolled back", team + " " + variant);
            }
          });
      people.knownBad.clear();
    }
    Attempt attempt = last.rollout();
    if (attempt != null
        && !attempt.plan().canary().equals(last.stableRelease())
        && attempt.plan().canary().equals(status.stableRelease())) {
      checkPromotion(attempt);
    }
  }

  private static boolean isStopping(SupergraphStatus status, String id) {
    return status.releases().stream()
        .anyMatch(release -> release.id().equals(id) && release.role() == Role.STOPPING);
  }

  private void checkPromotion(Attempt attempt) {
    List<Control> controls = people.everSetOn(attempt.name());
    int approved = controls.stream().mapToInt(Control::approvedStep).max().orElse(0);
    for (int step = 1;
        step <= attempt.plan().steps().size() && controls.stream().noneMatch(Control::promote);
        step++) {
      for (Change change : attempt.plan().changes()) {
        // Any request is evidence for a change that is no update of a subgraph.
        boolean update = GraphChange.of(change) instanceof GraphChange.Update;
        if (!metrics.wasExercised(
            attempt.plan(), step, update ? change.subgraph() : People.PLATFORM)) {
          throw new Violation(
              "No change is promoted without evidence", change + " in step " + step);
        }
        if (update && Variant.of(change.to()) == Variant.FAULTY) {
          throw new Violation("No change that fails its requests passes a step", change);
        }
      }
      if (attempt.plan().steps().get(step - 1).approval() && approved < step) {
        throw new Violation("Nothing is promoted without its approval", "step " + step);
      }
    }
  }

  private void checkServing(Set<String> reached) {
    if (reached.isEmpty()) {
      throw new Violation("A complete release serves", "no router is behind the Service");
    }
    for (String release : reached) {
      if (!checked.contains(release)) {
        throw new Violation("Nothing unchecked has traffic", Contents.of(release));
      }
      if (!runs(release) && !cluster.excused.contains(release)) {
        throw new Violation("A complete release serves", release + " has traffic, and no routers");
      }
    }
  }

  private void checkRevisions(Set<String> reached) {
    used.addAll(reached);
    used.removeIf(
        release -> !runs(release) && !cluster.is(release, Cluster.Pods.State.TERMINATING));
    for (String release : used) {
      for (String revision : Contents.of(release).revisions()) {
        if (!runs(revision)) {
          throw new Violation(
              "No router points at a missing revision", release + " lacks " + revision);
        }
      }
    }
  }

  /** Pods that died by themselves count: the operator can only be blamed for those it removed. */
  private boolean runs(String pods) {
    return cluster.is(pods, Cluster.Pods.State.READY) || cluster.is(pods, Cluster.Pods.State.DOWN);
  }
}
