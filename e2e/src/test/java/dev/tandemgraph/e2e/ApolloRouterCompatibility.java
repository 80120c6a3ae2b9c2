package dev.tandemgraph.e2e;

import java.util.List;
import java.util.Map;

/** Only compat/engines/run runs this, once it has built Apollo Router. */
class ApolloRouterCompatibility extends EngineScenarios {
  ApolloRouterCompatibility(Sandbox sandbox) {
    super(
        sandbox,
        Engine.APOLLO_ROUTER,
        List.of(Engine.APOLLO_ROUTER_CONFIGURED, Engine.BUNDLED),
        Map.of(
            Feature.SUBSCRIPTIONS,
            "Apollo Router wants a licence for subscriptions",
            Feature.UPLOADS,
            "Apollo Router wants a licence for uploads"));
  }
}
