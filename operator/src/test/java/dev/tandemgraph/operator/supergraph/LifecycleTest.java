package dev.tandemgraph.operator.supergraph;

import static dev.tandemgraph.operator.Resources.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Phase;
import dev.tandemgraph.api.rollout.RolloutPlan;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.ReleaseState;
import dev.tandemgraph.api.supergraph.ReleaseState.Role;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.kube.Background.Outcome;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LifecycleTest {
  private static final Change A = new Change("a", "1", "2");
  private static final Change B = new Change("b", "1", "2");

  private final Supergraph graph = Resources.supergraph("");
  private final Release old = Resources.release(graph, "a@1", "b@1");
  private final Release next = Resources.release(graph, "a@2", "b@2");
  private final Map<String, CanaryRollout> rollouts = new HashMap<>();
  private final Set<Change> wanted = new HashSet<>(List.of(A, B));
  private boolean routersLeft = true;
  private final Map<String, Release> releases =
      new HashMap<>(Map.of(old.id(), old, next.id(), next));
  private final Map<String, Outcome<Release>> rebuilt = new HashMap<>();
  private Optional<String> standIn = Optional.empty();
  private Instant now = NOON;
  private Instant trafficMoved = NOON;
  private StatusDraft draft = new StatusDraft(graph.getStatus(), now);

  @BeforeEach
  void startARollout() {
    Lifecycle.offerFirst(draft, old, id -> true);
    Lifecycle.offerFirst(draft, old, id -> true);
    draft.admit(next);
    draft.begin("shop", next.id(), List.of(A, B), List.of(new Step(10, null, null, false)));
  }

  @Test
  void theOldReleaseDrainsThenStopsItsRoutersAndOnlyThenItsSubgraphs() {
    assertThat(settle("phase: Progressing, stage: Switching", ""))
        .containsExactly(Role.STANDBY, Role.STABLE);
    assertThat(settle("phase: Promoted, stage: Switching", ""))
        .containsExactly(Role.DRAINING, Role.STABLE);
    assertThat(settleAfter(29)).containsExactly(Role.DRAINING, Role.STABLE);
    assertThat(settleAfter(1)).containsExactly(Role.STOPPING, Role.STABLE);
    assertThat(settleAfter(600)).containsExactly(Role.STOPPING, Role.STABLE);
    routersLeft = false;
    assertThat(settleAfter(1)).containsExactly(Role.RETIRED, Role.STABLE);
  }

  @Test
  void aDrainCountsFromWhenTrafficMovedNotFromWhenThatWasDecided() {
    trafficMoved = NOON.plusSeconds(600);
    settle("phase: RolledBack, stage: Testing", "");

    assertThat(settleAfter(599)).containsExactly(Role.STABLE, Role.DRAINING);
    assertThat(settleAfter(30)).containsExactly(Role.STABLE, Role.DRAINING);
    assertThat(settleAfter(1)).containsExactly(Role.STABLE, Role.STOPPING);
  }

  @Test
  void aRollbackHoldsBackItsChangesUntilTheyAreRetried() {
    assertThat(settle("phase: RolledBack, stage: Testing", ""))
        .containsExactly(Role.STABLE, Role.DRAINING);
    settleAfter(86_400);
    assertThat(draft.rolledBack()).extracting(RolledBack::changes).containsExactly(List.of(A, B));

    settle("phase: RolledBack, stage: Testing", "retry: true");

    assertThat(draft.rolledBack()).isEmpty();
  }

  @Test
  void routersThatKeepTheirClientsStopAtOnceWhenRolledBack() {
    String withoutFront =
        "router: {engine: Custom, custom: {metrics: {port: 9090, graphqlErrors: errors}}},"
            + " rollout: {traffic: {provider: ReplicaRatio}}";
    Release custom = Resources.release(Resources.supergraph(withoutFront), "a@2", "b@2");
    releases.put(custom.id(), custom);
    draft.drop(next.id());
    draft.admit(custom);
    draft.begin("shop", custom.id(), List.of(A, B), List.of(new Step(10, null, null, false)));
    report("shop-2", "phase: RolledBack, stage: Testing", "");

    assertThat(settleAfter(0)).containsExactly(Role.STABLE, Role.STOPPING);
  }

  @Test
  void aRollbackIsForgottenOnceTheSpecMovesOn() {
    settle("phase: RolledBack, stage: Testing", "");
    wanted.remove(A);

    settleAfter(1);

    assertThat(draft.rolledBack()).isEmpty();
  }

  @Test
  void anAbortTakesEffectBeforeTheRolloutSaysSoAndHoldsBackEachChange() {
    assertThat(settle("phase: Progressing, stage: Testing", "abort: true"))
        .containsExactly(Role.STABLE, Role.DRAINING);
    settle("phase: RolledBack, stage: Testing", "abort: true");
    assertThat(draft.rolledBack())
        .extracting(RolledBack::changes)
        .containsExactly(List.of(A), List.of(B));
  }

  @Test
  void aNewerRevisionSupersedesTheOneUnderTest() {
    wanted.remove(A);

    assertThat(settle("phase: Progressing, stage: Testing", ""))
        .containsExactly(Role.STABLE, Role.DRAINING);
    settle("phase: Superseded, stage: Testing", "");
    assertThat(draft.attempt()).isEmpty();
    assertThat(draft.rolledBack()).isEmpty();
  }

  @Test
  void anAbortThatComesAsTheRolloutIsSupersededStillHoldsBackTheOtherChanges() {
    wanted.remove(A);
    settle("phase: Progressing, stage: Testing", "");

    settle("phase: RolledBack, stage: Testing", "abort: true");

    assertThat(draft.rolledBack()).extracting(RolledBack::changes).containsExactly(List.of(B));
  }

  @Test
  void aWithdrawnCanaryDoesNotGoLiveOnTheWordOfARolloutThatHasNotHeard() {
    wanted.remove(A);
    settle("phase: Progressing, stage: Testing", "");

    assertThat(settle("phase: Progressing, stage: Switching", ""))
        .containsExactly(Role.STABLE, Role.DRAINING);
  }

  @Test
  void aPromotionThatHasBegunIsNotSuperseded() {
    wanted.remove(A);

    assertThat(settle("phase: Progressing, stage: HandingOver", ""))
        .containsExactly(Role.STABLE, Role.CANARY);
  }

  @Test
  void aRegressionWhileBakingReturnsToTheWarmRelease() {
    settle("phase: Progressing, stage: Switching", "");

    assertThat(settle("phase: RolledBack, stage: Baking", ""))
        .containsExactly(Role.STABLE, Role.DRAINING);
    assertThat(draft.rolledBack()).hasSize(1);
  }

  @Test
  void anAbortAfterPromotionStartsOneReturnWithNoSteps() {
    settle("phase: Progressing, stage: Switching", "");
    settle("phase: Promoted, stage: Switching", "");
    routersLeft = false;
    settleAfter(60);
    settleAfter(1);

    assertThat(settle("phase: Promoted, stage: Switching", "abort: true"))
        .containsExactly(Role.CANARY, Role.STABLE);
    settleAfter(1);

    assertThat(draft.attempt().orElseThrow().plan())
        .isEqualTo(
            new RolloutPlan(
                2, next.id(), old.id(), List.of(A.reversed(), B.reversed()), List.of()));
    assertThat(draft.rolledBack()).hasSize(2);
  }

  @Test
  void aRollbackIsNotLostToTheNextRolloutsPromotion() {
    settle("phase: Progressing, stage: Switching", "");
    settle("phase: Promoted, stage: Switching", "");
    Release third = Resources.release(graph, "a@3", "b@2");
    draft.admit(third);
    draft.begin("shop", third.id(), List.of(), List.of(new Step(10, null, null, false)));
    report("shop-2", "phase: Progressing, stage: Switching", "");

    settle("phase: Promoted, stage: Switching", "abort: true");
    report("shop-2", "phase: Superseded, stage: Switching", "");

    assertThat(settleAfter(0)).containsExactly(Role.CANARY, Role.STABLE, Role.DRAINING);
    assertThat(draft.attempt().orElseThrow().plan().isReturn()).isTrue();
  }

  @Test
  void aFirstReleaseGoesLiveOnlyOnceReadyAndIsReplacedUntilThen() {
    draft = new StatusDraft(graph.getStatus(), now);

    Lifecycle.offerFirst(draft, old, id -> false);
    Lifecycle.offerFirst(draft, old, id -> false);
    Lifecycle.offerFirst(draft, next, id -> true);

    assertThat(draft.releases())
        .extracting(ReleaseState::role)
        .containsExactly(Role.STOPPING, Role.CANARY);
  }

  @Test
  void aCanaryIsStoppedIfNoRouterConfirmsThatItsTrafficHasLeft() {
    releases.clear();
    assertThat(settle("phase: Progressing, stage: Testing, outcome: RolledBack", ""))
        .containsExactly(Role.STABLE, Role.DRAINING);
    assertThat(settleAfter(9)).containsExactly(Role.STABLE, Role.DRAINING);
    assertThat(settleAfter(1)).containsExactly(Role.STABLE, Role.STOPPING);
  }

  @Test
  void aPromotedReleaseThatDiesWhileTheOldOneDrainsIsRolledBack() {
    settle("phase: Progressing, stage: Switching", "");
    settle("phase: Promoted, stage: Switching", "");
    standIn = Optional.of(old.id());

    assertThat(settleAfter(30)).containsExactly(Role.STABLE, Role.DRAINING);
    assertThat(draft.rolledBack()).extracting(RolledBack::changes).containsExactly(List.of(A, B));
    assertThat(draft.endOf("shop-1").orElseThrow().phase()).isEqualTo(Phase.ROLLED_BACK);
  }

  @Test
  void deletingARolloutKeepsItsPause() {
    settle("phase: Paused, stage: Testing", "paused: true");
    rollouts.clear();
    settleAfter(1);

    assertThat(draft.attempt().orElseThrow().control().paused()).isTrue();
  }

  @Test
  void aCanaryThatCannotBeRebuiltIsWithdrawn() {
    rebuilt.put(next.id(), new Outcome<>(null, "Its revisions are gone.", NOON, 0));

    assertThat(settle("phase: Progressing, stage: Testing", ""))
        .containsExactly(Role.STABLE, Role.DRAINING);
  }

  private List<Role> settle(String status, String control) {
    report("shop-1", status, control);
    return settleAfter(0);
  }

  private void report(String name, String status, String control) {
    RolloutPlan plan =
        rollouts.containsKey(name)
            ? rollouts.get(name).getSpec().plan()
            : draft.attempt().orElseThrow().plan();
    rollouts.put(
        name,
        Resources.read(
            CanaryRollout.class,
            name,
            "{spec: {supergraph: shop, plan: %s, control: {%s}}, status: {%s}}"
                .formatted(Json.write(plan), control, status)));
  }

  /** Goes through the stored status each time, as an operator that was restarted would. */
  private List<Role> settleAfter(int seconds) {
    now = now.plusSeconds(seconds);
    draft = new StatusDraft(draft.toStatus(graph, List.of(), List.of()), now);
    var snapshot =
        new SupergraphSnapshot(
            graph,
            List.of(),
            rollouts,
            Map.of(),
            releases,
            rebuilt,
            routersLeft ? releases.keySet() : Set.of(),
            releases.keySet(),
            Set.of(),
            standIn,
            now.isBefore(trafficMoved)
                ? Map.of()
                : Map.of(old.id(), trafficMoved, next.id(), trafficMoved),
            Optional.empty(),
            Optional.empty(),
            Resources.IMAGES,
            Resources.NO_BUILDS,
            now);
    var lifecycle = new Lifecycle(snapshot, change -> wanted.contains(change.stored()));
    lifecycle.followRollout(draft);
    lifecycle.retireReleases(draft);
    return draft.releases().stream().map(ReleaseState::role).toList();
  }
}
