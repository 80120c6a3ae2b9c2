package dev.tandemgraph.operator.simulation;

import dev.tandemgraph.api.common.Conditions;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphStatus;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.kube.Health;
import dev.tandemgraph.operator.subgraph.SubgraphMemory;
import dev.tandemgraph.operator.workload.PodsHealth;
import io.fabric8.kubernetes.api.model.Condition;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import java.util.List;
import java.util.Set;

/** Stores each Subgraph's revision, and says whether it is available. */
final class SubgraphLoop extends Loop {
  private static final Health STARTING = Health.reconciling("Starting", "");
  private static final Health FAILING = Health.reconciling("PodsFailing", "");
  private static final Health AVAILABLE = Health.ready(SubgraphStatus.AVAILABLE, "");

  /** The condition by which a team sees that its change was rolled back. */
  static final String ROLLED_BACK = "RolledBack";

  SubgraphLoop(Cluster cluster) {
    super(cluster, cluster.subgraphs, cluster.supergraphs, cluster.revisions, cluster.pods);
  }

  @Override
  protected void read() {
    cluster.subgraphs.seen.values().stream().filter(this::isCurrent).forEach(this::read);
  }

  private void read(Subgraph subgraph) {
    String team = subgraph.getMetadata().getName();
    String revision = People.variantOf(subgraph).revisionOf(team);
    boolean stored = cluster.revisions.seen.containsKey(revision);
    PodsHealth pods = cluster.health(revision);
    Health health =
        !stored ? STARTING : pods.reachable() ? AVAILABLE : pods.stuck() ? FAILING : STARTING;
    if (!stored) {
      then(() -> store(subgraph.getMetadata(), revision));
    }
    SubgraphStatus before = subgraph.getStatus();
    long generation = subgraph.getMetadata().getGeneration();
    Supergraph graph = cluster.supergraphs.seen.get(Cluster.GRAPH);
    var memory =
        SubgraphMemory.next(
            subgraph, revision, List.of(graph), cluster.revisions.seen::containsKey);
    boolean rolledBack =
        graph.getStatus().subgraphs().stream()
            .anyMatch(
                state ->
                    revision.equals(state.revision()) && state.standing() == Standing.ROLLED_BACK);
    if (before.observedGeneration() != generation
        || !memory.equals(before.supergraphs())
        || rolledBack != Conditions.find(before.conditions(), ROLLED_BACK).isPresent()
        || !before.conditions().get(0).getReason().equals(health.reason())) {
      Condition available =
          health.condition(
              SubgraphStatus.AVAILABLE,
              health.equals(AVAILABLE),
              before.conditions(),
              generation,
              cluster.time.instant());
      List<Condition> conditions =
          rolledBack
              ? List.of(
                  available,
                  health.condition(
                      ROLLED_BACK, true, List.of(), generation, cluster.time.instant()))
              : List.of(available);
      var status = new SubgraphStatus(generation, conditions, revision, null, memory);
      then(() -> writeStatus(cluster.subgraphs, subgraph, Subgraph::new, status));
    }
  }

  /** What is stored for an owner that has gone is collected at once. */
  private void store(ObjectMeta owner, String revision) {
    if (!cluster.revisions.live.containsKey(revision) && cluster.uids().contains(owner.getUid())) {
      cluster.revisions.write(
          revision,
          new Cluster.RevisionRecord(
              owner.getName(), cluster.time.instant(), Set.of(owner.getUid())));
    }
  }
}
