package dev.tandemgraph.operator.supergraph;

import static java.util.stream.Collectors.toSet;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.CanaryRolloutStatus;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.kube.Kube;
import dev.tandemgraph.operator.kube.Unreadable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes a failed canary's traffic when its Supergraph's reconciler does not, because that waits for
 * a write or for its next try. Each write has a thread of its own, so one that hangs delays none.
 */
public final class RollbackBackstop implements Runnable {
  public static final Duration INTERVAL = Duration.ofSeconds(1);

  private static final Logger LOG = LoggerFactory.getLogger(RollbackBackstop.class);

  private final Kube kube;
  private final Function<Supergraph, List<Runnable>> trafficWrites;
  private final Executor threads;

  /** The reconciler has had its turn for these. */
  private Set<Key> dueBefore = Set.of();

  RollbackBackstop(
      Kube kube, Function<Supergraph, List<Runnable>> trafficWrites, Executor threads) {
    this.kube = kube;
    this.trafficWrites = trafficWrites;
    this.threads = threads;
  }

  /** After the handover, a rollback depends on a new status, which only the reconciler decides. */
  static boolean isDue(CanaryRollout rollout) {
    CanaryRolloutStatus status = rollout.getStatus();
    return (status.outcome() != null || rollout.getSpec().control().abort())
        && !status.phase().finished()
        && !status.stage().pastTesting();
  }

  @Override
  public void run() {
    Set<Key> due =
        kube.view().supergraphs.all().stream()
            .filter(graph -> rolloutOf(graph).filter(RollbackBackstop::isDue).isPresent())
            .map(Key::of)
            .collect(toSet());
    due.stream().filter(dueBefore::contains).forEach(graph -> attempt(graph, () -> direct(graph)));
    dueBefore = due;
  }

  private Optional<CanaryRollout> rolloutOf(Supergraph graph) {
    return Optional.ofNullable(graph.getStatus().rollout())
        .flatMap(attempt -> kube.view().rollouts.get(Key.of(graph).sibling(attempt.name())))
        .filter(rollout -> Unreadable.inSpec(rollout).isEmpty());
  }

  private void direct(Key key) {
    kube.statuses()
        .current(kube.view().supergraphs, key)
        .filter(graph -> Unreadable.inStatus(graph).isEmpty())
        .ifPresent(graph -> trafficWrites.apply(graph).forEach(write -> attempt(key, write)));
  }

  private void attempt(Key graph, Runnable work) {
    threads.execute(
        () -> {
          try {
            work.run();
          } catch (RuntimeException e) {
            LOG.warn("Could not take traffic from the canary of {}: {}", graph, Kube.explain(e));
          }
        });
  }
}
