package dev.tandemgraph.operator.supergraph;

import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Control;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.rollout.Stage;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.api.supergraph.SupergraphStatus.LiveRelease;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.fleet.Fleet;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of a Supergraph's releases. It does no I/O, and changes only the draft.
 *
 * @param wanted whether the specs still ask for a change
 */
record Lifecycle(SupergraphSnapshot snapshot, Predicate<GraphChange> wanted) {

  void followRollout(StatusDraft draft) {
    // Otherwise the next release could go live on top of the one to be rolled back.
    if (abortedAfterPromotion(draft).isPresent()) {
      draft.withdraw();
    }
    draft.attempt().ifPresent(attempt -> follow(draft, attempt));
    if (draft.attempt().isEmpty()) {
      abortedAfterPromotion(draft).ifPresent(promoted -> startReturn(draft, promoted));
    }
    draft.allowAgain(failure -> control(failure.rollout()).retry());
    if (draft.attempt().isEmpty()) {
      draft
          .release(Role.STABLE)
          .ifPresent(
              stable ->
                  draft.allowAgain(
                      failure ->
                          failure.changes().stream()
                              .anyMatch(
                                  change ->
                                      !isWanted(change)
                                          || snapshot.release(stable).manifest().has(change))));
    }
  }

  void retireReleases(StatusDraft draft) {
    draft.releases().forEach(release -> retire(draft, release));
  }

  /**
   * The first release has nothing to be compared with. Until it is ready, a newer candidate simply
   * replaces it.
   */
  static void offerFirst(StatusDraft draft, @Nullable Release candidate, Predicate<String> ready) {
    Optional<String> current = draft.release(Role.CANARY);
    if (candidate != null && current.equals(Optional.of(candidate.id()))) {
      if (ready.test(candidate.id())) {
        draft.goLive(candidate.id(), null);
      }
      return;
    }
    current.ifPresent(replaced -> draft.assign(replaced, Role.STOPPING));
    if (candidate != null) {
      draft.admit(candidate);
    }
  }

  /** When the next fleet will have drained. */
  Optional<Duration> nextRetirement(StatusDraft draft) {
    return draft.releases().stream()
        .filter(release -> release.role() == Role.DRAINING)
        .map(release -> Duration.between(snapshot.now(), drained(release)))
        .min(Comparator.naturalOrder());
  }

  private void follow(StatusDraft draft, Attempt attempt) {
    RolloutPlan plan = attempt.plan();
    CanaryRollout rollout = snapshot.rollouts().get(attempt.name());
    Phase phase = rollout == null ? Phase.PENDING : rollout.getStatus().phase();
    Stage stage = stageOf(attempt);
    boolean aborted = control(attempt.name()).abort();
    boolean stands = draft.stands(attempt);
    if (phase == Phase.PROMOTED || (phase == Phase.SUPERSEDED && !aborted)) {
      draft.end();
    } else if (aborted || phase == Phase.ROLLED_BACK) {
      draft.goLive(plan.stable(), null);
      draft.end();
      if (stands
          && new Fleet(snapshot.graph(), snapshot.release(plan.canary())).keepsItsClients()) {
        // A drain would leave its clients on the bad release for that long.
        draft.assign(plan.canary(), Role.STOPPING);
      }
      if (aborted) {
        holdBackEach(draft, attempt.name(), plan, "Someone aborted the rollout.");
      } else if (!plan.isReturn()) {
        draft.holdBack(
            new RolledBack(
                attempt.name(),
                plan.changes(),
                Conditions.ready(requireNonNull(rollout).getStatus().conditions())
                    .map(Condition::getMessage)
                    .orElse("")));
      }
    } else if (stands && stage == Stage.SWITCHING) {
      draft.goLive(plan.canary(), attempt.name());
    } else if (!stage.pastTesting()
        && !plan.isReturn()
        && !plan.changes().stream().allMatch(this::isWanted)) {
      draft.withdraw();
    }
  }

  /** The rollout that promoted the live release, if someone has since aborted it. */
  private Optional<CanaryRollout> abortedAfterPromotion(StatusDraft draft) {
    return draft
        .live()
        .filter(serving -> !serving.reverted())
        .map(LiveRelease::rollout)
        .map(snapshot.rollouts()::get)
        .filter(promoted -> promoted.getSpec().control().abort());
  }

  /** Starts a rollout, with no steps, back to the previous release. */
  private void startReturn(StatusDraft draft, CanaryRollout promoted) {
    RolloutPlan plan = promoted.getSpec().plan();
    draft.markReverted();
    holdBackEach(
        draft,
        promoted.getMetadata().getName(),
        plan,
        "Someone rolled the release back after its promotion.");
    draft.begin(
        snapshot.graph().getMetadata().getName(),
        plan.stable(),
        plan.changes().stream().map(Change::reversed).toList(),
        List.of());
  }

  /** What a person stopped is not tried again change by change, as a failed verdict would be. */
  private static void holdBackEach(
      StatusDraft draft, String rollout, RolloutPlan plan, String why) {
    if (!plan.isReturn()) {
      plan.changes()
          .forEach(change -> draft.holdBack(new RolledBack(rollout, List.of(change), why)));
    }
  }

  /**
   * The safe order: traffic has moved, connections drain, routers stop, and only then is nothing
   * left to need the subgraphs.
   */
  private void retire(StatusDraft draft, ReleaseState release) {
    boolean returnable = draft.previous().equals(Optional.of(release.id()));
    if (release.role() == Role.DRAINING && !snapshot.now().isBefore(drained(release))) {
      draft.assign(release.id(), Role.STOPPING);
    } else if (release.role() == Role.RETIRED
        || (release.role() == Role.STOPPING && !snapshot.withRouters().contains(release.id()))) {
      if (returnable) {
        draft.assign(release.id(), Role.RETIRED);
      } else {
        draft.drop(release.id());
      }
    }
  }

  /** A drain starts once traffic has moved, and so cannot end before that. */
  private Instant drained(ReleaseState release) {
    return Optional.ofNullable(snapshot.trafficMovedAt().get(release.id()))
        .map(left -> left.isAfter(release.since()) ? left : release.since())
        .orElse(snapshot.now().plusSeconds(1))
        .plus(snapshot.graph().getSpec().rollout().drain());
  }

  private boolean isWanted(Change change) {
    return wanted.test(GraphChange.of(change));
  }

  private Stage stageOf(Attempt attempt) {
    CanaryRollout rollout = snapshot.rollouts().get(attempt.name());
    return rollout == null ? Stage.STARTING : rollout.getStatus().stage();
  }

  private Control control(String rollout) {
    CanaryRollout found = snapshot.rollouts().get(rollout);
    return found == null ? Control.NONE : found.getSpec().control();
  }
}
