package dev.tandemgraph.e2e;

/** The routers that the cluster tests run, each as a Supergraph's {@code spec.router}. */
enum Engine {
  BUNDLED("tandem-router", "{config: {%s}}".formatted(Engine.STREAMS)),

  /** An engine with subscriptions and uploads, which needs no build, to put behind a front. */
  BUNDLED_AS_CUSTOM(
      "tandem-router",
      """
      {engine: Custom, image: 'tandem-router:0.1.0', custom: {health: {port: 9090, path: /readyz}},
       env: [{name: TANDEM_DRAIN_DELAY_SECONDS, value: '0'}],
       config: {usage_recording: {enabled: false}, %s}}"""
          .formatted(Engine.STREAMS)),

  APOLLO_GATEWAY(
      "tandem-apollo-gateway",
      Manifest.read("examples/apollo-gateway/supergraph.yaml")
          .json()
          .at("/spec/router")
          .toString()),

  APOLLO_ROUTER(
      "tandem-apollo-router", "{engine: ApolloRouter, image: 'tandem-apollo-router:0.1.0'}"),

  /** With a config that was written for some other place. */
  APOLLO_ROUTER_CONFIGURED(
      "tandem-apollo-router",
      """
      {engine: ApolloRouter, image: 'tandem-apollo-router:0.1.0', env: [{name: PORT, value: '14000'}],
       config: {
         supergraph: {listen: '127.0.0.1:${env.PORT:-4000}', path: '/api/{*rest}'},
         health_check: {listen: '0.0.0.0:14001', path: /up},
         telemetry: {exporters: {metrics: {prometheus: {enabled: true}}}}}}"""),

  HIVE_ROUTER("tandem-hive-router", "{engine: HiveRouter, image: 'tandem-hive-router:0.1.0'}"),

  HIVE_ROUTER_CONFIGURED(
      "tandem-hive-router",
      """
      {engine: HiveRouter, image: 'tandem-hive-router:0.1.0',
       config: {
         supergraph: {source: hive, endpoint: 'http://127.0.0.1:1/supergraph', key: unused},
         http: {host: 127.0.0.1, port: {from_env: HTTP_PORT, default: 14000}, graphql_endpoint: /api},
         websocket: {enabled: true},
         subscriptions: {enabled: true, websocket: {all: {path: /graphql}}}}}"""),

  RELEASED("tandem-released-router", "{image: 'tandem-released-router:0.1.0'}");

  private static final String STREAMS =
      "subscription: {enabled: true, deduplication: {enabled: false}, mode: {passthrough: {all: {path: /graphql}}}},"
          + " preview_file_uploads: {enabled: true, protocols: {multipart: {enabled: true, mode: stream, limits: {max_file_size: 2mb}}}}";

  private static final String SETTINGS =
      """
      spec:
        router: {replicas: 1}
        checks: {window: 1m}
        rollout:
          steps: [{mirror: 100}, {weight: 50}]
          analysis: {minRequests: 10, warmUp: 1s, latency: {slack: 10s}}
      """;

  private final String image;
  private final String router;

  Engine(String image, String router) {
    this.image = image;
    this.router = router;
  }

  /** Loads the image, and gives the patch that has the shop run on it, with more YAML merged in. */
  String supergraph(String spec) {
    Cluster.loadImage(image);
    return Manifest.of(SETTINGS)
        .merge("{spec: {router: %s}}".formatted(router))
        .merge("{spec: {%s}}".formatted(spec))
        .json()
        .toString();
  }

  String image() {
    return image + ":0.1.0";
  }
}
