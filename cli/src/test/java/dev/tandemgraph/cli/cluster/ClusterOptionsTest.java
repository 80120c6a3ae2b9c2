package dev.tandemgraph.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tandemgraph.cli.io.CommandException;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ClusterOptionsTest {
  /** No test sends a request, so nothing has to listen there. */
  private static final String KUBECONFIG =
      """
      apiVersion: v1
      kind: Config
      current-context: one
      clusters: [{name: here, cluster: {server: "https://127.0.0.1:1"}}]
      users: [{name: me, user: {token: hush}}]
      contexts:
        - {name: one, context: {cluster: here, user: me}}
        - {name: two, context: {cluster: here, user: me, namespace: team}}
      """;

  @TempDir private Path folder;

  private String namespace(String kubeconfig, String... args) throws IOException {
    Path file = Files.writeString(folder.resolve("config"), kubeconfig);
    String[] all =
        Stream.concat(Stream.of("--kubeconfig=" + file), Stream.of(args)).toArray(String[]::new);
    return CommandLine.populateCommand(new ClusterOptions(), all)
        .call(KubernetesClient::getNamespace);
  }

  @Test
  void choosesTheNamespaceAsKubectlDoes() throws IOException {
    assertThat(namespace(KUBECONFIG)).isEqualTo("default");
    assertThat(namespace("\uFEFF" + KUBECONFIG.replace("\n", "\r\n"), "--context=two"))
        .isEqualTo("team");
    assertThat(namespace(KUBECONFIG, "--context=two", "-n", "other")).isEqualTo("other");
  }

  @Test
  void aMisspeltContextNeverFallsBackToAnotherCluster() {
    assertThatThrownBy(() -> namespace(KUBECONFIG, "--context=tow"))
        .hasMessage("the kubeconfig has no context \"tow\"");
  }

  @Test
  void aBrokenKubeconfigIsNamedButNotQuoted() {
    assertThatThrownBy(() -> namespace("users: [{token: hush"))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("as a kubeconfig")
        .hasMessageNotContaining("hush");
  }
}
