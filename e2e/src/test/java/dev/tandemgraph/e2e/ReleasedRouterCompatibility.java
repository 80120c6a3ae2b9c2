package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Only compat/engines/run runs this, once it has built the router of Tandem's last release. */
@ExtendWith(Scenario.class)
class ReleasedRouterCompatibility {
  @Test
  void itsRoutersHandTrafficToNewOnesAndGiveAVerdict(Sandbox sandbox, Shop shop) {
    shop.start(Engine.RELEASED.supergraph(""));
    var refusesQueries = Engine.BUNDLED.supergraph("router: {config: {limits: {max_depth: 1}}}");
    var load = sandbox.load(10, serial -> Shop.QUERY);

    var bad = shop.rolloutStartedBy(() -> shop.configure(refusesQueries));
    bad.awaitPhase("RolledBack");

    assertThat(load.stop().failures()).isEmpty();
    assertThat(bad.explanation()).startsWith("ErrorRateExceeded");
    EngineChange.isMirroredComparedAndPromoted(sandbox, shop, Engine.APOLLO_GATEWAY);
    EngineChange.isMirroredComparedAndPromoted(sandbox, shop, Engine.RELEASED);
    EngineChange.isMirroredComparedAndPromoted(sandbox, shop, Engine.BUNDLED);
  }
}
