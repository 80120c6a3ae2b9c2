package dev.tandemgraph.federation.connectors.rest;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** The time and the response bytes that all the calls of one operation share. */
public final class CallLimits {
  static final int MEBIBYTES = 32;

  private final long deadline;
  private final AtomicLong bytes = new AtomicLong((long) MEBIBYTES << 20);

  public CallLimits(Duration time) {
    deadline = System.nanoTime() + time.toNanos();
  }

  long millisLeft() {
    return (deadline - System.nanoTime()) / 1_000_000;
  }

  /** Returns whether that many bytes were left. */
  boolean take(int count) {
    return bytes.addAndGet(-count) >= 0;
  }
}
