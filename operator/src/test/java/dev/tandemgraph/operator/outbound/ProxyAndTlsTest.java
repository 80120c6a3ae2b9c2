package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsServer;
import dev.tandemgraph.api.common.NameRef;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.federation.connectors.net.Proxies;
import dev.tandemgraph.federation.connectors.net.Tls;
import io.fabric8.kubernetes.api.model.ConfigMap;
import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the proxy knows api.example, and takes it for a server of the test's. */
class ProxyAndTlsTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final String LOGIN =
      "Proxy-Authorization: Basic "
          + Base64.getEncoder().encodeToString("me:p@s+:s".getBytes(UTF_8));

  @TempDir private Path folder;
  @AutoClose private final LoopbackServer server = new LoopbackServer();
  @AutoClose private final LoopbackProxy proxy = new LoopbackProxy();
  private final Map<String, String> environment = new HashMap<>();
  private List<String> allowedHosts = List.of();
  private HttpsServer secure;

  ProxyAndTlsTest() throws IOException {
    proxy.target = server.url("").getPort();
    environment.put("HTTP_PROXY", "http://me:p%40s+:s@" + proxy.address());
    environment.put("HTTPS_PROXY", environment.get("HTTP_PROXY"));
  }

  @AfterEach
  void stop() {
    if (secure != null) {
      secure.stop(0);
    }
  }

  private Outbound outbound() throws IOException {
    Proxies.Resolver none =
        host -> {
          throw new UnknownHostException(host);
        };
    return new Outbound(
        allowedHosts, new Network(Proxies.of(environment, none), Tls.of(environment)));
  }

  private String post(String url, Credentials credentials) throws IOException {
    try (var outbound = outbound()) {
      return outbound
          .post(Outbound.Post.json(URI.create(url), "{}", credentials), PATIENT, 100)
          .body();
    }
  }

  /** Starts api.example, and returns its certificate. */
  private String serveTo(Certificate... clients) throws Exception {
    var own = Certificate.create(folder, "api.example");
    secure = own.serve(clients);
    proxy.target = secure.getAddress().getPort();
    return own.read("tls.crt");
  }

  private static Credentials secret(Map<String, String> entries) throws IOException {
    return Fixtures.secret(entries).credentials("team", new NameRef("access"));
  }

  @Test
  void plainHttpGoesToTheProxyWithItsLogin() throws IOException {
    allowedHosts = List.of("api.example");
    server.answer(200, "ok");

    assertThat(post("http://api.example/hook", Credentials.NONE)).isEqualTo("ok");
    assertThat(proxy.heads)
        .singleElement()
        .asString()
        .startsWith("POST http://api.example/hook ")
        .contains(LOGIN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "genrsa 2048",
        "genrsa -traditional 2048",
        "ecparam -genkey -name prime256v1",
        "ecparam -genkey -noout -name secp521r1",
        "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-384",
        "genpkey -algorithm ed25519"
      })
  void aSecretsCertificateGoesThroughTheTunnelAndTheProxysLoginDoesNot(String key)
      throws Exception {
    var client = Certificate.create(folder, "team", key);
    var entries =
        Map.of(
            "ca.crt",
            serveTo(client),
            "tls.crt",
            client.read("tls.crt"),
            "tls.key",
            client.read("tls.key").replace("\n", "\r\n"));

    assertThat(post("https://api.example/hook", secret(entries))).isEqualTo("CN=team");
    assertThat(proxy.heads)
        .singleElement()
        .asString()
        .startsWith("CONNECT api.example:443 ")
        .contains(LOGIN);
  }

  @Test
  void theOperatorsOwnCertificateIsRenewedAndGivesWayToASecrets() throws Exception {
    var first = Certificate.create(folder, "first");
    var second = Certificate.create(folder, "second");
    String authority = serveTo(first, second);
    Files.writeString(first.folder().resolve("ca.crt"), authority);
    environment.put("TANDEM_TLS_DIR", first.folder().toString());
    String url = "https://127.0.0.1:" + proxy.target;

    assertThat(post(url, Credentials.NONE)).isEqualTo("CN=first");
    assertThatThrownBy(() -> post(url, secret(Map.of("ca.crt", authority))))
        .isInstanceOf(IOException.class);

    try (var outbound = outbound()) {
      for (String file : List.of("tls.crt", "tls.key")) {
        Files.writeString(first.folder().resolve(file), second.read(file));
      }
      assertThat(outbound.postJson(URI.create(url), "{}", PATIENT, 100)).isEqualTo("CN=second");
    }
  }

  @Test
  void aKeyOfAnotherCertificateIsRefusedAtOnce() throws Exception {
    var entries =
        Map.of(
            "tls.crt",
            Certificate.create(folder, "a").read("tls.crt"),
            "tls.key",
            Certificate.create(folder, "b").read("tls.key"));

    assertThatThrownBy(() -> secret(entries))
        .hasMessage("Secret access cannot be used: the client key is not the client certificate's");
  }

  @Test
  void theAllowedHostsHoldBehindTheProxyAndDoNotIncludeIt() {
    allowedHosts = List.of("other.example");

    for (String url :
        List.of("http://api.example", "https://api.example", "http://" + proxy.address())) {
      assertThatThrownBy(() -> post(url, Credentials.NONE))
          .hasMessageContaining("is not among the allowed hosts");
    }
    assertThat(proxy.heads).isEmpty();
  }

  @Test
  void aProxyThatAUsersKubeconfigNamesMustBeAllowedToo() throws IOException {
    allowedHosts = List.of("api.example");
    String kubeconfig =
        """
        clusters: [{name: a, cluster: {server: "https://api.example", proxy-url: "http://%s"}}]
        contexts: [{name: a, context: {cluster: a}}]
        """
            .formatted(proxy.address());

    try (var outbound = outbound();
        var cluster = outbound.cluster(kubeconfig, PATIENT)) {
      assertThatThrownBy(() -> cluster.get(ConfigMap.class, "team", "a"))
          .hasMessage("127.0.0.1 is not among the allowed hosts");
    }
    assertThat(proxy.heads).isEmpty();
  }

  @Test
  void saysWhenTheProxyRefuses() {
    proxy.refuses = true;

    assertThatThrownBy(() -> post("https://api.example/secret", Credentials.NONE))
        .hasMessage("the proxy refused to connect to api.example, with HTTP status 403");
  }
}
