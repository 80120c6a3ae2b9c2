package dev.tandemgraph.cli.dashboard;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.tandemgraph.api.supergraph.Supergraph;
import dev.tandemgraph.cli.cluster.ClusterOptions;
import dev.tandemgraph.cli.cluster.Supergraphs;
import dev.tandemgraph.cli.history.History;
import dev.tandemgraph.cli.history.StoredReleases;
import dev.tandemgraph.cli.io.CommandException;
import dev.tandemgraph.cli.live.ReleasedGraph;
import dev.tandemgraph.cli.page.Page;
import dev.tandemgraph.cli.page.UsageView;
import dev.tandemgraph.cli.steering.Answer;
import dev.tandemgraph.cli.steering.Button;
import dev.tandemgraph.cli.steering.Graph;
import dev.tandemgraph.operator.kube.Key;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What the dashboard answers. Only the empty page is served to a link from elsewhere. */
final class Routes implements HttpHandler {
  private static final int MOST_STREAMS = 32;

  private record Problem(String message) {}

  private record Press(
      @Nullable Button button,
      @Nullable String rollout,
      @Nullable String release,
      int step,
      @Nullable String reason) {}

  private final Watches watches;
  private final Semaphore streams = new Semaphore(MOST_STREAMS);

  /** Schemas and usage take much memory while they are read, and none is kept afterwards. */
  private final Semaphore readers = new Semaphore(2, true);

  Routes(Watches watches) {
    this.watches = watches;
  }

  @Override
  public void handle(HttpExchange http) throws IOException {
    try (http) {
      var exchange = new Exchange(http);
      try {
        answer(exchange);
      } catch (Refused e) {
        exchange.send(e.status, new Problem(String.valueOf(e.getMessage())));
      } catch (KubernetesClientException e) {
        exchange.send(
            e.getCode() == 403 ? 403 : 502,
            new Problem(ClusterOptions.explain(e, watches.server())));
      } catch (CommandException e) {
        exchange.send(422, new Problem(String.valueOf(e.getMessage())));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (RuntimeException e) {
        LoggerFactory.getLogger(Routes.class).error("{} failed", exchange.route(), e);
        exchange.send(500, new Problem("this is a bug in Tandem; its terminal has the trace"));
      }
    }
  }

  private void answer(Exchange exchange) throws IOException, InterruptedException {
    exchange.requireLoopbackHost();
    if (exchange.route().equals("GET /")) {
      exchange.send(Page.of("dashboard.js", "Tandem", "The dashboard needs JavaScript.", Map.of()));
      return;
    }
    exchange.requireOwnPage();
    switch (exchange.route()) {
      case "GET /api/live" -> stream(exchange);
      case "POST /api/steer" -> exchange.send(200, steer(exchange));
      case "GET /api/history" ->
          read(exchange, graph -> History.read(stored(graph), graph, List.of()));
      case "GET /api/difference" ->
          read(
              exchange,
              graph ->
                  stored(graph).difference(release(exchange, "from"), release(exchange, "to")));
      case "GET /api/schema" ->
          read(exchange, graph -> SchemaView.of(ReleasedGraph.of(watches.client, graph).release()));
      case "GET /api/usage" -> read(exchange, this::usage);
      default -> throw new Refused(404, "the dashboard has no " + exchange.route());
    }
  }

  private void stream(Exchange exchange) throws IOException, InterruptedException {
    if (!streams.tryAcquire()) {
      throw new Refused(
          503, "the dashboard serves at most %d pages at a time".formatted(MOST_STREAMS));
    }
    try {
      LiveStream.serve(watches, exchange);
    } finally {
      streams.release();
    }
  }

  private void read(Exchange exchange, Function<Supergraph, Object> view)
      throws IOException, InterruptedException {
    Supergraph graph = supergraph(exchange);
    readers.acquire();
    try {
      exchange.send(200, view.apply(graph));
    } finally {
      readers.release();
    }
  }

  private UsageView usage(Supergraph graph) {
    var live = ReleasedGraph.of(watches.client, graph);
    return UsageView.of(live.release(), live.usage(live.checks().window(), Instant.now()));
  }

  private Answer steer(Exchange exchange) throws IOException {
    Press press = exchange.body(Press.class);
    if (press.button() == null || press.rollout() == null || press.release() == null) {
      throw new Refused(400, "an action has to name its button, rollout and release");
    }
    Supergraph graph = supergraph(exchange);
    return press
        .button()
        .press(
            watches.client,
            Graph.of(watches.client, graph),
            watches.known(graph),
            new Button.Seen(press.rollout(), press.release(), press.step()),
            press.reason());
  }

  /** As it is now, and not as a watch last heard of it. */
  private Supergraph supergraph(Exchange exchange) {
    Key key = exchange.graph();
    return Optional.ofNullable(Supergraphs.resource(watches.client, key).get())
        .orElseThrow(() -> new Refused(404, "there is no Supergraph " + key));
  }

  private StoredReleases stored(Supergraph graph) {
    return new StoredReleases(watches.client, graph, watches.known(graph));
  }

  private static String release(Exchange exchange, String parameter) {
    return exchange
        .parameter(parameter)
        .filter(id -> id.matches("[0-9a-z]{1,64}"))
        .orElseThrow(() -> new Refused(400, parameter + " is not a release's id"));
  }
}
