package dev.tandemgraph.operator.analysis;

import dev.tandemgraph.api.analysis.Analysis;
import dev.tandemgraph.api.analysis.Prometheus;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.operator.outbound.Outbound;
import dev.tandemgraph.operator.outbound.Secrets;
import dev.tandemgraph.operator.outbound.Workers;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * Gathers evidence and has it judged. The bundled routers hold the counts, so a restart of the
 * operator costs only those of pods that have gone. Calls for one rollout must not overlap.
 */
public final class Analyst {
  /** How long a call waits for routers, so that one hung pod cannot delay a rollback. */
  private static final Duration PATIENCE = Duration.ofMillis(800);

  private static final Duration PATIENCE_FOR_APPLIED = Duration.ofSeconds(2);

  private final Outbound outbound;
  private final Secrets secrets;
  private final Clock clock;
  private final Executor workers = Workers.bounded("analysis", 32, 1024);
  private final Map<String, Inquiry> inquiriesByRollout = new ConcurrentHashMap<>();

  /** What has been gathered in one epoch. */
  private record Inquiry(
      String epoch, Scraper scraper, Timeline timeline, Map<Object, Poller> pollers) {}

  public Analyst(Outbound outbound, KubernetesClient client, Clock clock) {
    this(outbound, new Secrets(client), clock);
  }

  Analyst(Outbound outbound, Secrets secrets, Clock clock) {
    this.outbound = outbound;
    this.secrets = secrets;
    this.clock = clock;
  }

  public Assessment assess(Trial trial) {
    Inquiry inquiry = inquiryInto(trial);
    waitFor(inquiry.scraper().scrape(trial), PATIENCE);
    Evidence evidence = inquiry.scraper().total();
    Instant now = clock.instant();

    Judge judge = Judge.of(trial);
    var findings =
        new ArrayList<>(
            judge.judge(inquiry.timeline().advance(evidence, trial.latencyFrom(), now)));
    inquiry.scraper().gap(trial).ifPresent(findings::add);
    pollers(inquiry, trial.analysis()).forEach(poller -> findings.add(poller.poll(trial, now)));
    return Assessment.of(findings, judge.summarise(evidence.stable()));
  }

  /** Whether every one of these bundled routers reports the epoch. */
  public boolean applied(String epoch, List<RouterPod> routers) {
    List<CompletableFuture<Boolean>> answers =
        routers.stream()
            .map(
                pod ->
                    outbound
                        .getFromPod(pod.endpoint(), Scraper.SCRAPE_TIMEOUT, Scraper.MAX_PAGE_BYTES)
                        .thenApply(
                            page -> epoch.equals(Json.read(page, EvidencePage.class).epoch()))
                        .exceptionally(failure -> false))
            .toList();
    waitFor(
        CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new)),
        PATIENCE_FOR_APPLIED);
    return answers.stream().allMatch(answer -> answer.getNow(false));
  }

  public void forget(String rolloutUid) {
    inquiriesByRollout.remove(rolloutUid);
  }

  private Inquiry inquiryInto(Trial trial) {
    return inquiriesByRollout.compute(
        trial.rollout().getMetadata().getUid(),
        (uid, known) ->
            known != null && known.epoch().equals(trial.epoch())
                ? known
                : new Inquiry(
                    trial.epoch(),
                    new Scraper(outbound, clock),
                    new Timeline(clock.instant()),
                    new HashMap<>()));
  }

  /** Keyed by their settings, so that an edited query or gate starts afresh. */
  private List<Poller> pollers(Inquiry inquiry, Analysis analysis) {
    var probes = new LinkedHashMap<Object, Probe>();
    Prometheus server = analysis.prometheus();
    if (server != null) {
      analysis
          .queries()
          .forEach(
              query ->
                  probes.put(
                      List.of(server, query), new QueryProbe(query, server, outbound, secrets)));
    }
    analysis.gates().forEach(gate -> probes.put(gate, new GateProbe(gate, outbound, secrets)));
    inquiry.pollers().keySet().retainAll(probes.keySet());
    return probes.entrySet().stream()
        .map(
            probe ->
                inquiry
                    .pollers()
                    .computeIfAbsent(probe.getKey(), key -> new Poller(probe.getValue(), workers)))
        .toList();
  }

  /** Returns when the work has ended in any way, or the time is up. */
  private static void waitFor(CompletableFuture<?> work, Duration patience) {
    work.handle((result, failure) -> true)
        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
