package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Routers with a podTemplate, over a subgraph from the user's own Deployment. */
@ExtendWith(Scenario.class)
class PodsTest {
  private static final String TEMPLATE =
      """
      spec:
        router:
          podTemplate:
            metadata: {labels: {team: web}}
            spec: {topologySpreadConstraints: {$patch: delete}}
      """;

  private final Sandbox sandbox;
  private final Shop shop;

  PodsTest(Sandbox sandbox, Shop shop) {
    this.sandbox = sandbox;
    this.shop = shop;
  }

  @BeforeAll
  static void start(Sandbox sandbox) {
    MockGraph.startServer(sandbox);
    sandbox.kubectl("delete", "service/mock").output();
    sandbox.kubectl("scale", "deployment/mock", "--replicas=0").output();
    var graph = new MockGraph(sandbox, "graph");
    var supergraph = graph.supergraph().merge(TEMPLATE).json();
    supergraph.withObject("/spec/router/podTemplate/spec").putNull("dnsConfig");
    sandbox
        .kubectl("apply", "--server-side", "--filename=-")
        .reading(supergraph.toString())
        .output();
    sandbox.apply(
        MockGraph.subgraph("hello", "{workload: {replicas: 1, workloadRef: {name: mock}}}"));
    graph.awaitServing();
  }

  @Test
  void aPodTemplateIsMergedAndABadOneLeavesTheRoutersServing() {
    JsonNode router = pod("router");
    assertThat(router.at("/metadata/labels/team").asText()).isEqualTo("web");
    assertThat(router.path("spec").has("dnsConfig")).isFalse();
    assertThat(router.path("spec").has("topologySpreadConstraints")).isFalse();

    var bad =
        "spec: {router: {podTemplate: {spec: {containers: [{name: router, $patch: delete}]}}}}";
    sandbox
        .kubectl("patch", "supergraph/graph", "--type=merge", "--patch=" + Json.parseYaml(bad))
        .output();

    assertThat(MockGraph.awaitReason(sandbox, "supergraphs", "graph", "Unsupported"))
        .contains("spec.router.podTemplate", "spec.containers[router]: cannot be removed");
    assertThat(shop.podNames("component", "router")).containsExactly(Json.name(router));
    assertThat(sandbox.client().query(MockGraph.QUERY).ok()).isTrue();
  }

  @Test
  void usersBudgetsSelectThePodsInPlaceOfTandemsAndTheirServicesDoNot() {
    var generated = List.of(budgetOf("router"), budgetOf("subgraph"));
    awaitBudgetsThatAllowEviction(generated);

    sandbox.kubectl("create", "pdb", "web", "--selector=team=web", "--max-unavailable=1").output();
    sandbox.kubectl("create", "pdb", "mock", "--selector=app=mock", "--max-unavailable=1").output();
    awaitBudgetsThatAllowEviction(List.of("mock", "web"));

    sandbox.kubectl("delete", "pdb", "web", "mock").output();
    awaitBudgetsThatAllowEviction(generated);

    sandbox.kubectl("create", "service", "clusterip", "mock", "--tcp=80:4000").output();
    sandbox.await(
        "the pods to lose the label that the Service selects",
        () -> sandbox.kubectl("get", "pods", "--selector=app=mock", "-oname").output().isBlank());
    var events = sandbox.kubectl("events", "--for=subgraph/hello");
    sandbox.await(
        "an Event to say why",
        () -> events.output().contains("without the label app, because Service mock"));
    assertThat(sandbox.client().query(MockGraph.QUERY).ok()).isTrue();
  }

  private void awaitBudgetsThatAllowEviction(List<String> names) {
    sandbox.await(
        "the budgets to be " + names,
        () ->
            sandbox.watch("poddisruptionbudgets").all().stream()
                .map(Json::name)
                .sorted()
                .toList()
                .equals(names));
    for (var pod : List.of(Json.name(pod("router")), Json.name(pod("subgraph")))) {
      var path = "/api/v1/namespaces/%s/pods/%s/eviction?dryRun=All";
      var evict =
          sandbox
              .kubectl("create", "--raw", path.formatted(sandbox.namespace(), pod), "--filename=-")
              .reading(
                  """
                  {"apiVersion": "policy/v1", "kind": "Eviction", "metadata": {"name": "%s"}}
                  """
                      .formatted(pod));
      sandbox.await(pod + " to be evictable", () -> evict.attempt().exitCode() == 0);
    }
  }

  private String budgetOf(String component) {
    return pod(component).at("/metadata/ownerReferences/0/name").asText().replaceAll("-[^-]+$", "");
  }

  private JsonNode pod(String component) {
    return shop.pods("component", component).get(0);
  }
}
