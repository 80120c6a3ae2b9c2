package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs one history: a cluster, an operator and the people who use them. */
final class World {
  /** Longer than any fault lasts, and than any wait of the operator's. */
  private static final int QUIET_SECONDS = 70;

  private static final int MOST_MOVES_TO_REST = 5000;

  final Cluster cluster;
  final Metrics metrics;
  final People people;
  final OnCall onCall;
  final Previews previews;

  private final Time time = new Time();
  private final History history;
  private final Consumer<Supplier<String>> log;
  private final Aborts aborts;
  final Invariants invariants;
  private List<Loop> loops = List.of();
  private Jobs jobs = new Jobs();
  private int downUntil;
  private int lastEvent;

  /** {@code log} is told of each event and write. */
  World(History history, Consumer<Supplier<String>> log) {
    this.history = history;
    this.log = line -> log.accept(() -> "%4ds %s".formatted(time.now(), line.get()));
    cluster = new Cluster(time, this.log);
    previews = new Previews(cluster);
    metrics = new Metrics(cluster);
    aborts = new Aborts(cluster);
    people = new People(cluster, history.setup(), aborts);
    onCall = new OnCall(cluster, history.setup(), aborts, people);
    invariants = new Invariants(cluster, metrics, aborts, people, onCall);
  }

  /** Throws the first {@link Violation}. {@code witness} sees each event just before it happens. */
  void run(BiConsumer<Event, Cluster> witness) {
    for (History.Entry entry : history.entries()) {
      witness.accept(entry.event(), cluster);
      play(entry);
    }
    comeToRest();
  }

  void play(History.Entry entry) {
    log.accept(() -> "* " + entry.event());
    entry.event().happenTo(this);
    lastEvent = time.now();
    invariants.check();
    Store<?> awaited = cluster.store(entry.awaited());
    int enough = awaited.writes() + entry.writes();
    moveWhile(
        () -> awaited.writes() < enough || (entry.until() != null && !isAt(entry.until())),
        new SplittableRandom(entry.order()));
  }

  private boolean isAt(Stage stage) {
    return cluster.rollouts.live.values().stream()
        .map(CanaryRollout::getStatus)
        .anyMatch(status -> !status.phase().finished() && status.stage() == stage);
  }

  void crash(int downSeconds) {
    loops = List.of();
    jobs = new Jobs();
    downUntil = time.in(downSeconds);
  }

  /**
   * With a restart, since what an operator wrote for the old Supergraph would be collected anyway.
   */
  void reapply() {
    crash(0);
    people.deleteGraph();
    cluster.replaceGraph();
    invariants.startAgain();
  }

  /** Whether the operator runs, and has had time to retry whatever it was kept from doing. */
  private boolean isUnhindered() {
    return !loops.isEmpty()
        && cluster.stores().stream()
            .allMatch(
                store ->
                    store.faultyUntil() == 0
                        || time.now() > store.faultyUntil() + Loop.RETRY_SECONDS);
  }

  private void comeToRest() {
    var order = new SplittableRandom(0);
    onCall.freeze(false);
    cluster.staging.finish();
    lastEvent = time.now();
    moveWhile(
        () -> {
          people.unblock();
          return true;
        },
        order);
    int writes = cluster.writes();
    loops.forEach(Loop::wake);
    while (act(order)) {
      if (cluster.writes() != writes) {
        throw new Violation("An idle operator writes nothing", "a second look wrote");
      }
    }
    aborts.checkAtRest();
    onCall.checkAtRest();
    previews.checkAtRest();
    new Convergence(
            cluster,
            people,
            onCall,
            history.entries().stream().anyMatch(entry -> entry.event().disturbs()))
        .check();
  }

  private void moveWhile(BooleanSupplier wanted, SplittableRandom order) {
    for (int moves = 0; wanted.getAsBoolean() && move(order) && !isQuiet(); moves++) {
      if (moves > MOST_MOVES_TO_REST) {
        throw new Violation("The system converges", "it is still busy");
      }
    }
  }

  private boolean isQuiet() {
    return cluster.secondsSinceLastWrite() > QUIET_SECONDS
        && time.now() - lastEvent > QUIET_SECONDS;
  }

  /** The clock moves only when nobody can. Returns false if nothing will ever happen. */
  private boolean move(SplittableRandom order) {
    if (act(order)) {
      return true;
    }
    if (isUnhindered()) {
      invariants.checkIdle();
    }
    invariants.beforeClockMoves();
    if (!time.advance()) {
      return false;
    }
    cluster.movePods();
    invariants.check();
    return true;
  }

  private boolean act(SplittableRandom order) {
    if (loops.isEmpty() && time.now() >= downUntil) {
      startOperator();
    }
    // Watches mostly keep up, or few histories would get far.
    if (order.nextInt(4) > 0) {
      for (Store<?> store : cluster.stores()) {
        while (store.hasNews()) {
          deliver(store);
        }
      }
    }
    var choices = new ArrayList<Runnable>();
    for (Store<?> store : cluster.stores()) {
      if (store.hasNews()) {
        choices.add(() -> deliver(store));
      }
    }
    for (Loop loop : loops) {
      if (loop.canMove()) {
        choices.add(loop::move);
      }
    }
    if (!jobs.waiting.isEmpty()) {
      choices.add(() -> jobs.waiting.remove().run());
    }
    if (choices.isEmpty()) {
      return false;
    }
    int writes = cluster.writes();
    choices.get(order.nextInt(choices.size())).run();
    if (cluster.writes() != writes) {
      invariants.check();
    }
    return true;
  }

  private void deliver(Store<?> store) {
    store.deliver();
    if (store == cluster.trafficFile || store == cluster.route) {
      invariants.check();
    }
  }

  private void startOperator() {
    cluster.stores().forEach(Store::catchUp);
    loops =
        List.of(
            new SubgraphLoop(cluster),
            new RevisionLoop(cluster),
            new SupergraphLoop(cluster, history.setup(), jobs),
            new RolloutLoop(cluster, metrics));
    if (!previews.policy.live.isEmpty()) {
      loops = Stream.concat(loops.stream(), Stream.of(new PreviewLoop(cluster, previews))).toList();
    }
  }
}
