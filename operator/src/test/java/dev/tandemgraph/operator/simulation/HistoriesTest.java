package dev.tandemgraph.operator.simulation;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Stage;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Drives the operator's decisions through random histories. {@code -Dhistories=N} runs more of
 * them, and {@code -DfirstSeed=S} starts elsewhere.
 */
class HistoriesTest {
  private static final int HISTORIES = Integer.getInteger("histories", 5_000);
  private static final long FIRST_SEED = Long.getLong("firstSeed", 0);

  @Test
  void everyHistoryKeepsThePromises() {
    LongStream.range(FIRST_SEED, FIRST_SEED + HISTORIES)
        .parallel()
        .filter(seed -> broken(History.random(seed), line -> {}).isPresent())
        .boxed()
        .collect(
            toMap(
                seed -> kindOf(broken(History.random(seed), line -> {}).orElseThrow()),
                seed -> seed,
                Math::min))
        .values()
        .stream()
        .map(HistoriesTest::report)
        .reduce((first, next) -> first + "\n\n" + next)
        .ifPresent(reports -> fail(reports));
  }

  @Test
  void everyKindOfEventMeetsEveryStageOfARollout() {
    var missing = new HashSet<List<Object>>();
    for (Class<?> kind : Event.class.getDeclaredClasses()) {
      Stream.of(Stage.values()).forEach(stage -> missing.add(List.of(kind, stage)));
    }

    for (int seed = 0; seed < 10_000 && !missing.isEmpty(); seed++) {
      if (!History.awaitsLateStages(seed)) {
        continue;
      }
      new World(History.random(seed), line -> {})
          .run(
              (event, cluster) ->
                  cluster.rollouts.live.values().stream()
                      .map(CanaryRollout::getStatus)
                      .filter(status -> !status.phase().finished())
                      .forEach(
                          status -> missing.remove(List.of(event.getClass(), status.stage()))));
    }

    assertThat(missing).isEmpty();
  }

  @Test
  void shrinkingKeepsOnlyWhatTheFailureNeeds() {
    History history = History.random(1);
    Event needed = history.entries().get(1).event();

    History shrunk =
        history.shrunk(
            smaller -> smaller.entries().stream().anyMatch(entry -> entry.event().equals(needed)));

    assertThat(shrunk.entries()).extracting(History.Entry::event).containsExactly(needed);
    assertThat(shrunk.entries().get(0).writes()).isZero();
  }

  static String report(long seed) {
    return report(seed, History.random(seed));
  }

  static String report(long seed, History history) {
    Optional<String> promise = broken(history, line -> {}).map(HistoriesTest::kindOf);
    History shrunk =
        history.shrunk(
            smaller -> broken(smaller, line -> {}).map(HistoriesTest::kindOf).equals(promise));
    var trace = new StringBuilder();
    RuntimeException failure =
        broken(shrunk, line -> trace.append('\n').append(line.get())).orElseThrow();
    Stream.of(failure.getStackTrace())
        .limit(10)
        .forEach(frame -> trace.append("\n  at ").append(frame));
    return """
        %s
        Seed %d; repeat it with -DfirstSeed=%<d -Dhistories=1. Shrunk to:
        %s
        What happened:%s"""
        .formatted(failure.getMessage(), seed, shrunk, trace);
  }

  /** An exception from the operator's own code is a failure too. */
  static Optional<RuntimeException> broken(History history, Consumer<Supplier<String>> log) {
    try {
      new World(history, log).run((event, cluster) -> {});
      return Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(e);
    }
  }

  static String kindOf(RuntimeException failure) {
    return failure instanceof Violation violation
        ? violation.promise
        : failure.getClass().getName();
  }
}
