package dev.tandemgraph.cli.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The plugin's tokens count its runs. */
class CredentialPluginTest {
  private static final String PLUGIN =
      """
      echo >>"$0.runs"
      echo "apiVersion: client.authentication.k8s.io/v1beta1"
      echo "status: {token: t$(($(wc -l <"$0.runs"))), expirationTimestamp: '$1'}"
      """;

  @ParameterizedTest
  @CsvSource({
    "2999-01-01T00:00:00Z, none, t1 t1",
    "2999-01-01T00:00:00Z, t1, t1 t2 t2",
    "2001-01-01T00:00:00+02:00, none, t2 t3"
  })
  void runsAgainOnlyOnceItsTokenHasExpiredOrIsRefused(
      String expiry, String refused, String sent, @TempDir Path folder) throws IOException {
    List<String> tokens = new CopyOnWriteArrayList<>();
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String token =
              exchange.getRequestHeaders().getFirst("Authorization").replace("Bearer ", "");
          tokens.add(token);
          try (exchange) {
            exchange.sendResponseHeaders(token.equals(refused) ? 401 : 200, 0);
            exchange.getResponseBody().write("{}".getBytes(UTF_8));
          }
        });
    server.start();
    Path file =
        Files.writeString(
            folder.resolve("config"),
            """
        current-context: a
        contexts: [{name: a, context: {cluster: a, user: a}}]
        clusters: [{name: a, cluster: {server: "http://127.0.0.1:%d"}}]
        users: [{name: a, user: {exec: {apiVersion: client.authentication.k8s.io/v1beta1, command: sh, args: ['%s', '%s']}}}]
        """
                .formatted(
                    server.getAddress().getPort(),
                    Files.writeString(folder.resolve("plugin"), PLUGIN),
                    expiry));

    try {
      CommandLine.populateCommand(new ClusterOptions(), "--kubeconfig=" + file)
          .call(client -> List.of(client.pods().list(), client.pods().list()));
    } finally {
      server.stop(0);
    }

    assertThat(String.join(" ", tokens)).isEqualTo(sent);
  }
}
