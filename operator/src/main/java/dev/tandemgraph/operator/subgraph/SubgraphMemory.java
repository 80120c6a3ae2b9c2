package dev.tandemgraph.operator.subgraph;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphStatus.InSupergraph;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.kube.Key;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a Subgraph keeps of its Supergraphs' decisions, for when one of them is deleted. */
public final class SubgraphMemory {
  private static final int MAX_ENTRIES = 50;

  private SubgraphMemory() {}

  /**
   * A Supergraph that serves speaks for itself. Other entries last until the revision changes.
   *
   * @param revision absent while the spec cannot be resolved
   * @param stored whether a revision still has the ConfigMaps to be released from
   */
  public static List<InSupergraph> next(
      Subgraph subgraph,
      @Nullable String revision,
      List<Supergraph> supergraphs,
      Predicate<String> stored) {
    var entries = new LinkedHashMap<String, InSupergraph>();
    for (Supergraph graph : supergraphs) {
      SubgraphReport.stateIn(graph, Key.of(subgraph))
          .filter(
              state ->
                  graph.getStatus().stableRelease() != null
                      && revision != null
                      && revision.equals(state.revision()))
          .map(state -> entry(graph, state))
          .ifPresent(entry -> entries.put(entry.supergraph(), entry));
    }
    for (InSupergraph entry : subgraph.getStatus().supergraphs()) {
      if (revision == null || revision.equals(entry.revision())) {
        String live = entry.liveRevision();
        entries.putIfAbsent(
            entry.supergraph(),
            live == null || stored.test(live)
                ? entry
                : new InSupergraph(entry.supergraph(), entry.revision(), null, entry.rolledBack()));
      }
    }
    return entries.values().stream()
        .limit(MAX_ENTRIES)
        .sorted(comparing(InSupergraph::supergraph))
        .toList();
  }

  private static InSupergraph entry(Supergraph graph, SubgraphState state) {
    String name = Key.of(graph).toString();
    String revision = requireNonNull(state.revision());
    for (RolledBack failure : graph.getStatus().rolledBack()) {
      for (Change change : failure.changes()) {
        if (state.standing() == Standing.ROLLED_BACK && revision.equals(change.to())) {
          // After a promotion, it serves until the return to the one before is over.
          return new InSupergraph(
              name,
              revision,
              revision.equals(state.liveRevision()) ? change.from() : state.liveRevision(),
              failure.message());
        }
      }
    }
    return new InSupergraph(name, revision, state.liveRevision(), null);
  }
}
