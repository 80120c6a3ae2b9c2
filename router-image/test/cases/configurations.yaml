# The shapes of configuration that Apollo Router's users bring. `refused` is part of the message,
# and `withoutEffect` lists the keys that are reported. The operator's tests read this file too.
- name: a typical production file
  config:
    supergraph: { listen: "0.0.0.0:4000", path: /, introspection: false, defer_support: true }
    homepage: { enabled: false }
    sandbox: { enabled: false }
    batching: { enabled: false }
    cors: { origins: ["https://shop.example"], allow_credentials: true }
    limits: { max_depth: 12, max_aliases: 30, parser_max_recursion: 200 }
    traffic_shaping:
      router: { timeout: 20s }
      all: { timeout: 10s, compression: br }
    telemetry:
      instrumentation: { spans: { mode: spec_compliant } }
      exporters:
        metrics: { prometheus: { enabled: true, listen: "0.0.0.0:9090", path: /metrics } }
        logging: { stdout: { enabled: true, format: json } }
        tracing: { common: { sampler: 0.1 }, propagation: { trace_context: true } }
- name: a file written for a laptop
  config:
    health_check: { enabled: true, listen: "127.0.0.1:${env.ABSENT}", path: /alive }
    homepage: { enabled: true }
    supergraph:
      listen: "127.0.0.1:${env.ABSENT}"
      query_planning: { warmed_up_queries: 10, cache: { in_memory: { limit: 64 } } }
    limits: { parser_max_recursion: 4096, router: { parser_max_recursion: "${env.ABSENT:-80}" } }
    traffic_shaping:
      all: { deduplicate_query: false }
      subgraphs: { products: { deduplicate_query: true, timeout: 2s } }
    telemetry:
      apollo: { send_headers: { only: [referer] } }
      exporters:
        metrics: { prometheus: { enabled: true, listen: "127.0.0.1:9464" } }
        logging: { stdout: { format: text } }
        tracing: { datadog: { enabled: false, endpoint: default } }
  withoutEffect:
    - health_check
    - homepage.enabled
    - limits.parser_max_recursion
    - supergraph.listen
    - supergraph.query_planning.warmed_up_queries
    - telemetry.apollo.send_headers
    - telemetry.exporters.logging.stdout.format
    - telemetry.exporters.metrics.prometheus.listen
    - traffic_shaping.subgraphs.products.deduplicate_query
- name: a misspelt key in a section without effect
  config: { health_check: { enabeld: true } }
  refused: "health_check.enabeld: unknown key"
- name: a plugin
  config: { plugins: { shop.audit: { level: 2 } } }
  refused: "To keep it, set `engine: ApolloRouter`"
- name: an exporter that the router lacks
  config: { telemetry: { exporters: { tracing: { datadog: { enabled: true } } } } }
  refused: "Export with otlp"
- name: empty headings
  config: { plugins: null, health_check: null, headers: null, supergraph: null, cors: null }
- name: empty headings of sections that need a key, or whose keys are refused
  config:
    demand_control: null
    authentication: { router: { jwt: null } }
    apq: { router: { cache: { redis: null } } }
    override_subgraph_url: null
- name: an empty item in a list
  config: { headers: { all: { request: [null] } } }
  refused: "headers.all.request[0]: expected object"
- name: a header rule with nothing under it
  config: { headers: { all: { request: [{ insert: null }] } } }
  refused: "headers.all.request[0]: expected object"
- name: another address for a subgraph
  config: { override_subgraph_url: { products: "http://products.example" } }
  refused: "Use a Subgraph's spec.url"
- name: the port where early versions of Apollo Router had it
  config: { server: { listen: "0.0.0.0:5000" } }
  withoutEffect: [server.listen]
- name: CORS where early versions of Apollo Router had it
  config: { server: { cors: { allow_any_origin: true } } }
  refused: "server.cors: not supported. Move it to the top level."
- name: values from variables
  config:
    supergraph: { introspection: "${env.ABSENT:-true}" }
    limits: { max_depth: "${env.ABSENT:-9}" }
    headers: { all: { request: [{ insert: { name: x-pod, value: "${env.POD_IP}" } }] } }
