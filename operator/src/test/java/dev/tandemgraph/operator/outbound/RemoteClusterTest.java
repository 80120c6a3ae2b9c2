package dev.tandemgraph.operator.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import dev.tandemgraph.federation.connectors.net.Network;
import io.fabric8.kubernetes.api.model.ConfigMap;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteClusterTest {
  private static final String FOUND =
      "{\"apiVersion\": \"v1\", \"kind\": \"ConfigMap\", \"metadata\": {\"name\": \"usage\"}}";
  private static final String TOKEN = "hidden-token";

  @AutoClose private final LoopbackServer server = new LoopbackServer();
  @AutoClose private Outbound outbound = new Outbound(List.of(), Network.DIRECT);

  @Test
  void sendsOnlyTheKubeconfigsOwnCredentials() throws IOException {
    server.answer(200, FOUND);

    assertThat(get("server: '%s'".formatted(server.url("/prefix/")), "token: " + TOKEN))
        .isPresent();
    assertThat(get(plain(), "")).isPresent();

    assertThat(server.received().get(0).path())
        .isEqualTo("/prefix/api/v1/namespaces/shop/configmaps/usage");
    assertThat(server.received())
        .extracting(request -> request.headers().getFirst("Authorization"))
        .containsExactly("Bearer " + TOKEN, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      | exec: {command: hidden}           | its exec would run a command
      | exec: {}                          | its exec would run a command
      | auth-provider: {name: hidden}     | its auth-provider would run a plugin
      | tokenFile: hidden                 | its tokenFile would read a file
      | client-certificate: hidden        | its client-certificate would read a file
      | client-key: hidden                | its client-key would read a file
      | as: hidden                        | its as is not supported
      | client-key-data: aGlkZGVu         | only one of client-certificate-data
      | token: [hidden                    | not one YAML or JSON document
      certificate-authority: hidden       | | its certificate-authority would read a file
      certificate-authority-data: aGlkZGVu | | its certificate-authority-data is not a PEM
      proxy-url: file:///hidden           | | its proxy-url must be an http, https or socks5 URL
      """)
  void refusesWithoutQuotingOrConnecting(String cluster, String user, String why) {
    assertThatIOException()
        .isThrownBy(
            () -> get(plain() + (cluster == null ? "" : ", " + cluster), user == null ? "" : user))
        .withMessageContaining(why)
        .withMessageNotContaining("hidden")
        .withNoCause();
    assertThat(server.received()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "hidden",
        "[]",
        "current-context: hidden",
        "a: 1\n---\nb: 2",
        "contexts: [{}]\nclusters: [{}]"
      })
  void aFileThatNamesNoClusterIsRefused(String text) {
    assertThatIOException()
        .isThrownBy(() -> outbound.cluster(text, Duration.ofSeconds(1)))
        .withMessageNotContaining("hidden");
  }

  @Test
  void allowedHostsApplyToTheServerAndToItsProxy() throws IOException {
    server.answer(200, FOUND);
    String behindProxy =
        "server: 'http://localhost:%d', proxy-url: '%s'"
            .formatted(
                server.url("").getPort(), server.url("").toString().replace("//", "//me:secret@"));
    assertThat(get(behindProxy, "")).isPresent();
    assertThat(server.received().get(0).path()).startsWith("http://localhost:");
    assertThat(server.received().get(0).headers().getFirst("Proxy-Authorization"))
        .isEqualTo("Basic bWU6c2VjcmV0");

    allowOnly("localhost");
    assertThatIOException()
        .isThrownBy(() -> get(plain(), ""))
        .withMessage("127.0.0.1 is not among the allowed hosts");
    assertThatIOException()
        .isThrownBy(() -> get(behindProxy, ""))
        .withMessage("127.0.0.1 is not among the allowed hosts");
    assertThatIOException()
        .isThrownBy(
            () ->
                get(
                    plain()
                        + ", proxy-url: 'http://localhost:%d'".formatted(server.url("").getPort()),
                    ""))
        .withMessage("127.0.0.1 is not among the allowed hosts");
    assertThat(server.received()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "401, does not accept",
    "403, may not get configmaps/usage in namespace shop",
    "302, HTTP status 302",
    "200, is not the ConfigMap"
  })
  void explainsAnAnswerWithoutRepeatingIt(int status, String why) {
    server.answer(status, "{\"message\": \"%s\"}".formatted(TOKEN));

    assertThatIOException()
        .isThrownBy(() -> get(plain(), "token: " + TOKEN))
        .withMessageContaining(why)
        .withMessageNotContaining(TOKEN);
  }

  @Test
  void limitsSizeAndTime() throws IOException {
    server.answer(200, " ".repeat(5 << 20));
    assertThatIOException().isThrownBy(() -> get(plain(), "")).withMessageContaining("more than");

    server.hang();
    try (var cluster = outbound.cluster(kubeconfig(plain(), ""), Duration.ofMillis(200))) {
      assertThatIOException()
          .isThrownBy(() -> cluster.get(ConfigMap.class, "shop", "usage"))
          .withMessageContaining("did not answer within");
    }
  }

  /** The forms of kubeadm's and k3s's keys. */
  @ParameterizedTest
  @ValueSource(strings = {"genrsa -traditional", "ecparam -name prime256v1 -genkey -noout"})
  void presentsAClientCertificateAndChecksTheServers(String keyCommand, @TempDir Path folder)
      throws Exception {
    for (String command :
        List.of(
            keyCommand + " -out key",
            "req -x509 -key key -out certificate -subj /CN=a -addext subjectAltName=DNS:api.test",
            "pkcs12 -export -inkey key -in certificate -out store -passout pass:a")) {
      assertThat(
              new ProcessBuilder(("openssl " + command).split(" "))
                  .directory(folder.toFile())
                  .start()
                  .waitFor())
          .isZero();
    }
    String certificate =
        Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("certificate")));
    String user =
        "client-certificate-data: %s, client-key-data: %s"
            .formatted(
                certificate,
                Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("key"))));
    HttpsServer tls =
        serverThatNeeds(KeyStore.getInstance(folder.resolve("store").toFile(), "a".toCharArray()));
    try {
      String address = "server: 'https://127.0.0.1:%d'".formatted(tls.getAddress().getPort());
      String trusted = address + ", certificate-authority-data: " + certificate;

      assertThat(get(trusted + ", tls-server-name: api.test", user)).isPresent();
      assertThat(get(address + ", insecure-skip-tls-verify: true", user)).isPresent();
      assertThatIOException().isThrownBy(() -> get(trusted + ", tls-server-name: api.test", ""));
      assertThatIOException().isThrownBy(() -> get(trusted, user)).withMessageContaining("TLS");
      assertThatIOException()
          .isThrownBy(() -> get(address + ", tls-server-name: api.test", user))
          .withMessageContaining("TLS");
    } finally {
      tls.stop(0);
    }
  }

  private static HttpsServer serverThatNeeds(KeyStore store) throws Exception {
    var keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, "a".toCharArray());
    var trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    var context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    var tls = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    tls.setHttpsConfigurator(
        new HttpsConfigurator(context) {
          @Override
          public void configure(HttpsParameters parameters) {
            var needs = context.getDefaultSSLParameters();
            needs.setNeedClientAuth(true);
            parameters.setSSLParameters(needs);
          }
        });
    tls.createContext("/", exchange -> LoopbackServer.send(exchange, 200, FOUND));
    tls.start();
    return tls;
  }

  private void allowOnly(String host) {
    outbound.close();
    outbound = new Outbound(List.of(host), Network.DIRECT);
  }

  private String plain() {
    return "server: '%s'".formatted(server.url(""));
  }

  private Optional<ConfigMap> get(String cluster, String user) throws IOException {
    try (var remote = outbound.cluster(kubeconfig(cluster, user), Duration.ofSeconds(30))) {
      return remote.get(ConfigMap.class, "shop", "usage");
    }
  }

  private static String kubeconfig(String cluster, String user) {
    return """
      current-context: c
      contexts: [{name: other, context: {}}, {name: c, context: {cluster: c, user: u}}]
      clusters: [{name: c, cluster: {%s}}]
      users: [{name: u, user: {%s}}]
      """
        .formatted(cluster, user);
  }
}
