# Each pull request gets a copy, with its number after the name and its own image.
apiVersion: tandemgraph.dev/v1alpha1
kind: Preview
metadata:
  name: reviews
spec:
  supergraph: {name: shop, namespace: staging}
  ttl: 72h
  subgraphs:
    - name: reviews
      tests:
        - {name: has-averages, query: "{ products { averageStars } }"}
      workload:
        template:
          spec:
            containers:
              - name: app
                image: reviews
                args: [reviews-v2]
                resources:
                  requests: {cpu: 10m, memory: 96Mi}
                securityContext:
                  allowPrivilegeEscalation: false
                  capabilities: {drop: [ALL]}
                  runAsNonRoot: true
                  seccompProfile: {type: RuntimeDefault}
