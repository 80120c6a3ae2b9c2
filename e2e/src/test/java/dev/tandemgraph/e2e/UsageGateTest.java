package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Removing fields under real traffic. The tests tell one story, and run only together. */
@Isolated("It kills the operator")
@ExtendWith(Scenario.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UsageGateTest {
  private static final Duration WINDOW = Duration.ofSeconds(12);
  private static final String BODY = "  body: String!\n";
  private static final String REVIEW_ID = "  id: ID!\n  stars";
  private static final String NAMES_THE_CLIENT =
      "Review.body was removed, which breaks clients: Bodies from ios 3.1 (7 calls";

  @TempDir static Path folder;

  private final Sandbox sandbox;
  private final Shop shop;

  UsageGateTest(Sandbox sandbox, Shop shop) {
    this.sandbox = sandbox;
    this.shop = shop;
  }

  @BeforeAll
  static void start(Sandbox sandbox, Shop shop) {
    sandbox
        .kubectl("create", "configmap", "queries")
        .with("--from-literal=relay.json={\"a1\": \"query Listed { latestReviews { id } }\"}")
        .output();
    shop.start(settings(WINDOW));
  }

  @BeforeEach
  void sendTraffic() {
    sandbox.load(10, serial -> Shop.QUERY);
  }

  @Test
  @Order(1)
  void removingAnUnusedFieldShips() {
    var rollout =
        shop.release(declaring("products", sdl("products").replace("  priceInCents: Int!\n", "")));

    rollout.awaitPhase("Promoted");

    sandbox.await(
        "the field to go",
        () -> !sandbox.newClient().query("{ products { upc price: priceInCents } }").ok());
  }

  @Test
  @Order(2)
  void removingUsedFieldsIsHeldAndStartsNoRouter() {
    // Long enough that nothing ages out, and too long for the history to cover.
    shop.configure(settings(Duration.ofHours(1)));
    for (int i = 0; i < 7; i++) {
      assertThat(askForBodies().ok()).isTrue();
    }

    sandbox.apply(
        declaring("reviews", sdl("reviews").replace(BODY, "").replace(REVIEW_ID, "  stars")));
    awaitHeld(NAMES_THE_CLIENT);
    awaitHeld("`tandem rollback --subgraph reviews --namespace " + sandbox.namespace());

    assertThat(Json.explanation(shop.subgraph("reviews")))
        .contains("Review.id was removed, which breaks clients: Listed in queries/relay.json");
    assertThat(releasesThatHadRouters()).hasSize(2);
  }

  @Test
  @Order(3)
  void aRestartedOperatorRemembersEachCallOnce() {
    Cluster.killOperator();

    sandbox.apply(declaring("reviews", sdl("reviews").replace(BODY, "")));
    awaitHeld(NAMES_THE_CLIENT);

    assertThat(Json.explanation(shop.subgraph("reviews"))).doesNotContain("Review.id");
    assertThat(releasesThatHadRouters()).hasSize(2);
  }

  @Test
  @Order(4)
  void theCommandsSayTheSameWithReadOnlyAccess() throws IOException {
    var reader = "--kubeconfig=" + readerKubeconfig();
    var schema =
        Files.writeString(folder.resolve("reviews.graphql"), sdl("reviews").replace(BODY, ""));
    sandbox.await(
        "the calls to be stored",
        () ->
            sandbox
                    .tandem("usage", "Review.body", "--format=json", reader)
                    .json()
                    .at("/fields/0/calls")
                    .asInt()
                == 7);

    var check = sandbox.tandem("check", schema.toString(), reader).attempt();
    var history = sandbox.tandem("history", reader).output();
    var report = sandbox.tandem("report", "--output=-", reader).output();

    assertThat(check.exitCode()).as(check.err()).isEqualTo(1);
    assertThat(check.out())
        .contains("Review.body was removed, which breaks", "Bodies from ios 3.1 (7 calls");
    assertThat(history)
        .contains("* products", "- Product.priceInCents was removed", "shop-1", "Promoted");
    assertThat(report)
        .contains(
            "Product.priceInCents was removed",
            "errorPercent",
            "Bodies from ios 3.1",
            "https://shop.example/item")
        .doesNotContain("private");
    Files.writeString(Cluster.ROOT.resolve("e2e/target/report.html"), report);
  }

  @Test
  @Order(5)
  void theHeldChangeShipsByItselfOnceItsUseAgesOut() throws InterruptedException {
    var client = Executors.newSingleThreadScheduledExecutor();
    try {
      var unused = client.scheduleWithFixedDelay(this::askForBodies, 0, 500, TimeUnit.MILLISECONDS);
      // The operator reads the routers every 5 seconds.
      Thread.sleep(7_000);
      shop.configure(settings(WINDOW));
    } finally {
      client.shutdown();
    }
    var lastUse = Instant.now();
    assertThat(askForBodies().ok()).isTrue();

    var rollouts = sandbox.watch("canaryrollouts");
    sandbox.await("the held change to start", () -> !rollouts.get("shop-2").isMissingNode());
    var rollout = new Rollout(sandbox, "shop-2");
    rollout.awaitPhase("Promoted");

    assertThat(Instant.parse(rollout.json().at("/metadata/creationTimestamp").asText()))
        .isAfter(lastUse.plus(WINDOW).minusSeconds(1));
  }

  private static String settings(Duration window) {
    return """
        spec:
          checks: {window: %ds}
          router: {replicas: 1, persistedQueries: [{name: queries}]}
          rollout: {steps: [{weight: 50}], analysis: {minRequests: 10, latency: {slack: 10s}}}
        """
        .formatted(window.toSeconds());
  }

  private static String sdl(String subgraph) {
    var file = "examples/shop/src/main/resources/dev/tandemgraph/shop/" + subgraph + ".graphql";
    return Unchecked.get(() -> Files.readString(Cluster.ROOT.resolve(file)));
  }

  private static Manifest declaring(String subgraph, String sdl) {
    return Shop.manifest(subgraph).merge("spec: {schema: {sdl: %s}}".formatted(new TextNode(sdl)));
  }

  private GraphClient.Answer askForBodies() {
    return sandbox
        .client()
        .query(
            "query Bodies { latestReviews { body } product(upc: \"private\") { name } }",
            "apollographql-client-name",
            "ios",
            "apollographql-client-version",
            "3.1",
            "referer",
            "https://shop.example/item?token=private");
  }

  private void awaitHeld(String message) {
    shop.awaitCondition("subgraphs", "reviews", "Stalled");
    sandbox.await(
        "the check to say: " + message,
        () -> {
          var explanation = Json.explanation(shop.subgraph("reviews"));
          return explanation.startsWith("CheckFailed") && explanation.contains(message);
        });
  }

  private List<String> releasesThatHadRouters() {
    return sandbox.watch("pods").history().stream()
        .filter(pod -> Json.label(pod, "component").equals("router"))
        .map(pod -> Json.label(pod, "release"))
        .distinct()
        .toList();
  }

  private Path readerKubeconfig() throws IOException {
    sandbox.kubectl("apply", "--filename=examples/ci/reader.yaml").output();
    var token = sandbox.kubectl("create", "token", "tandem-reader").output().strip();
    var config = sandbox.kubectl("config", "view", "--minify", "--flatten", "-ojson").json();
    config.withObject("/users/0").putObject("user").put("token", token);
    return Files.writeString(folder.resolve("kubeconfig"), config.toString());
  }
}
