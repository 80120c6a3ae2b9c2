package dev.tandemgraph.operator.analysis;

import dev.tandemgraph.api.analysis.Analysis;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.operator.analysis.Assessment.Verdict;
import dev.tandemgraph.operator.analysis.Evidence.Mirror;
import dev.tandemgraph.operator.analysis.Evidence.ReleaseCounts;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One seeded rollout under made-up traffic, judged once a second. */
final class Simulation {
  static final List<Step> DEFAULT_STEPS =
      List.of(new Step(null, 100, Duration.ofMinutes(1), false), weight(10), weight(50));
  static final List<Step> WEIGHTED_STEPS = List.of(weight(10), weight(50));

  /** Operations by their share of traffic. */
  private static final double[] POPULARITY = {0.5, 0.3, 0.13, 0.05, 0.02};

  static final int MUTATION = 3;
  static final int RARE_QUERY = 4;

  private static final Analysis ANALYSIS = Analysis.DEFAULT;

  interface Behaviour {
    double at(int second, int operation);
  }

  /** Durations are log-normal around the median. */
  record Release(Behaviour errorRate, Behaviour medianMillis) {
    static Release failing(double rate) {
      return new Release((second, operation) -> rate, (second, operation) -> 20);
    }

    Release withErrors(Behaviour rate) {
      return new Release(rate, medianMillis);
    }

    Release withLatency(Behaviour millis) {
      return new Release(errorRate, millis);
    }
  }

  record Scenario(List<Step> steps, int requestsPerSecond, Release stable, Release canary) {
    List<Outcome> run(int runs, Function<Simulation, Outcome> rule) {
      return IntStream.range(0, runs)
          .mapToObj(seed -> rule.apply(new Simulation(this, seed)))
          .toList();
    }
  }

  /** A step that reaches its deadline counts as rolled back. */
  record Outcome(boolean rolledBack, int seconds, long canaryRequests) {}

  private final Scenario scenario;
  private final SplittableRandom random;
  private int second;
  private long canaryRequests;

  private Simulation(Scenario scenario, long seed) {
    this.scenario = scenario;
    random = new SplittableRandom(seed);
  }

  static Step weight(int percent) {
    return new Step(percent, null, Duration.ofMinutes(2), false);
  }

  Outcome bySequentialTest() {
    Instant latencyFrom = Instant.EPOCH.plus(ANALYSIS.warmUp());
    for (Step step : scenario.steps()) {
      var judge =
          new Judge(ANALYSIS, scenario.steps().size() + 1, step.mirror() != null, false, null);
      var timeline = new Timeline(now());
      Instant end = now().plus(step.duration());
      Evidence totals = Evidence.NONE;
      Verdict verdict;
      do {
        totals = totals.plus(nextSecond(step));
        verdict =
            Assessment.of(judge.judge(timeline.advance(totals, latencyFrom, now())), null)
                .verdict();
        if (verdict == Verdict.UNHEALTHY || now().isAfter(end.plus(ANALYSIS.deadline()))) {
          return outcome(true);
        }
      } while (now().isBefore(end) || verdict != Verdict.HEALTHY);
    }
    return outcome(false);
  }

  /** Rolls back after a minute in which fewer than 99% of the canary's requests succeeded. */
  Outcome byFixedThreshold() {
    for (Step step : scenario.steps()) {
      for (int minute = 0; minute < step.duration().toMinutes(); minute++) {
        Counts counts =
            Stream.generate(() -> nextSecond(step).canary().in(Scope.ALL))
                .limit(60)
                .reduce(Counts.NONE, Counts::plus);
        if (counts.errors().share() > 0.01) {
          return outcome(true);
        }
      }
    }
    return outcome(false);
  }

  private Evidence nextSecond(Step step) {
    var canary = new PodEvidence(scenario.canary());
    var stable = new PodEvidence(scenario.stable());
    for (int request = 0; request < scenario.requestsPerSecond(); request++) {
      int operation = pickOperation();
      if (step.mirror() == null) {
        (random.nextInt(100) < step.weight() ? canary : stable).serve(operation);
      } else if (operation != MUTATION) {
        stable.serve(operation);
        if (random.nextInt(100) < step.mirror()) {
          canary.serve(operation);
        }
      }
    }
    second++;
    canaryRequests += Arrays.stream(canary.requests).sum();
    return new Evidence(canary.counted(), stable.counted(), Mirror.NONE);
  }

  private int pickOperation() {
    int operation = 0;
    double draw = random.nextDouble();
    while (operation < POPULARITY.length - 1 && draw >= POPULARITY[operation]) {
      draw -= POPULARITY[operation++];
    }
    return operation;
  }

  private Instant now() {
    return Instant.ofEpochSecond(second);
  }

  private Outcome outcome(boolean rolledBack) {
    return new Outcome(rolledBack, second, canaryRequests);
  }

  /** What one release serves in one second. */
  private final class PodEvidence {
    private final Release release;
    private final long[] requests = new long[POPULARITY.length];
    private final long[] failures = new long[POPULARITY.length];
    private final List<Map<Integer, Long>> latency =
        Stream.<Map<Integer, Long>>generate(HashMap::new).limit(POPULARITY.length).toList();

    PodEvidence(Release release) {
      this.release = release;
    }

    void serve(int operation) {
      requests[operation]++;
      if (random.nextDouble() < release.errorRate().at(second, operation)) {
        failures[operation]++;
      } else if (second >= ANALYSIS.warmUp().toSeconds()) {
        double millis =
            release.medianMillis().at(second, operation) * Math.exp(0.5 * random.nextGaussian());
        latency.get(operation).merge(Histogram.bucketOf(millis), 1L, Long::sum);
      }
    }

    ReleaseCounts counted() {
      var scopes = new HashMap<Scope, Counts>();
      for (int operation = 0; operation < requests.length; operation++) {
        var counts =
            new Counts(
                requests[operation], failures[operation], Histogram.of(latency.get(operation)));
        scopes.put(Scope.ofOperation("Op" + operation), counts);
        scopes.merge(Scope.ALL, counts, Counts::plus);
        if (operation == MUTATION) {
          scopes.put(Scope.MUTATIONS, counts);
        }
      }
      scopes.put(Scope.CHANGED, scopes.get(Scope.ALL));
      return new ReleaseCounts(scopes);
    }
  }
}
