package dev.tandemgraph.operator.supergraph;

import static dev.tandemgraph.operator.Resources.NOON;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.rollout.Request;
import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.Build;
import dev.tandemgraph.api.supergraph.ServedBuild;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.api.supergraph.SupergraphStatus.Attempt;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.candidate.DesiredGraph;
import dev.tandemgraph.operator.othergraph.OtherGraph;
import dev.tandemgraph.operator.othergraph.OtherGraphs;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What staging lists, and what production makes of it. A revision's first letter is its build. */
class StagingFirstTest {
  private static final Map<String, Build> BUILDS =
      Stream.of("a", "a2", "b", "b2", "c", "d", "e", "f")
          .collect(
              toMap(
                  revision -> revision,
                  revision ->
                      new Build(revision.substring(0, 1), "", "app:" + revision.charAt(0))));

  private final Graph staging = new Graph("rollout: {historyLimit: 2}");
  private final Graph production =
      new Graph("rollout: {after: {supergraph: shop, namespace: staging, servedFor: 1h}}");
  private Instant now = NOON;

  @BeforeEach
  void start() {
    staging.promote("a");
    production.promote("a");
  }

  @Test
  void aBuildWaitsForItsPromotionAndThenForItsTime() {
    assertThat(waitOf("b")).endsWith("staging/shop to promote the same build. It serves app:a.");
    staging.switchTo("b2");
    assertThat(waitOf("b")).endsWith("its rollout has not ended.");
    pass(10);
    staging.change(StatusDraft::end);
    assertThat(waitOf("b")).endsWith("for 1h, which is at 2026-01-01T13:00:00Z.");
    pass(50);
    assertThat(waitOf("b")).isNull();
  }

  @Test
  void aReplacedBuildKeepsTheTimeThatItServedAndGainsNoMore() {
    staging.promote("b");
    pass(60);
    staging.promote("c");
    pass(20);
    staging.promote("d");
    pass(600);

    assertThat(waitOf("b")).isNull();
    assertThat(waitOf("c")).endsWith("It was replaced after 20m.");
  }

  @Test
  void timeRunsThroughOtherReleasesButNotThroughAnOutage() {
    staging.promote("b");
    for (String variables : List.of("b2", "b", "b2")) {
      pass(10);
      staging.promote(variables);
    }
    staging.reachable = false;
    staging.change(draft -> {});
    pass(600);
    assertThat(waitOf("b")).endsWith("It stopped serving after 30m.");

    staging.reachable = true;
    staging.change(draft -> {});
    pass(29);
    assertThat(waitOf("b")).isNotNull();
    pass(1);
    assertThat(waitOf("b")).isNull();
  }

  @Test
  void aRollbackTakesABuildBackFromItsStart() {
    staging.promote("b");
    pass(60);
    staging.change(draft -> staging.begin(draft, "a", List.of()));

    assertThat(waitOf("b")).endsWith("It has taken this build back.");
  }

  @Test
  void aRevertTakesBackAllThatCameAfterAndResetsItsTime() {
    for (String revision : List.of("b", "c", "a")) {
      staging.promote(revision);
      pass(60);
    }
    assertThat(List.of(waitOf("b"), waitOf("c")))
        .allMatch(wait -> wait.endsWith("taken this build back."));

    staging.promote("b");
    assertThat(waitOf("b")).contains("which is at");
  }

  @Test
  void onlyAsManyPastBuildsAreKeptAsTheHistoryHasReleases() {
    List.of("b", "c", "d", "e").forEach(staging::promote);

    assertThat(staging.graph.getStatus().builds())
        .extracting(ServedBuild::revision)
        .containsExactly("c", "d", "e");
  }

  @Test
  void aClockThatIsFarAheadIsReported() {
    now = Instant.MAX.minusSeconds(1);
    staging.promote("b");
    now = NOON;

    assertThat(waitOf("b")).endsWith("Check its cluster's clock.");
  }

  @Test
  void whatHasServedHereNeverWaits() {
    production.promote("e");
    production.promote("f");
    production.promote("e");

    assertThat(Stream.of("a", "a2", "e", "f").map(this::waitOf)).containsOnlyNulls();
  }

  @Test
  void anExpeditedChangeNeverWaits() {
    production.change(
        draft ->
            draft
                .queue()
                .expedite(
                    new Change("reviews", "a", "b"),
                    new Request(
                        Request.Action.EXPEDITE,
                        "1",
                        null,
                        null,
                        null,
                        "b",
                        null,
                        null,
                        false,
                        false)));

    assertThat(waitOf("b")).isNull();
    assertThat(waitOf("c")).isNotNull();
  }

