package dev.tandemgraph.operator.analysis;

import static dev.tandemgraph.operator.analysis.Simulation.DEFAULT_STEPS;
import static dev.tandemgraph.operator.analysis.Simulation.WEIGHTED_STEPS;

import dev.tandemgraph.operator.analysis.Simulation.Release;
import dev.tandemgraph.operator.analysis.Simulation.Scenario;
import java.util.LinkedHashMap;
import java.util.Map;

/** The releases that the simulation tries, by name. */
final class Scenarios {
  private static final Release USUAL = Release.failing(0.005);

  private Scenarios() {}

  static Map<String, Scenario> good() {
    Release outage =
        USUAL.withErrors((second, operation) -> second >= 80 && second < 110 ? 0.6 : 0.005);
    Release coldAndJerky =
        USUAL.withLatency((second, operation) -> second < 25 ? 60 : second % 60 < 2 ? 400 : 20);
    var all = new LinkedHashMap<String, Scenario>();
    all.put("No errors", same(100, Release.failing(0)));
    all.put("0.5% errors", same(100, USUAL));
    all.put("3% errors", same(100, Release.failing(0.03)));
    all.put("0.5% errors, 5 requests a second", same(5, USUAL));
    all.put("60% errors in both releases for 30 s", same(100, outage));
    all.put(
        "3 times slower for 25 s, then a 2 s stall each minute",
        new Scenario(DEFAULT_STEPS, 100, USUAL, coldAndJerky));
    return all;
  }

  static Map<String, Scenario> bad() {
    var all = new LinkedHashMap<String, Scenario>();
    all.put("0.5% to 5% errors", weighted(Release.failing(0.05)));
    all.put(
        "0.5% to 5% errors, mirrored",
        new Scenario(DEFAULT_STEPS, 100, USUAL, Release.failing(0.05)));
    all.put("Every request fails", weighted(Release.failing(1)));
    all.put("A mutation (5% of requests) always fails", weighted(broken(Simulation.MUTATION, 1)));
    all.put(
        "A query (2% of requests) fails 1 time in 4",
        weighted(broken(Simulation.RARE_QUERY, 0.25)));
    all.put("5 times slower", weighted(USUAL.withLatency((second, operation) -> 100)));
    return all;
  }

  private static Scenario same(int requestsPerSecond, Release release) {
    return new Scenario(DEFAULT_STEPS, requestsPerSecond, release, release);
  }

  private static Scenario weighted(Release canary) {
    return new Scenario(WEIGHTED_STEPS, 100, USUAL, canary);
  }

  private static Release broken(int which, double rate) {
    return USUAL.withErrors((second, operation) -> operation == which ? rate : 0.005);
  }
}
