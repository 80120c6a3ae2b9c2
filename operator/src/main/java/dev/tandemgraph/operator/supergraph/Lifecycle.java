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
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of a Supergraph's releases. It does no I/O, and changes only the ledger.
 *
 * @param rollouts the Supergraph's CanaryRollouts, by name
 * @param wanted whether the specs still ask for a change
 * @param live whether a change is part of a release
 * @param hasRouters whether any pod of a release's fleet is left
 * @param keepsClients whether a release's fleet goes on answering the connections that it holds
 */
record Lifecycle(
    String supergraph,
    Map<String, CanaryRollout> rollouts,
    Predicate<Change> wanted,
    BiPredicate<Change, String> live,
    Predicate<String> hasRouters,
    Predicate<String> keepsClients,
    Departures departures,
    Duration drain,
    Instant now) {

  void settle(Ledger ledger) {
    // Otherwise the next release could go live on top of the one to be rolled back.
    if (abortedAfterPromotion(ledger).isPresent()) {
      ledger.withdraw();
    }
    ledger.attempt().ifPresent(attempt -> follow(ledger, attempt));
    if (ledger.attempt().isEmpty()) {
      abortedAfterPromotion(ledger).ifPresent(promoted -> startReturn(ledger, promoted));
    }
    ledger.readmit(failure -> control(failure.rollout()).retry());
    if (ledger.attempt().isEmpty()) {
      ledger
          .release(Role.STABLE)
          .ifPresent(
              stable ->
                  ledger.readmit(
                      failure ->
                          failure.changes().stream()
                              .anyMatch(
                                  change -> !wanted.test(change) || live.test(change, stable))));
    }
    ledger.releases().forEach(release -> retire(ledger, release));
  }

  /**
   * The first release has nothing to be compared with. Until it is ready, a newer candidate simply
   * replaces it.
   */
  static void offerFirst(Ledger ledger, @Nullable Release candidate, Predicate<String> ready) {
    Optional<String> current = ledger.release(Role.CANARY);
    if (candidate != null && current.equals(Optional.of(candidate.id()))) {
      if (ready.test(candidate.id())) {
        ledger.goLive(candidate.id(), null);
      }
      return;
    }
    current.ifPresent(replaced -> ledger.assign(replaced, Role.STOPPING));
    if (candidate != null) {
      ledger.admit(candidate);
    }
  }

  /** When the next fleet will have drained. */
  Optional<Duration> nextRetirement(Ledger ledger) {
    return ledger.releases().stream()
        .filter(release -> release.role() == Role.DRAINING)
        .map(release -> Duration.between(now, drained(release)))
        .min(Comparator.naturalOrder());
  }

  private void follow(Ledger ledger, Attempt attempt) {
    RolloutPlan plan = attempt.plan();
    CanaryRollout rollout = rollouts.get(attempt.name());
    Phase phase = rollout == null ? Phase.PENDING : rollout.getStatus().phase();
    Stage stage = stageOf(attempt);
    boolean aborted = control(attempt.name()).abort();
    boolean stands = ledger.stands(attempt);
    if (phase == Phase.PROMOTED || (phase == Phase.SUPERSEDED && !aborted)) {
      ledger.end();
    } else if (aborted || phase == Phase.ROLLED_BACK) {
      ledger.goLive(plan.stable(), null);
      ledger.end();
      if (stands && keepsClients.test(plan.canary())) {
        // A drain would leave its clients on the bad release for that long.
        ledger.assign(plan.canary(), Role.STOPPING);
      }
      if (aborted) {
        barEach(ledger, attempt.name(), plan, "Someone aborted it.");
      } else if (!plan.isReturn()) {
        ledger.bar(
            new RolledBack(
                attempt.name(),
                plan.changes(),
                Conditions.ready(requireNonNull(rollout).getStatus().conditions())
                    .map(Condition::getMessage)
                    .orElse("")));
      }
    } else if (stands && stage == Stage.SWITCHING) {
      ledger.goLive(plan.canary(), attempt.name());
    } else if (!stage.pastTesting()
        && !plan.isReturn()
        && !plan.changes().stream().allMatch(wanted)) {
      ledger.withdraw();
    }
  }

  /** The rollout that promoted the live release, if someone has since aborted it. */
  private Optional<CanaryRollout> abortedAfterPromotion(Ledger ledger) {
    return ledger
        .live()
        .filter(serving -> !serving.reverted())
        .map(LiveRelease::rollout)
        .map(rollouts::get)
        .filter(promoted -> promoted.getSpec().control().abort());
  }

  /** Starts a rollout, with no steps, back to the previous release. */
  private void startReturn(Ledger ledger, CanaryRollout promoted) {
    RolloutPlan plan = promoted.getSpec().plan();
    ledger.markReverted();
    barEach(
        ledger, promoted.getMetadata().getName(), plan, "Someone rolled it back after promotion.");
    ledger.begin(
        supergraph,
        plan.stable(),
        plan.changes().stream().map(Change::reversed).toList(),
        List.of());
  }

  /** What a person stopped is not tried again change by change, as a failed verdict would be. */
  private static void barEach(Ledger ledger, String rollout, RolloutPlan plan, String why) {
    if (!plan.isReturn()) {
      plan.changes().forEach(change -> ledger.bar(new RolledBack(rollout, List.of(change), why)));
    }
  }

  /**
   * The safe order: traffic has moved, connections drain, routers stop, and only then is nothing
   * left to need the subgraphs.
   */
  private void retire(Ledger ledger, ReleaseState release) {
    boolean returnable = ledger.previous().equals(Optional.of(release.id()));
    if (release.role() == Role.DRAINING && !now.isBefore(drained(release))) {
      ledger.assign(release.id(), Role.STOPPING);
    } else if (release.role() == Role.RETIRED
        || (release.role() == Role.STOPPING && !hasRouters.test(release.id()))) {
      if (returnable) {
        ledger.assign(release.id(), Role.RETIRED);
      } else {
        ledger.drop(release.id());
      }
    }
  }

  /** A drain starts once traffic has moved, and so cannot end before that. */
  private Instant drained(ReleaseState release) {
    return departures
        .of(release.id())
        .map(left -> left.isAfter(release.since()) ? left : release.since())
        .orElse(now.plusSeconds(1))
        .plus(drain);
  }

  private Stage stageOf(Attempt attempt) {
    CanaryRollout rollout = rollouts.get(attempt.name());
    return rollout == null ? Stage.STARTING : rollout.getStatus().stage();
  }

  private Control control(String rollout) {
    CanaryRollout found = rollouts.get(rollout);
    return found == null ? Control.NONE : found.getSpec().control();
  }
}
