package dev.tandemgraph.operator.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tandemgraph.federation.connectors.net.Network;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutboundTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);

  @AutoClose private final LoopbackServer server = new LoopbackServer();
  @AutoClose private final Outbound outbound = new Outbound(List.of(), Network.DIRECT);

  private String post() throws IOException {
    return outbound.postJson(server.url("/secret-path"), "{\"é\":1}", PATIENT, 100);
  }

  @Test
  void postsAndReadsUtf8() throws IOException {
    server.answer(200, "ü");

    assertThat(post()).isEqualTo("ü");
    assertThat(server.received().get(0).body()).isEqualTo("{\"é\":1}");
    assertThat(server.received().get(0).headers().getFirst("Content-Type"))
        .isEqualTo("application/json");
  }

  @ParameterizedTest
  @ValueSource(ints = {401, 404, 503})
  void anErrorNamesTheHostAndStatusButNotThePath(int status) {
    server.answer(status, "no");

    assertThatThrownBy(this::post)
        .isInstanceOf(IOException.class)
        .hasMessage(server.url("").getAuthority() + " answered with HTTP status " + status);
  }

  @Test
  void doesNotFollowARedirect() {
    server.handle(
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/elsewhere");
          LoopbackServer.send(exchange, 307, "");
        });

    assertThatThrownBy(this::post).hasMessageContaining("redirects are not followed");
    assertThat(server.received()).hasSize(1);
  }

  @Test
  void keepsNoCookies() throws IOException {
    server.handle(
        exchange -> {
          exchange.getResponseHeaders().add("Set-Cookie", "session=1");
          LoopbackServer.send(exchange, 200, "");
        });
    post();
    post();

    assertThat(server.received().get(1).headers().containsKey("Cookie")).isFalse();
  }

  @Test
  void theTimeoutCoversTheBody() {
    server.hang();

    assertThatThrownBy(() -> outbound.postJson(server.url("/"), "{}", Duration.ofMillis(300), 100))
        .hasMessageEndingWith("did not answer within 300ms");
  }

  @Test
  void refusesAnAnswerPastTheLimit() {
    server.answer(200, "x".repeat(101));

    assertThatThrownBy(this::post).hasMessageEndingWith("answered with more than 100 bytes");
  }

  @Test
  void saysWhenTheConnectionIsClosed() {
    server.handle(exchange -> exchange.close());

    assertThatThrownBy(this::post)
        .hasMessageEndingWith("closed the connection or did not speak HTTP");
  }

  @Test
  void theAllowedHostsBindUsersUrlsButNotPods() throws IOException {
    server.answer(200, "ok");
    try (var strict = new Outbound(List.of("*.example"), Network.DIRECT)) {
      assertThatThrownBy(() -> strict.postJson(server.url("/"), "{}", PATIENT, 100))
          .hasMessage("127.0.0.1 is not among the allowed hosts");
      assertThat(server.received()).isEmpty();
      assertThat(strict.postJsonToPod(server.url("/"), "{}", PATIENT, 100)).isEqualTo("ok");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ftp://%s/", "http://user:password@%s/", "//%s/"})
  void refusesWhatIsNotAPlainHttpUrl(String form) {
    URI url = URI.create(form.formatted(server.url("").getAuthority()));

    assertThatThrownBy(() -> outbound.postJson(url, "{}", PATIENT, 100))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("must be an http or https URL");
    assertThat(server.received()).isEmpty();
  }
}
