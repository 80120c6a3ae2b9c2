package dev.tandemgraph.cli.dashboard;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Wakes the pages' streams when anything that is watched has changed. */
final class Changes {
  private long count;

  synchronized void signal() {
    count++;
    notifyAll();
  }

  synchronized long count() {
    return count;
  }

  /** Returns once there have been more than so many, or the time is up. */
  synchronized void await(long seen, Duration patience) throws InterruptedException {
    long end = System.nanoTime() + patience.toNanos();
    for (long left = patience.toNanos();
        count == seen && left > 0;
        left = end - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }
}
