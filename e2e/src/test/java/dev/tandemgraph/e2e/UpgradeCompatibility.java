package dev.tandemgraph.e2e;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Only compat/upgrade/run runs this, once it has built Tandem's last release. */
@ExtendWith(Scenario.class)
class UpgradeCompatibility {
  private static final Path RELEASED = Path.of(System.getenv("TANDEM_RELEASED"));
  private static final String GRAPH =
      "spec: {rollout: {steps: [{weight: 50, approval: %s, duration: 5s}], analysis: {latency: {slack: 10s}}}}";

  @BeforeAll
  static void installTheLastRelease() {
    for (var image : List.of("tandem", "tandem-router")) {
      Command.of(Cluster.ROOT.resolve("e2e/cluster/cluster"))
          .with("load", released("dist/" + image + "-0.1.0.image.tar"))
          .output();
    }
    Cluster.uninstall();
    Cluster.kubectl("apply", "--server-side", "--force-conflicts", "--filename", released("crds"))
        .output();
    Cluster.helm("install", "tandem", released("dist/tandem-0.1.0.tgz"), "--wait", "--skip-crds")
        .with("--namespace", Cluster.OPERATOR_NAMESPACE)
        .with("--values", released("e2e/cluster/values.yaml"))
        .output();
  }

  @AfterAll
  static void restoreTheUsualInstall() {
    Cluster.install();
  }

  @Test
  void noPodRestartsAndTheRolloutAndLaterOnesGoOn(Sandbox sandbox, Shop shop) {
    sandbox.kubectl("apply", "--filename", released("examples/shop/stock")).output();
    sandbox.apply(example("products"), example("users"), example("reviews"));
    shop.configure(GRAPH.formatted(true));
    shop.awaitReady("subgraphs", "stock");
    sandbox.await("the node port", () -> sandbox.client().query(Shop.QUERY).ok());
    var clients = Clients.of(sandbox);
    var begun = shop.release(example("reviews").withArgument("reviews-v2"));
    begun.awaitReason("AwaitingApproval");
    var before = runningState(sandbox);

    Cluster.install();
    // An edit that makes no revision shows when the new operator has been through each of them.
    for (var name : List.of("products", "users", "reviews", "stock")) {
      var patch = "{\"spec\": {\"rollout\": {\"keepErrorMessages\": true}}}";
      sandbox.kubectl("patch", "subgraph", name, "--type=merge", "--patch", patch).output();
      shop.awaitObserved("subgraphs", name);
    }
    clients.keepOn(20);

    assertThat(runningState(sandbox)).isEqualTo(before);
    begun.steer("{approvedStep: 1}");
    begun.awaitPhase("Promoted");
    shop.awaitRetirement();
    shop.configure(GRAPH.formatted(false));
    sandbox.apply(Shop.reviews("reviews-v2"));
    shop.awaitReady("subgraphs", "reviews");
    shop.awaitRetirement();
    assertThat(sandbox.tandem("history").output()).contains(begun.newRevision().substring(0, 6));
    assertThat(clients.stop("An upgrade from the last release")).isEmpty();
  }

  /** What an upgrade must leave alone. */
  private static List<Map<String, String>> runningState(Sandbox sandbox) {
    return List.of(
        byName(sandbox, "pods", "/status/containerStatuses/0/containerID"),
        byName(sandbox, "deployments", "/spec/template"),
        byName(sandbox, "subgraphs", "/status/revision"),
        byName(sandbox, "supergraphs", "/status/stableRelease"),
        byName(sandbox, "canaryrollouts", "/status/phase"));
  }

  private static Map<String, String> byName(Sandbox sandbox, String kind, String pointer) {
    JsonNode items = sandbox.kubectl("get", kind, "-ojson").json().path("items");
    return items
        .valueStream()
        .filter(item -> !item.path("metadata").has("deletionTimestamp"))
        .collect(toMap(Json::name, item -> item.requiredAt(pointer).toString()));
  }

  private static Manifest example(String name) {
    return Manifest.read(released("examples/shop/graph/" + name + ".yaml"));
  }

  private static String released(String path) {
    return RELEASED.resolve(path).toString();
  }
}
