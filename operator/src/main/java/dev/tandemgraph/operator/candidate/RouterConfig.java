package dev.tandemgraph.operator.candidate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tandemgraph.api.stored.ReleaseManifest.RouterSettings;
import dev.tandemgraph.api.supergraph.Router;
import dev.tandemgraph.operator.fleet.FrontedEngine;
import java.util.List;
import java.util.TreeSet;

/** The configuration that a release's routers get. */
final class RouterConfig {
  private RouterConfig() {}

  /**
   * The user's own, and for the bundled router a rule for each client header that a connector
   * reads. An engine behind a front gets one that says where it listens.
   */
  static JsonNode of(RouterSettings settings, List<PreparedSubgraph> subgraphs) {
    Router router = settings.router();
    if (settings.hasFrontContainer()) {
      return FrontedEngine.of(router).config();
    }
    ObjectNode config =
        router.config() == null
            ? JsonNodeFactory.instance.objectNode()
            : router.config().deepCopy();
    for (PreparedSubgraph subgraph : router.bundled() ? subgraphs : List.<PreparedSubgraph>of()) {
      for (String header : new TreeSet<>(subgraph.clientHeaders())) {
        ObjectNode section =
            config
                .withObjectProperty("headers")
                .withObjectProperty("subgraphs")
                .withObjectProperty(subgraph.member().name());
        ArrayNode rules =
            section.path("request").isObject()
                ? section.withObjectProperty("request").withArrayProperty("operations")
                : section.withArrayProperty("request");
        // First, so that the user's rules can still remove or replace it.
        rules.insertObject(0).putObject("propagate").put("named", header);
      }
    }
    return config;
  }
}
