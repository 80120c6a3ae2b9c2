package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What must hold once nothing more happens.
 *
 * @param disturbed whether anything happened that can get a good change rolled back
 */
record Convergence(Cluster cluster, People people, OnCall onCall, boolean disturbed) {
  private static final List<String> EVERYONE =
      Stream.concat(People.TEAMS.stream(), Stream.of(People.PLATFORM)).toList();

  void check() {
    SupergraphStatus status = cluster.status();
    if (status.stableRelease() != null) {
      checkOnlyStableRuns(status);
      checkSubgraphStates(status);
    }
    checkNothingIsMissing(status);
    checkNothingGoodWaits(status);
    for (RolledBack failure : status.rolledBack()) {
      if (!disturbed && failure.changes().stream().noneMatch(this::isBad)) {
        throw new Violation("A good change needs no human", failure);
      }
    }
  }

  private void checkNothingIsMissing(SupergraphStatus status) {
    Stream.concat(
            status.rolledBack().stream().map(RolledBack::rollout),
            Loss.Which.STABLE.rollout(status).stream())
        .filter(name -> !cluster.rollouts.live.containsKey(name))
        .findAny()
        .ifPresent(
            name -> {
              throw new Violation("Retry and rollback have a rollout to steer", name);
            });
    for (ReleaseState release : status.releases()) {
      if (!cluster.releases.containsKey(release.id())) {
        throw new Violation("A lost release is stored again", release);
      }
    }
  }

  private void checkOnlyStableRuns(SupergraphStatus status) {
    String stable = status.stableRelease();
    if (status.rollout() != null
        || cluster.rollouts.live.values().stream()
            .anyMatch(rollout -> !rollout.getStatus().phase().finished())) {
      throw new Violation("Every rollout ends", status.rollout());
    }
    if (!Routing.reached(cluster).equals(Set.of(stable))) {
      throw new Violation("The stable release gets all traffic", Routing.reached(cluster));
    }
    var needed = new HashSet<>(Contents.of(stable).revisions());
    needed.add(stable);
    List<String> current =
        cluster.subgraphs.live.values().stream().map(it -> it.getStatus().revision()).toList();
    current.stream().filter(id -> Variant.of(id) == Variant.UNSTARTABLE).forEach(needed::add);
    if (!needed.containsAll(cluster.pods.live.keySet())) {
      throw new Violation("No pods are left behind", cluster.pods.live.keySet());
    }
    needed.addAll(current);
    status.releases().forEach(release -> needed.addAll(Contents.of(release.id()).revisions()));
    status.history().forEach(live -> needed.addAll(Contents.of(live.release()).revisions()));
    if (status.releases().size() > 2 || !needed.containsAll(cluster.revisions.live.keySet())) {
      throw new Violation("No revision is left behind", cluster.revisions.live.keySet());
    }
  }

  private void checkSubgraphStates(SupergraphStatus status) {
    for (SubgraphState state : status.subgraphs()) {
      Variant desired = people.desiredBy(state.name());
      boolean live = Contents.of(status.stableRelease()).get(state.name()) == desired;
      boolean told =
          live
              ? state.standing() == SubgraphState.Standing.LIVE
              : state.standing().needsSomeone()
                  || cluster.staging.says(state)
                  || desired == Variant.UNSTARTABLE;
      if (!told) {
        throw new Violation("Each team is told where it stands", state);
      }
    }
  }

  /** Tries every set of the waiting changes, where the operator may only search. */
  private void checkNothingGoodWaits(SupergraphStatus status) {
    Contents stable = Contents.of(status.stableRelease());
    if (status.stableRelease() == null
        && people.desiredBy(People.PLATFORM) == Variant.UNSTARTABLE) {
      return;
    }
    List<String> waiting =
        EVERYONE.stream()
            .filter(
                team ->
                    people.desiredBy(team) != stable.get(team)
                        && !cluster.staging.holds(team)
                        && people.desiredBy(team) != Variant.UNSTARTABLE)
            .toList();
    for (int bits = 1; bits < 1 << waiting.size(); bits++) {
      var teams = new HashSet<String>();
      Contents next = stable;
      for (int index = 0; index < waiting.size(); index++) {
        if ((bits >> index & 1) == 1) {
          teams.add(waiting.get(index));
          next = next.with(waiting.get(index), people.desiredBy(waiting.get(index)));
        }
      }
      boolean heldBack =
          status.rolledBack().stream()
              .anyMatch(
                  failure ->
                      failure.changes().stream().map(Contents::teamOf).allMatch(teams::contains));
      if (!heldBack && next.rejectionAfter(stable).isEmpty()) {
        throw new Violation("One team never blocks another", teams + " could be released");
      }
    }
  }

  private boolean isBad(Change change) {
    Variant desired = people.desiredBy(Contents.teamOf(change));
    // New router settings take the installed image along.
    return onCall.hasStopped(Contents.teamOf(change))
        || (change.subgraph() == null && cluster.image == Variant.FAULTY)
        || desired == Variant.FAULTY
        || desired == Variant.FAULTY_LATER
        || desired == Variant.UNSTARTABLE;
  }
}
