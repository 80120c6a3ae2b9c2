package dev.tandemgraph.cli.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tandemgraph.cli.page.ViewJson;
import dev.tandemgraph.operator.kube.Key;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sends a page its {@link LiveView} as server-sent events, until the page goes. */
final class LiveStream {
  /** How a page knows that the dashboard is there, and the dashboard that the page has gone. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);

  private static final Duration LEAST_INTERVAL = Duration.ofMillis(150);

  private LiveStream() {}

  static void serve(Watches watches, Exchange exchange) throws IOException, InterruptedException {
    if (exchange.parameter("graph").isEmpty()) {
      List<String> namespaces = exchange.parameters("namespace");
      send(watches, exchange, snapshot -> snapshot.graphs(namespaces));
      return;
    }
    Key graph = exchange.graph();
    String rollout = exchange.parameter("rollout").orElse(null);
    try (var usage = exchange.parameter("usage").isPresent() ? watches.watchUsage(graph) : null) {
      send(watches, exchange, snapshot -> snapshot.graph(graph, rollout, versionOf(usage)));
    }
  }

  private static @Nullable String versionOf(@Nullable Watched<?, String> usage) {
    return usage == null || usage.status().state() == Watched.State.LOADING
        ? null
        : String.join(" ", usage.all());
  }

  private static void send(Watches watches, Exchange exchange, Function<Snapshot, LiveView> view)
      throws IOException, InterruptedException {
    OutputStream out = exchange.openEvents();
    String last = "";
    while (true) {
      long seen = watches.changes.count();
      String next = ViewJson.write(view.apply(new Snapshot(watches)));
      out.write(
          (next.equals(last) ? "event: heartbeat\ndata:\n\n" : "data: " + next + "\n\n")
              .getBytes(UTF_8));
      out.flush();
      last = next;
      Thread.sleep(LEAST_INTERVAL.toMillis());
      watches.changes.await(seen, HEARTBEAT);
    }
  }
}
