package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Objects are lost, writes are refused and fleets die, under load. */
@Tag("soak")
@ExtendWith(Scenario.class)
class LossTest {
  private final Sandbox sandbox;
  private final VersionedGraph graph;

  LossTest(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.graph = new VersionedGraph(sandbox);
  }

  @BeforeAll
  static void start(Sandbox sandbox) {
    new VersionedGraph(sandbox).start();
  }

  private static final Duration BACK_WITHIN = Duration.ofSeconds(5);

  @AfterEach
  void settle() {
    sandbox.kubectl("delete", "quota/no-pods", "--ignore-not-found").output();
    graph.configure("{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"abort", "revert"})
  void aCanaryLosesItsTrafficThoughNoReleaseCanBeRead(String how) {
    var load = graph.load();
    var before = graph.answering();
    var rollout = graph.hold("/lost-" + how);
    var stable = graph.release("stable");
    var routers = graph.routers(stable).stream().map(Json::name).toList();

    Sabotage.whileOperatorIsDown(
        () -> {
          sandbox
              .kubectl(
                  "delete",
                  "configmaps",
                  "--selector=tandemgraph.dev/supergraph,tandemgraph.dev/component!=usage")
              .output();
          sandbox
              .kubectl(
                  "delete",
                  "configmaps",
                  "--selector=tandemgraph.dev/revision=" + rollout.newRevision())
              .output();
          if (how.equals("abort")) {
            rollout.steer("{abort: true}");
          } else {
            sandbox.apply(graph.subgraph(before.iterator().next()));
          }
        });
    rollout.awaitPhase(how.equals("abort") ? "RolledBack" : "Superseded");

    assertThat(graph.answering()).isEqualTo(before);
    sandbox.await(
        "the stable release to be stored again",
        () ->
            sandbox.kubectl("get", "configmap/graph-release-" + stable).attempt().exitCode() == 0);
    graph.awaitServing();
    graph.awaitRetirement();
    assertThat(graph.routers(graph.release("stable")).stream().map(Json::name)).isEqualTo(routers);
    assertThat(load.stop().failures()).isEmpty();
  }

  @Test
  void aCanaryWhoseReleaseIsLostIsStillJudged() {
    var rollout = graph.rolloutStartedBy(() -> sandbox.apply(graph.subgraph("/fail")));
    rollout.awaitStep(1);

    Sabotage.whileOperatorIsDown(
        () ->
            sandbox
                .kubectl("delete", "configmap/graph-release-" + graph.release("canary"))
                .output());
    var load = graph.load();
    rollout.awaitPhase("RolledBack");

    assertThat(rollout.explanation()).startsWith("ErrorRateExceeded");
    assertThat(load.stop().failures()).isEmpty();
  }

  @Test
  void aCanaryIsStoppedWhenTheRoutersCannotBeToldToLeaveIt() {
    var load = graph.load();
    var before = graph.answering();
    var rollout = graph.hold("/untold");
    var canary = graph.release("canary");

    Sabotage.whileRefused(
        sandbox,
        "configmaps",
        "graph-traffic",
        () -> {
          rollout.steer("{abort: true}");
          rollout.awaitPhase("RolledBack");
          assertThat(graph.routers(canary))
              .allMatch(pod -> pod.path("metadata").has("deletionTimestamp"));
          sandbox.await("the canary's routers to stop", () -> graph.routers(canary).isEmpty());
          assertThat(graph.answering()).isEqualTo(before);
        });

    assertThat(load.stop().failures()).isEmpty();
  }

  @Test
  void aServiceThatCannotBeChangedEndsTheRolloutAtItsDeadline() {
    var load = graph.load();
    var before = graph.answering();
    var rollout = graph.hold("/unswitched");
    graph.configure("spec: {rollout: {progressDeadline: 10s}}");

    Sabotage.whileRefused(
        sandbox,
        "services",
        "graph",
        () -> {
          rollout.steer("{approvedStep: 1}");
          assertThat(MockGraph.awaitReason(sandbox, "supergraphs", "graph", "ApplyFailed"))
              .contains("frozen by the test");
          rollout.awaitPhase("RolledBack");
          assertThat(graph.answering()).isEqualTo(before);
        });

    assertThat(rollout.explanation()).startsWith("ProgressDeadlineExceeded: The Service");
    graph.awaitRetirement();
    assertThat(load.stop().failures()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Switching", "Promoted"})
  void trafficGoesBackWhenTheNewRoutersDieAndCannotBeReplaced(String moment) {
    graph.configure("spec: {rollout: {drain: 15s}}");
    var load = graph.load();
    var before = graph.answering();
    var rollout = graph.hold("/dying-" + moment);
    var stable = graph.release("stable");
    var doomed = graph.routers(graph.release("canary"));
    Sabotage.forbidPods(sandbox);

    rollout.steer("{approvedStep: 1}");
    rollout.await(
        "be " + moment,
        state ->
            Json.status(state, "stage").equals(moment)
                || Json.status(state, "phase").equals(moment));
    var killed = Instant.now();
    doomed.forEach(Cluster::kill);
    // The kubelet may have restarted the container, and one that is starting misses SIGTERM.
    doomed.forEach(
        pod -> sandbox.kubectl("delete", "pod", Json.name(pod), "--now", "--wait=false").output());
    sandbox.await("the rollback", () -> Json.status(rollout.json(), "phase").equals("RolledBack"));
    sandbox.await("the drain to be over", () -> Instant.now().isAfter(killed.plusSeconds(25)));

    var report = load.stop();
    var outage =
        report.failures().stream()
            .map(failure -> Duration.between(killed, failure.sentAt()))
            .max(Comparator.naturalOrder())
            .orElse(Duration.ZERO);
    System.out.printf(
        "Routers killed at %s: %d of %d requests failed, the last after %d ms%n",
        moment, report.failures().size(), report.requests(), outage.toMillis());
    assertThat(outage).isLessThan(BACK_WITHIN);
    assertThat(graph.release("stable")).isEqualTo(stable);
    assertThat(graph.answering()).isEqualTo(before);
    assertThat(rollout.explanation()).startsWith("PodsUnavailable");
  }
}
