package dev.tandemgraph.operator.kube;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Does slow work off the reconciler threads, so that it never delays a rollback. Each resource has
 * one job at a time, and a new input cancels the job for the old one.
 *
 * @param <I> the input, compared by equals
 * @param <R> the result
 */
public final class Background<I, R> {
  private static final Logger LOG = LoggerFactory.getLogger(Background.class);

  /**
   * A finished job, which gave either a result or a failure.
   *
   * @param repeats how often the job had finished before, for the same input
   */
  public record Outcome<R>(@Nullable R result, @Nullable String failure, Instant at, int repeats) {}

  private final class Job {
    private final I input;
    private volatile @Nullable Outcome<R> outcome;
    private @Nullable Future<?> run;

    Job(I input) {
      this.input = input;
    }

    void cancel() {
      if (run != null) {
        run.cancel(true);
      }
    }
  }

  private final ExecutorService executor;
  private final InstantSource clock;
  private final Consumer<Key> onDone;
  private final Map<Key, Job> jobs = new HashMap<>();

  public Background(ExecutorService executor, InstantSource clock, Consumer<Key> onDone) {
    this.executor = executor;
    this.clock = clock;
    this.onDone = onDone;
  }

  /**
   * The latest outcome for this input. Starts the work if there is none, or if it is older than
   * {@code maxAge} says.
   */
  public synchronized Optional<Outcome<R>> get(
      Key key, I input, Function<Outcome<R>, Duration> maxAge, Callable<R> work) {
    Job job = jobs.get(key);
    if (job == null || !job.input.equals(input)) {
      forget(key);
      job = new Job(input);
      jobs.put(key, job);
    }
    Outcome<R> outcome = job.outcome;
    boolean running = job.run != null && !job.run.isDone();
    if (!running
        && (outcome == null
            || !clock.instant().isBefore(outcome.at().plus(maxAge.apply(outcome))))) {
      start(key, job, work);
    }
    return Optional.ofNullable(outcome);
  }

  /** The input and outcome of the resource's job, if it has finished. Starts nothing. */
  public synchronized <T> Optional<T> latest(Key key, BiFunction<I, Outcome<R>, T> combine) {
    Job job = jobs.get(key);
    Outcome<R> outcome = job == null ? null : job.outcome;
    return job == null || outcome == null
        ? Optional.empty()
        : Optional.of(combine.apply(job.input, outcome));
  }

  public synchronized void forget(Key key) {
    Job job = jobs.remove(key);
    if (job != null) {
      job.cancel();
    }
  }

  private void start(Key key, Job job, Callable<R> work) {
    Outcome<R> last = job.outcome;
    int repeats = last == null ? 0 : last.repeats() + 1;
    job.run =
        executor.submit(
            () -> {
              try {
                job.outcome = new Outcome<>(work.call(), null, clock.instant(), repeats);
              } catch (CancellationException | InterruptedException e) {
                return;
              } catch (IOException e) {
                job.outcome =
                    new Outcome<>(
                        null,
                        requireNonNullElse(e.getMessage(), e.toString()),
                        clock.instant(),
                        repeats);
              } catch (Exception | StackOverflowError e) {
                LOG.error("Background work for {} failed", key, e);
                job.outcome = new Outcome<>(null, e.toString(), clock.instant(), repeats);
              }
              onDone.accept(key);
            });
  }
}
