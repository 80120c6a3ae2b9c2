package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** The Previews of a sandbox's shop, in a namespace of their own. */
record Previews(Sandbox graph, Sandbox home) {
  private static final String FETCH =
      """
      const [url, query] = process.argv.slice(1);
      fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: query })
        .then(answer => answer.text()).then(console.log);
      """;

  Manifest manifest(String name, String subgraphs) {
    return Manifest.of(
        """
        apiVersion: tandemgraph.dev/v1alpha1
        kind: Preview
        metadata: {name: %s}
        spec: {supergraph: {name: shop, namespace: %s}, subgraphs: %s}
        """
            .formatted(name, graph.namespace(), subgraphs));
  }

  JsonNode json(String name) {
    return home.watch("previews").get(name);
  }

  /** Returns the Ready condition's reason and message, once it has this reason for this spec. */
  String await(String name, String reason) {
    long generation =
        home.kubectl("get", "preview", name, "-ojson").json().at("/metadata/generation").asLong();
    home.await(
        "the operator to see " + name,
        () -> json(name).at("/status/observedGeneration").asLong() >= generation);
    return MockGraph.awaitReason(home, "previews", name, reason);
  }

  JsonNode query(String name, String query) {
    return post(name, Json.MAPPER.createObjectNode().put("query", query).toString());
  }

  /** Calls status.url from a pod of the graph. */
  JsonNode post(String name, String body) {
    var pod =
        new Shop(graph)
            .pods("component", "router").stream()
                .filter(
                    it -> Json.isTrue(it, "Ready") && !it.get("metadata").has("deletionTimestamp"))
                .findFirst()
                .orElseThrow();
    return graph
        .kubectl("exec", Json.name(pod), "--", "node", "-e", FETCH)
        .with(Json.status(json(name), "url"), body)
        .json();
  }

  List<JsonNode> pods(String name) {
    return new Shop(home).pods("preview", name);
  }

  /** Until nothing that was generated for it is left, in either namespace. */
  void awaitGone(String name) {
    home.await("the pods of " + name + " to stop", () -> pods(name).isEmpty());
    home.await(
        "the objects of " + name + " to go",
        () ->
            Cluster.kubectl(
                    "get", "deployments,services,configmaps,pods", "--all-namespaces", "-oname")
                .with(
                    "--selector=tandemgraph.dev/preview=%s,tandemgraph.dev/preview-namespace=%s"
                        .formatted(name, home.namespace()))
                .output()
                .isEmpty());
  }
}
