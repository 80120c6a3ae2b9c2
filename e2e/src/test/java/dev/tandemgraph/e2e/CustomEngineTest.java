package dev.tandemgraph.e2e;

import java.util.List;
import java.util.Map;

class CustomEngineTest extends EngineScenarios {
  CustomEngineTest(Sandbox sandbox) {
    super(
        sandbox,
        Engine.APOLLO_GATEWAY,
        List.of(Engine.BUNDLED),
        Map.of(
            Feature.SUBSCRIPTIONS,
            "@apollo/gateway has no subscriptions",
            Feature.UPLOADS,
            "@apollo/gateway has no uploads"));
  }
}
