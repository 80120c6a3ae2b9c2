package dev.tandemgraph.federation.connectors;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tandemgraph.federation.connectors.mapping.Json;
import dev.tandemgraph.federation.connectors.mapping.Version;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A REST API, and connector servers in front of it. */
final class Harness implements AutoCloseable {
  final RestApi api;
  Version version = Version.V0_2;
  JsonNode config = Json.object();
  List<String> secrets = List.of();
  List<String> hosts = List.of();
  Duration timeout = Duration.ofMinutes(2);
  Map<String, String> environment = Map.of();
  boolean debug;

  private final List<ConnectorServer> servers = new ArrayList<>();

  Harness() throws IOException {
    api = new RestApi();
  }

  GraphqlClient serve(String types) throws IOException, ConnectorServer.InvalidException {
    var settings =
        new ConnectorSettings(config, secrets, HostPolicy.allowing(hosts), timeout, debug);
    var server =
        new ConnectorServer(
            Schemas.subgraph(api.place(Schemas.links(version) + types)), settings, environment);
    servers.add(server);
    return new GraphqlClient(server.listen("127.0.0.1", 0));
  }

  void stopServing() {
    servers.forEach(ConnectorServer::close);
  }

  @Override
  public void close() {
    // A server gives idle connections a second to close, which no test needs to wait for.
    new Thread(this::stopServing).start();
    api.close();
  }
}
