package dev.tandemgraph.operator.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchException;

import dev.tandemgraph.federation.connectors.HostPolicy;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceNamesTest {
  @ParameterizedTest
  @CsvSource({
    "http://reviews, http://reviews.shop.svc",
    "http://reviews:4001/a.b?c=d@e.shop.svc, http://reviews.shop.svc:4001/a.b?c=d@e.shop.svc",
    "https://user:word@reviews-2/graphql, https://user:word@reviews-2.shop.svc/graphql",
    "http://localhost-proxy?a, http://localhost-proxy.shop.svc?a"
  })
  void aShortNameGetsItsNamespace(String written, String qualified) {
    assertThat(ServiceNames.qualify(written, "shop")).isEqualTo(qualified);
    assertThat(ServiceNames.shorten(qualified, "shop")).isEqualTo(written);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://reviews.shop:4001",
        "http://reviews.shop.svc",
        "http://reviews./",
        "https://example.com",
        "http://user:word@example.com",
        "http://LOCALHOST:4001",
        "http://127.0.0.1",
        "http://2130706433",
        "http://[::1]:80"
      })
  void anyOtherMeansTheSameInEveryNamespace(String url) {
    assertThat(ServiceNames.qualify(url, "shop")).isEqualTo(url);
  }

  /** Calls a network in which each host fails for the given cause, and any other answers. */
  private static String call(String url, Map<String, Exception> failures) throws IOException {
    return ServiceNames.call(
        url,
        "shop",
        address -> {
          if (failures.containsKey(address.getHost())) {
            throw new IOException(address.getHost(), failures.get(address.getHost()));
          }
          return address.toString();
        });
  }

  @Test
  void theOperatorCallsTheSubgraphsNamespaceFirst() throws IOException {
    assertThat(call("http://reviews:1/a", Map.of())).isEqualTo("http://reviews.shop.svc:1/a");
    assertThat(call("http://reviews.shop/a", Map.of())).isEqualTo("http://reviews.shop.svc/a");
    assertThat(call("http://example.com", Map.of())).isEqualTo("http://example.com");
  }

  @Test
  void aNameThatWorksOnlyAsWrittenStillWorks() throws IOException {
    var barred =
        catchException(() -> HostPolicy.allowing(List.of("reviews")).resolve("reviews.shop.svc"));
    for (Exception cause : List.of(barred, new UnknownHostException(), new SSLException("name"))) {
      assertThat(call("https://reviews", Map.of("reviews.shop.svc", cause)))
          .isEqualTo("https://reviews");
    }
  }

  @Test
  void aServiceThatIsDownOrMissingIsReportedByItsFullName() {
    assertThatThrownBy(
            () -> call("http://reviews", Map.of("reviews.shop.svc", new ConnectException())))
        .hasMessage("reviews.shop.svc");
    var unknown = new UnknownHostException();
    assertThatThrownBy(
            () -> call("http://reviews", Map.of("reviews.shop.svc", unknown, "reviews", unknown)))
        .hasMessage("reviews.shop.svc");
  }
}
