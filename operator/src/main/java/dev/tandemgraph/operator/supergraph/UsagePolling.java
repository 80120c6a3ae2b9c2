package dev.tandemgraph.operator.supergraph;

import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.kube.Key;
import dev.tandemgraph.operator.usage.UsageCollector;
import dev.tandemgraph.operator.workload.PodsHealth;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;

/** Has each Supergraph's routers asked for the operations that they have seen. */
public final class UsagePolling implements Runnable {
  public static final Duration INTERVAL = Duration.ofSeconds(5);

  private final ClusterView view;
  private final UsageCollector collector;
  private final ExecutorService background;
  private final SupergraphReconciler reconciler;
  private final Set<Key> busy = ConcurrentHashMap.newKeySet();

  public UsagePolling(
      ClusterView view,
      UsageCollector collector,
      ExecutorService background,
      SupergraphReconciler reconciler) {
    this.view = view;
    this.collector = collector;
    this.background = background;
    this.reconciler = reconciler;
    view.supergraphs.onDelete(
        deleted ->
            collector.forget(
                deleted.getMetadata().getNamespace(), deleted.getMetadata().getName()));
  }

  @Override
  public void run() {
    for (Supergraph graph : view.supergraphs.all()) {
      Key key = Key.of(graph);
      if (!graph.isMarkedForDeletion() && busy.add(key)) {
        background.execute(
            () -> {
              try {
                reconciler.reportUsageRefusal(
                    key, collector.collect(graph, adminUrls(key)).orElse(null));
              } finally {
                busy.remove(key);
              }
            });
      }
    }
  }

  /** Stopping routers too: they wait for a last reading. */
  private List<URI> adminUrls(Key graph) {
    return view.pods.ofSupergraph(graph).stream()
        .filter(pod -> PodsHealth.isReady(pod) || pod.isMarkedForDeletion())
        .flatMap(pod -> Fleet.adminAddress(pod, "").stream())
        .toList();
  }
}
