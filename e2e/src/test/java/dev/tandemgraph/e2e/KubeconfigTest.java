package dev.tandemgraph.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.ExtendedSSLSession;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * kubectl and tandem get the same kubeconfig. Its user may list nothing, so the API server's
 * refusal says whom it took each of them for, and in which namespace.
 */
@ExtendWith(Scenario.class)
class KubeconfigTest {
  private static final Pattern REFUSAL =
      Pattern.compile(
          "User \"[^\"]+\" cannot list resource \"supergraphs\".* namespace \"[^\"]+\"");
  private static final String CLUSTER = "server: '$SERVER', certificate-authority: ca.crt";
  private static final String GATEWAY =
      "server: 'https://$GATEWAY', certificate-authority: gateway.crt, tls-server-name: gateway";

  private static final String FILES =
      """
      cd "$1"
      openssl ecparam -genkey -name prime256v1 >sec1.key
      openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-384 >pkcs8.key
      openssl genrsa -traditional 2048 >pkcs1.key
      openssl genpkey -algorithm ed25519 >ed25519.key
      cp sec1.key gateway.key
      for name in sec1 pkcs8 pkcs1 ed25519 gateway; do
        openssl req -x509 -key $name.key -out $name.crt -subj /CN=$name -addext subjectAltName=DNS:$name,IP:127.0.0.1
      done
      openssl pkcs12 -export -in gateway.crt -inkey gateway.key -out gateway.p12 -passout pass:test
      mkdir 'my bin'
      cat >'my bin/login' <<'END'
      #!/bin/sh
      cd "$(dirname "$0")/.."
      echo 'Warning: this plugin has news' >&2
      [ "$1|$2|$MOOD" = 'a "b" $HOME;||very good' ] || exit 3
      printf %s "$KUBERNETES_EXEC_INFO" >info.json
      cat "$3"
      END
      chmod +x 'my bin/login'
      """;

  @TempDir private static Path folder;
  private static final Map<String, String> VALUES = new HashMap<>();
  private static final List<Relay> RELAYS = new ArrayList<>();

  @BeforeAll
  static void prepare(Sandbox sandbox) throws Exception {
    Command.of(Path.of("sh")).with("-ec", FILES, "sh", folder.toString()).output();
    sandbox.kubectl("create", "serviceaccount", "nobody").output();
    String token = sandbox.kubectl("create", "token", "nobody").output().strip();
    String authority = Relay.cluster().path("certificate-authority-data").asText();
    Files.write(folder.resolve("ca.crt"), Base64.getDecoder().decode(authority));
    write("token", token + "\n");
    write("token.json", credential(Map.of("token", token)));
    write(
        "certificate.json",
        credential(
            Map.of(
                "token",
                token,
                "clientCertificateData",
                read("pkcs8.crt"),
                "clientKeyData",
                read("pkcs8.key"))));

    VALUES.put("$SERVER", Relay.cluster().path("server").asText());
    VALUES.put("$CA", authority);
    VALUES.put("$TOKEN", token);
    VALUES.put(
        "$ADMIN",
        Json.parseYaml(Files.readString(Cluster.STATE.resolve("kubeconfig")))
            .at("/users/0/user")
            .toString()
            .replaceAll("^.|.$", ""));
    VALUES.put("$KEY", Base64.getEncoder().encodeToString(read("sec1.key").getBytes(UTF_8)));
    VALUES.put(
        "$LOGIN",
        "apiVersion: client.authentication.k8s.io/v1, interactiveMode: IfAvailable, command: ./my bin/login, env: [{name: MOOD, value: very good}], args: ['a \"b\" $HOME;', ''");
    SSLContext tls = gatewayTls();
    var gateway =
        (SSLServerSocket)
            tls.getServerSocketFactory().createServerSocket(0, 0, InetAddress.getLoopbackAddress());
    gateway.setNeedClientAuth(true);
    keep(
        "$GATEWAY",
        new Relay(
            gateway,
            client -> {
              var session = (ExtendedSSLSession) ((SSLSocket) client).getSession();
              assertThat(session.getRequestedServerNames())
                  .containsExactly(new SNIHostName("gateway"));
              return tls.getSocketFactory()
                  .createSocket(Relay.apiServer(), "kubernetes", 443, true);
            }));
    keep("$PLAIN_PROXY", new Relay(Relay::httpProxy));
    keep("$SOCKS", new Relay(Relay::socksProxy));
    keep(
        "$TLS_PROXY",
        new Relay(
            tls.getServerSocketFactory().createServerSocket(0, 0, InetAddress.getLoopbackAddress()),
            Relay::httpProxy));
  }

