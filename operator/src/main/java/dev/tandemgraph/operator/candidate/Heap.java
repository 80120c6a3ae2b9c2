package dev.tandemgraph.operator.candidate;

/** Tells that memory is running out while there is still some left to react with. */
final class Heap {
  /** The gap between the two keeps collections apart. */
  private static final double WORTH_COLLECTING = 0.8;

  private static final double FULL = 0.7;

  private Heap() {}

  static synchronized boolean isNearlyFull() {
    if (usedShare() < WORTH_COLLECTING) {
      return false;
    }
    // Until it is collected, garbage looks like use.
    System.gc();
    return usedShare() > FULL;
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
