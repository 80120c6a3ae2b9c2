package dev.tandemgraph.operator.supergraph;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.stored.ReleaseManifest.Member;
import dev.tandemgraph.api.supergraph.Build;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.ServedBuild;
import dev.tandemgraph.api.supergraph.ServedBuild.State;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.api.supergraph.SupergraphStatus.LiveRelease;
import dev.tandemgraph.operator.candidate.DesiredGraph;
import dev.tandemgraph.operator.candidate.DesiredSubgraph;
import dev.tandemgraph.operator.candidate.DesiredSubgraph.Readiness;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Keeps {@code status.builds}: which builds a Supergraph has promoted or taken back, and how long
 * each has served.
 */
final class ServedBuilds {
  /** Over all subgraphs, so that the status stays small. */
  private static final int MAX_PAST = 300;

  private final List<ServedBuild> entries;
  private final Map<String, Build> builds;

  private ServedBuilds(List<ServedBuild> stored, Map<String, Build> builds) {
    this.entries = new ArrayList<>(stored);
    this.builds = builds;
  }

  /** The entries for the draft's stable release. */
  static List<ServedBuild> next(
      SupergraphSnapshot snapshot, DesiredGraph desired, StatusDraft draft) {
    SupergraphStatus status = snapshot.graph().getStatus();
    ReleaseState stable = draft.release(Role.STABLE).flatMap(draft::state).orElse(null);
    if (stable == null) {
      return status.builds();
    }
    var served = new ServedBuilds(status.builds(), snapshot.builds().byRevision());
    if (status.builds().isEmpty()) {
      served.replay(status.history(), snapshot.builds().pastReleases(), draft);
    }
    Map<String, String> live = revisions(snapshot.manifest(stable).subgraphs());
    served.goLive(live, draft.live().filter(ServedBuilds::isRollback).isPresent(), snapshot.now());

    boolean reachable = snapshot.reachable().contains(stable.id()) && snapshot.standIn().isEmpty();
    served.entries.replaceAll(
        entry ->
            entry.live()
                ? changed(
                    entry,
                    served.stateOf(entry, desired, draft),
                    true,
                    reachable && !isFailing(entry, desired),
                    snapshot.now())
                : entry);
    served.trim(snapshot.graph().getSpec().rollout().historyLimit());
    return List.copyOf(served.entries);
  }

  /**
   * An earlier version kept no entries, but its history tells as much as its stored revisions do.
   */
  private void replay(
      List<LiveRelease> history, Map<String, List<Member>> members, StatusDraft draft) {
    boolean reverted = false;
    for (LiveRelease release : history) {
      goLive(
          revisions(members.getOrDefault(release.release(), List.of())),
          reverted || isRollback(release),
          release.since());
      reverted = release.reverted();
      if (draft.attempt().filter(attempt -> attempt.name().equals(release.rollout())).isEmpty()) {
        entries.replaceAll(
            entry ->
                entry.state() == State.BAKING
                    ? changed(entry, State.PROMOTED, entry.live(), entry.live(), release.since())
                    : entry);
      }
    }
  }

  private void goLive(Map<String, String> revisions, boolean rollback, Instant at) {
    entries.replaceAll(
        entry -> {
          String revision = revisions.get(entry.subgraph());
          if (!entry.live() || entry.revision().equals(revision)) {
            return entry;
          }
          if (revision != null && has(revision, entry.build())) {
            return new ServedBuild(
                entry.subgraph(),
                revision,
                entry.build(),
                entry.state(),
                true,
                entry.servingSince(),
                entry.earlierSeconds());
          }
          boolean stands = entry.state() == State.PROMOTED && revision != null && !rollback;
          return changed(entry, stands ? State.PROMOTED : State.TAKEN_BACK, false, false, at);
        });
    Set<String> listed =
        entries.stream().filter(ServedBuild::live).map(ServedBuild::subgraph).collect(toSet());
    revisions.forEach(
        (subgraph, revision) -> {
          Build build = builds.get(revision);
          if (build != null && !listed.contains(subgraph)) {
            add(subgraph, revision, build, at);
          }
        });
  }

