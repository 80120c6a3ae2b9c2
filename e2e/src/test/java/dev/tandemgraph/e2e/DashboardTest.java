package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Follows real rollouts in Chromium, and leaves a picture in e2e/target/dashboard.png. */
@ExtendWith(Scenario.class)
class DashboardTest {
  private static final String HEADLINE = ".summary h2";
  private static final String PASSWORD = "only-the-pod-knows";

  private final Sandbox sandbox;
  private final Shop shop;
  private final String graph;
  private final List<Socket> connections = new ArrayList<>();
  private boolean cut;

  DashboardTest(Sandbox sandbox, Shop shop) {
    this.sandbox = sandbox;
    this.shop = shop;
    this.graph = sandbox.namespace() + "/shop";
  }

  @Test
  void onePersonApprovesAndAbortsAndAnotherMayOnlyLook(@TempDir Path folder) throws IOException {
    shop.start(
        """
        spec:
          router: {replicas: 1}
          rollout:
            steps: [{mirror: 100, duration: 1s}, {weight: 25, approval: true}]
            analysis: {minRequests: 10, warmUp: 1s, latency: {slack: 5s}}
        """);
    sandbox.load(15, serial -> Shop.QUERY);
    try (var relay = new Relay(this::dial);
        var page = new DashboardPage(sandbox)) {
      page.serve(kubeconfig(folder, relay));
      page.await(".graphs a[href*='%s']".formatted(graph), "Every change is live");
      page.open(graph + "/rollout");
      page.await(HEADLINE, "Every change is live");

      watchToTheEnd(page);
      abort(page);
      lookOnly(page, folder);
    }
  }

  private synchronized Socket dial(Socket client) throws IOException {
    if (cut) {
      throw new IOException("the line is cut");
    }
    connections.add(client);
    return Relay.apiServer();
  }

  /** Between the dashboard and the API server, which troubles no other test. */
  private synchronized void cutTheLine(boolean cut) {
    this.cut = cut;
    connections.forEach(socket -> Unchecked.run(socket::close));
  }

  private static Path kubeconfig(Path folder, Relay relay) throws IOException {
    var config = Cluster.kubectl("config", "view", "--minify", "--flatten", "-ojson").json();
    ((ObjectNode) config.at("/clusters/0"))
        .putObject("cluster")
        .put("server", "https://" + relay.address())
        .put("insecure-skip-tls-verify", true);
    return Files.writeString(folder.resolve("relay.kubeconfig"), config.toString());
  }

  private void watchToTheEnd(DashboardPage page) {
    var rollout =
        shop.release(
            Shop.reviews("reviews-v2")
                .withEnv("PASSWORD", PASSWORD)
                .merge(
                    """
                    metadata: {annotations: {kubernetes.io/change-cause: Add an average rating}}
                    spec: {rollout: {tests: [{name: averages, query: "{ products { averageStars } }"}]}}
                    """));
    page.await(HEADLINE, "The change to reviews waits for approval");
    page.await(".schema-changes", "Product.averageStars was added");
    assertThat(page.text(".traffic")).contains("Canary 25%", "Stable 75%");
    assertThat(page.text(".tests")).contains("1 of 1 passed");
    assertThat(page.text(".coverage")).contains("Proved");
    page.screenshot("e2e/target/dashboard.png");
    page.press(".readings", "Over time");
    page.await(".chart circle", "canary");
    assertThat(page.sent("/api/live?graph=" + graph))
        .contains(rollout.newRevision())
        .doesNotContain(PASSWORD);

    page.press(".summary", "Approve");
    page.await("dialog", rollout.newRevision());
    cutTheLine(true);
    page.await(".alerts", "The connection to the API server is lost");
    assertThat(page.text(HEADLINE)).contains("waits for approval");
    sandbox
        .kubectl(
            "annotate",
            "--overwrite",
            "subgraph/reviews",
            "kubernetes.io/change-cause=<b>Meanwhile</b>")
        .output();
    cutTheLine(false);
    page.await(".summary .cause", "<b>Meanwhile</b>");
    page.await(".connection", "Live");
    page.press("dialog", "Approve");

    page.await(HEADLINE, "The change to reviews was promoted");
    assertThat(rollout.json().at("/spec/control/approvedStep").asInt()).isEqualTo(2);
    assertThat(page.sent("/api/history?graph=" + graph))
        .contains("averageStars")
        .doesNotContain(PASSWORD);
  }

  private void abort(DashboardPage page) {
    var rollout = shop.release(Shop.reviews("reviews-v2"));
    page.await(".summary .facts", rollout.name());
    page.press(".summary", "Abort");
    page.await("dialog", rollout.newRevision());
    page.find("dialog input").sendKeys("wrong");

    // The page changes behind the confirmation, which keeps its text and the focus.
    rollout.steer("{paused: true}");
    page.await(".summary", "Resume");
    assertThat(rollout.json().at("/spec/control/abort").asBoolean()).isFalse();
    page.focused().sendKeys(" prices", Keys.ENTER);

    page.await(HEADLINE, "The change to reviews was rolled back: a person aborted it");
    rollout.awaitPhase("RolledBack");
    assertThat(rollout.explanation()).contains("aborted the rollout: wrong prices");
  }

  private void lookOnly(DashboardPage page, Path folder) {
    var team = Team.in(sandbox, folder);
    sandbox.kubectl("delete", "rolebinding", "ci").output();
    sandbox
        .kubectl(
            "create",
            "rolebinding",
            "ci",
            "--clusterrole=tandem-reader",
            "--serviceaccount=%s:ci".formatted(sandbox.namespace()))
        .output();

    page.serve(team.kubeconfig());
    page.await(".heading", "1 Supergraph in namespace " + sandbox.namespace());
    page.open(graph + "/rollout");
    page.await(".forbidden", "You are forbidden to patch CanaryRollouts");
    page.await(".summary button:disabled", "Retry");
    page.open(graph + "/schema?type=Product&field=averageStars");
    page.await(".panel .chip", "reviews");
    page.open(Cluster.OPERATOR_NAMESPACE + "/shop/rollout");
    page.await(
        ".notice",
        "You are forbidden to read Supergraphs in namespace " + Cluster.OPERATOR_NAMESPACE);
  }
}
