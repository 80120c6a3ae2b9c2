package dev.tandemgraph.operator.analysis;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks a probe in the background, so that no outside system can delay a verdict. */
final class Poller {
  static final Duration TIMEOUT = Duration.ofSeconds(10);

  private static final Logger LOG = LoggerFactory.getLogger(Poller.class);
  private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(1);

  private final Probe probe;
  private final Executor workers;
  private Finding latest;
  private Instant due = Instant.EPOCH;
  private boolean busy;

  Poller(Probe probe, Executor workers) {
    this.probe = probe;
    this.workers = workers;
    latest = probe.unanswered("it has not answered yet");
  }

  /** Returns the latest answer at once, and asks again if it is time. A failure is final. */
  synchronized Finding poll(StepUnderTest step, Instant now) {
    if (!busy && !latest.fatal() && !now.isBefore(due)) {
      try {
        busy = true;
        workers.execute(() -> answered(ask(step)));
        due = now.plus(Collections.max(List.of(probe.interval(), SHORTEST_INTERVAL)));
      } catch (RejectedExecutionException e) {
        answered(probe.unanswered("the operator has too many calls waiting"));
      }
    }
    return latest;
  }

  private Finding ask(StepUnderTest step) {
    try {
      return probe.ask(step);
    } catch (IOException e) {
      return probe.unanswered(Finding.quote(e.getMessage()));
    } catch (RuntimeException e) {
      LOG.error("A check of {} failed unexpectedly", step.epoch(), e);
      return probe.unanswered("the call failed; see the operator's log");
    }
  }

  private synchronized void answered(Finding finding) {
    latest = finding;
    busy = false;
  }
}
