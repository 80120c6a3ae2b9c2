package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The operator fails or is replaced in the middle of a rollout, under load. */
@Tag("soak")
@ExtendWith(Scenario.class)
class OperatorFaultsTest {
  private static final String HELD =
      "spec: {rollout: {steps: [{weight: 25, approval: true}, {weight: 50}]}}";

  private final Sandbox sandbox;
  private final Shop shop;

  OperatorFaultsTest(Sandbox sandbox, Shop shop) {
    this.sandbox = sandbox;
    this.shop = shop;
  }

  @BeforeAll
  static void start(Shop shop) {
    shop.start("{}");
  }

  /** Another router image would join the next test's rollout as a change of its own. */
  @AfterEach
  void reinstall() {
    Cluster.install();
  }

  @Test
  void killedInEachPhaseItStillPromotes() {
    shop.configure(
        "spec: {rollout: {steps: [{mirror: 100, duration: 5s}, {weight: 50, approval: true}], bake: 30s, drain: 10s}}");
    var load = sandbox.load(20, serial -> Shop.QUERY);
    var leader = awaitLeader();
    var rollout = shop.release(Shop.reviews("reviews-v2"));
    var killedIn = new ArrayList<String>();

    for (var moment :
        List.of(
            "Pending Starting",
            "Progressing Testing",
            "Paused Testing",
            "Progressing HandingOver",
            "Progressing Baking",
            "Promoted Baking")) {
      if (moment.endsWith("HandingOver")) {
        rollout.steer("{approvedStep: 2}");
      }
      rollout.await("be " + moment, state -> momentOf(state).equals(moment));
      Sabotage.killLeader(leader);
      killedIn.add(momentOf(rollout.json()));
      leader = awaitLeader();
    }
    shop.awaitGone(rollout.oldRevision());

    assertThat(load.stop().failures()).isEmpty();
    assertThat(killedIn).as("the moments of the kills").doesNotHaveDuplicates();
    assertThat(rollout.history().stream().map(state -> state.at("/status/step").asInt()))
        .isSorted();
  }

  @Test
  void aStandbyTakesOverAndRollsABadReleaseBack() {
    Cluster.install("--set=replicas=2");
    shop.configure(HELD);
    var leader = awaitLeader();
    var rollout = shop.release(Shop.reviews("reviews-broken"));
    rollout.awaitStep(1);

    Sabotage.killLeader(leader);
    var load = sandbox.load(20, serial -> Shop.QUERY);
    rollout.awaitPhase("RolledBack");
    shop.awaitRetirement();

    assertThat(load.stop().failures()).isEmpty();
    assertThat(Json.name(awaitLeader())).isNotEqualTo(Json.name(leader));
  }

  @Test
  void anUpgradeInMidRolloutRestartsNoPodAndStartsNoRollout() {
    shop.configure(HELD);
    var load = sandbox.load(20, serial -> Shop.QUERY);
    var rollout = shop.release(Shop.reviews("reviews-v2"));
    rollout.awaitPhase("Paused");
    var templates = sandbox.kubectl("get", "deployments", "-ojsonpath={.items[*].spec.template}");
    var before = templates.output();
    int attempts = shop.supergraph().at("/status/attempts").asInt();

    for (var image : List.of("docker.io/library/tandem", "docker.io/library/tandem-router")) {
      Cluster.ctr("images", "tag", "--force", image + ":0.1.0", image + ":next");
    }
    Cluster.install("--set=image.tag=next,routerImage.tag=next");
    rollout.steer("{approvedStep: 1}");
    rollout.awaitStep(2);
    var after = templates.output();
    rollout.awaitPhase("Promoted");
    shop.awaitRetirement();

    assertThat(load.stop().failures()).isEmpty();
    assertThat(after).isEqualTo(before);
    assertThat(shop.supergraph().at("/status/attempts").asInt()).isEqualTo(attempts);
  }

  private JsonNode awaitLeader() {
    sandbox.await("a leader", () -> !Sabotage.leader().isMissingNode());
    return Sabotage.leader();
  }

  private static String momentOf(JsonNode rollout) {
    return Json.status(rollout, "phase") + " " + Json.status(rollout, "stage");
  }
}
