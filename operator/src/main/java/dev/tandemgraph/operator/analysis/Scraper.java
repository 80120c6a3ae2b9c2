package dev.tandemgraph.operator.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.supergraph.CustomEngine;
import dev.tandemgraph.operator.outbound.Outbound;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The evidence of one epoch from all routers, including those that have since gone. */
final class Scraper {
  static final Duration SCRAPE_TIMEOUT = Duration.ofSeconds(5);
  static final int MAX_PAGE_BYTES = 8 * 1024 * 1024;

  /** A pod that has been silent this long holds the step. */
  private static final Duration STALE = Duration.ofSeconds(5);

  private final Outbound outbound;
  private final Clock clock;
  private final Map<String, Source> sources = new HashMap<>();

  Scraper(Outbound outbound, Clock clock) {
    this.outbound = outbound;
    this.clock = clock;
  }

  /** Asks every router that is not still busy with the last request. Late answers count too. */
  CompletableFuture<Void> scrape(Trial trial) {
    return CompletableFuture.allOf(
        trial.routers().stream()
            .map(pod -> source(pod, trial).scrape(pod, trial))
            .toArray(CompletableFuture<?>[]::new));
  }

  Evidence total() {
    return sources.values().stream().map(Source::total).reduce(Evidence.NONE, Evidence::plus);
  }

  /** Says which router's evidence is missing, if any is. */
  Optional<Finding> gap(Trial trial) {
    Optional<String> problem =
        trial.routers().isEmpty()
            ? Optional.of("No router is ready to report.")
            : trial.routers().stream()
                .flatMap(
                    pod ->
                        source(pod, trial)
                            .problem()
                            .map(why -> "Router %s has no evidence: %s.".formatted(pod.name(), why))
                            .stream())
                .findFirst();
    return problem.map(message -> new Finding(Reason.NO_METRICS, message, null));
  }

  private Source source(RouterPod pod, Trial trial) {
    CustomEngine.Metrics metrics = trial.metrics();
    return sources.computeIfAbsent(
        pod.name(),
        name ->
            new Source(
                metrics == null
                    ? new BundledTally()
                    : new MetricsTally(metrics, pod.release().equals(trial.plan().canary()))));
  }

  private final class Source {
    private final Tally tally;
    private boolean busy;
    private Instant readAt = Instant.EPOCH;
    private @Nullable String failure;

    Source(Tally tally) {
      this.tally = tally;
    }

    synchronized CompletableFuture<?> scrape(RouterPod pod, Trial trial) {
      if (busy) {
        return CompletableFuture.completedFuture(null);
      }
      busy = true;
      return outbound
          .getFromPod(pod.endpoint(), SCRAPE_TIMEOUT, MAX_PAGE_BYTES)
          .thenAccept(page -> read(page, trial))
          .whenComplete((unused, thrown) -> finish(thrown));
    }

    private synchronized void read(String page, Trial trial) {
      try {
        tally.update(page, trial, clock.instant());
        readAt = clock.instant();
      } catch (IOException e) {
        throw new CompletionException(e);
      }
    }

    private synchronized void finish(@Nullable Throwable thrown) {
      busy = false;
      failure =
          thrown == null
              ? null
              : Finding.quote(requireNonNullElse(thrown.getCause(), thrown).getMessage());
    }

    synchronized Evidence total() {
      return tally.total();
    }

    synchronized Optional<String> problem() {
      return clock.instant().isBefore(readAt.plus(STALE))
          ? Optional.empty()
          : Optional.of(requireNonNullElse(failure, "it has not answered yet"));
    }
  }
}