  /** A return to an earlier build, be it by a revert in Git, takes back all that came after it. */
  private void add(String subgraph, String revision, Build build, Instant at) {
    ServedBuild earlier = null;
    for (var iterator = entries.listIterator(); iterator.hasNext(); ) {
      ServedBuild entry = iterator.next();
      if (!entry.subgraph().equals(subgraph)) {
        continue;
      }
      if (entry.build().sameAs(build)) {
        earlier = entry.state() == State.PROMOTED ? entry : null;
        iterator.remove();
      } else if (earlier != null) {
        iterator.set(changed(entry, State.TAKEN_BACK, false, false, at));
      }
    }
    entries.add(
        new ServedBuild(
            subgraph,
            revision,
            build,
            earlier == null ? State.BAKING : State.PROMOTED,
            true,
            at,
            earlier == null ? 0 : earlier.earlierSeconds()));
  }

  /** A rollback counts from when it is asked for, and a promotion from its end. */
  private State stateOf(ServedBuild entry, DesiredGraph desired, StatusDraft draft) {
    Optional<RolloutPlan> plan = draft.attempt().map(Attempt::plan);
    boolean switched =
        plan.isPresent() && plan.map(RolloutPlan::canary).equals(draft.release(Role.STABLE));
    List<Change> changes =
        plan.map(RolloutPlan::changes).orElse(List.of()).stream()
            .filter(change -> entry.subgraph().equals(change.subgraph()))
            .toList();
    var returns = new ArrayList<Change>();
    if (!switched && plan.filter(RolloutPlan::isReturn).isPresent()) {
      returns.addAll(changes);
    }
    SubgraphRollback.pending(desired, draft)
        .ifPresent(asked -> returns.add(asked.change().stored()));
    if (returns.stream().anyMatch(change -> leaves(change, entry))) {
      return State.TAKEN_BACK;
    }
    return switched && !changes.isEmpty() ? entry.state() : State.PROMOTED;
  }

  private boolean leaves(Change change, ServedBuild entry) {
    String to = change.to();
    return entry.subgraph().equals(change.subgraph())
        && (to == null || !(to.equals(entry.revision()) || has(to, entry.build())));
  }

  private boolean has(String revision, Build build) {
    Build known = builds.get(revision);
    return known != null && known.sameAs(build);
  }

  private void trim(int perSubgraph) {
    var counts = new HashMap<String, Integer>();
    int past = 0;
    for (int index = entries.size() - 1; index >= 0; index--) {
      ServedBuild entry = entries.get(index);
      if (!entry.live()
          && (counts.merge(entry.subgraph(), 1, Integer::sum) > perSubgraph || ++past > MAX_PAST)) {
        entries.remove(index);
      }
    }
  }

  /** Its time runs only while it is serving. */
  private static ServedBuild changed(
      ServedBuild entry, State state, boolean live, boolean serving, Instant at) {
    return new ServedBuild(
        entry.subgraph(),
        entry.revision(),
        entry.build(),
        state,
        live,
        serving ? requireNonNullElse(entry.servingSince(), at) : null,
        serving ? entry.earlierSeconds() : entry.servedAt(at).toSeconds());
  }

  private static boolean isFailing(ServedBuild entry, DesiredGraph desired) {
    DesiredSubgraph subgraph = desired.subgraphs().get(entry.subgraph());
    return subgraph != null
        && entry.revision().equals(subgraph.revision())
        && (subgraph.readiness() == Readiness.FAILING
            || subgraph.readiness() == Readiness.RECENTLY_FAILING);
  }

  private static boolean isRollback(LiveRelease release) {
    return release.rollback() || release.rollout() == null;
  }

  private static Map<String, String> revisions(List<Member> members) {
    var revisions = new TreeMap<String, String>();
    members.forEach(member -> revisions.put(member.name(), member.revision()));
    return revisions;
  }
}
