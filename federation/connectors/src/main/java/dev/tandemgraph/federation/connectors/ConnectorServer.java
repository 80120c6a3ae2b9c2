package dev.tandemgraph.federation.connectors;

import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.SubgraphSource;
import dev.tandemgraph.federation.connectors.net.Network;
import dev.tandemgraph.federation.connectors.rest.RestClient;
import dev.tandemgraph.federation.connectors.runtime.Endpoint;
import dev.tandemgraph.federation.connectors.runtime.Engine;
import dev.tandemgraph.federation.connectors.schema.ConnectorSchema;
import dev.tandemgraph.federation.connectors.schema.InvalidSchemaException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;

/** Serves a connector schema over HTTP, as a federation subgraph. */
public final class ConnectorServer implements AutoCloseable {
  private static final int MAX_HEAD_BYTES = 64 * 1024;

  /** Longer than a router keeps an idle connection, so that it is the router that closes one. */
  private static final long IDLE_MILLIS = 620_000;

  private final Server server = new Server();
  private final ServerConnector listener;

  /** The schema cannot be served. */
  public static final class InvalidException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> errors;

    private InvalidException(InvalidSchemaException cause) {
      super(cause.getMessage(), cause);
      errors = cause.errors();
    }

    public List<Diagnostic> errors() {
      return errors;
    }
  }

  /** Checks the schema; {@link #listen} then serves it. */
  public ConnectorServer(SubgraphSource subgraph, ConnectorSettings settings)
      throws InvalidException {
    this(subgraph, settings, Map.of());
  }

  /**
   * Also takes proxies and certificates from these environment variables.
   *
   * @throws IllegalArgumentException if one of them is wrong
   */
  public ConnectorServer(
      SubgraphSource subgraph, ConnectorSettings settings, Map<String, String> environment)
      throws InvalidException {
    RestClient client;
    try {
      client = new RestClient(settings.hosts(), Network.of(environment));
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    try {
      var engine = new Engine(ConnectorSchema.require(subgraph), settings, client);
      server.setHandler(new GracefulHandler(new Endpoint(engine)));
    } catch (InvalidSchemaException e) {
      throw new InvalidException(e);
    }
    var http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MAX_HEAD_BYTES);
    listener = new ServerConnector(server, new HttpConnectionFactory(http));
    listener.setIdleTimeout(IDLE_MILLIS);
    server.addBean(client);
    server.addConnector(listener);
    server.setStopTimeout(settings.timeout().plusSeconds(5).toMillis());
  }

  /** What would keep a server from starting on this schema. */
  public static List<Diagnostic> errorsIn(SubgraphSource subgraph) {
    try {
      Engine.check(ConnectorSchema.require(subgraph));
      return List.of();
    } catch (InvalidSchemaException e) {
      return e.errors();
    }
  }

  /** Starts serving, and returns the port. Port 0 picks a free one. */
  public int listen(String host, int port) throws IOException {
    listener.setHost(host);
    listener.setPort(port);
    listener.open();
    LifeCycle.start(server);
    return listener.getLocalPort();
  }

  /** Waits until the server has been closed. */
  public void join() throws InterruptedException {
    server.join();
  }

  /** Takes no more requests, answers those that have begun, and stops. */
  @Override
  public void close() {
    LifeCycle.stop(server);
  }
}
