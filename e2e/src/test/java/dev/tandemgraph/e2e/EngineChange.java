package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;

/** A change of engine under load. */
final class EngineChange {
  private EngineChange() {}

  static void isMirroredComparedAndPromoted(Sandbox sandbox, Shop shop, Engine next) {
    var supergraph = next.supergraph("");
    var load = sandbox.load(10, serial -> Shop.QUERY);

    var rollout = shop.rolloutStartedBy(() -> shop.configure(supergraph));
    rollout.awaitPhase("Promoted");
    shop.awaitRetirement();

    assertThat(load.stop().failures()).isEmpty();
    assertThat(reading(rollout, 0, "differingPercent").path("canary").asDouble(-1)).isZero();
    assertThat(reading(rollout, 1, "requests").path("stable").asInt())
        .as("stable's requests, with which the canary's were compared")
        .isPositive();
    assertThat(shop.pods("component", "router"))
        .singleElement()
        .satisfies(
            pod -> assertThat(pod.path("spec").findValuesAsText("image")).contains(next.image()));
  }

  private static JsonNode reading(Rollout rollout, int step, String name) {
    return rollout
        .json()
        .at("/status/evidence/%d/readings".formatted(step))
        .valueStream()
        .filter(reading -> reading.path("name").asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No reading " + name + " in " + rollout.json()));
  }
}
