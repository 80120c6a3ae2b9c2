package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** What must hold on an engine without a front, with traffic split by replica ratio. */
@ExtendWith(Scenario.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class WithoutFrontScenarios {
  private final Sandbox sandbox;
  private final Shop shop;
  private final Manifest supergraph;

  WithoutFrontScenarios(Sandbox sandbox, Engine engine, String router) {
    this.sandbox = sandbox;
    this.shop = new Shop(sandbox);
    this.supergraph =
        Manifest.of(engine.supergraph("router: " + router))
            .merge(
                "spec: {rollout: {traffic: {provider: ReplicaRatio}, steps: [{weight: 50, duration: 2s}], analysis: {minRequests: 30}}}");
  }

  @BeforeAll
  void start() {
    shop.start(supergraph.json().toString());
  }

  @Test
  @Order(1)
  void servesThePinnedSupergraphWithItsOwnConfig() {
    var product = sandbox.client().query(Shop.QUERY).json().at("/data/products/0");
    var introspection = sandbox.client().query("{ __schema { queryType { name } } }");

    assertThat(product.at("/reviews/1/author/name").asText()).isEqualTo("Stoker");
    assertThat(introspection.ok()).as("introspection, which the config turns on").isTrue();
  }

  @Test
  @Order(2)
  void aSupergraphThatAsksForWhatTheProviderCannotDoIsRefused() {
    assertThatThrownBy(() -> configure("rollout: {steps: [{mirror: 100}]}"))
        .hasMessageContaining("mirror steps need traffic.provider Router");
  }

  @Test
  @Order(3)
  void aSubgraphThatAsksForAMirrorIsHeldAndToldWhy() {
    sandbox.apply(
        Shop.manifest("reviews")
            .merge("spec: {rollout: {steps: [{mirror: 100}]}}")
            .withArgument("reviews-v2"));

    sandbox.await(
        "the mirror step to be refused",
        () -> Json.explanation(shop.subgraph("reviews")).contains("mirror step"));

    assertThat(Json.explanation(shop.subgraph("reviews")))
        .contains("which the traffic provider ReplicaRatio cannot do");
    assertThat(Json.status(shop.supergraph(), "canaryRelease")).isEmpty();
    assertThat(sandbox.client().query(Shop.QUERY).ok()).isTrue();
  }

  @Test
  @Order(4)
  void errorsInsideHttp200RollACanaryBackAndItsRoutersStopWithoutADrain() {
    configure("rollout: {steps: [{weight: 50, duration: 1m}], drain: 1h}");
    var load = sandbox.load(sandbox.client().reconnecting(), 20, serial -> Shop.QUERY);

    var rollout = shop.release(Shop.reviews("reviews-broken"));
    rollout.awaitPhase("RolledBack");
    var rolledBack = Instant.now();
    shop.awaitRetirement();

    assertThat(rollout.explanation()).startsWith("ErrorRateExceeded");
    assertThat(load.stop().failures())
        .as("the canary's share, since nothing falls back to stable")
        .isNotEmpty()
        .allMatch(failure -> failure.answer().status() == 200)
        .allMatch(failure -> failure.sentAt().isBefore(rolledBack.plus(Duration.ofSeconds(5))));
    assertThat(sandbox.client().query(Shop.NEW_FIELD).ok()).isFalse();
  }

  @Test
  @Order(5)
  void aGoodCanaryIsPromotedWithEachRouterKeepingToItsOwnSubgraph() {
    configure("");
    var stable = Json.status(shop.supergraph(), "stableRelease");
    var load = sandbox.load(sandbox.client().reconnecting(), 20, serial -> Shop.QUERY);

    var rollout = shop.release(Shop.reviews("reviews-v2"));
    rollout.awaitPhase("Promoted");
    shop.awaitRetirement();

    var promoted = Json.status(shop.supergraph(), "stableRelease");
    assertThat(load.stop().failures()).isEmpty();
    assertThat(sandbox.newClient().query(Shop.NEW_FIELD).ok()).isTrue();
    assertThat(shop.releasesThatCalled(rollout.oldRevision())).containsExactly(stable);
    assertThat(shop.releasesThatCalled(rollout.newRevision())).containsExactly(promoted);
  }

  @Test
  @Order(6)
  void aFrontIsOneReleaseAfterWhichTheProviderRouterNeedsNone() {
    configure("rollout: {traffic: {provider: Router}}");
    sandbox.await(
        "the advice to add a front first",
        () -> Json.explanation(shop.supergraph()).contains("spec.router.front: true"));
    var load = sandbox.load(sandbox.client().reconnecting(), 20, serial -> Shop.QUERY);

    shop.rolloutStartedBy(() -> configure("router: {front: true}")).awaitPhase("Promoted");
    shop.awaitRetirement();
    var routers = shop.podNames("component", "router");
    configure("rollout: {traffic: {provider: Router}, steps: [{mirror: 100, duration: 30s}]}");
    shop.awaitReady("supergraphs", "shop");
    assertThat(shop.podNames("component", "router")).isEqualTo(routers);
    shop.release(Shop.reviews("reviews-broken")).awaitPhase("RolledBack");

    assertThat(load.stop().failures()).isEmpty();
  }

  private void configure(String spec) {
    shop.configure(supergraph.merge("spec: {%s}".formatted(spec)).json().toString());
  }
}
