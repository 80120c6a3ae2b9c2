package dev.tandemgraph.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Serves /healthz, /readyz and /metrics. A standby is ready too, so that a rolling update of the
 * operator can finish.
 */
final class AdminServer implements AutoCloseable {
  private final HttpServer server;

  /** {@code stuck} says why a restart would help, if it would. */
  AdminServer(
      int port, Supplier<Optional<String>> stuck, BooleanSupplier ready, Supplier<String> metrics)
      throws IOException {
    server = HttpServer.create(new InetSocketAddress(port), 0);
    serve("/healthz", stuck, () -> "ok\n");
    serve(
        "/readyz",
        () -> ready.getAsBoolean() ? Optional.empty() : Optional.of("starting"),
        () -> "ok\n");
    serve("/metrics", Optional::empty, metrics);
    server.start();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void serve(String path, Supplier<Optional<String>> check, Supplier<String> text) {
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            Optional<String> problem = check.get();
            byte[] body = problem.map(why -> why + "\n").orElseGet(text).getBytes(UTF_8);
            exchange
                .getResponseHeaders()
                .set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
            exchange.sendResponseHeaders(problem.isEmpty() ? 200 : 503, body.length);
            exchange.getResponseBody().write(body);
          }
        });
  }
}
