# The shop's Supergraph, served by this image in place of the bundled router.
apiVersion: tandemgraph.dev/v1alpha1
kind: Supergraph
metadata:
  name: shop
spec:
  subgraphs:
    selector:
      matchLabels: {graph: shop}
  service: {type: NodePort, nodePort: 30080}
  router:
    engine: Custom
    image: tandem-apollo-gateway:0.1.0
    custom:
      args: [/etc/tandem/release/supergraph.graphql, /etc/tandem/release/router.json]
      port: 4000
      health: {port: 9090, path: /health}
    config: {introspection: true}
    replicas: 1
    resources:
      requests: {cpu: 20m, memory: 128Mi}
  # Seconds where production would take minutes.
  rollout:
    steps:
      - {mirror: 100, duration: 5s}
      - {weight: 50, duration: 5s}
    analysis:
      minRequests: 30
      warmUp: 5s
      latency: {slack: 500ms} # on a local cluster, all pods compete for a few cores
    drain: 3s
