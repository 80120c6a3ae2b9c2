package dev.tandemgraph.operator.supergraph;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.SubgraphState;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.candidate.DesiredGraph;
import dev.tandemgraph.operator.candidate.DesiredSubgraph.Readiness;
import dev.tandemgraph.operator.candidate.Plan;
import dev.tandemgraph.operator.candidate.Planner;
import dev.tandemgraph.operator.candidate.Proposal;
import dev.tandemgraph.operator.freeze.Freezes;
import dev.tandemgraph.operator.kube.Background.Outcome;
import dev.tandemgraph.operator.kube.Health;
import io.fabric8.kubernetes.api.model.Condition;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one pass decides about a Supergraph: a pure function of a {@link SupergraphSnapshot}.
 *
 * @param toPlan the changes to compose and check in the background
 * @param toPin the release to store before the status names it
 * @param lost what to report while the stable release cannot be read
 * @param lookAgain how soon the decision may change with no event to say so
 */
public record Decision(
    ChangeReport changes,
    List<SubgraphState> subgraphs,
    Optional<Proposal> toPlan,
    Optional<Release> toPin,
    Optional<Health> lost,
    Optional<Duration> lookAgain) {

  static final Duration RETRY = Duration.ofSeconds(10);

  /** The path of a change, which advances by one or more of these steps in each pass. */
  public static Decision of(SupergraphSnapshot snapshot) {
    Supergraph graph = snapshot.graph();
    var draft = new StatusDraft(graph.getStatus(), snapshot.now());

    snapshot.releases().values().forEach(draft::describe);

    // 1. Read what the specs ask for.
    DesiredGraph desired =
        DesiredGraph.of(
            graph,
            snapshot.subgraphs(),
            draft
                .base()
                .flatMap(draft::state)
                .map(base -> snapshot.manifest(base).subgraphs())
                .orElse(List.of()),
            snapshot.images(),
            snapshot.now());
    var freezes = new Freezes(graph, snapshot.now());
    draft.freeze(freezes.current().orElse(null));

    // 2. Follow the rollout in progress: promote its canary, roll it back or withdraw it.
    var lifecycle = new Lifecycle(snapshot, desired::wants);
    new FailedStarts(snapshot).stop(draft, desired);
    lifecycle.followRollout(draft);

    // 3. Act on what people have asked for through annotations.
    new Requests(snapshot, desired, draft).answer();
    Optional<OverdueRollout> overdue = OverdueRollout.of(snapshot, draft);
    if (overdue.filter(rollout -> rollout.lacksADeclaredTest(snapshot)).isPresent()) {
      draft.interrupt("A test was added, so the changes start again.");
    }

    // 4. Drain and stop the releases that no longer serve.
    lifecycle.retireReleases(draft);

    // 5. Propose what still differs. The planner composes and checks it between two passes.
    DesiredGraph next =
        draft.base().isPresent() ? desired : FirstRelease.of(snapshot, desired, draft);
    draft.builds(ServedBuilds.next(snapshot, desired, draft));
    var waits = new PromotionWaits(snapshot, next, draft);
    draft.waits(waits.all());
    waits.withdrawTakenBack(draft.waits());
    Optional<LostRelease> lost = LostRelease.of(snapshot, draft);
    Optional<String> blocker =
        snapshot
            .problem()
            .map(Health::message)
            .or(
                () ->
                    Stream.of(draft.release(Role.STABLE), draft.base())
                        .flatMap(Optional::stream)
                        .filter(snapshot::isLost)
                        .findFirst()
                        .map("The change is waiting for release %s to be rebuilt."::formatted))
            .or(() -> awaitedByFirstRelease(draft, next));
    Optional<NextRollout> nextRollout =
        draft
            .release(Role.STABLE)
            .map(snapshot.releases()::get)
            .map(stable -> new NextRollout(snapshot, desired, draft, stable));
    nextRollout.ifPresent(NextRollout::enqueue);
    Optional<Proposal> proposal =
        blocker.isPresent()
            ? Optional.empty()
            : Optional.of(
                nextRollout
                    .map(NextRollout::proposal)
                    .orElseGet(() -> FirstRelease.proposal(graph, next, draft)));
    Optional<Outcome<Plan>> outcome = proposal.flatMap(asked -> answerTo(asked, snapshot));
    Plan plan =
        outcome
            .map(Outcome::result)
            .filter(unused -> !proposal.orElseThrow().turn().rollback())
            .orElse(null);

    // 6. Start the release that the plan holds, or have the one under test make way for it.
    Optional<Release> toPin;
    if (outcome.isEmpty()) {
      toPin =
          lost.filter(unused -> snapshot.problem().isEmpty())
              .flatMap(stable -> stable.replace(draft));
    } else if (nextRollout.isPresent()) {
      toPin = nextRollout.get().follow(proposal.orElseThrow(), outcome.get());
    } else {
      toPin = Optional.ofNullable(plan).flatMap(found -> offerFirst(snapshot, draft, found));
    }

    // 7. Say what has become of each change.
    if (graph.getStatus().stableRelease() == null) {
      draft.builds(ServedBuilds.next(snapshot, desired, draft));
    }
    var changes =
        new ChangeReport(
            graph,
            draft,
            desired,
            draft.release(Role.STABLE).flatMap(draft::state).map(snapshot::manifest).orElse(null),
            draft.attempt().map(attempt -> snapshot.rollouts().get(attempt.name())).orElse(null),
            plan,
            blocker.or(() -> outcome.map(Outcome::failure)).orElse(null));
    return new Decision(
        changes,
        changes.subgraphs(graph.getStatus().subgraphs()),
        proposal,
        toPin,
        lost.map(stable -> stable.health(draft)),
        Stream.of(
                blocker.map(unused -> RETRY),
                snapshot.rebuilt().values().stream().findAny().map(unused -> RETRY),
                outcome.flatMap(found -> Planner.recheckAfter(found, graph.getSpec().checks())),
                freezes.nextChange(),
                snapshot.builds().others().lookAgain(),
                draft.waits().values().stream()
                    .flatMap(wait -> Stream.ofNullable(wait.until()))
                    .filter(snapshot.now()::isBefore)
                    .min(Comparator.naturalOrder())
                    .map(end -> Duration.between(snapshot.now(), end)),
                overdue
                    .map(OverdueRollout::turnEnds)
                    .filter(snapshot.now()::isBefore)
                    .map(end -> Duration.between(snapshot.now(), end)),
                lifecycle.nextRetirement(draft))
            .flatMap(Optional::stream)
            .min(Comparator.naturalOrder()));
  }

  /** The status that records this decision. */
  public SupergraphStatus status(Supergraph graph, List<Condition> conditions) {
    return changes.draft().toStatus(graph, conditions, subgraphs);
  }

  /**
   * Subgraphs that are applied together belong in the first release together; adding one later
   * would take traffic to judge it by.
   */
  private static Optional<String> awaitedByFirstRelease(StatusDraft draft, DesiredGraph desired) {
    List<String> awaited =
        draft.base().isPresent()
            ? List.of()
            : desired.namesThatAre(Readiness.STARTING, Readiness.RECENTLY_FAILING);
    return awaited.stream()
        .findFirst()
        .map(
            name ->
                "The first release waits for subgraph %s%s."
                    .formatted(name, awaited.size() > 1 ? " and others" : ""));
  }

  private static Optional<Outcome<Plan>> answerTo(Proposal proposal, SupergraphSnapshot snapshot) {
    return proposal.pending().isEmpty()
        ? Optional.of(new Outcome<>(Plan.NOTHING, null, snapshot.now(), 0))
        : snapshot
            .planned()
            .filter(answer -> answer.proposal().equals(proposal))
            .map(Planner.Answer::outcome);
  }

  private static Optional<Release> offerFirst(
      SupergraphSnapshot snapshot, StatusDraft draft, Plan plan) {
    Optional<Release> release = Optional.ofNullable(plan.candidate()).map(Plan.Candidate::release);
    Lifecycle.offerFirst(draft, release.orElse(null), snapshot.ready()::contains);
    return release;
  }
}
