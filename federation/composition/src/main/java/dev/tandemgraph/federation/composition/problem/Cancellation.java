package dev.tandemgraph.federation.composition.problem;

import java.util.concurrent.CancellationException;

/** Lets long loops notice that their thread was interrupted. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws if the thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The composition was interrupted.");
    }
  }

  /**
   * The composer's own definitions have no subgraph. A class that failed to load them would never
   * load again.
   */
  public static void checkWhileReading(String subgraph) {
    if (!subgraph.isEmpty()) {
      check();
    }
  }
}
