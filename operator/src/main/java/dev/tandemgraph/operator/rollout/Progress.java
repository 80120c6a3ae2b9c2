package dev.tandemgraph.operator.rollout;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.Stage;
import dev.tandemgraph.operator.kube.Health;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a rollout stands, and why.
 *
 * @param since when the step or stage began; while starting, when the canary became ready; with an
 *     outcome, when that was decided
 * @param outcome the phase that it will end in, once traffic has left the canary
 * @param stalled whether it waits for something that only a person can fix
 */
record Progress(
    Phase phase,
    Stage stage,
    int step,
    int weight,
    int mirror,
    @Nullable Instant since,
    @Nullable Instant unreadySince,
    @Nullable Phase outcome,
    boolean stalled,
    String reason,
    String message) {

  static Progress of(CanaryRolloutStatus status) {
    Optional<Condition> ready = Conditions.ready(status.conditions());
    return new Progress(
        status.phase(),
        status.stage(),
        status.step(),
        status.weight(),
        status.mirror(),
        status.since(),
        status.unreadySince(),
        status.outcome(),
        !status.phase().finished()
            && Conditions.find(status.conditions(), "Stalled")
                .filter(stalled -> stalled.getStatus().equals("True"))
                .isPresent(),
        ready.map(Condition::getReason).orElse(""),
        ready.map(Condition::getMessage).orElse(""));
  }

  Progress saying(String newReason, String newMessage) {
    return new Progress(
        phase,
        stage,
        step,
        weight,
        mirror,
        since,
        unreadySince,
        outcome,
        stalled,
        newReason,
        newMessage);
  }

  Progress stalled(boolean now) {
    return new Progress(
        phase, stage, step, weight, mirror, since, unreadySince, outcome, now, reason, message);
  }

  Progress in(Phase newPhase) {
    return new Progress(
        newPhase,
        stage,
        step,
        weight,
        mirror,
        since,
        unreadySince,
        outcome,
        stalled,
        reason,
        message);
  }

  Progress timed(@Nullable Instant newSince, @Nullable Instant newUnreadySince) {
    return new Progress(
        phase,
        stage,
        step,
        weight,
        mirror,
        newSince,
        newUnreadySince,
        outcome,
        stalled,
        reason,
        message);
  }

  Progress enter(Stage newStage, int newStep, int newWeight, int newMirror, Instant now) {
    return new Progress(
        Phase.PROGRESSING,
        newStage,
        newStep,
        newWeight,
        newMirror,
        now,
        null,
        null,
        false,
        reason,
        message);
  }

  /** Asks for the canary's traffic to be taken away. */
  Progress decide(Phase newOutcome, String newReason, String newMessage, Instant now) {
    return new Progress(
        Phase.PROGRESSING,
        stage,
        step,
        0,
        0,
        outcome == null ? now : since,
        null,
        newOutcome,
        false,
        newReason,
        newMessage);
  }

  Progress end(Phase finalPhase, String newReason, String newMessage) {
    return new Progress(
        finalPhase,
        stage,
        step,
        finalPhase == Phase.PROMOTED ? 100 : 0,
        0,
        since,
        null,
        null,
        false,
        newReason,
        newMessage);
  }

  boolean sameStep(Progress other) {
    return phase == other.phase && stage == other.stage && step == other.step;
  }

  Health health() {
    if (phase == Phase.PROMOTED) {
      return Health.ready(reason, message);
    }
    return phase.finished() || stalled
        ? Health.stalled(reason, message)
        : Health.reconciling(reason, message);
  }
}
