package dev.tandemgraph.operator.simulation;

import static dev.tandemgraph.operator.simulation.Cluster.Kind.PODS;
import static dev.tandemgraph.operator.simulation.History.UNTIL_IDLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.tandemgraph.api.supergraph.Traffic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The histories of {@link HistoriesTest}, with pull requests opened, pushed to and closed. */
class PreviewHistoriesTest {
  private static final int HISTORIES = Integer.getInteger("histories", 5_000) / 5;
  private static final long FIRST_SEED = Long.getLong("firstSeed", 0);
  private static final int DAYS = 259_200;

  @Test
  void everyHistoryWithPreviewsKeepsThePromises() {
    LongStream.range(FIRST_SEED, FIRST_SEED + Math.max(1, HISTORIES))
        .parallel()
        .filter(seed -> HistoriesTest.broken(withPreviews(seed), line -> {}).isPresent())
        .findFirst()
        .ifPresent(seed -> fail(HistoriesTest.report(seed, withPreviews(seed))));
  }

  @Test
  void theHistoriesLeavePreviewsInEveryState() {
    var reasons = new HashSet<String>();
    for (int seed = 0; seed < 100; seed++) {
      var world = new World(withPreviews(seed), line -> {});
      world.run((event, cluster) -> {});
      world.previews.resources.live.values().forEach(it -> reasons.add(Previews.reason(it)));
    }

    assertThat(reasons)
        .contains("Serving", "Expired", "TooManyPreviews", "CompositionFailed", "PodsFailing");
  }

  @Test
  void aHundredIdlePreviewsCauseNoWriteEvenAfterARestart() {
    var setup = new Setup(Traffic.Provider.ROUTER, Setup.Steps.ONE, false, Setup.Extra.NONE);
    var world = new World(new History(setup, List.of()), line -> {});
    People.TEAMS.forEach(team -> world.play(settled(new Event.Apply(team, Variant.V1))));
    new Previews.Allow(100, false).happenTo(world);
    IntStream.range(0, 100)
        .forEach(n -> new Previews.Push("pr-" + n, "reviews", Variant.V2, DAYS).happenTo(world));
    world.play(settled(new Event.Crash(0)));
    assertThat(world.previews.resources.live.values())
        .hasSize(100)
        .allMatch(preview -> Previews.reason(preview).equals("Serving"));
    int writes = world.cluster.writes();

    world.play(settled(new Event.Crash(0)));

    assertThat(world.cluster.writes()).isEqualTo(writes);
  }

  private static History.Entry settled(Event event) {
    return new History.Entry(event, UNTIL_IDLE, PODS, 0);
  }

  private static History withPreviews(long seed) {
    History plain = History.random(seed);
    var random = new SplittableRandom(~seed);
    var entries = new ArrayList<History.Entry>();
    entries.add(new History.Entry(new Previews.Allow(2, false), 0, PODS, 0));
    for (History.Entry entry : plain.entries()) {
      for (int count = random.nextInt(3); count > 0; count--) {
        entries.add(new History.Entry(event(random), random.nextInt(2), PODS, random.nextLong()));
      }
      entries.add(entry);
    }
    return new History(plain.setup(), entries);
  }

  private static Event event(SplittableRandom random) {
    String name = "pr-" + random.nextInt(4);
    return switch (random.nextInt(10)) {
      case 0 -> new Previews.Close(name);
      case 1 -> new Previews.Allow(random.nextInt(4), random.nextBoolean());
      case 2 -> new Previews.Lag(random.nextBoolean(), random.nextBoolean() ? 3 : 20);
      default ->
          new Previews.Push(
              name,
              People.TEAMS.get(random.nextInt(People.TEAMS.size())),
              List.of(Variant.values()).get(random.nextInt(Variant.values().length)),
              random.nextInt(4) == 0 ? 30 : DAYS);
    };
  }
}
