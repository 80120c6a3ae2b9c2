package dev.tandemgraph.operator.analysis;

import java.util.function.DoubleUnaryOperator;

/**
 * E-values: bets against "the canary is within its limit" that are fair or losing while it is. By
 * Ville's inequality, such a bet ever multiplies its stake by 1/α with a chance of at most α, so it
 * may be looked at any number of times. Values are natural logarithms.
 */
final class SequentialTest {
  /** The stake is spread over these guesses at how far past its limit the canary is. */
  private static final double[] EXCESSES = {1.25, 2, 4, 8, 30, 1000};

  private SequentialTest() {}

  /**
   * The evidence against {@code canary <= ratio * stable + slack}.
   *
   * <p>It bets on which release each event falls in. Those odds follow from their request counts
   * alone, so the underlying rate may be unknown and may change, as it does in an outage.
   */
  static double against(Rate canary, Rate stable, double ratio, double slack) {
    if (canary.trials() == 0 || stable.trials() == 0) {
      return 0;
    }
    double odds = ratio * canary.trials() / stable.trials();
    return mixture(
        excess -> {
          double onStableEvent = (1 + odds) / (1 + excess * odds);
          double onCanaryEvent = excess * onStableEvent;
          double priceOfSlack = slack * canary.trials() * (onCanaryEvent - 1);
          return canary.events() * Math.log(onCanaryEvent)
              + stable.events() * Math.log(onStableEvent)
              - priceOfSlack;
        });
  }

  /** The evidence against {@code canary <= limit}. */
  static double against(Rate canary, double limit) {
    if (limit >= 1) {
      return 0;
    }
    if (limit == 0) {
      return canary.events() > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    return mixture(
        excess ->
            canary.events() * Math.log(excess)
                - canary.trials() * Math.log1p(limit * (excess - 1)));
  }

  /** Whether the evidence would arise by luck with at most this chance. */
  static boolean proves(double evidence, double chance) {
    return evidence >= -Math.log(chance);
  }

  private static double mixture(DoubleUnaryOperator logPayoff) {
    double[] logs = new double[EXCESSES.length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = logPayoff.applyAsDouble(EXCESSES[i]);
      largest = Math.max(largest, logs[i]);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - largest);
    }
    return largest + Math.log(sum / logs.length);
  }
}
