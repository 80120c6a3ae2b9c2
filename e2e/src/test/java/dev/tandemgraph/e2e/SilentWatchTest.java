package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * An operator reaches the API server through a relay. It may only read, so it stays a standby, and
 * its metrics show what it has seen.
 */
@Tag("soak")
@ExtendWith(Scenario.class)
class SilentWatchTest {
  private static final String BROKEN = "tandem_watches_broken";
  private static final String SUBGRAPHS = "tandem_resource_state{kind=\"Subgraph\"";

  private final Sandbox sandbox;

  SilentWatchTest(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  @Test
  void watchesAreRenewedAndOnlyAFaultThatARestartCouldCureFailsLiveness(@TempDir Path folder)
      throws IOException {
    allow("get, list, watch");
    try (var relay = new Relay(client -> Relay.apiServer());
        var operator =
            new LocalOperator(
                sandbox,
                kubeconfig(folder, relay),
                "--leader-election-namespace=" + sandbox.namespace())) {
      sandbox.await("the operator", () -> operator.get("/readyz").isPresent());

      relay.goSilent();
      relay.admitNewConnections();
      var began = Instant.now();
      addSubgraph("first");
      sandbox.await("the first change", () -> operator.metric(SUBGRAPHS) == 1);
      System.out.printf(
          "A change behind silent watches was seen after %.1f s%n",
          Duration.between(began, Instant.now()).toMillis() / 1000.0);
      sandbox.await("every watch", () -> operator.metric(BROKEN) == 0);

      relay.goSilent();
      addSubgraph("second");
      sandbox.await("the silence to be noticed", () -> operator.metric(BROKEN) > 0);
      // Longer than a watch may stay broken while the API server answers.
      var end = Instant.now().plusSeconds(80);
      sandbox.await(
          "the outage's end",
          () -> {
            assertThat(operator.get("/healthz")).isPresent();
            return Instant.now().isAfter(end);
          });
      assertThat(operator.metric(SUBGRAPHS)).isEqualTo(1);

      allow("get, list");
      relay.admitNewConnections();
      sandbox.await("liveness to fail", () -> operator.get("/healthz").isEmpty());

      allow("get, list, watch");
      sandbox.await("the second change", () -> operator.metric(SUBGRAPHS) == 2);
      sandbox.await("liveness", () -> operator.get("/healthz").isPresent());
    }
  }

  private void addSubgraph(String name) {
    sandbox
        .kubectl("create", "--filename=-")
        .reading(
            """
        apiVersion: tandemgraph.dev/v1alpha1
        kind: Subgraph
        metadata: {name: %s}
        spec: {url: 'http://unused/graphql', schema: {sdl: 'type Query { a: Int }'}}
        """
                .formatted(name))
        .output();
  }

  private void allow(String verbs) {
    sandbox
        .kubectl("apply", "--filename=-")
        .reading(
            """
        apiVersion: rbac.authorization.k8s.io/v1
        kind: Role
        metadata: {name: reader}
        rules: [{apiGroups: ['*'], resources: ['*'], verbs: [%s]}]
        """
                .formatted(verbs))
        .output();
  }

  private Path kubeconfig(Path folder, Relay relay) throws IOException {
    sandbox.kubectl("create", "serviceaccount", "reader").output();
    sandbox
        .kubectl("create", "rolebinding", "reader", "--role=reader")
        .with("--serviceaccount=" + sandbox.namespace() + ":reader")
        .output();
    return Files.writeString(
        folder.resolve("kubeconfig"),
        """
        apiVersion: v1
        kind: Config
        current-context: a
        contexts: [{name: a, context: {cluster: a, user: a}}]
        clusters: [{name: a, cluster: {server: 'https://%s', insecure-skip-tls-verify: true}}]
        users: [{name: a, user: {token: %s}}]
        """
            .formatted(
                relay.address(), sandbox.kubectl("create", "token", "reader").output().strip()));
  }
}
