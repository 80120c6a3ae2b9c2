package dev.tandemgraph.operator.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsExchange;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import dev.tandemgraph.federation.connectors.net.Tls;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;

/** A folder with a self-signed tls.crt from openssl, and its tls.key. */
record Certificate(Path folder) {

  /** {@code key} is the openssl command that prints the key. */
  static Certificate create(Path parent, String name, String key) throws Exception {
    var certificate = new Certificate(Files.createDirectories(parent.resolve(name)));
    certificate.run("openssl " + key + " > tls.key");
    certificate.run(
        "openssl req -x509 -key tls.key -out tls.crt -subj /CN=%1$s -addext subjectAltName=DNS:%1$s,IP:127.0.0.1"
            .formatted(name));
    return certificate;
  }

  static Certificate create(Path parent, String name) throws Exception {
    return create(parent, name, "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256");
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  /** A server that wants one of these clients, and answers with its name and any proxy's login. */
  HttpsServer serve(Certificate... clients) throws Exception {
    run("openssl pkcs12 -export -in tls.crt -inkey tls.key -out store.p12 -passout pass:test");
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    char[] password = "test".toCharArray();
    keys.init(KeyStore.getInstance(folder.resolve("store.p12").toFile(), password), password);
    var trusted = new StringBuilder();
    for (Certificate client : clients) {
      trusted.append(client.read("tls.crt"));
    }
    Tls trust = Credentials.of(Map.of("ca.crt", trusted.toString())).tls();
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), new TrustManager[] {trust.trustManager()}, null);

    var server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(
        new HttpsConfigurator(context) {
          @Override
          public void configure(HttpsParameters parameters) {
            var tls = context.getDefaultSSLParameters();
            tls.setNeedClientAuth(true);
            parameters.setSSLParameters(tls);
          }
        });
    server.createContext(
        "/",
        exchange ->
            LoopbackServer.send(
                exchange,
                200,
                ((HttpsExchange) exchange).getSSLSession().getPeerPrincipal().getName()
                    + exchange
                        .getRequestHeaders()
                        .getOrDefault("Proxy-Authorization", List.of())
                        .stream()
                        .findAny()
                        .orElse("")));
    server.start();
    return server;
  }

  private void run(String script) throws Exception {
    Process process =
        new ProcessBuilder("sh", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    byte[] output = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).as(new String(output, UTF_8)).isZero();
  }
}
