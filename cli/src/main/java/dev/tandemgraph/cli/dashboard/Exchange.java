package dev.tandemgraph.cli.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import dev.tandemgraph.api.common.Api;
import dev.tandemgraph.api.common.Json;
import dev.tandemgraph.cli.page.Page;
import dev.tandemgraph.cli.page.ViewJson;
import dev.tandemgraph.operator.kube.Key;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One HTTP request, and the rules that keep other web pages from making it. */
final class Exchange {
  private static final int MOST_BODY_BYTES = 8192;

  /** With any port, so that a forwarded one works. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?");

  private static final Map<String, String> HEADERS =
      Map.of(
          "Cache-Control", "no-store",
          "Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'",
          "Cross-Origin-Opener-Policy", "same-origin",
          "Cross-Origin-Resource-Policy", "same-origin",
          "Referrer-Policy", "no-referrer",
          "X-Content-Type-Options", "nosniff",
          "X-Frame-Options", "DENY");

  private final HttpExchange http;

  Exchange(HttpExchange http) {
    this.http = http;
    HEADERS.forEach(http.getResponseHeaders()::set);
  }

  /** Such as {@code GET /api/live}. */
  String route() {
    return http.getRequestMethod() + " " + http.getRequestURI().getRawPath();
  }

  /** A page whose own name was made to resolve to this machine still sends that name. */
  void requireLoopbackHost() {
    if (!LOOPBACK.matcher(header("Host", "")).matches()) {
      throw new Refused(403, "the dashboard answers only as 127.0.0.1 or localhost");
    }
  }

  /** A browser sends at least one of these headers for another page, which cannot forge them. */
  void requireOwnPage() {
    String own = "http://" + header("Host", "");
    if (!header("Origin", own).equals(own)
        || !Set.of("same-origin", "none").contains(header("Sec-Fetch-Site", "none"))) {
      throw new Refused(403, "the dashboard does not answer other web pages");
    }
  }

  List<String> parameters(String name) {
    try {
      return Stream.of(requireNonNullElse(http.getRequestURI().getRawQuery(), "").split("&"))
          .filter(pair -> pair.startsWith(name + "="))
          .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
          .toList();
    } catch (IllegalArgumentException e) {
      throw new Refused(400, "the parameter " + name + " is malformed");
    }
  }

  Optional<String> parameter(String name) {
    return parameters(name).stream().findFirst();
  }

  Key graph() {
    String[] parts = parameter("graph").orElse("").split("/", -1);
    if (parts.length != 2
        || parts[0].length() > 63
        || parts[1].length() > 253
        || !parts[0].matches(Api.DNS_LABEL)
        || !parts[1].matches(Api.OBJECT_NAME)) {
      throw new Refused(400, "the address does not name a graph as NAMESPACE/NAME");
    }
    return new Key(parts[0], parts[1]);
  }

  /** No form can send JSON's content type, and another page's script would have to ask first. */
  <T> T body(Class<T> type) throws IOException {
    if (!header("Content-Type", "").matches("application/json(;.*)?")) {
      throw new Refused(415, "the body must be application/json");
    }
    byte[] bytes = http.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
    if (bytes.length > MOST_BODY_BYTES) {
      throw new Refused(413, "the body is over %d bytes".formatted(MOST_BODY_BYTES));
    }
    try {
      return Optional.ofNullable(Json.read(new String(bytes, UTF_8), type)).orElseThrow();
    } catch (UncheckedIOException | NoSuchElementException e) {
      throw new Refused(400, "the body is not what the dashboard's page sends");
    }
  }

  void send(Page page) throws IOException {
    http.getResponseHeaders()
        .set("Content-Security-Policy", page.policy() + "; frame-ancestors 'none'");
    send(200, "text/html", page.html());
  }

  void send(int status, Object view) throws IOException {
    send(status, "application/json", ViewJson.write(view));
  }

  OutputStream openEvents() throws IOException {
    http.getResponseHeaders().set("Content-Type", "text/event-stream");
    http.sendResponseHeaders(200, 0);
    return http.getResponseBody();
  }

  private void send(int status, String type, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    http.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    http.sendResponseHeaders(status, bytes.length);
    http.getResponseBody().write(bytes);
  }

  private String header(String name, String absent) {
    return requireNonNullElse(http.getRequestHeaders().getFirst(name), absent);
  }
}
