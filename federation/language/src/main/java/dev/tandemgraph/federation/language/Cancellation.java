package dev.tandemgraph.federation.language;

import java.util.concurrent.CancellationException;

/** Lets long loops notice that their thread was interrupted. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws if the thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The work was interrupted.");
    }
  }

  /**
   * Built-in definitions have no source. A class that failed to load them would never load again.
   */
  public static void checkWhileReading(String source) {
    if (!source.isEmpty()) {
      check();
    }
  }
}
