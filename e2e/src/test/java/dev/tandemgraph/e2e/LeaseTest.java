package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How long an abort waits for an operator that is killed or stopped. */
@Tag("soak")
@ExtendWith(Scenario.class)
class LeaseTest {
  private final Sandbox sandbox;
  private final VersionedGraph graph;

  LeaseTest(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.graph = new VersionedGraph(sandbox);
  }

  @BeforeAll
  static void start(Sandbox sandbox) {
    new VersionedGraph(sandbox).start();
  }

  @AfterAll
  static void reinstall() {
    Cluster.install();
  }

  @ParameterizedTest(name = "{1}, with {0} replicas")
  @CsvSource({"1, killed", "1, deleted", "1, upgraded", "2, killed", "2, deleted"})
  void nobodyWaitsForTheLeaseToRunOut(int replicas, String fate) {
    // New pods, since the kubelet delays each further restart of one.
    Cluster.install("--set=replicas=" + replicas, "--set-string=podAnnotations.test=" + fate);
    sandbox.await(
        "the old pods to go",
        () -> Cluster.operatorPods("-ojson").json().path("items").size() == replicas);
    var load = graph.load();
    var rollout = graph.hold("/" + fate + replicas);
    var leader = Sabotage.leader();

    switch (fate) {
      case "killed" -> Cluster.kill(leader);
      case "deleted" ->
          Sabotage.operator("delete", "pod", Json.name(leader), "--wait=false").output();
      default -> {
        Sabotage.operator("rollout", "restart", "deployment/tandem").output();
        sandbox.await(
            "the old pod to be stopped",
            () -> !Json.name(Sabotage.leader()).equals(Json.name(leader)));
      }
    }
    var gone = Instant.now();
    rollout.steer("{abort: true}");
    rollout.awaitPhase("RolledBack");
    System.out.printf(
        "Operator %s, with %d replicas: rolled back after %d ms%n",
        fate, replicas, Duration.between(gone, Instant.now()).toMillis());

    // The lease lasts 15 seconds, so whoever had waited for it would have got it later than this.
    var lease = Sabotage.operator("get", "lease/tandem", "-ojson").json().path("spec");
    var holder = Sabotage.leader();
    var started =
        Instant.parse(holder.at("/status/containerStatuses/0/state/running/startedAt").asText());
    assertThat(Instant.parse(lease.path("acquireTime").asText()))
        .isBefore(Collections.max(List.of(gone, started)).plusSeconds(13));
    assertThat(load.stop().failures()).isEmpty();
  }
}
