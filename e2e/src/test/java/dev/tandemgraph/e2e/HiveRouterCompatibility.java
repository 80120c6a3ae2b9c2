package dev.tandemgraph.e2e;

import java.util.List;
import java.util.Map;

/** Only compat/engines/run runs this, once it has built Hive Router. */
class HiveRouterCompatibility extends EngineScenarios {
  HiveRouterCompatibility(Sandbox sandbox) {
    super(
        sandbox,
        Engine.HIVE_ROUTER_CONFIGURED,
        List.of(Engine.HIVE_ROUTER, Engine.BUNDLED),
        Map.of(Feature.UPLOADS, "Hive Router has no uploads"));
  }
}
