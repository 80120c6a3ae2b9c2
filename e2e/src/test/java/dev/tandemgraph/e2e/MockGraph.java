package dev.tandemgraph.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** A graph of one router, over a server that starts at once and can misbehave. */
final class MockGraph {
  static final String QUERY = "{ hello }";
  static final String SDL = "type Query { hello: String }";

  static final String SERVER =
      """
      require('http').createServer((request, response) => {
        console.log(request.url);
        if (request.url === '/hang') return;
        response.setHeader('content-type', 'application/json');
        if (request.url === '/endless') {
          const pour = () => response.write(' '.repeat(1 << 20), error => error || pour());
          return pour();
        }
        const data = { hello: process.env.HOSTNAME, path: request.url, rare: request.url.startsWith('/nulls') ? null : 'found', _service: { sdl: 'type Query { hello: String }' } };
        if (request.url === '/dense') {
          data._service.sdl = Array.from({ length: 700_000 }, (_, i) => `type T${i}{a:ID}`).join('');
        }
        response.end(JSON.stringify(request.url === '/fail' ? { errors: [{ message: 'broken' }] } : { data }));
      }).listen(4000).keepAliveTimeout = 0;
      """;

  private final Sandbox sandbox;
  private final String name;

  MockGraph(Sandbox sandbox, String name) {
    this.sandbox = sandbox;
    this.name = name;
  }

  /** Runs the server as a Deployment and a Service named mock, which Tandem does not own. */
  static void startServer(Sandbox sandbox) {
    sandbox.apply(
        Manifest.of(
            """
            apiVersion: apps/v1
            kind: Deployment
            metadata: {name: mock}
            spec:
              selector: {matchLabels: {app: mock}}
              template:
                metadata: {labels: {app: mock}}
                spec:
                  terminationGracePeriodSeconds: 6
                  containers:
                    - name: app
                      image: tandem-router:0.1.0
                      command: [node, -e, %s]
                      readinessProbe: {tcpSocket: {port: 4000}, periodSeconds: 1}
                      securityContext:
                        allowPrivilegeEscalation: false
                        capabilities: {drop: [ALL]}
                        runAsNonRoot: true
                        seccompProfile: {type: RuntimeDefault}
            """
                .formatted(quoted(SERVER))),
        Manifest.of(
            """
            apiVersion: v1
            kind: Service
            metadata: {name: mock}
            spec: {selector: {app: mock}, ports: [{port: 80, targetPort: 4000}]}
            """));
    sandbox.kubectl("rollout", "status", "deployment/mock", "--timeout=5m").output();
  }

  static Manifest subgraph(String name, String spec) {
    return Manifest.of(
        """
        apiVersion: tandemgraph.dev/v1alpha1
        kind: Subgraph
        metadata: {name: %s, labels: {graph: mock}}
        spec: %s
        """
            .formatted(name, spec));
  }

  static String quoted(String text) {
    return Json.MAPPER.getNodeFactory().textNode(text).toString();
  }

  /** A Subgraph at a path of the server, whose schema is asked of it. */
  Manifest subgraphAt(String subgraph, String path) {
    return subgraph(subgraph, "{url: 'http://mock.%s.svc%s'}".formatted(sandbox.namespace(), path));
  }

  Manifest subgraphAt(String subgraph, String path, String sdl) {
    return subgraphAt(subgraph, path).merge("spec: {schema: {sdl: %s}}".formatted(quoted(sdl)));
  }

  Manifest supergraph() {
    return Manifest.of(
        """
        apiVersion: tandemgraph.dev/v1alpha1
        kind: Supergraph
        metadata: {name: %s}
        spec:
          subgraphs: {selector: {matchLabels: {graph: mock}}}
          service: {type: NodePort, nodePort: %d}
          router: {replicas: 1, resources: {requests: {cpu: 10m, memory: 64Mi}}}
          rollout:
            steps: [{weight: 50}]
            analysis: {minRequests: 10, warmUp: 0s, latency: {slack: 1s}}
            drain: 2s
        """
            .formatted(name, sandbox.nodePort()));
  }

  JsonNode json() {
    return sandbox.watch("supergraphs").get(name);
  }

  void awaitServing() {
    awaitReason(sandbox, "supergraphs", name, "Serving");
    sandbox.await("the node port to answer", () -> sandbox.client().query(QUERY).ok());
  }

  /** Makes a change, and returns the rollout that it starts. */
  Rollout release(Runnable change) {
    int before = json().at("/status/attempts").asInt();
    change.run();
    Supplier<Optional<JsonNode>> started =
        () ->
            sandbox.watch("canaryrollouts").all().stream()
                .filter(rollout -> rollout.at("/spec/supergraph").asText().equals(name))
                .filter(rollout -> rollout.at("/spec/plan/attempt").asInt() == before + 1)
                .findFirst();
    sandbox.await("a rollout to start", () -> started.get().isPresent());
    return new Rollout(sandbox, Json.name(started.get().orElseThrow()));
  }

  /** Returns the Ready condition's reason and message, once it has this reason. */
  static String awaitReason(Sandbox sandbox, String kind, String name, String reason) {
    var explanation = new AtomicReference<String>();
    sandbox.await(
        "%s/%s to be %s".formatted(kind, name, reason),
        () -> {
          explanation.set(Json.explanation(sandbox.watch(kind).get(name)));
          return explanation.get().startsWith(reason + ":");
        });
    return explanation.get();
  }
}
