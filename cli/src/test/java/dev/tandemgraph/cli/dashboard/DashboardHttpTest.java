package dev.tandemgraph.cli.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.cli.live.ShopClusterTest;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may ask the dashboard what. */
class DashboardHttpTest extends ShopClusterTest {
  private static final String STEER = "POST /api/steer?graph=shop/shop";
  private static final String JSON = "Content-Type: application/json";

  private RunningDashboard dashboard;

  @BeforeEach
  void serve() {
    dashboard = new RunningDashboard(cluster.kubeconfig(), 0);
  }

  @AfterEach
  void stop() throws InterruptedException {
    dashboard.close();
  }

  /** By hand, since Java's clients do not let a caller choose the Host. */
  private String ask(String request, String body, String... headers) throws IOException {
    String host =
        Stream.of(headers).anyMatch(header -> header.startsWith("Host:"))
            ? ""
            : "Host: 127.0.0.1:8470\r\n";
    try (var socket = new Socket(dashboard.url.getHost(), dashboard.url.getPort())) {
      socket.setSoTimeout(30_000);
      socket
          .getOutputStream()
          .write(
              "%s HTTP/1.1\r\n%s%sConnection: close\r\nContent-Length: %d\r\n\r\n%s"
                  .formatted(
                      request,
                      host,
                      Stream.of(headers).map(header -> header + "\r\n").collect(joining()),
                      body.length(),
                      body)
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: rebound.example:8470",
        "Host: 127.0.0.1.example",
        "Host: localhost:8470@example",
        "Origin: https://other.example",
        "Origin: http://127.0.0.1:3000",
        "Origin: null",
        "Sec-Fetch-Site: cross-site",
        "Sec-Fetch-Site: same-site"
      })
  void anotherPageCanNeitherReadNorAct(String header) throws IOException {
    for (String request : List.of("GET /api/live", "GET /api/schema?graph=shop/shop", STEER)) {
      assertThat(ask(request, "", header, JSON))
          .startsWith("HTTP/1.1 403")
          .doesNotContainIgnoringCase("access-control");
    }
  }

  @Test
  void itsOwnPageCanRead() throws IOException {
    assertThat(
            ask(
                "GET /api/schema?graph=shop/shop",
                "",
                "Host: localhost:9",
                "Origin: http://localhost:9",
                "Sec-Fetch-Site: same-origin"))
        .startsWith("HTTP/1.1 200")
        .contains("\"name\":\"Review\"");
  }

  @Test
  void aLinkFromElsewhereGetsAPageWithoutDataThatCannotBeFramed() throws IOException {
    assertThat(ask("GET /", "", "Sec-Fetch-Site: cross-site"))
        .startsWith("HTTP/1.1 200")
        .contains("frame-ancestors 'none'", "default-src 'none'", "id=\"data\">{}<")
        .doesNotContain("unsafe-");
    assertThat(ask("GET /", "", "Host: rebound.example")).startsWith("HTTP/1.1 403");
  }

  @Test
  void aFormCannotAct() throws IOException {
    assertThat(ask(STEER, "{}", "Content-Type: text/plain")).startsWith("HTTP/1.1 415");
    assertThat(ask("GET /api/steer?graph=shop/shop", "")).startsWith("HTTP/1.1 404");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "{",
        "{\"button\": \"ABORT\"}",
        "{\"button\": \"DELETE\", \"rollout\": \"a\", \"release\": \"b\"}"
      })
  void anActionMustNameWhatItIsFor(String body) throws IOException {
    assertThat(ask(STEER, body, JSON)).startsWith("HTTP/1.1 400");
  }

  @ParameterizedTest
  @CsvSource({
    "/api/history, 400, NAMESPACE/NAME",
    "/api/history?graph=shop/..%2Fsecrets, 400, NAMESPACE/NAME",
    "/api/history?graph=shop/none, 404, no Supergraph shop/none",
    "/api/difference?graph=shop/shop&from=../a&to=b, 400, from is not a release",
    "/api/difference?graph=shop/shop&from=a&to=b, 422, does not keep release a"
  })
  void aBadRequestIsToldWhy(String path, int status, String why) throws IOException {
    assertThat(ask("GET " + path, "")).startsWith("HTTP/1.1 " + status).contains(why);
  }

  @Test
  void aPortThatIsTakenIsNamed() {
    var second = cluster.run("dashboard", "--port", dashboard.url.getPort());

    assertThat(second.exitCode()).isEqualTo(2);
    assertThat(second.err()).contains("cannot listen on " + dashboard.url.getAuthority());
  }
}
