package dev.tandemgraph.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A router that says it is ready serves, however large its graph. */
@Tag("soak")
@ExtendWith(Scenario.class)
class LargeGraphTest {
  private static final int PARTS = 10;
  private static final int TYPES_EACH = 1000;

  @Test
  void aGraphOfTenThousandTypesServesOnceReadyAndTakesAGoodRelease(Sandbox sandbox) {
    var graph = new MockGraph(sandbox, "graph");
    MockGraph.startServer(sandbox);
    sandbox.apply(
        IntStream.range(0, PARTS)
            .mapToObj(part -> graph.subgraphAt("part" + part, "/graphql", schema(part)))
            .toArray(Manifest[]::new));
    sandbox.apply(graph.subgraphAt("hello", "/graphql", MockGraph.SDL), graph.supergraph());
    graph.awaitServing();

    var load =
        sandbox.load(
            20,
            serial ->
                serial % 2 == 0
                    ? MockGraph.QUERY
                    : "{ hello part%d { id next { name } } }".formatted(serial / 2 % PARTS));
    var rollout =
        graph.release(() -> sandbox.apply(graph.subgraphAt("hello", "/next", MockGraph.SDL)));
    rollout.awaitPhase("Promoted");
    sandbox.await(
        "the old routers to stop", () -> new Shop(sandbox).pods("component", "router").size() == 1);

    var report = load.stop();
    System.out.printf("%d of %d requests failed%n", report.failures().size(), report.requests());
    assertThat(report.failures()).isEmpty();
    assertThat(sandbox.watch("pods").history())
        .allMatch(pod -> pod.at("/status/containerStatuses/0/restartCount").asInt() == 0);
  }

  private static String schema(int part) {
    return IntStream.range(0, TYPES_EACH)
        .mapToObj(
            type ->
                "type P%1$dT%2$d { id: ID name: String count: Int tags: [String] next: P%1$dT%3$d }"
                    .formatted(part, type, (type + 1) % TYPES_EACH))
        .collect(joining("\n", "type Query { part%1$d: P%1$dT0 }\n".formatted(part), ""));
  }
}
