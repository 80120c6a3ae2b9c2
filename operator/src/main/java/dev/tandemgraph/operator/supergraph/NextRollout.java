package dev.tandemgraph.operator.supergraph;

import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.QueuedChange;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.candidate.DesiredGraph;
import dev.tandemgraph.operator.candidate.Plan;
import dev.tandemgraph.operator.candidate.Proposal;
import dev.tandemgraph.operator.candidate.Proposal.Turn;
import dev.tandemgraph.operator.candidate.Steps;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Background.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whose turn it is in a graph that has a stable release: a rollback, then an expedited
 * change, then the queue. It starts their rollout, or makes the one in progress give way.
 */
record NextRollout(
    SupergraphSnapshot snapshot, DesiredGraph desired, StatusDraft draft, Release stable) {

  /** Brings the queue up to date with the specs. */
  void enqueue() {
    ChangeQueue queue = draft.queue();
    queue.retain(change -> desired.wants(GraphChange.of(change)) && !stable.manifest().has(change));
    desired.pendingFrom(stable.manifest()).stream()
        .filter(change -> !(change instanceof GraphChange.RouterImage))
        .forEach(change -> queue.add(change.stored()));
    queue.forgetHistoryOf(change -> draft.rollbackOf(change).isPresent());
  }

  Proposal proposal() {
    boolean startable = draft.attempt().isEmpty();
    Optional<SubgraphRollback> rollback =
        SubgraphRollback.pending(desired, draft).filter(unused -> mayInterrupt());
    if (rollback.isPresent()) {
      return rollback.get().proposal(snapshot.graph(), stable, desired, startable);
    }
    List<GraphChange> pending = pendingFrom(stable);
    Turn turn = Turn.of(choices(draft.withoutWaiting(pending)));
    Release base = draft.base().map(snapshot.releases()::get).orElse(stable);
    if (!turn.choices().isEmpty() || base.id().equals(stable.id())) {
      return Proposal.of(
          snapshot.graph(), stable, desired, pending, draft.rolledBack(), turn, startable);
    }
    // Nothing can start, so the plan only tells those who wait whether they will be refused.
    List<GraphChange> later = pendingFrom(base);
    return Proposal.of(snapshot.graph(), base, desired, later, draft.rolledBack(), turn, false);
  }

  /** Returns the release that it has started a rollout of. */
  Optional<Release> follow(Proposal proposal, Outcome<Plan> outcome) {
    Plan.Candidate candidate = outcome.result() == null ? null : outcome.result().candidate();
    if (proposal.turn().rollback()) {
      SubgraphRollback rollback = SubgraphRollback.pending(desired, draft).orElseThrow();
      if (candidate == null) {
        rollback.refuse(draft, outcome);
      } else if (draft.attempt().isPresent()) {
        draft.interrupt(rollback.sentence() + " That goes first.");
      } else {
        rollback.begin(snapshot.graph(), draft, candidate);
        return Optional.of(candidate.release());
      }
      return Optional.empty();
    }
    if (candidate == null) {
      return Optional.empty();
    }
    List<Change> changes = candidate.changes().stream().map(GraphChange::stored).toList();
    Request expedited =
        changes.size() == 1
            ? draft.queue().entryOf(changes.get(0)).map(QueuedChange::expedited).orElse(null)
            : null;
    if (draft.attempt().isPresent()) {
      giveWay(changes, expedited);
      return Optional.empty();
    }
    if (expedited == null && enqueueRouterImage()) {
      return Optional.empty();
    }
    draft.admit(candidate.release());
    draft.begin(
        snapshot.graph().getMetadata().getName(),
        candidate.release().id(),
        changes,
        expedited != null && expedited.skipSteps()
            ? List.of()
            : Steps.of(candidate.changes(), proposal),
        proposal.analysisOf(candidate.changes()),
        expedited);
    return Optional.of(candidate.release());
  }

  private List<GraphChange> pendingFrom(Release base) {
    return draft.waitingLast(draft.queue().order(desired.pendingFrom(base.manifest())));
  }

  private List<List<GraphChange>> choices(List<GraphChange> pending) {
    var choices = new ArrayList<List<GraphChange>>();
    Attempt attempt = draft.attempt().orElse(null);
    draft
        .queue()
        .expedited()
        .filter(
            entry ->
                mayInterrupt()
                    && (attempt == null
                        || !Objects.equals(attempt.plan().request(), entry.expedited())))
        .ifPresent(
            entry ->
                choices.add(
                    pending.stream().filter(change -> change.sameTarget(entry.change())).toList()));
    if (attempt == null && draft.freeze().isEmpty()) {
      choices.addAll(draft.queue().runs(pending));
      choices.add(pending);
    }
    OverdueRollout.of(snapshot, draft)
        .ifPresent(
            overdue -> choices.addAll(overdue.choices(pending, draft.queue(), snapshot.now())));
    return choices;
  }

  /** A rollback, and a promotion that is moving traffic, are left to finish. */
  private boolean mayInterrupt() {
    Attempt attempt = draft.attempt().orElse(null);
    if (attempt == null) {
      return true;
    }
    CanaryRollout rollout = snapshot.rollouts().get(attempt.name());
    return !attempt.plan().isReturn()
        && draft.stands(attempt)
        && draft.endOf(attempt.name()).isEmpty()
        && (rollout == null
            || !rollout.getStatus().stage().pastTesting()
            || attempt.plan().canary().equals(stable.id()));
  }

  private void giveWay(List<Change> changes, @Nullable Request expedited) {
    if (expedited != null) {
      draft.interrupt(
          Request.sentence(expedited, "expedited " + Change.describe(changes))
              + " That goes first.");
    } else {
      OverdueRollout overdue = OverdueRollout.of(snapshot, draft).orElseThrow();
      draft.queue().defer(overdue.rollout().getSpec().plan().changes(), changes);
      draft.interrupt(overdue.whyPassedBy(changes));
    }
  }

  /**
   * An upgrade restarts no router, so its image waits until the graph has another release to make.
   */
  private boolean enqueueRouterImage() {
    Optional<Change> image =
        desired
            .images()
            .changeFrom(stable.manifest())
            .map(GraphChange::stored)
            .filter(change -> draft.queue().entryOf(change).isEmpty());
    image.ifPresent(draft.queue()::add);
    return image.isPresent();
  }
}
