package dev.tandemgraph.e2e;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A {@link MockGraph} whose one subgraph says which of its versions answered. */
final class VersionedGraph {
  static final String QUERY = "{ path }";

  /** Half of the requests go to the canary until someone approves. */
  static final String HELD = "spec: {rollout: {steps: [{weight: 50, approval: true}]}}";

  private static final String SDL = "type Query { hello: String path: String }";

  private final Sandbox sandbox;
  private final MockGraph graph;

  VersionedGraph(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.graph = new MockGraph(sandbox, "graph");
  }

  void start() {
    sandbox.apply(subgraph("/first"), graph.supergraph().merge(HELD));
    MockGraph.startServer(sandbox);
    graph.awaitServing();
  }

  /** Applies the Supergraph with this patch in place of the last. */
  void configure(String patch) {
    sandbox.apply(graph.supergraph().merge(HELD).merge(patch));
  }

  Manifest subgraph(String path) {
    return graph.subgraphAt("hello", path, SDL);
  }

  /** Starts a rollout of the version at this path, and waits until it asks for approval. */
  Rollout hold(String path) {
    var rollout = rolloutStartedBy(() -> sandbox.apply(subgraph(path)));
    rollout.awaitReason("AwaitingApproval");
    return rollout;
  }

  Rollout rolloutStartedBy(Runnable change) {
    sandbox.await("the last rollout to end", () -> !json().path("status").has("rollout"));
    return graph.release(change);
  }

  JsonNode json() {
    return graph.json();
  }

  String release(String role) {
    return Json.status(json(), role + "Release");
  }

  void awaitServing() {
    graph.awaitServing();
  }

  Load load() {
    return sandbox.load(20, serial -> QUERY);
  }

  /** The versions that answer, by enough requests that half of the traffic cannot be missed. */
  Set<String> answering() {
    return Stream.generate(() -> sandbox.client().query(QUERY))
        .limit(30)
        .map(answer -> answer.json().at("/data/path").asText(answer.body()))
        .collect(toSet());
  }

  List<JsonNode> routers(String release) {
    return new Shop(sandbox).pods("release", release);
  }

  /** Waits until only the stable release has routers. */
  void awaitRetirement() {
    sandbox.await(
        "the other routers to stop",
        () ->
            new Shop(sandbox)
                .pods("component", "router").stream()
                    .allMatch(pod -> Json.label(pod, "release").equals(release("stable"))));
  }
}
