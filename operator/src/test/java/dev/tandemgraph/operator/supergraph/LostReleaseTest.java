package dev.tandemgraph.operator.supergraph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.stored.Release;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.api.supergraph.SupergraphStatus;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.kube.Background.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LostReleaseTest {
  private final Supergraph graph = Resources.supergraph("");
  private final Release lost =
      Resources.release(Resources.supergraph("router: {podAnnotations: {a: b}}"), "a@1");

  @Test
  void aReleaseThatComesOutDifferentTakesOverInARollout() {
    Release rebuilt = Resources.release(graph, "a@1");

    Decision decision = decide(new Outcome<>(rebuilt, null, Resources.NOON, 0));

    SupergraphStatus status = decision.status(graph, List.of());
    assertThat(decision.toPin()).contains(rebuilt);
    assertThat(status.stableRelease()).isEqualTo(lost.id());
    assertThat(status.rollout().plan().canary()).isEqualTo(rebuilt.id());
    assertThat(status.rollout().plan().steps()).isNotEmpty();
  }

  @Test
  void aReleaseThatCannotBeRebuiltKeepsServingAndSaysWhy() {
    Decision decision =
        decide(new Outcome<>(null, "The ConfigMaps of revision 1 are missing.", Resources.NOON, 0));

    assertThat(decision.status(graph, List.of()).stableRelease()).isEqualTo(lost.id());
    assertThat(decision.lost().orElseThrow().reason()).isEqualTo("ReleaseLost");
    assertThat(decision.lost().orElseThrow().message()).contains("revision 1 are missing");
  }

  private Decision decide(Outcome<Release> rebuilt) {
    var draft = new StatusDraft(graph.getStatus(), Resources.NOON);
    draft.admit(lost);
    draft.goLive(lost.id(), null);
    graph.setStatus(draft.toStatus(graph, List.of(), List.of()));
    return Decision.of(
        new SupergraphSnapshot(
            graph,
            List.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(lost.id(), rebuilt),
            Set.of(),
            Set.of(),
            Set.of(),
            Optional.empty(),
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            Resources.IMAGES,
            Resources.NO_BUILDS,
            Resources.NOON));
  }
}
