package dev.tandemgraph.federation.connectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tandemgraph.federation.connectors.net.Proxies;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** URLs here are only compared: nothing is looked up or connected to. */
class ProxiesTest {
  private final Map<String, String> environment =
      new HashMap<>(Map.of("HTTPS_PROXY", "proxy.example:3128"));

  private String proxyFor(String url) throws IOException {
    Proxies.Resolver clusterDns =
        host -> {
          if (!host.equals("prometheus.monitoring.svc")) {
            throw new UnknownHostException(host);
          }
          return new InetAddress[] {InetAddress.getLoopbackAddress()};
        };
    return Proxies.of(environment, clusterDns)
        .choose(URI.create(url))
        .map(Object::toString)
        .orElse("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                     | api.example         | true
          ''                     | reviews             | true
          ''                     | 10.0.0.1            | true
          ''                     | localhost           | false
          ''                     | 127.0.0.9           | false
          ''                     | [::1]               | false
          *                      | api.example         | false
          other, API.example     | api.example.        | false
          api.example            | eu.api.example      | false
          api.example            | my-api.example      | true
          .api.example           | api.example         | true
          *.api.example          | eu.api.example      | false
          api.example:443        | api.example         | false
          api.example:8443       | api.example         | true
          192.0.2.0/25           | 192.0.2.127         | false
          192.0.2.0/25           | 192.0.2.128         | true
          2.1                    | 192.0.2.1           | true
          2001:db8::/32          | [2001:db8::1]       | false
          [2001:db8::1]:443      | [2001:db8::1]       | false
          ,,<local>,10/8,a_b     | api.example         | true
          """)
  void readsNoProxy(String noProxy, String host, boolean proxied) throws IOException {
    environment.put("no_proxy", noProxy);

    assertThat(proxyFor("https://" + host)).isEqualTo(proxied ? "proxy.example:3128" : "none");
  }

  @ParameterizedTest
  @CsvSource({
    "reviews, false",
    "reviews.team.svc, false",
    "reviews.team.svc.cluster.local., false",
    "prometheus.monitoring, false",
    "prometheus.monitoring.svc.corp.example, false",
    "10.244.1.7, false",
    "[fd12::7], false",
    "api.example, true",
    "api.svc.example, true",
    "192.0.2.1, true"
  })
  void inAPodTheClustersOwnHostsTakeNoProxy(String host, boolean proxied) throws IOException {
    environment.put("KUBERNETES_SERVICE_HOST", "10.96.0.1");

    assertThat(proxyFor("https://" + host)).isEqualTo(proxied ? "proxy.example:3128" : "none");
  }

  @Test
  void eachSchemeHasItsOwnVariableAndUpperCaseWins() throws IOException {
    environment.put("https_proxy", "http://other.example");
    assertThat(proxyFor("https://api.example")).isEqualTo("proxy.example:3128");
    assertThat(proxyFor("http://api.example")).isEqualTo("none");

    environment.put("http_proxy", "socks5://other.example");
    assertThat(proxyFor("http://api.example")).isEqualTo("other.example:1080");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ftp://me:hush@proxy", "http://me:hush%@proxy", "me:hush@proxy:99999"})
  void aWrongValueIsNamedButNotQuoted(String value) {
    assertThatThrownBy(() -> Proxies.of(Map.of("HTTP_PROXY", value)))
        .hasMessageStartingWith("HTTP_PROXY must be")
        .hasMessageNotContaining("hush");
  }
}