  @AfterAll
  static void stop() throws IOException {
    for (Relay relay : RELAYS) {
      relay.close();
    }
  }

  @Test
  void aPluginGetsWhatKubectlGivesItAndItsCertificateIsUsed() throws IOException {
    Path file =
        kubeconfig(
            GATEWAY
                + ", extensions: [{name: client.authentication.k8s.io/exec, extension: {audience: [a]}}]",
            "exec: {$LOGIN, certificate.json], provideClusterInfo: true}");
    var environment = List.of("KUBECONFIG=" + file);

    String expected = refusal(kubectl(environment));
    var info = Json.parse(read("info.json"));
    Files.delete(folder.resolve("info.json"));
    var result = tandem(environment);

    assertThat(refusal(result)).isEqualTo(expected);
    assertThat(result.err()).contains("this plugin has news");
    assertThat(Json.parse(read("info.json"))).isEqualTo(info);
  }

  @Test
  void severalFilesAreMergedAndTheFirstWins() throws IOException {
    Path first = Files.createDirectories(folder.resolve("other")).resolve("first");
    Files.writeString(
        first,
        "\uFEFFcurrent-context: two\r\nusers:\r\n- {name: me, user: {tokenFile: ../token}}\r\n");
    Path second = folder.resolve("second");
    Files.writeString(
        second,
        "contexts: [{name: two, context: {cluster: here, user: me, namespace: other}}]",
        StandardCharsets.UTF_16);
    var files =
        "%s::%s:%s:%s:%s"
            .formatted(
                first,
                folder.resolve("absent"),
                write("empty", ""),
                second,
                kubeconfig(CLUSTER, "token: wrong"));

    assertThat(agreed("KUBECONFIG=" + files)).contains(":nobody\"").endsWith("\"other\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        GATEWAY + "| token: $TOKEN, client-certificate: pkcs8.crt, client-key: pkcs8.key | nobody",
        "server: 'https://127.0.0.1:1', certificate-authority-data: $CA, tls-server-name: kubernetes.default.svc, proxy-url: 'socks5://me:secret@$SOCKS' | $ADMIN, as: zoë, as-uid: '7', as-groups: [a b], as-user-extra: {a.example/b: [c]} | zoë",
      })
  void theApiServerSeesTheSameUser(String cluster, String user, String name) throws IOException {
    assertThat(agreed("KUBECONFIG=" + kubeconfig(cluster, user))).contains(name + "\"");
  }

