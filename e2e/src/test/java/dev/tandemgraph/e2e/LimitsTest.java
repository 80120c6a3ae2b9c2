package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** Schemas that are huge, endless or made to explode. */
@Tag("soak")
@ExtendWith(Scenario.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LimitsTest {
  private static final int PARTS = 18;

  private final Sandbox sandbox;
  private final MockGraph graph;

  LimitsTest(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.graph = new MockGraph(sandbox, "graph");
  }

  @BeforeAll
  static void start(Sandbox sandbox) {
    var graph = new MockGraph(sandbox, "graph");
    sandbox.apply(graph.subgraphAt("hello", "/graphql"), graph.supergraph());
    MockGraph.startServer(sandbox);
    graph.awaitServing();
  }

  @Test
  @Order(1)
  void hostileSubgraphsStallOnlyThemselves() {
    var bad = graph.release(() -> sandbox.apply(graph.subgraphAt("hello", "/fail", MockGraph.SDL)));
    bad.awaitStep(1);
    var other = "metadata: {labels: {graph: other}}";
    sandbox.apply(
        graph.subgraphAt("hanging", "/hang"),
        graph.subgraphAt("endless", "/endless"),
        graph
            .supergraph()
            .merge(
                "{metadata: {name: other}, spec: {service: null, subgraphs: {selector: {matchLabels: {graph: other}}}}}"));
    sandbox.apply(
        Explosion.schemas().entrySet().stream()
            .map(
                schema ->
                    graph.subgraphAt(schema.getKey(), "/graphql", schema.getValue()).merge(other))
            .toArray(Manifest[]::new));
    MockGraph.awaitReason(sandbox, "subgraphs", "explosive9", "Waiting");
    var load = sandbox.load(20, serial -> MockGraph.QUERY);

    bad.awaitPhase("RolledBack");
    assertThat(Json.status(sandbox.watch("supergraphs").get("other"), "stableRelease"))
        .as("the other graph, still being composed")
        .isEmpty();
    graph.release(() -> sandbox.apply(graph.subgraphAt("hello", "/fixed"))).awaitPhase("Promoted");

    assertThat(load.stop().failures()).isEmpty();
    assertThat(MockGraph.awaitReason(sandbox, "subgraphs", "endless", "SchemaUnavailable"))
        .contains("answered with more than");
    assertThat(MockGraph.awaitReason(sandbox, "subgraphs", "hanging", "SchemaUnavailable"))
        .contains("did not answer within");
    sandbox.await(
        "the explosion to be refused",
        () ->
            sandbox.watch("subgraphs").all().stream()
                .anyMatch(subgraph -> Json.explanation(subgraph).contains(Explosion.CODE)));
    sandbox.kubectl("delete", "supergraph/other", "subgraph/hanging", "subgraph/endless").output();
  }

  @Test
  @Order(2)
  void schemasThatWouldFillTheHeapStallOnlyThemselves() {
    var restarts = Cluster.operatorPods("-ojsonpath={..restartCount}");
    var before = restarts.output();
    var load = sandbox.load(20, serial -> MockGraph.QUERY);

    sandbox.apply(
        graph.subgraphAt("dense", "/dense"),
        graph.subgraphAt("unimplemented", "/graphql", Explosion.ofErrors()));

    for (var subgraph : List.of("dense", "unimplemented")) {
      assertThat(MockGraph.awaitReason(sandbox, "subgraphs", subgraph, "CompositionFailed"))
          .contains("more memory than the operator has");
    }
    graph.release(() -> sandbox.apply(graph.subgraphAt("hello", "/again"))).awaitPhase("Promoted");
    assertThat(load.stop().failures()).isEmpty();
    assertThat(restarts.output()).isEqualTo(before);
    sandbox.kubectl("delete", "subgraph/dense", "subgraph/unimplemented").output();
  }

  @Test
  @Order(3)
  void aSupergraphOfTenMegabytesIsPinnedAndServed() {
    sandbox.kubectl("delete", "supergraph/graph", "--cascade=foreground").output();
    sandbox.apply(graph.subgraphAt("hello", "/graphql"));
    for (int part = 0; part < PARTS; part++) {
      // Client-side apply would copy the schema into an annotation, which holds 256 KiB.
      sandbox
          .kubectl("create", "--filename=-")
          .reading(graph.subgraphAt("part" + part, "/graphql", largeSchema(part)).json().toString())
          .output();
    }

    sandbox.apply(graph.supergraph());
    graph.awaitServing();

    var pinned =
        sandbox
            .kubectl("get", "configmaps", "--selector=tandemgraph.dev/component=release", "-ojson")
            .json()
            .path("items");
    assertThat(pinned.size()).isGreaterThan(3);
    assertThat(supergraphBytes(pinned)).isGreaterThan(10_000_000);
    assertThat(sandbox.client().query("{ part15 { field0 } }").ok()).isTrue();
  }

  /** Random descriptions keep it from compressing into one ConfigMap. */
  private static String largeSchema(int part) {
    var random = new Random(part);
    var sdl = new StringBuilder("type Query { part%d: Part%dType0 }\n".formatted(part, part));
    for (int type = 0; type < 200; type++) {
      sdl.append(
          "type Part%dType%d {\n  next: Part%dType%d\n"
              .formatted(part, type, part, (type + 1) % 200));
      for (int field = 0; field < 20; field++) {
        sdl.append(
            "  \"%s\" field%d: String\n"
                .formatted(new BigInteger(640, random).toString(36), field));
      }
      sdl.append("}\n");
    }
    return sdl.toString();
  }

  private static int supergraphBytes(JsonNode configMaps) {
    var parts = new TreeMap<String, String>();
    configMaps.forEach(
        configMap ->
            configMap.path("binaryData").properties().stream()
                .filter(entry -> entry.getKey().startsWith("supergraph.graphql."))
                .forEach(entry -> parts.put(entry.getKey(), entry.getValue().asText())));
    var zipped = new ByteArrayOutputStream();
    parts.values().forEach(part -> zipped.writeBytes(Base64.getDecoder().decode(part)));
    return Unchecked.get(
        () ->
            new GZIPInputStream(new ByteArrayInputStream(zipped.toByteArray()))
                .readAllBytes()
                .length);
  }
}
