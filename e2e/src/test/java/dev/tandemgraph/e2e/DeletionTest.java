package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Deleting a CanaryRollout or a Supergraph undoes no decision. */
@ExtendWith(Scenario.class)
class DeletionTest {
  private final Sandbox sandbox;
  private final VersionedGraph graph;

  DeletionTest(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.graph = new VersionedGraph(sandbox);
  }

  @BeforeAll
  static void start(Sandbox sandbox) {
    new VersionedGraph(sandbox).start();
  }

  @Test
  void aDeletedRolloutStaysPausedAndCanBeRetriedAndRolledBack() {
    var load = graph.load();
    var before = graph.answering();
    var first = graph.hold("/tidied");
    var uid = first.json().at("/metadata/uid");

    first.steer("{paused: true}");
    deleteRollouts();
    first.await(
        "be back, and paused",
        state ->
            !state.at("/metadata/uid").equals(uid)
                && Json.explanation(state).startsWith("Paused:"));
    first.steer("{abort: true}");
    first.awaitPhase("RolledBack");

    var second =
        graph.rolloutStartedBy(
            () -> {
              deleteRollouts();
              sandbox.tandem("retry").output();
            });
    second.steer("{promote: true}");
    second.awaitPhase("Promoted");
    assertThat(graph.answering()).containsExactly("/tidied");

    graph
        .rolloutStartedBy(
            () -> {
              deleteRollouts();
              sandbox.tandem("rollback").output();
            })
        .awaitPhase("Promoted");

    assertThat(graph.answering()).isEqualTo(before);
    assertThat(load.stop().failures()).isEmpty();
  }

  @Test
  void aSupergraphThatIsAppliedAgainLeavesOutWhatWasRolledBack() {
    var before = graph.answering();
    graph.load();
    var rollout = graph.hold("/stopped");
    rollout.steer("{abort: true}");
    rollout.awaitPhase("RolledBack");
    MockGraph.awaitReason(sandbox, "subgraphs", "hello", "RolledBack");

    sandbox.stopLoads();
    sandbox.kubectl("delete", "supergraph/graph", "--cascade=foreground").output();
    MockGraph.awaitReason(sandbox, "subgraphs", "hello", "NotSelected");
    graph.configure("{}");
    graph.awaitServing();
    var load = graph.load();

    assertThat(graph.answering()).isEqualTo(before);
    assertThat(MockGraph.awaitReason(sandbox, "subgraphs", "hello", "RolledBack"))
        .contains("Someone aborted");
    var retried = graph.rolloutStartedBy(() -> sandbox.tandem("retry").output());
    retried.awaitReason("AwaitingApproval");
    retried.steer("{abort: true}");
    retried.awaitPhase("RolledBack");
    assertThat(load.stop().failures()).isEmpty();
  }

  private void deleteRollouts() {
    sandbox.kubectl("delete", "canaryrollouts", "--all", "--wait=false").output();
  }
}
