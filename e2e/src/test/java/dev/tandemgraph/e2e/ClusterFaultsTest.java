package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** Pods, generated objects and the API server fail in the middle of a rollout, under load. */
@Tag("soak")
@ExtendWith(Scenario.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterFaultsTest {
  private final Sandbox sandbox;
  private final Shop shop;
  private final Load load;
  private final Rollout rollout;

  /** Each test begins with a canary that holds a quarter of the traffic. */
  ClusterFaultsTest(Sandbox sandbox, Shop shop) {
    this.sandbox = sandbox;
    this.shop = shop;
    load = sandbox.load(20, serial -> Shop.QUERY);
    rollout = shop.release(Shop.reviews("reviews-v2"));
    rollout.awaitPhase("Paused");
  }

  @BeforeAll
  static void start(Shop shop) {
    shop.start("spec: {rollout: {steps: [{weight: 25, approval: true}]}}");
  }

  @Test
  @Order(1)
  void aCanaryRouterIsKilled() {
    Cluster.kill(shop.pods("release", Json.status(shop.supergraph(), "canaryRelease")).get(0));

    endsWithNoFailedQuery();
  }

  @Test
  @Order(2)
  void theCanarySubgraphsOnlyPodIsKilled() {
    Cluster.kill(shop.pods("revision", rollout.newRevision()).get(0));

    endsWithNoFailedQuery();
  }

  @Test
  @Order(3)
  void generatedObjectsAreEditedAndDeleted() {
    var stable = "shop-" + Json.status(shop.supergraph(), "stableRelease");
    var canary = "shop-" + Json.status(shop.supergraph(), "canaryRelease");
    var image = sandbox.kubectl("get", "deployment", stable, "-ojsonpath={..containers[0].image}");
    var original = image.output();

    sandbox.kubectl("set", "image", "deployment/" + stable, "router=missing:1").output();
    sandbox.kubectl("scale", "deployment/" + stable, "--replicas=1").output();
    sandbox
        .kubectl(
            "patch",
            "configmap/shop-traffic",
            "--patch={\"data\": {\"traffic.json\": \"nonsense\"}}")
        .output();
    sandbox
        .kubectl(
            "delete",
            "configmaps,poddisruptionbudgets",
            "--selector=tandemgraph.dev/supergraph=shop",
            "--wait=false")
        .output();
    sandbox.kubectl("delete", "service/" + canary, "deployment/" + canary, "--wait=false").output();
    sandbox.await("the image to be put back", () -> image.output().equals(original));

    endsWithNoFailedQuery();
  }

  @Test
  @Order(4)
  void theConfigMapsOfLiveRevisionsAreDeleted() {
    var deployments = sandbox.kubectl("get", "deployments", "-ojsonpath={.items[*].metadata.uid}");
    var names =
        sandbox.kubectl("get", "configmaps", "--selector=tandemgraph.dev/revision", "-oname");
    var running = deployments.output();

    sandbox
        .kubectl("delete", "configmaps", "--selector=tandemgraph.dev/revision", "--wait=false")
        .output();
    sandbox.await(
        "them to be put back",
        () ->
            names.output().contains(rollout.oldRevision())
                && names.output().contains(rollout.newRevision()));
    // Gives the garbage collector its turn.
    awaitMoreRequests(100);

    assertThat(deployments.output()).isEqualTo(running);
    endsWithNoFailedQuery();
  }

  @Test
  @Order(5)
  void whatCarriesTrafficCanBeProtected() {
    var stable = "deployment/shop-" + Json.status(shop.supergraph(), "stableRelease");
    Cluster.install("--set=protectTraffic=true");
    try {
      sandbox.await(
          "the policy",
          () ->
              sandbox.kubectl("delete", "service/shop", "--dry-run=server").attempt().exitCode()
                  != 0);

      assertThat(
              List.of(
                  sandbox.kubectl("delete", "services,deployments", "--all"),
                  sandbox.kubectl("scale", stable, "--replicas=0"),
                  sandbox.kubectl("patch", stable, "--patch={\"spec\": {\"replicas\": 0}}"),
                  sandbox.kubectl(
                      "patch",
                      "service/shop",
                      "--patch={\"spec\": {\"selector\": {\"a\": \"b\"}}}")))
          .allSatisfy(edit -> assertThat(edit.attempt().err()).contains("denied request: Tandem"));
      sandbox.kubectl("scale", stable, "--replicas=3").output();
      sandbox.kubectl("annotate", "service/shop", "team=web").output();
      sandbox.kubectl("create", "deployment", "own", "--image=none", "--replicas=0").output();
      sandbox.kubectl("scale", "deployment/own", "--replicas=0").output();
      sandbox.kubectl("delete", "deployment/own").output();
      endsWithNoFailedQuery();
      sandbox.kubectl("delete", "supergraph/shop", "--cascade=foreground", "--timeout=3m").output();
    } finally {
      Cluster.install();
    }
    start(shop);
  }

  /** Last, because the sandbox's watches do not survive it. */
  @Test
  @Order(6)
  void theApiServerIsDownForAMinute() throws IOException {
    assumeTrue(Sabotage.canTakeApiServerDown());
    var phase =
        sandbox.kubectl("get", "canaryrollout", rollout.name(), "-ojsonpath={.status.phase}");

    Sabotage.takeApiServerDown(
        () -> {
          sandbox.await("the API server to go", () -> phase.attempt().exitCode() != 0);
          Unchecked.run(() -> Thread.sleep(60_000));
        });
    sandbox.await("the API server to return", () -> phase.attempt().out().equals("Paused"));
    rollout.steer("{approvedStep: 1}");
    sandbox.await("promotion", () -> phase.output().equals("Promoted"));

    assertThat(load.stop().failures()).isEmpty();
  }

  /** A canary that lost pods may rightly be rolled back. */
  private void endsWithNoFailedQuery() {
    awaitMoreRequests(200);
    rollout.steer("{approvedStep: 1}");
    rollout.await("end", state -> state.path("status").has("finishedAt"));
    shop.awaitRetirement();
    assertThat(load.stop().failures()).isEmpty();
  }

  private void awaitMoreRequests(int count) {
    int before = load.soFar().requests();
    sandbox.await(count + " more requests", () -> load.soFar().requests() > before + count);
  }
}
