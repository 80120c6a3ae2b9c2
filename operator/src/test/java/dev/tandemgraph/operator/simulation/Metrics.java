package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.rollout.Stage;
import dev.tandemgraph.operator.analysis.Assessment;
import dev.tandemgraph.operator.analysis.Assessment.Verdict;
import dev.tandemgraph.operator.traffic.Epoch;
import dev.tandemgraph.operator.traffic.TrafficFile;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Stands in for the routers' evidence and its judge: right whenever it knows anything. */
final class Metrics {
  private final Cluster cluster;
  private final Set<List<Integer>> healthySteps = new HashSet<>();
  private int downUntil;

  Metrics(Cluster cluster) {
    this.cluster = cluster;
  }

  void fail(int seconds) {
    downUntil = cluster.time.in(seconds);
  }

  boolean routersReport(String epoch) {
    TrafficFile file = cluster.trafficFile.seen.get(Cluster.GRAPH);
    return cluster.time.now() >= downUntil && file != null && Objects.equals(epoch, file.epoch());
  }

  Assessment assess(CanaryRollout rollout, Epoch epoch) {
    Verdict verdict = verdict(rollout, epoch);
    if (verdict == Verdict.HEALTHY) {
      healthySteps.add(List.of(rollout.getSpec().plan().attempt(), rollout.getStatus().step()));
    }
    return new Assessment(verdict, verdict.name(), "", List.of(), null);
  }

  boolean foundHealthy(RolloutPlan plan, int step) {
    return healthySteps.contains(List.of(plan.attempt(), step));
  }

  private Verdict verdict(CanaryRollout rollout, Epoch epoch) {
    RolloutPlan plan = rollout.getSpec().plan();
    if (!routersReport(epoch.name())) {
      return Verdict.INCONCLUSIVE;
    }
    if (!cluster.is(plan.canary(), Cluster.Pods.State.READY)
        || !Routing.reached(cluster).contains(plan.canary())) {
      return Verdict.TOO_LITTLE_TRAFFIC;
    }
    Variant fault =
        rollout.getStatus().stage() == Stage.BAKING ? Variant.FAULTY_LATER : Variant.FAULTY;
    return Contents.of(plan.canary()).introduces(fault, Contents.of(plan.stable()))
        ? Verdict.UNHEALTHY
        : Verdict.HEALTHY;
  }
}
