package dev.tandemgraph.operator.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.rollout.Step;
import dev.tandemgraph.api.stored.ReleaseManifest;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.Resources;
import dev.tandemgraph.operator.change.GraphChange;
import dev.tandemgraph.operator.kube.Key;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StepsTest {
  private static final GraphChange A = new GraphChange.Update("a", "1", "2");
  private static final GraphChange B = new GraphChange.Update("b", "1", "2");

  @Test
  void theDefaultStepsBeginWithAMirrorWhereTheProviderCan() {
    assertThat(steps("", List.of(), A).get(0).mirror()).isEqualTo(100);
    assertThat(steps("rollout: {traffic: {provider: ReplicaRatio}}", List.of(), A))
        .extracting(Step::weight)
        .containsExactly(10, 50);
  }

  @Test
  void aSubgraphsOwnStepsApplyToItButDoNotHurryAnotherTeamsChange() {
    var quick = List.of(new Step(50, null, Duration.ofSeconds(1), false));

    assertThat(steps("", quick, A)).isEqualTo(quick);
    assertThat(steps("", quick, A, B)).hasSize(3);
  }

  @Test
  void theProviderRouterNeedsStableRoutersWithAFront() {
    String router = "router: {engine: ApolloRouter, image: a%s}";
    String byReplicas = router + ", rollout: {traffic: {provider: ReplicaRatio}}";
    Supergraph graph = Resources.supergraph(router.formatted(""));
    var desired =
        new DesiredGraph(
            new TreeMap<>(), List.of(), ReleaseManifest.RouterSettings.of(graph.getSpec()));
    var without = Resources.release(Resources.supergraph(byReplicas.formatted("")));
    var with = Resources.release(Resources.supergraph(byReplicas.formatted(", front: true")));
    Proposal proposal = Proposal.of(graph, with, desired, List.of(), true);

    assertThat(Steps.rejectionOf(Set.of(A), proposal, without).orElseThrow().message())
        .contains("spec.router.front: true");
    assertThat(Steps.rejectionOf(Set.of(A), proposal, with)).isEmpty();
    assertThat(proposal.pending()).as("a change of provider alone").isEmpty();
  }

  private static List<Step> steps(String spec, List<Step> stepsOfA, GraphChange... changes) {
    Supergraph graph = Resources.supergraph(spec);
    var subgraphs =
        new TreeMap<>(Map.of("a", subgraph("a", stepsOfA), "b", subgraph("b", List.of())));
    var desired =
        new DesiredGraph(subgraphs, List.of(), ReleaseManifest.RouterSettings.of(graph.getSpec()));
    return Steps.of(
        List.of(changes),
        Proposal.of(graph, Resources.release(graph, "a@1", "b@1"), desired, List.of(), true));
  }

  private static DesiredSubgraph subgraph(String name, List<Step> steps) {
    return new DesiredSubgraph(
        name, new Key("default", name), "2", DesiredSubgraph.Readiness.AVAILABLE, steps, List.of());
  }
}
