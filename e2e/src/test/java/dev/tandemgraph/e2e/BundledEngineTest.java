package dev.tandemgraph.e2e;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

class BundledEngineTest extends EngineScenarios {
  BundledEngineTest(Sandbox sandbox) {
    super(sandbox, Engine.BUNDLED, List.of(Engine.BUNDLED_AS_CUSTOM), Map.of());
  }

  /** No other engine here has both. This test needs the change of engine before it. */
  @Test
  @Order(8)
  void subscriptionsAndAnUploadAlsoOutlastAPromotionBehindAFront() throws Exception {
    streams().promote(Engine.BUNDLED_AS_CUSTOM, true);

    streams().assertSubscriptionsLostNothing(Engine.BUNDLED_AS_CUSTOM);
    streams().assertUploadArrivedWhole();
  }
}