  @Test
  void theHistoryOfAnEarlierVersionFillsTheList() {
    var old = new Graph("");
    old.promote("a");
    pass(90);
    old.promote("b");
    pass(5);
    old.promote("c");
    old.promote("b");
    pass(30);
    List<ServedBuild> kept = old.graph.getStatus().builds();
    old.change(draft -> draft.builds(List.of()), false);
    staging.graph.setStatus(old.graph.getStatus());
    assertThat(waitOf("b")).endsWith("Upgrade Tandem in its cluster.");

    old.change(draft -> {});

    assertThat(old.graph.getStatus().builds()).isEqualTo(kept).hasSize(3);
  }

  @Test
  void aCanaryIsWithdrawnOnceItsBuildIsTakenBack() {
    staging.promote("b");
    pass(60);
    production.change(
        draft -> production.begin(draft, "b", List.of(new Step(50, null, null, false))));
    assertThat(decide("b").canaryRelease()).isNotNull();

    staging.promote("a");

    assertThat(decide("b").canaryRelease()).isNull();
    assertThat(decide("b").rollout().interruption()).endsWith("It has taken this build back.");
  }

  private void pass(int minutes) {
    now = now.plus(Duration.ofMinutes(minutes));
  }

  private SupergraphStatus decide(String revision) {
    return Decision.of(production.snapshot(List.of(subgraph(revision))))
        .status(production.graph, List.of());
  }

  private String waitOf(String revision) {
    return decide(revision).queue().stream()
        .flatMap(entry -> Stream.ofNullable(entry.waitsFor()))
        .findFirst()
        .orElse(null);
  }

  private static Subgraph subgraph(String revision) {
    return Resources.read(
        Subgraph.class,
        "reviews",
        "{spec: {url: 'http://a'}, status: {observedGeneration: 1, revision: %s, conditions: [{type: Available, status: 'True', reason: Available}]}}"
            .formatted(revision));
  }

  private final class Graph {
    final Supergraph graph;
    final Map<String, Release> releases = new HashMap<>();
    boolean reachable = true;
    private String live;

    Graph(String spec) {
      graph = Resources.supergraph(spec);
    }

    void promote(String revision) {
      switchTo(revision);
      change(StatusDraft::end);
    }

    void switchTo(String revision) {
      change(
          draft -> {
            String release = begin(draft, revision, List.of(new Step(50, null, null, false)));
            draft.goLive(release, draft.attempt().map(Attempt::name).orElse(null));
          });
      live = revision;
    }

    String begin(StatusDraft draft, String revision, List<Step> steps) {
      Release release = Resources.release(graph, "reviews@" + revision);
      releases.put(release.id(), release);
      draft.admit(release);
      if (live != null) {
        draft.begin("shop", release.id(), List.of(new Change("reviews", live, revision)), steps);
      }
      return release.id();
    }

    void change(Consumer<StatusDraft> change) {
      change(change, true);
    }

    void change(Consumer<StatusDraft> change, boolean listsBuilds) {
      var draft = new StatusDraft(graph.getStatus(), now);
      change.accept(draft);
      if (listsBuilds) {
        draft.builds(
            ServedBuilds.next(
                snapshot(List.of()),
                DesiredGraph.of(graph, List.of(), List.of(), Resources.IMAGES, now),
                draft));
      }
      graph.setStatus(draft.toStatus(graph, List.of(), List.of()));
    }

    SupergraphSnapshot snapshot(List<Subgraph> subgraphs) {
      var other = new OtherGraph("Supergraph staging/shop", staging.graph, null, now);
      var members =
          releases.values().stream()
              .collect(toMap(Release::id, release -> release.manifest().subgraphs()));
      return new SupergraphSnapshot(
          graph,
          subgraphs,
          Map.of(),
          Map.of(),
          releases,
          Map.of(),
          Set.of(),
          reachable ? releases.keySet() : Set.of(),
          Set.of(),
          Optional.empty(),
          Map.of(),
          Optional.empty(),
          Optional.empty(),
          Resources.IMAGES,
          new BuildFacts(
              BUILDS,
              members,
              new OtherGraphs.Named(Optional.of(other), false, List.of(), Optional.empty())),
          now);
    }
  }
}
