package dev.tandemgraph.operator.candidate;

import dev.tandemgraph.api.common.Durations;
import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.Location;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.federation.composition.problem.Code;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Works on users' schemas within limits of time and memory, so that no schema can take the operator
 * down. When the heap fills, there is no telling whose work did it: so work that is stopped for
 * memory gets a second try, alone.
 */
public final class CompositionLimits {
  private static final Duration LONGEST = Duration.ofMinutes(2);
  private static final Duration LONGEST_PREVIEW = Duration.ofSeconds(30);
  private static final String GAVE_WAY =
      "The operator's memory filled while it composed a preview.";
  private static final long POLL_MILLIS = 10;
  private static final String TIMED_OUT = "Composing this schema did not finish within ";

  /** One for the process, as the heap is. */
  private static final ReadWriteLock HEAP = new ReentrantReadWriteLock(true);

  private final ExecutorService executor;
  private final Duration longest;
  private final BooleanSupplier heapIsFull;
  private final boolean mayRunAlone;

  public CompositionLimits(ExecutorService executor) {
    this(executor, LONGEST, Heap::isNearlyFull);
  }

  CompositionLimits(ExecutorService executor, Duration longest, BooleanSupplier heapIsFull) {
    this(executor, longest, heapIsFull, true);
  }

  CompositionLimits(
      ExecutorService executor, Duration longest, BooleanSupplier heapIsFull, boolean mayRunAlone) {
    this.mayRunAlone = mayRunAlone;
    this.executor = executor;
    this.longest = longest;
    this.heapIsFull = heapIsFull;
  }

  /** With no second try, since releases would have to wait for it. */
  public static CompositionLimits forPreviews(ExecutorService executor) {
    return new CompositionLimits(executor, LONGEST_PREVIEW, Heap::isNearlyFull, false);
  }

  /**
   * The work's result or, past a limit, the refusal of an error that points at the suspect. The
   * work must stop when its thread is interrupted.
   */
  public <T> T run(
      Supplier<T> work, SubgraphSource suspect, Function<List<Diagnostic>, T> refusal) {
    try {
      try {
        return attempt(work, HEAP.readLock());
      } catch (HeapFullException e) {
        return mayRunAlone
            ? attempt(work, HEAP.writeLock())
            : refusal.apply(exceeded(suspect, GAVE_WAY, "Tandem will try again."));
      }
    } catch (HeapFullException e) {
      return refusal.apply(
          exceeded(
              suspect,
              "Composing this schema takes more memory than the operator has.",
              "Make the schema smaller, or raise the operator's memory limit."));
    } catch (TimeoutException e) {
      return refusal.apply(
          exceeded(
              suspect,
              TIMED_OUT + Durations.format(longest) + ".",
              "Tandem will try again. Run `tandem compose` on these schemas; if that is quick, give the operator more CPU."));
    }
  }

  /** Whether these errors may say more about how busy the operator was than about the schema. */
  public static boolean timedOut(List<Diagnostic> errors) {
    return errors.stream()
        .anyMatch(
            error ->
                error.code().equals(Code.LIMIT_EXCEEDED.name())
                    && (error.message().startsWith(TIMED_OUT) || error.message().equals(GAVE_WAY)));
  }

  private <T> T attempt(Supplier<T> work, Lock turn) throws HeapFullException, TimeoutException {
    var startedAt = new CompletableFuture<Long>();
    // The worker holds the lock, so that the next one waits until its memory is really free.
    Future<T> run =
        executor.submit(
            () -> {
              turn.lockInterruptibly();
              try {
                startedAt.complete(System.nanoTime());
                return work.get();
              } finally {
                turn.unlock();
              }
            });
    try {
      return watch(run, startedAt.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new IllegalStateException("The composer failed: " + e.getCause(), e);
    } finally {
      run.cancel(true);
    }
  }

  private <T> T watch(Future<T> run, long startedAt)
      throws HeapFullException, TimeoutException, InterruptedException, ExecutionException {
    while (true) {
      try {
        return run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        if (heapIsFull.getAsBoolean()) {
          throw new HeapFullException();
        }
        if (System.nanoTime() - startedAt > longest.toNanos()) {
          throw stillRunning;
        }
      }
    }
  }

  private static List<Diagnostic> exceeded(SubgraphSource suspect, String message, String advice) {
    return List.of(
        new Diagnostic(
            Code.LIMIT_EXCEEDED.name(),
            message,
            advice,
            List.of(new Location(suspect.name(), suspect.file(), 1, 1))));
  }

  private static final class HeapFullException extends Exception {}
}
