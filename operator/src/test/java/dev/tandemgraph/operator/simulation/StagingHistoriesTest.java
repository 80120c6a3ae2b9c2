package dev.tandemgraph.operator.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Random histories in a graph that waits for another. Both are run by the operator's own code. */
class StagingHistoriesTest {
  private static final int HISTORIES = Integer.getInteger("histories", 500);
  private static final long FIRST_SEED = Long.getLong("firstSeed", 0);

  @Test
  void everyHistoryKeepsThePromises() {
    long released =
        LongStream.range(FIRST_SEED, FIRST_SEED + HISTORIES)
            .parallel()
            .map(StagingHistoriesTest::runOrReport)
            .sum();

    assertThat(released).as("builds that went from staging to production").isGreaterThan(HISTORIES);
  }

  private static long runOrReport(long seed) {
    try {
      return run(seed, line -> {});
    } catch (Violation first) {
      var trace = new StringBuilder();
      assertThatThrownBy(() -> run(seed, line -> trace.append('\n').append(line.get())));
      System.out.println(trace);
      throw new AssertionError(
          "Seed %d; repeat it with -DfirstSeed=%<d -Dhistories=1.".formatted(seed), first);
    }
  }

  /** Mostly the same edits reach both graphs, as from one branch, and staging has a head start. */
  private static int run(long seed, Consumer<Supplier<String>> log) {
    var random = new SplittableRandom(seed);
    History history = History.random(seed);
    var staging = new World(random.nextInt(4) == 0 ? History.random(-seed) : history, log);
    staging.run((event, cluster) -> {});

    log.accept(() -> "Production:");
    Setup setup = history.setup();
    var production =
        new World(
            new History(
                new Setup(setup.provider(), setup.steps(), setup.bakes(), Setup.Extra.AFTER),
                history.entries()),
            log);
    production.cluster.staging.play(
        staging.cluster.promotions.moments, random.nextInt(120), random.nextInt(3) == 0);
    production.run((event, cluster) -> {});
    return production.cluster.staging.released;
  }
}
