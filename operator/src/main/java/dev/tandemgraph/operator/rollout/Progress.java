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
 * @param since when the step or stage began; while starting, when the canary became ready
 */
record Progress(
    Phase phase,
    Stage stage,
    int step,
    int weight,
    int mirror,
    @Nullable Instant since,
    @Nullable Instant unreadySince,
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
        ready.map(Condition::getReason).orElse(""),
        ready.map(Condition::getMessage).orElse(""));
  }

  Progress saying(String newReason, String newMessage) {
    return new Progress(
        phase, stage, step, weight, mirror, since, unreadySince, newReason, newMessage);
  }

  Progress in(Phase newPhase) {
    return new Progress(
        newPhase, stage, step, weight, mirror, since, unreadySince, reason, message);
  }

  Progress timed(@Nullable Instant newSince, @Nullable Instant newUnreadySince) {
    return new Progress(
        phase, stage, step, weight, mirror, newSince, newUnreadySince, reason, message);
  }

  Progress enter(Stage newStage, int newStep, int newWeight, int newMirror, Instant now) {
    return new Progress(
        Phase.PROGRESSING, newStage, newStep, newWeight, newMirror, now, null, reason, message);
  }

  Progress end(Phase outcome, String newReason, String newMessage) {
    return new Progress(
        outcome,
        stage,
        step,
        outcome == Phase.PROMOTED ? 100 : 0,
        0,
        since,
        null,
        newReason,
        newMessage);
  }

  boolean sameStep(Progress other) {
    return phase == other.phase && stage == other.stage && step == other.step;
  }

  Health health() {
    if (!phase.finished()) {
      return Health.reconciling(reason, message);
    }
    return phase == Phase.PROMOTED
        ? Health.ready(reason, message)
        : Health.stalled(reason, message);
  }
}
