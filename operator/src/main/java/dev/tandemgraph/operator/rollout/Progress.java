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
 * @param outcome the phase that it will end in, once traffic has left the canary
 */
record Progress(
    Phase phase, @Nullable Phase outcome, Position position, Times times, Explanation explanation) {

  record Position(Stage stage, int step, int weight, int mirror) {}

  /**
   * What the rollout's waits count from.
   *
   * @param since when the step or stage began; while starting, when the canary became ready; with
   *     an outcome, when that was decided
   */
  record Times(
      @Nullable Instant since,
      @Nullable Instant unreadySince,
      @Nullable Instant waitingSince,
      @Nullable Instant resumedAt) {}

  /** {@code stalled} is whether it waits for something that only a person can fix. */
  record Explanation(boolean stalled, String reason, String message) {}

  static Progress of(CanaryRolloutStatus status) {
    Optional<Condition> ready = Conditions.ready(status.conditions());
    return new Progress(
        status.phase(),
        status.outcome(),
        new Position(status.stage(), status.step(), status.weight(), status.mirror()),
        new Times(status.since(), status.unreadySince(), status.waitingSince(), status.resumedAt()),
        new Explanation(
            !status.phase().finished() && Conditions.isTrue(status.conditions(), "Stalled"),
            ready.map(Condition::getReason).orElse(""),
            ready.map(Condition::getMessage).orElse("")));
  }

  Stage stage() {
    return position.stage();
  }

  int step() {
    return position.step();
  }

  int weight() {
    return position.weight();
  }

  int mirror() {
    return position.mirror();
  }

  @Nullable Instant since() {
    return times.since();
  }

  String reason() {
    return explanation.reason();
  }

  String message() {
    return explanation.message();
  }

  Progress saying(String reason, String message) {
    return with(new Explanation(explanation.stalled(), reason, message));
  }

  Progress stalled(boolean stalled) {
    return with(new Explanation(stalled, reason(), message()));
  }

  Progress in(Phase newPhase) {
    return new Progress(newPhase, outcome, position, times, explanation);
  }

  Progress timed(@Nullable Instant since, @Nullable Instant unreadySince) {
    return with(new Times(since, unreadySince, times.waitingSince(), times.resumedAt()));
  }

  Progress waitingSince(@Nullable Instant start) {
    return with(new Times(since(), times.unreadySince(), start, times.resumedAt()));
  }

  Progress resumedAt(Instant now) {
    return with(new Times(since(), times.unreadySince(), times.waitingSince(), now));
  }

  Progress enter(Stage stage, int step, int weight, int mirror, Instant now) {
    return moveTo(Phase.PROGRESSING, null, new Position(stage, step, weight, mirror), now);
  }

  /** Asks for the canary's traffic to be taken away. */
  Progress decide(Phase newOutcome, String reason, String message, Instant now) {
    return moveTo(
            Phase.PROGRESSING,
            newOutcome,
            new Position(stage(), step(), 0, 0),
            outcome == null ? now : since())
        .saying(reason, message);
  }

  Progress end(Phase finalPhase, String reason, String message) {
    int weight = finalPhase == Phase.PROMOTED ? 100 : 0;
    return moveTo(finalPhase, null, new Position(stage(), step(), weight, 0), since())
        .saying(reason, message);
  }

  boolean sameStep(Progress other) {
    return phase == other.phase && stage() == other.stage() && step() == other.step();
  }

  Health health() {
    if (phase == Phase.PROMOTED) {
      return Health.ready(reason(), message());
    }
    return phase.finished() || explanation.stalled()
        ? Health.stalled(reason(), message())
        : Health.reconciling(reason(), message());
  }

  private Progress moveTo(
      Phase newPhase, @Nullable Phase newOutcome, Position to, @Nullable Instant since) {
    return new Progress(
            newPhase, newOutcome, to, new Times(since, null, null, times.resumedAt()), explanation)
        .stalled(false);
  }

  private Progress with(Times newTimes) {
    return new Progress(phase, outcome, position, newTimes, explanation);
  }

  private Progress with(Explanation newExplanation) {
    return new Progress(phase, outcome, position, times, newExplanation);
  }
}
