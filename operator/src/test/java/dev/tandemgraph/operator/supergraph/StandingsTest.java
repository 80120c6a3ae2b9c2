package dev.tandemgraph.operator.supergraph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.rollout.Change;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.SubgraphState.Standing;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus.RolledBack;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.candidate.Desired;
import dev.tandemgraph.operator.candidate.Objection;
import dev.tandemgraph.operator.candidate.Plan;
import dev.tandemgraph.operator.candidate.Wish;
import dev.tandemgraph.operator.kube.Key;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StandingsTest {
  private static final Change CLASH = new Change("a", "1", "2");

  private final Supergraph graph = Resources.supergraph("");
  private final Ledger ledger = new Ledger(graph.getStatus(), Resources.NOON);

  @Test
  void aChangeThatDoesNotComposeWaitsWhileAnotherIsStarting() {
    assertThat(standingOfTheClash()).isEqualTo(Standing.WAITING);
  }

  @Test
  void aRolledBackRevisionWithoutPodsDoesNotHideAnotherTeamsCompositionError() {
    ledger.bar(new RolledBack("shop-1", List.of(new Change("b", "1", "2")), "It failed."));

    assertThat(standingOfTheClash()).isEqualTo(Standing.COMPOSITION_FAILED);
  }

  @Test
  void theMessagesOfManyRefusedSubgraphsFitInOneStatus() {
    var wishes = new TreeMap<String, Wish>();
    var refused = new HashMap<Change, Objection>();
    for (int i = 0; i < 500; i++) {
      wishes.put("s" + i, wish("s" + i, Wish.Readiness.AVAILABLE));
      refused.put(
          new Change("s" + i, null, "2"),
          new Objection(Standing.COMPOSITION_FAILED, "A clash. ".repeat(1000)));
    }
    var desired = new Desired(wishes, List.of(), RouterSettings.of(graph.getSpec()));

    var states =
        new Standings(ledger, desired, null, null, new Plan(null, refused), null)
            .subgraphs(List.of());

    assertThat(states).hasSize(500).allMatch(state -> state.message().startsWith("A clash."));
    assertThat(Json.write(states).length()).isLessThan(500_000);
  }

  private Standing standingOfTheClash() {
    var wishes =
        new TreeMap<>(
            Map.of(
                "a", wish("a", Wish.Readiness.AVAILABLE), "b", wish("b", Wish.Readiness.STARTING)));
    var desired = new Desired(wishes, List.of(), RouterSettings.of(graph.getSpec()));
    var plan =
        new Plan(null, Map.of(CLASH, new Objection(Standing.COMPOSITION_FAILED, "A clash.")));
    return new Standings(ledger, desired, null, null, plan, null).of(CLASH).standing();
  }

  private static Wish wish(String name, Wish.Readiness readiness) {
    return new Wish(name, new Key("default", name), "2", readiness, List.of(), List.of());
  }
}
