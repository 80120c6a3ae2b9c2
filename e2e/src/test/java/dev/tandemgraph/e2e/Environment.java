package dev.tandemgraph.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Staging or production: a graph named shop, whose one subgraph runs the server of {@link
 * MockGraph}.
 */
record Environment(Sandbox sandbox, MockGraph graph) {
  static final String WITH_PATH = "type Query { hello: String path: String rare: String }";

  Environment(Sandbox sandbox) {
    this(sandbox, new MockGraph(sandbox, "shop"));
  }

  String namespace() {
    return sandbox.namespace();
  }

  void configure(String spec) {
    sandbox.apply(graph.supergraph().merge("spec: {checks: {window: 8s}}").merge("spec: " + spec));
  }

  /**
   * Its variables differ from those of any other call. Without a schema, the pod is asked for
   * {@link MockGraph#SDL}.
   */
  void apply(@Nullable String sdl) {
    var subgraph = Shop.manifest("users").merge("metadata: {name: hello, labels: {graph: mock}}");
    var container = subgraph.json().withObject("/spec/workload/template/spec/containers/0");
    container.put("image", "tandem-router:0.1.0").remove("args");
    container.putArray("command").add("node").add("-e").add(MockGraph.SERVER);
    sandbox.apply(
        subgraph
            .withEnv("RUN", UUID.randomUUID().toString())
            .merge(
                sdl == null ? "{}" : "spec: {schema: {sdl: %s}}".formatted(MockGraph.quoted(sdl))));
  }

  Rollout release(@Nullable String sdl) {
    return graph.release(() -> apply(sdl));
  }

  /** Waits until the Subgraph's Ready condition has this reason, and this in its message. */
  void awaitSubgraph(String reason, String text) {
    sandbox.await(
        "the Subgraph in %s to be %s: %s".formatted(namespace(), reason, text),
        () -> {
          String explanation = Json.explanation(sandbox.watch("subgraphs").get("hello"));
          return explanation.startsWith(reason) && explanation.contains(text);
        });
  }

  /** A client named ios that uses Query.path. */
  void askForPath() {
    assertThat(
            sandbox.client().query("query Where { path }", "apollographql-client-name", "ios").ok())
        .isTrue();
  }
}
