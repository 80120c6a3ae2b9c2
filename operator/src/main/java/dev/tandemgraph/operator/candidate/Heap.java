package dev.tandemgraph.operator.candidate;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/** Tells that memory is running out while there is still some left to react with. */
final class Heap {
  /** Only the pools of long-lived objects support a threshold. */
  private static final List<MemoryPoolMXBean> LONG_LIVED =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
          .toList();

  private static final double WORTH_COLLECTING = 0.9;
  private static final double FULL = 0.8;

  private Heap() {}

  static synchronized boolean isNearlyFull() {
    if (!isAbove(WORTH_COLLECTING)) {
      return false;
    }
    // Until it is collected, garbage looks like use.
    System.gc();
    return isAbove(FULL);
  }

  private static boolean isAbove(double share) {
    return LONG_LIVED.stream()
        .map(MemoryPoolMXBean::getUsage)
        .anyMatch(usage -> usage.getMax() > 0 && usage.getUsed() > share * usage.getMax());
  }
}
