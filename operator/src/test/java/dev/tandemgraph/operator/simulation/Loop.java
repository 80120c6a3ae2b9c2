package dev.tandemgraph.operator.simulation;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.CustomResource;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * One reconciler. A pass reads the caches and leaves a list of writes; anything can happen between
 * any two of them, a crash included.
 */
abstract class Loop {
  static final int RETRY_SECONDS = 5;

  protected final Cluster cluster;

  private final List<Store<?>> watched;
  private final Queue<Runnable> writes = new ArrayDeque<>();
  private final Map<String, Object> overwritten = new HashMap<>();
  private int deliveriesSeen = -1;
  private int due = Integer.MAX_VALUE;

  Loop(Cluster cluster, Store<?>... watched) {
    this.cluster = cluster;
    this.watched = List.of(watched);
  }

  protected abstract void read();

  final boolean canMove() {
    return !writes.isEmpty() || deliveries() != deliveriesSeen || due <= cluster.time.now();
  }

  /** Reads, or goes on until one write has changed something. */
  final void move() {
    if (writes.isEmpty()) {
      deliveriesSeen = deliveries();
      due = Integer.MAX_VALUE;
      read();
      return;
    }
    for (int before = cluster.writes(); !writes.isEmpty() && cluster.writes() == before; ) {
      try {
        writes.remove().run();
      } catch (Store.RefusedException e) {
        lookAgainIn(Duration.ofSeconds(RETRY_SECONDS));
      }
    }
  }

  final void wake() {
    deliveriesSeen = -1;
  }

  protected final void then(Runnable write) {
    writes.add(write);
  }

  protected final void lookAgainIn(Duration delay) {
    due = Math.min(due, cluster.time.in(delay));
  }

  /** As {@link dev.tandemgraph.operator.kube.StatusWriter#current}. */
  protected final boolean isCurrent(HasMetadata cached) {
    return overwritten.get(cached.getMetadata().getName()) != cached;
  }

  /** As {@link dev.tandemgraph.operator.kube.StatusWriter#write}. */
  protected final <P, S, R extends CustomResource<P, S>> boolean writeStatus(
      Store<R> store, R read, Supplier<R> blank, S status) {
    if (status.equals(read.getStatus())) {
      return true;
    }
    String name = read.getMetadata().getName();
    boolean written =
        store.replace(
            name, read, Cluster.fill(blank.get(), read.getMetadata(), read.getSpec(), status));
    if (written) {
      overwritten.put(name, read);
    }
    return written;
  }

  private int deliveries() {
    int sum = 0;
    for (Store<?> store : watched) {
      sum += store.deliveries();
    }
    return sum;
  }
}
