package dev.tandemgraph.operator.supergraph;

import static java.util.Comparator.comparing;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.subgraph.SubgraphStatus;
import dev.tandemgraph.api.subgraph.SubgraphStatus.InSupergraph;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.candidate.DesiredGraph;
import dev.tandemgraph.operator.candidate.DesiredSubgraph;
import dev.tandemgraph.operator.candidate.Proposal;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Key;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A first release is not tested, so it takes no revision that a Supergraph has not yet promoted or
 * has rolled back. It takes the one that served there, and the newer one has to earn its place.
 */
final class FirstRelease {
  private FirstRelease() {}

  /** What to start with. The rollbacks that the Subgraphs remember go into the draft. */
  static DesiredGraph of(SupergraphSnapshot snapshot, DesiredGraph desired, StatusDraft draft) {
    var subgraphs = new TreeMap<>(desired.subgraphs());
    for (Subgraph resource : snapshot.subgraphs()) {
      DesiredSubgraph subgraph = subgraphs.get(resource.graphName());
      InSupergraph known = known(snapshot.graph(), resource).orElse(null);
      if (known == null || subgraph == null || !subgraph.resource().equals(Key.of(resource))) {
        continue;
      }
      var change = new Change(subgraph.name(), known.liveRevision(), known.revision());
      if (known.rolledBack() != null
          && draft.ended().stream()
              .flatMap(ended -> ended.rollout().plan().changes().stream())
              .noneMatch(change::sameTarget)) {
        draft.inherit(snapshot.graph().getMetadata().getName(), change, known.rolledBack());
      }
      new FailedStarts(snapshot).holdBackFromFirstRelease(draft, change);
      boolean heldBack =
          draft.rolledBack().stream()
              .flatMap(failure -> failure.changes().stream())
              .anyMatch(change::sameTarget);
      if (heldBack
          || (known.liveRevision() != null && !known.liveRevision().equals(known.revision()))) {
        subgraphs.put(subgraph.name(), subgraph.at(known.liveRevision()));
      }
    }
    return new DesiredGraph(
        subgraphs, desired.nameConflicts(), desired.settings(), desired.images());
  }

  static Proposal proposal(Supergraph graph, DesiredGraph first, StatusDraft draft) {
    List<GraphChange> pending = draft.waitingLast(first.pendingFrom(null));
    return Proposal.of(
        graph,
        null,
        first,
        pending,
        draft.rolledBack(),
        Proposal.Turn.of(List.of(draft.withoutWaiting(pending))),
        true);
  }

  /** The entry of this Supergraph's namesake, or else the most cautious. */
  private static Optional<InSupergraph> known(Supergraph graph, Subgraph subgraph) {
    SubgraphStatus status = subgraph.getStatus();
    Stream<InSupergraph> fresh =
        Stream.ofNullable(status.revision())
            .filter(unused -> status.supergraphs().isEmpty())
            .map(revision -> new InSupergraph("", revision, null, null));
    return Stream.concat(status.supergraphs().stream(), fresh)
        .filter(entry -> status.observedGeneration() == subgraph.getMetadata().getGeneration())
        .max(
            comparing((InSupergraph entry) -> entry.supergraph().equals(Key.of(graph).toString()))
                .thenComparing(entry -> entry.rolledBack() != null)
                .thenComparing(entry -> !entry.revision().equals(entry.liveRevision())));
  }
}
