apiVersion: tandemgraph.dev/v1alpha1
kind: Subgraph
metadata:
  name: reviews
  labels: {graph: shop}
spec:
  rollout:
    keepErrorMessages: true # they may hold personal data
  workload:
    pinConfigMaps: true # an edit to a ConfigMap that the pods use is a rollout
    replicas: 1
    port: 4000
    path: /graphql
    template:
      spec:
        containers:
          - name: app
            image: tandem-shop:0.1.0
            args: [reviews]
            readinessProbe:
              httpGet: {path: /healthz, port: 4000}
              periodSeconds: 1
              timeoutSeconds: 5
            resources:
              requests: {cpu: 10m, memory: 96Mi}
            securityContext:
              allowPrivilegeEscalation: false
              capabilities: {drop: [ALL]}
              readOnlyRootFilesystem: true
              runAsNonRoot: true
              seccompProfile: {type: RuntimeDefault}
