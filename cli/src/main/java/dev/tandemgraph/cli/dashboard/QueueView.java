package dev.tandemgraph.cli.dashboard;

import static java.util.Objects.requireNonNullElse;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.subgraph.KnownRevisions;
import dev.tandemgraph.api.supergraph.QueuedChange;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.cli.page.ChangeView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The changes that are neither live nor rolling out: those in the queue in their order, and then
 * those that are held.
 *
 * @param more how many are left out
 */
record QueueView(List<Entry> entries, int more) {
  private static final int MOST_SHOWN = 50;

  record Entry(
      ChangeView change, String standing, boolean held, boolean expedited, String message) {}

  private record Waiting(Change change, @Nullable SubgraphState state, boolean expedited) {}

  static QueueView of(Supergraph graph, KnownRevisions known) {
    var status = graph.getStatus();
    var byRevision = new HashMap<String, SubgraphState>();
    var unqueued = new LinkedHashSet<SubgraphState>();
    for (SubgraphState state : status.subgraphs()) {
      if (state.standing() != SubgraphState.Standing.LIVE
          && state.standing() != SubgraphState.Standing.ROLLING_OUT) {
        unqueued.add(state);
        Optional.ofNullable(state.revision())
            .ifPresent(revision -> byRevision.put(revision, state));
      }
    }
    List<Change> rollingOut =
        status.rollout() == null ? List.of() : status.rollout().plan().changes();
    var waiting = new ArrayList<Waiting>();
    for (QueuedChange queued : status.queue()) {
      if (rollingOut.stream().noneMatch(queued.change()::sameTarget)) {
        SubgraphState state = byRevision.get(queued.change().to());
        unqueued.remove(state);
        waiting.add(new Waiting(queued.change(), state, queued.expedited() != null));
      }
    }
    unqueued.forEach(
        it ->
            waiting.add(
                new Waiting(new Change(it.name(), it.liveRevision(), it.revision()), it, false)));
    return new QueueView(
        waiting.stream().limit(MOST_SHOWN).map(it -> entry(graph, it, known)).toList(),
        Math.max(0, waiting.size() - MOST_SHOWN));
  }

  private static Entry entry(Supergraph graph, Waiting waiting, KnownRevisions known) {
    var change = ChangeView.of(waiting.change(), known);
    SubgraphState state = waiting.state();
    if (state != null) {
      return new Entry(
          change,
          state.standing().reason(),
          state.standing().needsSomeone(),
          waiting.expedited(),
          requireNonNullElse(state.message(), ""));
    }
    // A removal, or a change to the router, has no Subgraph to speak for it.
    return graph.getStatus().rolledBack().stream()
        .filter(it -> it.changes().stream().anyMatch(waiting.change()::sameTarget))
        .findFirst()
        .map(it -> new Entry(change, "RolledBack", true, false, it.describe()))
        .orElseGet(() -> new Entry(change, "Queued", false, waiting.expedited(), ""));
  }
}
