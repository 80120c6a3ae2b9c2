package dev.tandemgraph.operator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.api.preview.Preview;
import dev.tandemgraph.api.rollout.CanaryRollout;
import dev.tandemgraph.api.samples.EdgeValues;
import dev.tandemgraph.api.samples.EdgeValues.Edit;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.subgraph.Subgraph;
import dev.tandemgraph.api.supergraph.ReleaseState.RevisionRef;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.operator.candidate.DesiredGraph;
import dev.tandemgraph.operator.kube.CrdSchemas;
import dev.tandemgraph.operator.kube.LeanSerialization;
import dev.tandemgraph.operator.kube.Unreadable;
import dev.tandemgraph.operator.preview.Admittance;
import dev.tandemgraph.operator.revision.RevisionUse;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.WatchEvent;
import io.fabric8.kubernetes.client.CustomResource;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the CRDs let in, the operator reads it, or names the field that it cannot. */
class EdgeValuesTest {
  private static final KubernetesSerialization OPERATOR = LeanSerialization.create();
  private static final KubernetesSerialization STRICT = new KubernetesSerialization();
  private static final Supergraph GRAPH = Resources.supergraph("");
  private static final Map<Class<?>, String> SPECS =
      Map.of(
          Subgraph.class, "{workload: {template: {spec: {containers: [{name: app}]}}}}",
          Supergraph.class, "{subgraphs: {selector: {}}}",
          Preview.class,
              "{supergraph: {name: shop}, subgraphs: [{name: a, workload: {template: {spec: {containers: [{name: app}]}}}}]}",
          CanaryRollout.class, "{supergraph: shop, plan: {attempt: 1, stable: a, canary: b}}");

  @ParameterizedTest
  @ValueSource(classes = {Subgraph.class, Supergraph.class, CanaryRollout.class, Preview.class})
  void eachFieldIsReadOrNamed(Class<? extends HasMetadata> kind) {
    var values = new EdgeValues(CrdSchemas.of(kind));
    ObjectNode plain = plain(kind);
    int unreadable = 0;
    for (Edit edit : values.editsOf("spec")) {
      HasMetadata read = read(kind, plain, List.of(edit));
      Optional<String> problem = Unreadable.inSpec(read);
      problem.ifPresent(
          message ->
              assertThat(message)
                  .as("%s", edit)
                  .startsWith(edit.field())
                  .contains("cannot be read"));
      unreadable += problem.isPresent() ? 1 : 0;
      use(read, List.of(edit));
    }
    assertThat(unreadable).as("edits that the Java types cannot hold").isPositive();
  }

  @ParameterizedTest
  @ValueSource(classes = {Subgraph.class, Supergraph.class, CanaryRollout.class, Preview.class})
  void manyEditsAtOnceToSpecAndStatusAreReadToo(Class<? extends HasMetadata> kind) {
    var values = new EdgeValues(CrdSchemas.of(kind));
    ObjectNode plain = plain(kind);
    List<List<Edit>> parts = List.of(values.editsOf("spec"), values.editsOf("status"));
    var random = new SplittableRandom(1);
    for (int made = 0; made < 500; made++) {
      List<Edit> edits =
          Stream.generate(() -> parts.get(random.nextInt(2)))
              .limit(random.nextInt(1, 40))
              .map(part -> part.get(random.nextInt(part.size())))
              .toList();
      use(read(kind, plain, edits), edits);
    }
  }

  @Test
  void aWatchGoesOnPastThousandsOfFaultsAndAnyNesting() {
    String containers =
        String.join(
            ",", Collections.nCopies(2000, "{\"resources\": {\"limits\": {\"memory\": \"\"}}}"));
    String config = "{\"a\":".repeat(9000) + "1" + "}".repeat(9000);

    assertThat(
            problemInWatch(
                "{\"workload\": {\"template\": {\"spec\": {\"containers\": [%s]}}}}"
                    .formatted(containers)))
        .startsWith(
            "spec.workload.template.spec.containers[0].resources.limits.memory cannot be read");
    assertThat(problemInWatch("{\"connectors\": {\"config\": %s}}".formatted(config)))
        .startsWith("spec.connectors.config.a")
        .contains("nested");
  }

  @Test
  void aValueFromALaterVersionIsNamedAndItsDefaultStandsIn() {
    ObjectNode json = plain(Supergraph.class);
    json.withObject("/spec/router").put("engine", "Later");

    Supergraph graph = OPERATOR.unmarshal(json.toString(), Supergraph.class);

    assertThat(Unreadable.inSpec(graph).orElseThrow()).startsWith("spec.router.engine");
    assertThat(graph.getSpec().router().bundled()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "0.5", "\"500m\"", "\"1.5Gi\"", "\"129e6\"", "\"1E\"", "\"+.5k\""})
  void aValidQuantityIsReadAsBefore(String quantity) {
    assertThat(OPERATOR.asJson(OPERATOR.unmarshal("[%s]".formatted(quantity), Quantity[].class)))
        .isEqualTo(STRICT.asJson(STRICT.unmarshal("[%s]".formatted(quantity), Quantity[].class)));
  }

  private static String problemInWatch(String spec) {
    OPERATOR.registerKubernetesResource(Subgraph.class);
    WatchEvent event =
        OPERATOR.unmarshal(
            """
   {"type": "ADDED", "object": {"apiVersion": "tandemgraph.dev/v1alpha1", "kind": "Subgraph",
    "metadata": {"name": "a"}, "spec": %s}}"""
                .formatted(spec),
            WatchEvent.class);
    return Unreadable.inSpec((HasMetadata) event.getObject()).orElseThrow();
  }

  private static ObjectNode plain(Class<? extends HasMetadata> kind) {
    return STRICT.convertValue(
        Resources.read(kind, "shop", "{spec: %s}".formatted(SPECS.get(kind))), ObjectNode.class);
  }

  private static HasMetadata read(
      Class<? extends HasMetadata> kind, ObjectNode plain, List<Edit> edits) {
    ObjectNode json = plain.deepCopy();
    edits.forEach(edit -> new EdgeValues(CrdSchemas.of(kind)).apply(edit, json));
    CrdSchemas.fillDefaults(json, CrdSchemas.of(kind));
    return OPERATOR.unmarshal(json.toString(), kind);
  }

  /** What the operator does with every object, also on behalf of others. */
  private static void use(HasMetadata object, List<Edit> edits) {
    try {
      HasMetadata copy = OPERATOR.clone(object);
      assertThat(((CustomResource<?, ?>) copy).getSpec())
          .as("%s", edits)
          .isEqualTo(((CustomResource<?, ?>) object).getSpec());
      if (object instanceof Supergraph graph) {
        Subgraph subgraph = new Subgraph();
        subgraph.setMetadata(graph.getMetadata());
        RevisionUse.of(new RevisionRef("default", "shop", "1"), subgraph, List.of(graph));
        Json.read(Json.write(RouterSettings.of(graph.getSpec())), RouterSettings.class);
      } else if (object instanceof Preview preview) {
        new Admittance(List.of(preview), other -> false, Resources.NOON).refusalOf(preview, GRAPH);
      } else if (object instanceof Subgraph subgraph) {
        DesiredGraph.of(GRAPH, List.of(subgraph), List.of(), Resources.IMAGES, Resources.NOON)
            .pendingFrom(null);
        RevisionUse.of(new RevisionRef("default", "shop", "1"), subgraph, List.of(GRAPH));
      }
    } catch (RuntimeException e) {
      throw new AssertionError(edits.toString(), e);
    }
  }
}
