package dev.tandemgraph.federation.connectors.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A forward proxy. The password is empty if there is no user. */
public record ProxyServer(
    Protocol protocol, String host, int port, @Nullable String user, String password) {

  /** How the proxy itself is spoken to. */
  public enum Protocol {
    HTTP,
    HTTPS,
    SOCKS5
  }

  /** Errors name the {@code setting}, and not the text, which can hold a password. */
  public static ProxyServer parse(String setting, String text) throws IOException {
    var invalid =
        new IOException(
            setting + " must be an http, https or socks5 URL, such as http://proxy.example:3128");
    URI url;
    try {
      url = new URI(text.contains("://") ? text.strip() : "http://" + text.strip());
    } catch (URISyntaxException e) {
      throw invalid;
    }
    if (url.getHost() == null || url.getPort() > 65_535) {
      throw invalid;
    }
    return switch (String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT)) {
      case "http" -> of(Protocol.HTTP, url, 80);
      case "https" -> of(Protocol.HTTPS, url, 443);
      case "socks5", "socks5h" -> of(Protocol.SOCKS5, url, 1080);
      default -> throw invalid;
    };
  }

  private static ProxyServer of(Protocol protocol, URI url, int defaultPort) {
    String[] login =
        url.getRawUserInfo() == null ? new String[0] : url.getRawUserInfo().split(":", 2);
    return new ProxyServer(
        protocol,
        url.getHost(),
        url.getPort() < 0 ? defaultPort : url.getPort(),
        login.length > 0 ? decode(login[0]) : null,
        login.length > 1 ? decode(login[1]) : "");
  }

  private static String decode(String text) {
    return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
  }

  /** The value of Proxy-Authorization. */
  public @Nullable String authorization() {
    return user == null || protocol == Protocol.SOCKS5
        ? null
        : "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
