package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Staging and production in two namespaces. */
@ExtendWith(Scenario.class)
class StagingTest {
  @AutoClose private final Sandbox other = new Sandbox("production");

  @Test
  void aChangeReachesProductionThroughStagingWhichSparesProductionsClients(
      Sandbox sandbox, @TempDir Path folder) throws IOException {
    var staging = new Environment(sandbox);
    var production = new Environment(other);
    String usageFrom =
        "checks: {usageFrom: [{supergraph: shop, namespace: %s}]}"
            .formatted(production.namespace());
    staging.configure("{%s}".formatted(usageFrom));
    production.configure(
        "{checks: {window: 80s}, sharedWith: [%s], rollout: {after: {supergraph: shop, namespace: %<s, servedFor: 3s}}}"
            .formatted(staging.namespace()));

    // The first release waits too. Staging asks the pod for the schema that production declares.
    staging.apply(null);
    production.apply(MockGraph.SDL.replace(" ", "\n"));
    staging.graph().awaitServing();
    production.awaitSubgraph(
        "Queued", "its spec.sharedWith does not list " + production.namespace());
    assertThat(other.watch("pods").history()).isEmpty();
    staging.configure("{%s, sharedWith: [%s]}".formatted(usageFrom, production.namespace()));
    production.graph().awaitServing();

    sandbox.load(10, serial -> MockGraph.QUERY);
    var clients = other.load(10, serial -> MockGraph.QUERY);
    production.apply(Environment.WITH_PATH);
    String waiting =
        "waiting for Supergraph %s/shop to promote the same build. It serves the same images with another schema."
            .formatted(staging.namespace());
    production.awaitSubgraph("Queued", waiting);
    assertThat(production.graph().json().at("/status/queue/0/waitsFor").asText()).contains(waiting);
    assertThat(other.tandem("wait", "subgraph/hello", "--timeout=0s").attempt().out())
        .contains(waiting);
    assertThat(other.watch("canaryrollouts").all()).isEmpty();

    var inProduction =
        production
            .graph()
            .release(() -> staging.release(Environment.WITH_PATH).awaitPhase("Promoted"));
    inProduction.awaitPhase("Promoted");
    assertThat(Instant.parse(inProduction.json().at("/metadata/creationTimestamp").asText()))
        .isAfter(
            Instant.parse(staging.graph().json().at("/status/builds/1/servingSince").asText())
                .plusSeconds(2));

    // As after an upgrade from a version that listed no builds.
    JsonNode builds = staging.graph().json().at("/status/builds");
    sandbox
        .kubectl(
            "patch",
            "supergraph/shop",
            "--subresource=status",
            "--type=merge",
            "--patch={\"status\": {\"builds\": null}}")
        .output();
    sandbox.await(
        "the list to be filled from the history",
        () ->
            sandbox
                .kubectl("get", "supergraph/shop", "-ojson")
                .json()
                .at("/status/builds")
                .findValues("build")
                .equals(builds.findValues("build")));

    String withoutPath = Environment.WITH_PATH.replace("path: String", "");
    String client = "Where from ios of Supergraph %s/shop".formatted(production.namespace());
    var schema = Files.writeString(folder.resolve("hello.graphql"), withoutPath);
    sandbox.await(
        "tandem check to name the client",
        () -> {
          production.askForPath();
          return sandbox.tandem("check", schema.toString()).attempt().out().contains(client);
        });
    staging.apply(withoutPath);
    staging.awaitSubgraph("CheckFailed", client);
    assertThat(clients.stop().failures()).isEmpty();
  }
}
