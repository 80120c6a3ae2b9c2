package dev.tandemgraph.operator.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.supergraph.Checks;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Background.Outcome;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CompositionLimitsTest {
  private static final Duration AGES = Duration.ofDays(1);

  @AutoClose("shutdownNow")
  private final ExecutorService executor = Executors.newCachedThreadPool();

  private final AtomicBoolean heapIsFull = new AtomicBoolean();

  @Test
  void stopsWorkThatTakesTooLong() throws InterruptedException {
    var stopped = new CountDownLatch(1);

    String outcome = run(Duration.ofMillis(20), () -> untilInterrupted(stopped::countDown));

    assertThat(outcome).contains("LIMIT_EXCEEDED at large:1:1", "did not finish within 20ms");
    stopped.await();
  }

  @Test
  void refusesWorkThatFillsTheHeapTwice() {
    var tries = new AtomicInteger();

    String outcome =
        run(
            AGES,
            () -> {
              tries.incrementAndGet();
              return fillTheHeap();
            });

    assertThat(outcome)
        .contains("LIMIT_EXCEEDED at large:1:1", "more memory than the operator has");
    assertThat(tries).hasValue(2);
  }

  @Test
  void aPreviewThatFillsTheHeapIsPutOffAndNeverRunsAlone() {
    var tries = new AtomicInteger();

    Rejection rejection =
        new CompositionLimits(executor, AGES, heapIsFull::get, false)
            .run(
                () -> new Rejection(Standing.LIVE, tries.incrementAndGet() + fillTheHeap()),
                new SubgraphSource("large", "", "", "large"),
                CompositionErrors::rejection);

    assertThat(rejection.timedOut()).isTrue();
    assertThat(tries).hasValue(1);
  }

  @Test
  void workThatWasStoppedForItsNeighboursMemoryFinishesAlone() throws InterruptedException {
    var started = new CountDownLatch(1);
    Supplier<String> modest =
        () -> {
          if (started.getCount() == 0) {
            return "composed";
          }
          started.countDown();
          return untilInterrupted(() -> heapIsFull.set(false));
        };
    var outcome = CompletableFuture.supplyAsync(() -> run(AGES, modest), executor);
    started.await();

    heapIsFull.set(true);

    assertThat(outcome.join()).isEqualTo("composed");
  }

  @Test
  void aPlanThatTimedOutIsMadeAgainEverLessOften() {
    Rejection rejection =
        new CompositionLimits(executor, Duration.ofMillis(20), () -> false)
            .run(
                () -> new Rejection(Standing.LIVE, untilInterrupted(() -> {})),
                new SubgraphSource("large", "", "", "large"),
                CompositionErrors::rejection);
    var plan = new Plan(null, Map.of(new GraphChange.Add("large", "1"), rejection));
    Checks checks = Resources.supergraph("").getSpec().checks();

    assertThat(
            Stream.of(0, 1, 100)
                .map(
                    repeats ->
                        Planner.recheckAfter(
                                new Outcome<>(plan, null, Resources.NOON, repeats), checks)
                            .orElseThrow()
                            .toSeconds()))
        .containsExactly(5L, 10L, 1280L);
  }

  private String run(Duration longest, Supplier<String> work) {
    return new CompositionLimits(executor, longest, heapIsFull::get)
        .run(work, new SubgraphSource("large", "", "", "large"), CompositionErrors::message);
  }

  private String fillTheHeap() {
    heapIsFull.set(true);
    return untilInterrupted(() -> heapIsFull.set(false));
  }

  private static String untilInterrupted(Runnable then) {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException expected) {
      then.run();
    }
    throw new CancellationException();
  }
}
