package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;

/** Today's operator, on the resources and ConfigMaps that version 0.1.0 left in a cluster. */
@Tag("soak")
@Isolated
@ExtendWith(Scenario.class)
class UpgradeTest {
  private static final List<JsonNode> STORED =
      Manifest.read("operator/src/test/resources/stored/0.1.0-promoted.yaml")
          .json()
          .get("items")
          .valueStream()
          .toList();

  /** It is part of each revision's id, so the sandbox's will not do. */
  private static final String NAMESPACE = STORED.get(0).at("/metadata/namespace").asText();

  @AfterAll
  static void deleteTheGraph() {
    Cluster.kubectl("delete", "namespace", NAMESPACE, "--wait=false").attempt();
  }

  @Test
  void newPodDefaultsWaitForTheNextRelease(Sandbox sandbox) {
    JsonNode before = stored("Supergraph").get(0);
    String stable = Json.status(before, "stableRelease");
    Cluster.kubectl("create", "namespace", NAMESPACE).output();
    Sabotage.whileOperatorIsDown(UpgradeTest::restore);
    sandbox.await(
        "the routers to be ready",
        () -> routers(stable).at("/status/availableReplicas").asInt() > 0);

    assertThat(get("supergraph/shop").at("/status/attempts"))
        .isEqualTo(before.at("/status/attempts"));
    for (var subgraph : stored("Subgraph")) {
      assertThat(Json.status(get("subgraph/" + Json.name(subgraph)), "revision"))
          .isEqualTo(Json.status(subgraph, "revision"));
    }

    var edit = "spec: {workload: {template: {metadata: {labels: {build: next}}}}}";
    kubectl("patch", "subgraph/users", "--type=merge", "--patch=" + Json.parseYaml(edit)).output();
    sandbox.await("the next release's routers", () -> !canary().isMissingNode());

    var user = "/spec/template/spec/securityContext/runAsUser";
    assertThat(canary().at(user).isMissingNode()).isTrue();
    assertThat(routers(stable).at(user).asInt()).isEqualTo(65532);
    assertThat(get("replicasets", "--selector=tandemgraph.dev/release=" + stable).get("items"))
        .hasSize(1);
  }

  private static void restore() {
    for (var kind : List.of("ConfigMap", "Subgraph", "Supergraph")) {
      for (var object : stored(kind)) {
        var manifest =
            new Manifest(object)
                .merge("metadata: {uid: null, resourceVersion: null, ownerReferences: null}");
        if (kind.equals("Supergraph")) {
          manifest = manifest.merge("spec: {service: null}");
        }
        kubectl("create", "--filename=-").reading(manifest.json().toString()).output();
        if (object.has("status")) {
          kubectl("replace", "--subresource=status", "--filename=-")
              .reading(manifest.json().toString())
              .output();
        }
      }
    }
  }

  private static List<JsonNode> stored(String kind) {
    return STORED.stream().filter(object -> object.get("kind").asText().equals(kind)).toList();
  }

  private static JsonNode canary() {
    return routers(Json.status(get("supergraph/shop"), "canaryRelease"));
  }

  private static JsonNode routers(String release) {
    return get("deployments", "--selector=tandemgraph.dev/release=" + release).at("/items/0");
  }

  private static JsonNode get(String... args) {
    return kubectl("get", "-ojson").with(args).json();
  }

  private static Command kubectl(String... args) {
    return Cluster.kubectl("--namespace", NAMESPACE).with(args);
  }
}
