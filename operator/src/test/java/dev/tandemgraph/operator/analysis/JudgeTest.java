package dev.tandemgraph.operator.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.analysis.Analysis;
import dev.tandemgraph.api.analysis.Baseline;
import dev.tandemgraph.api.analysis.Reading;
import dev.tandemgraph.operator.analysis.Assessment.Verdict;
import dev.tandemgraph.operator.analysis.Evidence.Mirror;
import dev.tandemgraph.operator.analysis.Evidence.ReleaseCounts;
import dev.tandemgraph.operator.outbound.Fixtures;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JudgeTest {
  private static final Baseline BASELINE = new Baseline(6000, 30, 20.0, 40.0, 0, 0);

  private Judge judge = judge("");
  private Duration timed = Duration.ofMinutes(1);
  private Mirror mirror = Mirror.NONE;

  private static Judge judge(String settings) {
    return new Judge(Fixtures.analysis(settings), 4, true, false, null);
  }

  private static Counts counts(long requests, long failures, double millis) {
    return new Counts(
        requests, failures, Histogram.of(Map.of(Histogram.bucketOf(millis), requests - failures)));
  }

  private static ReleaseCounts counted(long requests, long failures, double millis) {
    return new ReleaseCounts(Map.of(Scope.CHANGED, counts(requests, failures, millis)));
  }

  private static ReleaseCounts counted(long requests, long failures) {
    return counted(requests, failures, 16);
  }

  private static ReleaseCounts with(
      ReleaseCounts release, Scope scope, long requests, long failures) {
    return release.plus(new ReleaseCounts(Map.of(scope, counts(requests, failures, 16))));
  }

  private Assessment assess(ReleaseCounts canary, ReleaseCounts stable) {
    return Assessment.of(
        judge.judge(List.of(new Window(new Evidence(canary, stable, mirror), timed, 1))),
        judge.summarise(stable));
  }

  @Test
  void aCanaryLikeStableIsHealthy() {
    Assessment assessment = assess(counted(200, 1), counted(1800, 9));

    assertThat(assessment.verdict()).isEqualTo(Verdict.HEALTHY);
    assertThat(assessment.readings())
        .contains(
            new Reading("errorPercent", "changed", 0.5, 0.5, 0.95, true),
            new Reading("p50Millis", "changed", 16.0, 16.0, 42.0, true));
    assertThat(assessment.baseline()).isEqualTo(new Baseline(1800, 9, 16.0, 16.0, 0, 0));
  }

  @Test
  void aReleaseThatNobodyCallsHoldsAndShowsTheCount() {
    Assessment assessment = assess(with(counted(3, 0), Scope.ALL, 5000, 0), ReleaseCounts.NONE);

    assertThat(assessment.verdict()).isEqualTo(Verdict.TOO_LITTLE_TRAFFIC);
    assertThat(assessment.message())
        .isEqualTo("The canary has served 3 of 100 required requests that touch the change.");
    assertThat(assessment.baseline()).isNull();
  }

  @Test
  void aFailingCanaryIsCondemnedBeforeItsMinimumSample() {
    Assessment assessment = assess(counted(10, 10), counted(90, 0));

    assertThat(assessment.reason()).isEqualTo("ErrorRateExceeded");
    assertThat(assessment.message())
        .isEqualTo(
            "The canary failed 10 of 10 requests that touch the change (100%); the limit is 0.2%, and stable failed 0%.");
  }

  @Test
  void aFewFailuresHoldTheStepEvenWhenTrafficIsScarce() {
    assertThat(assess(counted(4, 4), counted(4000, 0)).reason()).isEqualTo("LooksWorse");
  }

  @Test
  void noiseAroundTheToleranceDoesNotHoldTheStep() {
    assertThat(assess(counted(978, 24), counted(8800, 120)).verdict()).isEqualTo(Verdict.HEALTHY);
  }

  @Test
  void anOutageOfBothReleasesIsNotBlamedOnTheCanary() {
    assertThat(assess(counted(1000, 1000), counted(9000, 9000)).reason())
        .isEqualTo("BothArmsUnhealthy");
  }

  @Test
  void aFixForAFailingStableIsHealthy() {
    assertThat(assess(counted(1000, 0), counted(9000, 9000)).verdict()).isEqualTo(Verdict.HEALTHY);
  }

  @Test
  void aSmallOperationIsNotLostInTheTotal() {
    Scope search = Scope.ofOperation("Search~1a");
    Assessment assessment =
        assess(
            with(counted(10_000, 312), search, 12, 12),
            with(counted(90_000, 2700), search, 108, 0));

    assertThat(assessment.verdict()).isEqualTo(Verdict.UNHEALTHY);
    assertThat(assessment.message()).contains("12 of 12 requests for operation Search~1a");
  }

  @Test
  void aMutationThatHasNeverSucceededHoldsTheStep() {
    assertThat(
            assess(
                    with(counted(1000, 1), Scope.MUTATIONS, 1, 1),
                    with(counted(9000, 0), Scope.MUTATIONS, 9, 0))
                .message())
        .contains("1 of 1 mutations", "the step waits");
  }

  @Test
  void readingsAreBoundedAndTheWorstComeFirst() {
    ReleaseCounts canary = counted(1000, 0);
    ReleaseCounts stable = counted(9000, 0);
    for (int i = 0; i < 50; i++) {
      canary = with(canary, Scope.ofOperation("Op" + i), 20, 20);
      stable = with(stable, Scope.ofOperation("Op" + i), 180, 0);
    }

    assertThat(assess(canary, stable).readings()).hasSize(20).noneMatch(Reading::ok);
  }

  @Test
  void slownessMustOutlastABurst() {
    timed = Duration.ofSeconds(8);
    assertThat(assess(counted(800, 0, 80), counted(800, 0)).reason()).isEqualTo("LooksWorse");

    timed = Duration.ofSeconds(15);
    assertThat(assess(counted(1200, 0, 80), counted(1200, 0)).message())
        .isEqualTo(
            "The canary's p50 latency for requests that touch the change is 90.5 ms; the limit is 42 ms, and stable's is 16 ms.");
  }

  @Test
  void aSlowTailIsCaught() {
    Assessment assessment = assess(counted(700, 0).plus(counted(300, 0, 500)), counted(9000, 0));

    assertThat(assessment.reason()).isEqualTo("LatencyExceeded");
    assertThat(assessment.message()).contains("p90");
  }

  @Test
  void aFewMillisecondsMoreAreNoRegression() {
    assertThat(assess(counted(1000, 0, 8), counted(9000, 0, 1)).verdict())
        .isEqualTo(Verdict.HEALTHY);
  }

  @Test
  void noStepEndsBeforeLatencyHasBeenJudged() {
    ReleaseCounts untimed =
        new ReleaseCounts(Map.of(Scope.CHANGED, new Counts(500, 0, Histogram.EMPTY)));
    assertThat(assess(untimed, untimed).verdict()).isEqualTo(Verdict.TOO_LITTLE_TRAFFIC);

    timed = Duration.ZERO;
    assertThat(assess(untimed, untimed).reason()).isEqualTo("WarmingUp");
  }

  @Test
  void absoluteLimitsApplyWithinTheTolerance() {
    judge = judge("errors: {maxPercent: 5}, latency: {max: 100ms}");

    assertThat(assess(counted(50_000, 2900), counted(50_000, 2000)).reason())
        .isEqualTo("ErrorRateExceeded");
    assertThat(assess(counted(1000, 0, 140), counted(1000, 0, 80)).reason())
        .isEqualTo("LatencyExceeded");
    assertThat(assess(counted(1000, 51), counted(1000, 45)).reason()).isEqualTo("LooksWorse");
    assertThat(assess(counted(1000, 200), counted(1000, 200)).reason())
        .isEqualTo("BothArmsUnhealthy");
    assertThat(assess(counted(1000, 0, 140), counted(1000, 0, 140)).reason())
        .isEqualTo("BothArmsUnhealthy");
  }

  @Test
  void aCanaryWithAllTheTrafficIsComparedWithTheBaseline() {
    judge = new Judge(Analysis.DEFAULT, 4, false, true, BASELINE);

    assertThat(assess(counted(100_000, 700), ReleaseCounts.NONE).verdict())
        .isEqualTo(Verdict.HEALTHY);
    assertThat(assess(counted(1000, 40), ReleaseCounts.NONE).reason())
        .isEqualTo("ErrorRateExceeded");
    assertThat(assess(counted(1000, 0, 100), ReleaseCounts.NONE).reason())
        .isEqualTo("LatencyExceeded");
    assertThat(
            assess(with(counted(10_000, 20), Scope.MUTATIONS, 20, 20), ReleaseCounts.NONE).reason())
        .isEqualTo("ErrorRateExceeded");
  }

  @Test
  void withoutABaselineACeilingApplies() {
    judge = new Judge(Analysis.DEFAULT, 4, false, true, null);

    assertThat(assess(counted(1000, 30), ReleaseCounts.NONE).verdict()).isEqualTo(Verdict.HEALTHY);
    assertThat(assess(counted(1000, 120), ReleaseCounts.NONE).message())
        .endsWith("the limit is 5%.");
  }

  @Test
  void aCanaryThatStickinessGaveEveryClientIsStillJudged() {
    assertThat(assess(counted(100, 100), ReleaseCounts.NONE).verdict())
        .isEqualTo(Verdict.UNHEALTHY);
  }

  @Test
  void differencesAreReportedAndGateOnlyWhenAsked() {
    mirror = new Mirror(200, 50, Map.of("Review.body", 50L));
    assertThat(assess(counted(200, 0), counted(200, 0)).readings())
        .allMatch(Reading::ok)
        .contains(new Reading("differences", "Review.body", 50.0, null, null, true));

    judge = judge("differences: {maxPercent: 1}");
    assertThat(assess(counted(200, 0), counted(200, 0)).message())
        .isEqualTo(
            "The canary answered 50 of 200 mirrored queries differently (25%), at Review.body; the limit is 1%.");

    judge = judge("differences: {maxPercent: 0, ignore: [Review.body]}");
    assertThat(assess(counted(200, 0), counted(200, 0)).verdict()).isEqualTo(Verdict.HEALTHY);

    mirror = new Mirror(200, 50, Map.of("Review.body", 50L, "Review.stars", 1L));
    assertThat(assess(counted(200, 0), counted(200, 0)).reason()).isEqualTo("AnswersDiffer");

    mirror = Mirror.NONE;
    assertThat(assess(counted(200, 0), counted(200, 0)).verdict())
        .isEqualTo(Verdict.TOO_LITTLE_TRAFFIC);
  }

  @Test
  void aDayOfGoodBehaviourDoesNotHideASuddenFailure() {
    var timeline = new Timeline(Instant.EPOCH);
    Evidence totals = Evidence.NONE;
    Instant now = Instant.EPOCH;
    while (now.isBefore(Instant.EPOCH.plus(Duration.ofDays(1)))) {
      now = now.plusSeconds(10);
      totals = totals.plus(new Evidence(counted(100, 1), counted(900, 9), Mirror.NONE));
      timeline.advance(totals, Instant.EPOCH, now);
    }
    totals = totals.plus(new Evidence(counted(40, 40), counted(360, 4), Mirror.NONE));
    List<Window> windows = timeline.advance(totals, Instant.EPOCH, now.plusSeconds(4));

    assertThat(judge.judge(windows.subList(0, 1))).noneMatch(Finding::fatal);
    assertThat(judge.judge(windows)).anyMatch(Finding::fatal);
  }
}
