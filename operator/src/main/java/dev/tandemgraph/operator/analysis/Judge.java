package dev.tandemgraph.operator.analysis;

import static java.util.stream.Collectors.joining;

import dev.tandemgraph.api.analysis.Analysis;
import dev.tandemgraph.api.analysis.Baseline;
import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.operator.analysis.Evidence.ReleaseCounts;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns counts into findings, as a pure function.
 *
 * @param steps how many steps, with the bake, share the chance of a false alarm
 * @param baseline what stands in for stable when it has no traffic
 */
record Judge(
    Analysis analysis,
    int steps,
    boolean mirroring,
    boolean canaryTakesAll,
    @Nullable Baseline baseline) {
  /** Below this, a percentile or a rate says next to nothing. */
  static final int SMALL_SAMPLE = 20;

  /**
   * With this many canary requests and none for stable, as sticky clients can cause, stop waiting.
   */
  private static final int ONE_SIDED = 100;

  private static final int OPERATIONS_PER_ROUTER = 50;
  private static final double MIRROR_BUDGET = 0.05;

  static Judge of(StepUnderTest step) {
    CanaryRolloutStatus status = step.rollout().getStatus();
    return new Judge(
        step.analysis(),
        step.plan().steps().size() + 1,
        status.mirror() > 0,
        step.canaryTakesAll(),
        status.baseline());
  }

  /** Takes the whole step first. Later windows can only condemn. */
  List<Finding> judge(List<Window> windows) {
    Window step = windows.get(0);
    Evidence evidence = step.evidence();
    boolean alone =
        canaryTakesAll
            || (evidence.stable().in(Scope.CHANGED).requests() == 0
                && evidence.canary().in(Scope.CHANGED).requests() >= ONE_SIDED);

    var findings = new ArrayList<Finding>();
    findings.add(sampleSize(step, alone));
    findings.addAll(compare(step, alone));
    if (mirroring) {
      findings.addAll(
          DifferenceCheck.check(
              evidence.mirror(),
              analysis.differences(),
              smallSample(),
              chance(step) * MIRROR_BUDGET));
    }
    if (findings.stream().noneMatch(Finding::fatal)) {
      windows.stream()
          .skip(1)
          .flatMap(window -> compare(window, alone).stream())
          .filter(Finding::fatal)
          .findFirst()
          .ifPresent(
              it ->
                  findings.add(
                      new Finding(
                          it.reason(),
                          it.message() + " These are the last minute's counts.",
                          it.reading())));
    }
    return findings;
  }

  /** Stable's record, if it is large enough to be compared with later. */
  @Nullable Baseline summarise(ReleaseCounts stable) {
    Counts changed = stable.in(Scope.CHANGED);
    if (canaryTakesAll || changed.requests() < smallSample()) {
      return null;
    }
    Histogram latency = changed.latency();
    boolean timed = latency.total() >= smallSample();
    Rate mutations = stable.in(Scope.MUTATIONS).errors();
    return new Baseline(
        changed.requests(),
        changed.errors().events(),
        timed ? Finding.rounded(latency.millisAt(50)) : null,
        timed ? Finding.rounded(latency.millisAt(analysis.latency().percentile())) : null,
        mutations.trials(),
        mutations.events());
  }

  private List<Finding> compare(Window window, boolean alone) {
    var errors = new ErrorCheck(analysis.errors());
    var latency = new LatencyCheck(analysis.latency());
    ReleaseCounts canary = window.evidence().canary();
    var findings = new ArrayList<Finding>();
    for (Scope scope : new TreeSet<>(canary.scopes().keySet())) {
      if (canary.in(scope).requests() == 0) {
        continue;
      }
      double chance = chance(window) * budget(scope, canary.scopes().size());
      var sample =
          new Sample(
              scope,
              canary.in(scope),
              window.evidence().stable().in(scope),
              window.timed(),
              chance);
      Stream.concat(
              (alone ? errors.alone(sample, baseline) : errors.besideStable(sample)).stream(),
              (alone ? latency.alone(sample, baseline) : latency.besideStable(sample)).stream())
          .filter(
              finding -> finding.reason() != Reason.HEALTHY || scope.kind() != Scope.Kind.OPERATION)
          .forEach(findings::add);
    }
    return findings;
  }

  /** With the mirror's, these add up to at most 1. */
  private static double budget(Scope scope, int scopes) {
    return switch (scope.kind()) {
      case CHANGED -> 0.6;
      case MUTATIONS -> 0.1;
      case ALL -> 0.05;
      case OPERATION -> 0.2 / Math.max(OPERATIONS_PER_ROUTER, scopes);
    };
  }

  private double chance(Window window) {
    return analysis.falseAlarmPercent() / 100 / steps * window.budget();
  }

  private int smallSample() {
    return Math.min(analysis.minRequests(), SMALL_SAMPLE);
  }

  private static String skipped(Evidence evidence) {
    String causes =
        evidence.skipped().entrySet().stream()
            .map(cause -> cause.getKey() + ": " + cause.getValue())
            .collect(joining(", "));
    return causes.isEmpty()
        ? ""
        : " The routers' fronts could not judge some requests (%s)."
            .formatted(Finding.quote(causes));
  }

  private Finding sampleSize(Window step, boolean alone) {
    Counts canary = step.evidence().canary().in(Scope.CHANGED);
    Counts stable = step.evidence().stable().in(Scope.CHANGED);
    String requests = Scope.CHANGED.phrase();
    Reason reason = Reason.TOO_LITTLE_TRAFFIC;
    String message;
    if (canary.requests() < analysis.minRequests()) {
      message =
          "The canary has served %d of %d required %s."
              .formatted(canary.requests(), analysis.minRequests(), requests);
    } else if (!alone && stable.requests() < smallSample()) {
      message =
          "Stable has served %d %s; a comparison needs %d."
              .formatted(stable.requests(), requests, smallSample());
    } else if (step.timed().isZero()) {
      reason = Reason.WARMING_UP;
      message = "The canary is warming up, and its latency is not judged yet.";
    } else if (canary.latency().total() < smallSample()) {
      message =
          "The canary has answered %d %s since its warm-up; judging latency needs %d."
              .formatted(canary.latency().total(), requests, smallSample());
    } else {
      reason = Reason.HEALTHY;
      message =
          "The canary is within its limits after %d %s.".formatted(canary.requests(), requests);
    }
    return new Finding(
        reason,
        message + skipped(step.evidence()),
        new Reading(
            "requests",
            Scope.CHANGED.label(),
            (double) canary.requests(),
            alone ? null : (double) stable.requests(),
            (double) analysis.minRequests(),
            reason == Reason.HEALTHY));
  }
}
