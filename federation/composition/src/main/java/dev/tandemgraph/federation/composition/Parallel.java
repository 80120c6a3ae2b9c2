package dev.tandemgraph.federation.composition;

import dev.tandemgraph.federation.language.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** Shares work between the calling thread and short-lived helpers, which stop when it does. */
final class Parallel {
  private static final int MAX_THREADS = 4;
  private static final int ITEMS_PER_THREAD = 8;

  private Parallel() {}

  /** Applies a function to every item, and returns the results in order. */
  static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            Cancellation.check();
            results.set(i, function.apply(items.get(i)));
          }
        };
    int threads =
        Math.min(
            items.size() / ITEMS_PER_THREAD,
            Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
    List<FutureTask<Boolean>> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < threads; i++) {
        helpers.add(start(new FutureTask<>(worker, true)));
      }
      worker.run();
      for (FutureTask<Boolean> helper : helpers) {
        await(helper);
      }
    } finally {
      for (FutureTask<Boolean> helper : helpers) {
        helper.cancel(true);
      }
    }
    List<R> ordered = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      ordered.add(results.get(i));
    }
    return ordered;
  }

  static <R> FutureTask<R> start(FutureTask<R> task) {
    Thread thread = new Thread(task, "composition-helper");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  static <R> R await(FutureTask<R> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The composition was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException("A composition step failed.", e.getCause());
    }
  }
}
