package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Production reads staging from a second API server, with the role of the docs. That server has no
 * nodes, so staging runs beside production, which it is not shared with, and its objects are copied
 * there.
 */
@Tag("soak")
@EnabledIf(
    value = "dev.tandemgraph.e2e.SecondApiServer#canRun",
    disabledReason = "This needs the namespaces driver.")
@ExtendWith(Scenario.class)
class TwoClustersTest {
  private static final String REMOTE =
      "{supergraph: shop, namespace: default, kubeconfigSecretRef: {name: staging}}";
  private static final String WITHOUT_RARE = Environment.WITH_PATH.replace("rare: String", "");

  @AutoClose private final Sandbox other = new Sandbox("remote");

  @Test
  void productionFollowsAnotherClusterAndOutlastsItsOutage(Sandbox sandbox, @TempDir Path folder)
      throws IOException, InterruptedException {
    var staging = new Environment(other);
    var production = new Environment(sandbox);
    try (var remote = new SecondApiServer(sandbox, folder)) {
      staging.configure("{checks: {window: 80s}}");
      staging.apply(Environment.WITH_PATH);
      remote.awaitReady();
      remote
          .kubectl(
              "apply",
              "--server-side",
              "--filename=crds/supergraphs.tandemgraph.dev.yaml",
              "--filename=examples/staging/reader.yaml")
          .output();
      remote.kubectl("wait", "--for=condition=Established", "crd", "--all").output();
      staging.graph().awaitServing();
      other.load(5, serial -> MockGraph.QUERY);
      copy(remote);

      store(sandbox, remote.kubeconfig("exec: {command: 'true'}"));
      production.configure("{rollout: {after: %s}, checks: {usageFrom: [%<s]}}".formatted(REMOTE));
      production.apply(Environment.WITH_PATH);
      production.awaitSubgraph(
          "Queued", "the kubeconfig in Secret staging is refused: its exec would run a command");
      String token = remote.kubectl("create", "token", "shop-reader").output().strip();
      store(sandbox, remote.kubeconfig("token: " + token));
      production.graph().awaitServing();
      var clients = sandbox.load(10, serial -> MockGraph.QUERY);

      production.apply(Environment.WITH_PATH.replace("path: String", ""));
      sandbox.await(
          "the other cluster's client to be named",
          () -> {
            staging.askForPath();
            copy(remote);
            return Json.explanation(sandbox.watch("subgraphs").get("hello"))
                .contains("Where from ios of Supergraph default/shop (via Secret staging)");
          });

      remote.hang();
      production.awaitSubgraph(
          "CheckFailed", "It cannot be read: 10.250.0.1:16444 did not answer within 10s");
      production.apply(WITHOUT_RARE);
      production.awaitSubgraph("CheckFailed", "Query.rare was removed, and its usage is unknown");
      production.release(Environment.WITH_PATH).awaitPhase("Promoted");

      remote.stop();
      production.apply(WITHOUT_RARE);
      production.awaitSubgraph("CheckFailed", "It cannot be read: could not reach");
      production.awaitSubgraph("CheckFailed", "(via Secret staging), could not reach");
      sandbox.await(
          "the last rollout's routers to stop",
          () ->
              production.graph().json().at("/status/releases").findValuesAsText("role").stream()
                  .allMatch(Set.of("Stable", "Retired")::contains));
      sandbox.await(
          "the source to be reported",
          () ->
              Json.explanation(production.graph().json())
                  .matches("(?s).*usageFrom names.*could not reach.*"));
      JsonNode before = production.graph().json();
      // Several reads fail meanwhile.
      Thread.sleep(16_000);
      assertThat(production.graph().json()).isEqualTo(before);

      remote.restart();
      staging.release(WITHOUT_RARE).awaitPhase("Promoted");
      production
          .graph()
          .release(
              () ->
                  sandbox.await(
                      "the change to start",
                      () -> {
                        copy(remote);
                        return production.graph().json().at("/status").has("rollout");
                      }))
          .awaitPhase("Promoted");

      assertThat(clients.stop().failures()).isEmpty();
      String log =
          Cluster.kubectl(
                  "logs",
                  "--namespace",
                  Cluster.OPERATOR_NAMESPACE,
                  "--tail=-1",
                  Cluster.OPERATOR_PODS)
              .output();
      assertThat(log + sandbox.watch("supergraphs").history()).doesNotContain(token);
    }
  }

  private static void store(Sandbox sandbox, String kubeconfig) {
    sandbox.apply(
        Manifest.of(
            "{apiVersion: v1, kind: Secret, metadata: {name: staging}, stringData: {kubeconfig: %s}}"
                .formatted(MockGraph.quoted(kubeconfig))));
  }

  private void copy(SecondApiServer remote) {
    for (String name : List.of("supergraph/shop", "configmap/shop-usage")) {
      var found = other.kubectl("get", name, "-ojson").attempt();
      if (found.exitCode() == 0) {
        JsonNode object = Json.parse(found.out());
        object.withObject("/metadata").retain("name", "labels");
        var apply =
            remote.kubectl("apply", "--server-side", "--filename=-").reading(object.toString());
        apply.output();
        if (object.has("status")) {
          apply.with("--subresource=status").output();
        }
      }
    }
  }
}