  @Tag("soak")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        CLUSTER + "| exec: {$LOGIN, token.json]}",
        CLUSTER + "| token: $TOKEN, exec: {$LOGIN, absent.json]}",
        CLUSTER
            + "| auth-provider: {name: oidc, config: {id-token: $TOKEN, client-id: a, idp-issuer-url: 'https://127.0.0.1:1'}}",
        CLUSTER + "| token: stale, tokenFile: token",
        GATEWAY + "| token: $TOKEN, client-certificate: sec1.crt, client-key-data: $KEY",
        GATEWAY + "| token: $TOKEN, client-certificate: pkcs1.crt, client-key: pkcs1.key",
        GATEWAY + "| token: $TOKEN, client-certificate: ed25519.crt, client-key: ed25519.key",
        "<<: {server: '$SERVER/'}, insecure-skip-tls-verify: yes, tls-server-name: any | token: $TOKEN",
        "server: 'https://127.0.0.1:1', certificate-authority: ca.crt, tls-server-name: kubernetes.default.svc, proxy-url: 'http://me:secret@$PLAIN_PROXY' | token: $TOKEN",
        "server: 'https://127.0.0.1:1', insecure-skip-tls-verify: true, proxy-url: 'https://me:secret@$TLS_PROXY' | token: $TOKEN",
      })
  void soDoRarerForms(String cluster, String user) throws IOException {
    assertThat(agreed("KUBECONFIG=" + kubeconfig(cluster, user))).contains(":nobody\"");
  }

  @Tag("soak")
  @Test
  void theEnvironmentsProxyIsUsed() throws IOException {
    // This machine, by an address that is not exempt from the proxy as loopback is.
    var file =
        kubeconfig("server: 'https://0.0.0.0:1', insecure-skip-tls-verify: true", "token: $TOKEN");

    assertThat(
            agreed(
                "KUBECONFIG=" + file,
                fill("HTTPS_PROXY=me:secret@$PLAIN_PROXY"),
                "NO_PROXY=*.example,a_b"))
        .contains(":nobody\"");
  }

  @Tag("soak")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        CLUSTER + ", tls-server-name: other | token: $TOKEN | not verified",
        "server: '$SERVER', certificate-authority: gateway.crt | token: $TOKEN | could not reach",
        CLUSTER + "| tokenFile: absent | user \"me\": cannot read",
        GATEWAY + "| client-certificate: sec1.crt, client-key: pkcs8.key | the client key is",
        CLUSTER + "| exec: {$LOGIN, absent.json]} | failed with exit code 1",
        CLUSTER + "| exec: {$LOGIN, token]} | printed no ExecCredential",
        CLUSTER
            + "| exec: {apiVersion: client.authentication.k8s.io/v1beta1, command: absent-plugin, installHint: Ask the platform team} | Ask the platform team",
      })
  void whatKubectlRefusesIsExplained(String cluster, String user, String explanation)
      throws IOException {
    var environment = List.of("KUBECONFIG=" + kubeconfig(cluster, user));

    assertThat(kubectl(environment).err()).isNotBlank().doesNotContainPattern(REFUSAL);
    assertThat(tandem(environment).err())
        .contains(explanation)
        .doesNotContain(VALUES.get("$TOKEN"));
  }

  private static String agreed(String... environment) {
    String expected = refusal(kubectl(List.of(environment)));
    assertThat(refusal(tandem(List.of(environment)))).isEqualTo(expected);
    return expected;
  }

  private static String refusal(Command.Result result) {
    return REFUSAL
        .matcher(result.err())
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError(result.err()))
        .group();
  }

  private static Command.Result kubectl(List<String> environment) {
    return run(
        environment,
        Cluster.kubectl("get", "supergraphs", "--cache-dir=" + folder.resolve("cache")));
  }

  private static Command.Result tandem(List<String> environment) {
    return run(environment, Command.of(Cluster.ROOT.resolve("bin/tandem")).with("status"));
  }

  private static Command.Result run(List<String> environment, Command command) {
    return Command.of(Path.of("env"))
        .with(environment.toArray(String[]::new))
        .with(command.words().toArray(String[]::new))
        .attempt();
  }

  private static Path kubeconfig(String cluster, String user) throws IOException {
    return write(
        "kubeconfig",
        fill(
            """
        current-context: one
        contexts: [{name: one, context: {cluster: here, user: me, namespace: team}}]
        clusters: [{name: here, cluster: {%s}}]
        users: [{name: me, user: {%s}}]
        """
                .formatted(cluster, user)));
  }

  private static String fill(String text) {
    for (var value : VALUES.entrySet()) {
      text = text.replace(value.getKey(), value.getValue());
    }
    return text;
  }

  private static String credential(Map<String, String> status) {
    return new ObjectMapper()
        .valueToTree(
            Map.of(
                "kind",
                "ExecCredential",
                "apiVersion",
                "client.authentication.k8s.io/v1",
                "status",
                status))
        .toString();
  }

  /** Trusts the clients' certificates and the API server's. */
  private static SSLContext gatewayTls() throws Exception {
    char[] password = "test".toCharArray();
    KeyStore store = KeyStore.getInstance(folder.resolve("gateway.p12").toFile(), password);
    for (String name : List.of("sec1", "pkcs8", "pkcs1", "ed25519", "ca")) {
      try (var pem = Files.newInputStream(folder.resolve(name + ".crt"))) {
        store.setCertificateEntry(
            name, CertificateFactory.getInstance("X.509").generateCertificate(pem));
      }
    }
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, password);
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return tls;
  }

  private static void keep(String name, Relay relay) {
    RELAYS.add(relay);
    VALUES.put(name, relay.address());
  }

  private static String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  private static Path write(String file, String text) throws IOException {
    return Files.writeString(folder.resolve(file), text);
  }
}
