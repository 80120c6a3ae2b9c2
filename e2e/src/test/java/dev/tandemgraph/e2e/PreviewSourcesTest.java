package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each kind of subgraph, router and mistake that a Preview can have. */
@Tag("soak")
@ExtendWith(Scenario.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PreviewSourcesTest {
  private static final String STOCK = "{ products { name unitsInStock } hello }";
  private static final String REVIEWS =
      "examples/shop/src/main/resources/dev/tandemgraph/shop/reviews.graphql";

  @AutoClose private final Sandbox home = new Sandbox("pull-requests");
  private final Sandbox sandbox;
  private final Shop shop;
  private final Previews previews;

  PreviewSourcesTest(Sandbox sandbox, Shop shop) {
    this.sandbox = sandbox;
    this.shop = shop;
    previews = new Previews(sandbox, home);
  }

  @BeforeAll
  void start() {
    sandbox.kubectl("create", "secret", "generic", "login", "--from-literal=key=hush").output();
    sandbox
        .kubectl(
            "create",
            "configmap",
            "queries",
            "--from-literal=relay.json={\"a1\": \"{products{name}}\"}")
        .output();
    shop.start(graph("shareSecrets: false"));
  }

  @AfterEach
  void deletePreviews() {
    System.out.print(home.kubectl("get", "previews,pods", "-owide").output());
    home.kubectl("delete", "previews", "--all").output();
  }

  private String graph(String sharing) {
    return """
        spec:
          previews: {namespaces: [%s], %s}
          router:
            replicas: 1
            persistedQueries: [{name: queries}]
            env: [{name: KEY, valueFrom: {secretKeyRef: {name: login, key: key}}}]
            config:
              persisted_queries: {enabled: true}
              headers: {all: {request: [{insert: {name: x-key, value: '${env.KEY}'}}]}}
          rollout:
            steps: [{weight: 50}]
            analysis: {warmUp: 0s, minRequests: 10, latency: {slack: 10s}}
            tests:
              - name: signs-in
                query: '{ products { name } }'
                headers: [{name: x-key, valueFrom: {secretKeyRef: {name: login, key: key}}}]
        """
        .formatted(home.namespace(), sharing);
  }

  private static String reviews(String version, String patch) {
    return "[%s]"
        .formatted(
            new Manifest(Shop.manifest("reviews").withArgument(version).json().get("spec"))
                .merge("{name: reviews, rollout: null}")
                .merge(patch)
                .json());
  }

  @Test
  @Order(1)
  void addsConnectorsAndAnAddressRemovesASubgraphAndThenWritesNothing() {
    MockGraph.startServer(home);
    home.kubectl("apply", "--filename=examples/shop/stock").output();
    var stock =
        new Manifest(Manifest.read("examples/shop/stock/subgraph.yaml").json().get("spec"))
            .merge("{name: stock, rollout: null}");
    home.apply(
        previews.manifest(
            "all",
            "[%s, {name: Mock_1, url: 'http://mock/graphql'}, {name: reviews, remove: true}]"
                .formatted(stock.json())));

    previews.await("all", "Serving");

    assertThat(previews.query("all", STOCK).toString())
        .contains("\"unitsInStock\":2", "mock-")
        .doesNotContain("errors");
    assertThat(previews.query("all", Shop.QUERY).toString()).contains("GRAPHQL_VALIDATION_FAILED");
    assertThat(
            previews
                .post(
                    "all",
                    "{\"extensions\": {\"persistedQuery\": {\"version\": 1, \"sha256Hash\": \"a1\"}}}")
                .toString())
        .contains("Tandem bicycle");
    assertThat(previews.json("all").at("/status/check/passed").asBoolean(true)).isFalse();
    // Longer than the period in which the address is asked again.
    home.await(
        "35 seconds without a write",
        () -> {
          double before = Cluster.writes(home.namespace());
          Unchecked.run(() -> Thread.sleep(35_000));
          return Cluster.writes(home.namespace()) == before;
        });
  }

  @Test
  @Order(2)
  void aBreakingChangeServesAndALaterMistakeLeavesItServing() throws Exception {
    sandbox.load(5, serial -> "query Bodies { latestReviews { body } }");
    var sdl = Files.readString(Cluster.ROOT.resolve(REVIEWS)).replace("  body: String!\n", "");
    home.apply(
        previews.manifest(
            "pr",
            reviews(
                "reviews",
                "{schema: {sdl: %s}, workload: {template: {metadata: {labels: {app: reviews}}, spec: {serviceAccountName: reviews}}}}"
                    .formatted(MockGraph.quoted(sdl)))));
    assertThat(previews.await("pr", "Serving")).contains("metadata.labels, serviceAccountName");
    home.await(
        "the check to name the operation",
        () -> previews.json("pr").at("/status/check/message").asText().contains("Bodies"));
    assertThat(previews.pods("pr")).noneMatch(pod -> pod.at("/metadata/labels").has("app"));

    home.apply(previews.manifest("pr", reviews("reviews-clashing", "{}")));
    assertThat(previews.await("pr", "CompositionFailed"))
        .contains("Product.name", "An earlier version still serves");
    home.apply(
        previews.manifest(
            "pr", reviews("reviews", "workload: {template: {spec: {hostPID: true}}}")));
    assertThat(previews.await("pr", "InvalidSpec")).contains("Subgraph reviews", "hostPID");

    assertThat(previews.query("pr", Shop.QUERY).has("errors")).isFalse();
    home.await("the refused pod to stop", () -> previews.pods("pr").size() == 2);
  }

  @Test
  @Order(3)
  void aRouterThatSharesSecretsRunsBesideThem() {
    home.apply(previews.manifest("shared", reviews("reviews-v2", "{}")));
    previews.await("shared", "Serving");
    assertThat(states("shared")).containsExactly("Skipped");

    shop.configure(graph("shareSecrets: true"));
    home.await("the test to pass", () -> states("shared").equals(List.of("Passed")));

    assertThat(Json.status(previews.json("shared"), "url"))
        .contains("." + sandbox.namespace() + ".svc");
    assertThat(previews.query("shared", Shop.NEW_FIELD).has("errors")).isFalse();
    assertThat(shop.pods("preview", "shared")).singleElement().asString().contains("\"login\"");
    assertThat(home.kubectl("get", "secret", "login").attempt().exitCode()).isNotZero();
    home.await("the first router to stop", () -> previews.pods("shared").size() == 1);

    home.kubectl("delete", "preview", "shared").output();
    previews.awaitGone("shared");
  }

  @Test
  @Order(4)
  void followsAChangeOfEngineAndStopsWithItsGraph() {
    home.apply(previews.manifest("engine", reviews("reviews-v2", "{}")));
    previews.await("engine", "Serving");
    sandbox.load(10, serial -> Shop.QUERY);

    shop.rolloutStartedBy(
            () ->
                shop.configure(
                    Engine.APOLLO_GATEWAY.supergraph(
                        "previews: {namespaces: [%s]}".formatted(home.namespace()))))
        .awaitPhase("Promoted");
    shop.awaitRetirement();
    previews.await("engine", "Serving");

    assertThat(previews.pods("engine").toString()).contains(Engine.APOLLO_GATEWAY.image());
    assertThat(previews.query("engine", Shop.NEW_FIELD).toString())
        .contains("averageStars")
        .doesNotContain("errors");

    sandbox.stopLoads();
    sandbox.kubectl("delete", "supergraph", "shop").output();
    previews.await("engine", "SupergraphNotFound");
    previews.awaitGone("engine");
  }

  private List<String> states(String name) {
    return previews.json(name).at("/status/tests").findValuesAsText("state");
  }
}
