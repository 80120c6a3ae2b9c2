package dev.tandemgraph.operator.analysis;

import static org.awaitility.Awaitility.await;

import dev.tandemgraph.api.analysis.Analysis;
import dev.tandemgraph.api.supergraph.CustomEngine;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.operator.outbound.Fixtures;
import dev.tandemgraph.operator.outbound.LoopbackServer;
import dev.tandemgraph.operator.outbound.Outbound;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** An analyzer with a clock that tests move, and one router that serves the pages they give it. */
final class AnalyzerRig implements AutoCloseable {
  static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  final Map<String, String> secret = new ConcurrentHashMap<>();
  final LoopbackServer router = new LoopbackServer();
  final Analyzer analyzer;
  Analysis analysis = Analysis.DEFAULT;
  String epoch = "shop-3/1";
  List<RouterPod> routers = List.of(new RouterPod("old", "router-a", router.url("/evidence")));
  CustomEngine.Metrics metrics;
  volatile Instant now = START;

  private final Outbound outbound = new Outbound(List.of(), Network.DIRECT);

  AnalyzerRig() {
    InstantSource time = () -> now;
    analyzer = new Analyzer(outbound, Fixtures.secret(secret), time.withZone(ZoneOffset.UTC));
    router.answer(200, page("first", 200, 0));
  }

  /** Stable has served nine times as many, without fault. */
  String page(String instance, int canaryRequests, int canaryErrors) {
    return """
        {"formatVersion": 1, "instance": "%s", "release": "old", "epoch": "%s", "arms": {
          "new": {"changed": {"requests": %d, "httpFailures": 0, "graphqlErrors": %d, "latency": {"12": %d}}},
          "old": {"changed": {"requests": %6$d, "httpFailures": 0, "graphqlErrors": 0, "latency": {"12": %6$d}}}}}
        """
        .formatted(
            instance,
            epoch,
            canaryRequests,
            canaryErrors,
            canaryRequests - canaryErrors,
            9 * canaryRequests);
  }

  Assessment assess() {
    return analyzer.assess(
        new StepUnderTest(
            Fixtures.rollout("phase: Progressing, step: 2, weight: 10"),
            analysis,
            epoch,
            routers,
            metrics,
            START,
            false));
  }

  /** Assesses, a simulated second at a time, until the reason and message hold this text. */
  Assessment until(String text) {
    return until(assessment -> (assessment.reason() + ": " + assessment.message()).contains(text));
  }

  Assessment until(Predicate<Assessment> condition) {
    return await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(20))
        .until(
            () -> {
              now = now.plusSeconds(1);
              return assess();
            },
            condition);
  }

  Assessment untilCanaryRequests(double count) {
    return until(
        assessment ->
            assessment.readings().stream()
                .anyMatch(it -> it.name().equals("requests") && it.canary() == count));
  }

  @Override
  public void close() {
    outbound.close();
    router.close();
  }
}
