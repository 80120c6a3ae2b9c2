package dev.tandemgraph.e2e;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a new graph does at the instant when it says that it is ready. */
@ExtendWith(Scenario.class)
class ReadyTest {
  @Nested
  class ShortName {
    @Test
    void aGraphReachesAShortNameInAnotherNamespaceAndAnswersAtOnce(Sandbox platform) {
      try (var team = new Sandbox("short-name")) {
        MockGraph.startServer(team);
        team.apply(
            MockGraph.subgraph("short", "{url: 'http://mock/graphql'}"),
            MockGraph.subgraph("dotted", "{url: 'http://mock.%s'}".formatted(team.namespace()))
                .merge("metadata: {labels: {graph: none}}"));
        MockGraph.awaitReason(team, "subgraphs", "dotted", "NotSelected");

        var first =
            answerWhenReady(
                platform,
                platform.watch("supergraphs"),
                new MockGraph(platform, "graph")
                    .supergraph()
                    .merge("spec: {subgraphs: {namespaces: [%s]}}".formatted(team.namespace())));

        assertThat(first.json().at("/data/hello").asText()).as(first.body()).startsWith("mock-");
      }
    }
  }

  @Nested
  class NewGraphs {
    @Test
    @Tag("soak")
    void theFirstRequestAfterReadyIsAnsweredForEveryNewGraph(Sandbox sandbox) {
      for (int round = 0; round < 6; round++) {
        String name = "graph" + round;
        var first =
            answerWhenReady(
                sandbox,
                sandbox.watch(round % 2 == 0 ? "supergraphs" : "subgraphs"),
                TeamService.declared(name, name, TeamService.SDL),
                new MockGraph(sandbox, name).supergraph());

        assertThat(first.json().at("/data/hello").asText()).as(first.body()).isEqualTo(name);
        sandbox.kubectl("delete", "supergraphs,subgraphs", "--all").output();
        sandbox.kubectl("wait", "--for=delete", "service/" + name, "--timeout=2m").output();
      }
      assertThat(sandbox.kubectl("events").output()).doesNotContain("ServiceUnconfirmed");
    }
  }

  @Nested
  class OperatorKeptOut {
    @Test
    @Tag("soak")
    @Tag("nodes")
    @EnabledIf(
        value = "dev.tandemgraph.e2e.Nodes#areThree",
        disabledReason = "This needs NetworkPolicies to be enforced. Run: make soak-nodes")
    void aGraphThatKeepsTheOperatorOutBecomesReadyAndSaysThatItIsUnconfirmed(Sandbox sandbox) {
      var team = new TeamService(sandbox);
      sandbox.apply(
          Manifest.of(
              """
            apiVersion: networking.k8s.io/v1
            kind: NetworkPolicy
            metadata: {name: own-namespace}
            spec: {podSelector: {}, ingress: [{from: [{podSelector: {}}]}]}
            """),
          TeamService.version("one"),
          team.graph.supergraph());

      MockGraph.awaitReason(sandbox, "supergraphs", "graph", "Serving");

      assertThat(sandbox.kubectl("events", "--for=supergraph/graph").output())
          .contains("WaitingForNetwork", "ServiceUnconfirmed");
    }
  }

  /** Sends one request, on a new connection, as soon as the first manifest's namesake is ready. */
  private static GraphClient.Answer answerWhenReady(
      Sandbox sandbox, Watch watch, Manifest... manifests) {
    String name = Json.name(manifests[0].json());
    GraphClient client = sandbox.newClient();
    var sent = new AtomicReference<CompletableFuture<GraphClient.Answer>>();
    watch.onChange(
        object -> {
          if (Json.name(object).equals(name)
              && Json.isTrue(object, "Ready")
              && sent.get() == null) {
            sent.set(client.send(MockGraph.QUERY));
          }
        });
    sandbox.apply(manifests);
    sandbox.await(name + " to be ready", () -> sent.get() != null);
    return requireNonNull(sent.get()).join();
  }
}
