package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.samples.EdgeValues;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Objects that pass their CRD, and that the operator cannot read. */
@Tag("soak")
@ExtendWith(Scenario.class)
class UnreadableTest {
  private final Sandbox sandbox;
  private final VersionedGraph graph;

  UnreadableTest(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.graph = new VersionedGraph(sandbox);
  }

  @BeforeAll
  static void start(Sandbox sandbox) {
    new VersionedGraph(sandbox).start();
  }

  private static final int SAMPLE = 60;
  private static final String NO_MEMORY =
      "{workload: {template: {spec: {containers: [{name: app, image: none, resources: {limits: {memory: ''}}}]}}}}";

  @Test
  void anUnreadableSubgraphOrSupergraphKeepsWhatItServes() {
    var load = graph.load();
    var before = graph.answering();
    var rollout = graph.hold("/unread");

    sandbox.apply(MockGraph.subgraph("hello", NO_MEMORY));
    graph.configure("spec: {rollout: {bake: 99999d24h}}");
    assertThat(MockGraph.awaitReason(sandbox, "subgraphs", "hello", "InvalidSpec"))
        .contains("spec.workload.template.spec.containers[0].resources.limits.memory");
    assertThat(MockGraph.awaitReason(sandbox, "supergraphs", "graph", "InvalidSpec"))
        .contains("spec.rollout.bake");
    sandbox.tandem("abort").output();
    rollout.awaitPhase("RolledBack");
    assertThat(graph.answering()).isEqualTo(before);

    sandbox.apply(graph.subgraph(before.iterator().next()));
    graph.configure("{}");
    graph.awaitServing();
    assertThat(load.stop().failures()).isEmpty();
  }

  @Test
  void aFailureThatRepeatsIsReported() {

    var subgraph =
        graph.subgraph("/squatted").merge("metadata: {name: squatted, labels: {graph: none}}");
    sandbox.apply(subgraph);
    MockGraph.awaitReason(sandbox, "subgraphs", "squatted", "NotSelected");
    var schema =
        "configmap/squatted-%s-schema"
            .formatted(Json.status(sandbox.watch("subgraphs").get("squatted"), "revision"));

    sandbox
        .kubectl("annotate", schema, "tandemgraph.dev/format-version=99", "--overwrite")
        .output();

    assertThat(MockGraph.awaitReason(sandbox, "subgraphs", "squatted", "ReconcileFailed"))
        .contains("format version 99");
    sandbox.kubectl("delete", "subgraph/squatted").output();
  }

  @Test
  void aSampleOfEdgeValuesAffectsNoOtherTenant() {
    var load = graph.load();
    try (var tenant = new Sandbox("tenant")) {
      Sabotage.forbidPods(tenant);
      tenant.apply(MockGraph.subgraph("no-memory", NO_MEMORY));
      applySample(tenant, "subgraphs", MockGraph.subgraph("a", NO_MEMORY.replace("''", "1Mi")));
      var empty =
          new MockGraph(tenant, "a")
              .supergraph()
              .merge("spec: {service: null, subgraphs: {selector: {matchLabels: {graph: none}}}}");
      tenant.apply(empty.merge("spec: {router: {resources: {limits: {memory: 512MB}}}}"));
      applySample(tenant, "supergraphs", empty);
      Sabotage.whileOperatorIsDown(() -> {});

      var rollout = graph.hold("/beside");
      rollout.steer("{approvedStep: 1}");
      rollout.awaitPhase("Promoted");

      for (var kind : List.of("subgraphs", "supergraphs")) {
        var objects = tenant.kubectl("get", kind, "-ojson").json().path("items");
        assertThat(objects)
            .hasSizeGreaterThan(SAMPLE / 6)
            .allSatisfy(
                object -> {
                  assertThat(object.at("/status/observedGeneration"))
                      .isEqualTo(object.at("/metadata/generation"));
                  assertThat(Json.explanation(object)).doesNotStartWith("ReconcileFailed");
                })
            .anyMatch(object -> Json.explanation(object).contains("cannot be read"));
      }
    }
    assertThat(Cluster.operatorPods("-ojsonpath={..restartCount}").output()).isEqualTo("0");
    assertThat(load.stop().failures()).isEmpty();
  }

  /** The API server refuses some of them, by rules that the schema does not state. */
  private static void applySample(Sandbox tenant, String kind, Manifest plain) {
    var values =
        new EdgeValues(
            Manifest.read("crds/" + kind + ".tandemgraph.dev.yaml")
                .json()
                .at("/spec/versions/0/schema/openAPIV3Schema"));
    var edits = values.editsOf("spec");
    var random = new Random(1);
    var objects = new StringBuilder();
    for (int made = 0; made < SAMPLE; made++) {
      var object = (ObjectNode) plain.merge("metadata: {name: sample-%d}".formatted(made)).json();
      random
          .ints(1 + made % 2, 0, edits.size())
          .forEach(index -> values.apply(edits.get(index), object));
      objects.append(object).append('\n');
    }
    tenant.kubectl("create", "--filename=-").reading(objects.toString()).attempt();
  }
}