- name: every request header rule
  config:
    headers:
      all:
        request:
          - propagate: { matching: ^x-edge-.* }
          - propagate: { named: x-visitor, default: nobody, rename: visitor }
          - remove: { named: Cookie }
          - remove: { matching: ^x-edge-debug.*$ }
          - insert: { name: from_label, path: ".extensions.labels[0].app_id", default: NONE }
      subgraphs:
        products: { request: [{ insert: { name: x-target, value: products } }] }
- name: a header from the context
  config: { headers: { all: { request: [{ insert: { name: x-user, from_context: user } }] } } }
  refused: "insert.from_context: not supported. Only custom code"
- name: Rhai
  config: { rhai: { main: cookies.rhai } }
  refused: "rhai: not supported. The router runs no custom code"
- name: a coprocessor
  config: { coprocessor: { url: "http://127.0.0.1:8081" } }
  refused: "coprocessor: not supported"
- name: batching
  config: { batching: { enabled: true } }
  refused: "batching.enabled: expected false. A request holds one operation"
- name: a rate limit
  config: { traffic_shaping: { router: { global_rate_limit: { capacity: 5, interval: 1s } } } }
  refused: "global_rate_limit: not supported"
- name: a misspelt key
  config: { limits: { max_dept: 3 } }
  refused: "limits.max_dept: unknown key"
- name: errors by switch
  config: { include_subgraph_errors: { all: true, subgraphs: { products: false } } }
- name: errors by key
  config:
    include_subgraph_errors:
      all: { redact_message: true, allow_extensions_keys: [code, hint] }
      subgraphs:
        products:
          { redact_message: false, allow_extensions_keys: [field], exclude_global_keys: [hint] }
        stock: { deny_extensions_keys: [stack] }
        reviews: { redact_message: false, exclude_global_keys: [code] }
        users: false
- name: persisted queries, allowed
  config: { persisted_queries: { enabled: true } }
- name: persisted queries, audited
  config: { persisted_queries: { enabled: true, log_unknown: true } }
- name: a safelist
  config:
    persisted_queries:
      { enabled: true, log_unknown: true, safelist: { enabled: true, require_id: false } }
    apq: { enabled: false }
- name: a safelist of ids
  config:
    persisted_queries:
      { enabled: true, log_unknown: true, safelist: { enabled: true, require_id: true } }
    apq: { enabled: false }
- name: persisted queries under their preview name
  config: { preview_persisted_queries: { enabled: true } }
  refused: "preview_persisted_queries: not supported. Rename it"
- name: Redis with every option
  config:
    supergraph:
      query_planning:
        warmed_up_queries: 10
        cache:
          redis:
            urls: ["redis://127.0.0.1:${env.CLOSED_PORT}"]
            username: shop/router
            password: "${env.ABSENT:-secret}"
            timeout: 1s
            ttl: 12h
            namespace: shop
            required_to_start: false
            reset_ttl: true
            pool_size: 2
    apq: { router: { cache: { redis: { urls: ["redis://127.0.0.1:${env.CLOSED_PORT}"] } } } }
- name: uploads
  config:
    preview_file_uploads:
      enabled: true
      protocols:
        { multipart: { enabled: true, mode: stream, limits: { max_file_size: 2mb, max_files: 3 } } }
- name: subscriptions by WebSocket
  config:
    subscription:
      enabled: true
      enable_deduplication: false
      queue_capacity: 5000
      max_opened_subscriptions: 200
      mode:
        passthrough:
          all: { path: /events }
          subgraphs: { products: { path: /ws, protocol: graphql_ws, heartbeat_interval: 15s } }
- name: subscriptions in both modes
  config:
    subscription:
      enabled: true
      mode:
        passthrough: { subgraphs: { reviews: { path: /ws } } }
        callback:
          public_url: "http://${env.POD_IP}:4000/hooks"
          listen: "127.0.0.1:0"
          path: /hooks
          heartbeat_interval: disabled
          subgraphs: [products]
- name: callbacks to a host name, which could be any pod
  config:
    {
      subscription:
        { enabled: true, mode: { callback: { public_url: "https://shop.example:4000/callback" } } },
    }
  refused: "callback.public_url: expected a value like http://${env.POD_IP}"
