package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** One graph with the longest names there are, from a URL, a Deployment and a ConfigMap in turn. */
@ExtendWith(Scenario.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SourcesTest {
  private static final String GRAPH = "1" + "graph.".repeat(41) + "a-name";
  private static final String SUBGRAPH = "2" + "hello.".repeat(41) + "a-name";
  private static final String ADOPTED = "{workload: {replicas: 1, workloadRef: {name: mock}}}";
  private static final String GENERATED = "--selector=app.kubernetes.io/managed-by=tandem";

  private final Sandbox sandbox;
  private final MockGraph graph;

  SourcesTest(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.graph = new MockGraph(sandbox, GRAPH);
  }

  @BeforeAll
  static void start(Sandbox sandbox) {
    var graph = new MockGraph(sandbox, GRAPH);
    sandbox.apply(graph.subgraphAt(SUBGRAPH, "/graphql"), graph.supergraph());
    MockGraph.startServer(sandbox);
    graph.awaitServing();
  }

  @Test
  @Order(1)
  void aRunningDeploymentIsAdoptedWithNoFailedRequestAndNoWriteToIt() {
    assertThat(List.of(GRAPH, SUBGRAPH)).allMatch(name -> name.length() == 253);
    var load = sandbox.load(20, serial -> MockGraph.QUERY);

    graph
        .release(() -> sandbox.apply(MockGraph.subgraph(SUBGRAPH, ADOPTED)))
        .awaitPhase("Promoted");
    var original = sandbox.kubectl("get", "deployment/mock", "-ojson").json();
    var selected = sandbox.kubectl("get", "pods", "--selector=app=mock", "-oname").output();
    sandbox.kubectl("scale", "deployment/mock", "--replicas=0").output();
    sandbox.kubectl("wait", "--for=delete", "pods", "--selector=app=mock").output();

    assertThat(load.stop().failures()).isEmpty();
    assertThat(original.at("/metadata/generation").asInt()).isEqualTo(1);
    assertThat(selected.lines()).as("the pods behind the old Service").hasSize(1);
  }

  @Test
  @Order(2)
  void anEditToASchemasConfigMapSupersedesTheRevisionUnderTest() throws IOException {
    var subgraph =
        MockGraph.subgraph(SUBGRAPH, ADOPTED)
            .merge(
                "spec: {schema: {configMapRef: {name: schema, key: sdl}}, rollout: {steps: [{approval: true}]}}");
    sandbox.apply(subgraph);
    assertThat(MockGraph.awaitReason(sandbox, "subgraphs", SUBGRAPH, "InvalidReference"))
        .contains("/schema, which does not exist");

    var first = schema("type Query {\r\n hello: String\r\n one: Int }");
    var second = schema("type Query {\r\n hello: String\r\n two: Int }");
    var superseded = graph.release(() -> sandbox.apply(first));
    var successor = graph.release(() -> sandbox.apply(second));
    superseded.awaitPhase("Superseded");
    successor.steer("{approvedStep: 1}");
    successor.awaitPhase("Promoted");

    assertThat(sandbox.client().query("{ two }").ok()).isTrue();
    assertThat(sandbox.client().query("{ one }").ok()).isFalse();
  }

  @Test
  @Order(3)
  void generatedObjectsThatAreEditedOrDeletedComeBack() {
    sandbox.await("the other releases to retire", () -> names("pods").size() == 2);
    var before = names("services,poddisruptionbudgets,deployments");
    var revision =
        "--selector=tandemgraph.dev/revision="
            + Json.status(sandbox.watch("subgraphs").get(SUBGRAPH), "liveRevision");
    var release =
        "--selector=tandemgraph.dev/release=" + Json.status(graph.json(), "stableRelease");
    // With its source gone, the revision that serves cannot be worked out again.
    sandbox.kubectl("delete", "configmap/schema").output();
    MockGraph.awaitReason(sandbox, "subgraphs", SUBGRAPH, "InvalidReference");

    var deleted = new ArrayList<String>();
    for (var selector : List.of(release, revision)) {
      deleted.addAll(
          sandbox.kubectl("get", "configmaps", selector, "-oname").output().lines().toList());
      sandbox
          .kubectl("delete", "configmaps,poddisruptionbudgets", selector, "--wait=false")
          .output();
    }
    sandbox.kubectl("scale", "deployments", release, "--replicas=3").output();

    sandbox.await(
        "the objects to be back",
        () ->
            names("configmaps").containsAll(deleted)
                && names("services,poddisruptionbudgets,deployments").equals(before));
    sandbox.await(
        "the routers to be one again",
        () ->
            sandbox
                .kubectl("get", "deployments", release, "-ojsonpath={.items[*].spec.replicas}")
                .output()
                .equals("1"));
    sandbox.await("the graph to answer", () -> sandbox.client().query(MockGraph.QUERY).ok());
  }

  @Test
  @Order(4)
  void anIdleOperatorWritesNothing() {
    // The first quiet stretch may come late: usage is stored up to 30 s after the last request.
    assertThat(writes()).isPositive();
    sandbox.await(
        "12 seconds without a write",
        () -> {
          double before = writes();
          Unchecked.run(() -> Thread.sleep(12_000));
          return writes() == before;
        });
  }

  @Test
  @Order(5)
  void deletingTheSubgraphFirstLeavesItServingAndThenNothingBehind() {
    sandbox.kubectl("delete", "subgraph", SUBGRAPH).output();
    sandbox.await(
        "the removal to be refused",
        () -> Json.explanation(graph.json()).contains("at least one subgraph"));
    assertThat(sandbox.client().query(MockGraph.QUERY).ok()).isTrue();

    sandbox.kubectl("delete", "supergraph", GRAPH).output();

    sandbox.await(
        "everything generated to go",
        () ->
            names("deployments,services,configmaps,poddisruptionbudgets,canaryrollouts").isEmpty());
  }

  /** As a Windows editor and gzip would leave it. */
  private static Manifest schema(String sdl) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zipped = new GZIPOutputStream(bytes)) {
      zipped.write(sdl.getBytes(StandardCharsets.UTF_16));
    }
    return Manifest.of(
        "{apiVersion: v1, kind: ConfigMap, metadata: {name: schema}, binaryData: {sdl: '%s'}}"
            .formatted(Base64.getEncoder().encodeToString(bytes.toByteArray())));
  }

  private List<String> names(String kinds) {
    return sandbox.kubectl("get", kinds, GENERATED, "-oname").output().lines().toList();
  }

  private double writes() {
    return Cluster.writes(sandbox.namespace());
  }
}
