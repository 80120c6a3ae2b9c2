package dev.tandemgraph.operator.rollout;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.supergraph.CustomEngine;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.analysis.Analyzer;
import dev.tandemgraph.operator.analysis.Assessment;
import dev.tandemgraph.operator.analysis.RouterPod;
import dev.tandemgraph.operator.analysis.StepUnderTest;
import dev.tandemgraph.operator.fleet.Fleet;
import dev.tandemgraph.operator.fleet.ReleaseHealth;
import dev.tandemgraph.operator.fleet.Releases;
import dev.tandemgraph.operator.kube.ClusterView;
import dev.tandemgraph.operator.traffic.Epoch;
import dev.tandemgraph.operator.traffic.TrafficDirector;
import dev.tandemgraph.operator.workload.PodsHealth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gathers a rollout's {@link RolloutSnapshot} from the caches and the routers. */
record RolloutReader(
    ClusterView view, Releases releases, Analyzer analyzer, Supergraph graph, CanaryRollout rollout)
    implements RolloutSnapshot.Facts {

  @Override
  public boolean servicePointsAt(String release) {
    return TrafficDirector.pointsAt(view, graph, release);
  }

  @Override
  public ReleaseHealth canaryHealth() {
    return ReleaseHealth.of(view, graph, graph.getStatus(), plan().canary(), plan().stable());
  }

  @Override
  public boolean stableRoutersApplied(Epoch epoch) {
    Fleet stable = releases.fleet(graph, plan().stable());
    return !stable.router().bundled() || analyzer.applied(epoch.name(), routers(stable));
  }

  @Override
  public Assessment assess(Epoch epoch) {
    Fleet stable = releases.fleet(graph, plan().stable());
    Fleet canary = releases.fleet(graph, plan().canary());
    // Two engines do not measure alike, so a change of engine is judged against fixed limits.
    boolean comparable =
        stable
            .engine()
            .map(CustomEngine::metrics)
            .equals(canary.engine().map(CustomEngine::metrics));
    List<RouterPod> routers =
        Stream.concat(
                comparable ? routers(stable).stream() : Stream.empty(), routers(canary).stream())
            .toList();
    return analyzer.assess(
        new StepUnderTest(
            rollout,
            graph.getSpec().rollout().analysis(),
            epoch.name(),
            routers,
            canary.engine().map(CustomEngine::metrics).orElse(null),
            epoch.latencyFrom(),
            rollout.getStatus().weight() == 100 || !comparable));
  }

  private RolloutPlan plan() {
    return rollout.getSpec().plan();
  }

  private List<RouterPod> routers(Fleet fleet) {
    Optional<CustomEngine.Metrics> metrics = fleet.engine().map(CustomEngine::metrics);
    int port = metrics.map(CustomEngine.Metrics::port).orElse(Fleet.ADMIN_PORT);
    String path = metrics.map(CustomEngine.Metrics::path).orElse("/evidence");
    return Fleet.pods(view, fleet.graph(), fleet.id()).stream()
        .filter(PodsHealth::isReady)
        .flatMap(
            pod ->
                PodsHealth.address(pod, port, path)
                    .map(address -> new RouterPod(fleet.id(), pod.getMetadata().getName(), address))
                    .stream())
        .toList();
  }
}
