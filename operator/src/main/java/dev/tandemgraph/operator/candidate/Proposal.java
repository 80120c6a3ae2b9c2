package dev.tandemgraph.operator.candidate;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Checks;
import dev.tandemgraph.api.supergraph.RolloutPolicy;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.change.GraphChange;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a {@link Plan} depends on, so that an equal proposal need not be planned again.
 *
 * @param base the id of the release to change; absent for the first
 * @param subgraphs the Subgraph that each pending change is about, if any
 * @param startable whether the plan may start now, so that one made during a rollout is checked
 *     afresh
 */
public record Proposal(
    String uid,
    @Nullable String base,
    List<GraphChange> pending,
    Map<GraphChange, DesiredSubgraph> subgraphs,
    RouterSettings settings,
    List<RolledBack> rolledBack,
    Checks checks,
    RolloutPolicy policy,
    boolean startable) {

  public static Proposal of(
      Supergraph graph,
      @Nullable Release base,
      DesiredGraph desired,
      List<RolledBack> rolledBack,
      boolean startable) {
    List<GraphChange> pending = desired.pendingFrom(base == null ? null : base.manifest());
    var subgraphs = new HashMap<GraphChange, DesiredSubgraph>();
    pending.forEach(change -> desired.subjectOf(change).ifPresent(it -> subgraphs.put(change, it)));
    return new Proposal(
        graph.getMetadata().getUid(),
        base == null ? null : base.id(),
        pending,
        subgraphs,
        desired.settings(),
        rolledBack,
        graph.getSpec().checks(),
        graph.getSpec().rollout(),
        startable);
  }
}
