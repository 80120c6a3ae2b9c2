apiVersion: v1
items:
- apiVersion: tandemgraph.dev/v1alpha1
  kind: CanaryRollout
  metadata:
    creationTimestamp: "2026-12-24T09:29:56Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: rollout
      tandemgraph.dev/release: 4b27d460c28b
      tandemgraph.dev/supergraph: shop
    name: shop-1
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "838"
    uid: 8345fff9-cc98-4953-903e-ff39e9093f62
  spec:
    control:
      abort: false
      approvedStep: 0
      paused: false
      promote: false
      retry: false
    plan:
      attempt: 1
      canary: 4b27d460c28b
      changes:
      - subgraph: stock
        to: 4c9aeec3a771
      stable: d6c75fd9f2ab
      steps:
      - duration: 5s
        mirror: 100
      - duration: 5s
        weight: 25
      - duration: 5s
        weight: 50
    supergraph: shop
  status:
    baseline:
      failures: 0
      medianMillis: 11.3
      mutationFailures: 0
      mutations: 0
      requests: 32
      tailMillis: 16
    conditions:
    - lastTransitionTime: "2026-12-24T09:30:30Z"
      message: Release 4b27d460c28b serves all traffic.
      observedGeneration: 1
      reason: Promoted
      status: "True"
      type: Ready
    - lastTransitionTime: "2026-12-24T09:30:30Z"
      message: ""
      observedGeneration: 1
      reason: Promoted
      status: "False"
      type: Reconciling
    - lastTransitionTime: "2026-12-24T09:29:56Z"
      message: ""
      observedGeneration: 1
      reason: Promoted
      status: "False"
      type: Stalled
    evidence:
    - readings:
      - canary: 112
        limit: 30
        name: requests
        ok: true
        scope: changed
        stable: 112
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: changed
        stable: 0
      - canary: 16
        limit: 527
        name: p50Millis
        ok: true
        scope: changed
        stable: 13.5
      - canary: 19
        limit: 538
        name: p90Millis
        ok: true
        scope: changed
        stable: 19
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: all
        stable: 0
      - canary: 16
        limit: 527
        name: p50Millis
        ok: true
        scope: all
        stable: 13.5
      - canary: 19
        limit: 538
        name: p90Millis
        ok: true
        scope: all
        stable: 19
      - canary: 0
        name: differingPercent
        ok: true
        scope: mirror
      startedAt: "2026-12-24T09:30:01.643Z"
      step: 1
    - readings:
      - canary: 31
        limit: 30
        name: requests
        ok: true
        scope: changed
        stable: 79
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: changed
        stable: 0
      - canary: 11.3
        limit: 523
        name: p50Millis
        ok: true
        scope: changed
        stable: 11.3
      - canary: 13.5
        limit: 532
        name: p90Millis
        ok: true
        scope: changed
        stable: 16
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: all
        stable: 0
      - canary: 11.3
        limit: 523
        name: p50Millis
        ok: true
        scope: all
        stable: 11.3
      - canary: 13.5
        limit: 532
        name: p90Millis
        ok: true
        scope: all
        stable: 16
      startedAt: "2026-12-24T09:30:12.253Z"
      step: 2
    - readings:
      - canary: 38
        limit: 30
        name: requests
        ok: true
        scope: changed
        stable: 32
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: changed
        stable: 0
      - canary: 11.3
        limit: 523
        name: p50Millis
        ok: true
        scope: changed
        stable: 11.3
      - canary: 19
        limit: 532
        name: p90Millis
        ok: true
        scope: changed
        stable: 16
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: all
        stable: 0
      - canary: 11.3
        limit: 523
        name: p50Millis
        ok: true
        scope: all
        stable: 11.3
      - canary: 19
        limit: 532
        name: p90Millis
        ok: true
        scope: all
        stable: 16
      startedAt: "2026-12-24T09:30:21.646Z"
      step: 3
    finishedAt: "2026-12-24T09:30:30.455Z"
    mirror: 0
    observedGeneration: 1
    phase: Promoted
    since: "2026-12-24T09:30:29.355Z"
    stage: Switching
    step: 3
    weight: 100
- apiVersion: tandemgraph.dev/v1alpha1
  kind: CanaryRollout
  metadata:
    creationTimestamp: "2026-12-24T09:30:51Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: rollout
      tandemgraph.dev/release: c017e9cc4238
      tandemgraph.dev/supergraph: shop
    name: shop-2
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "1163"
    uid: 3f3656af-3d49-4b41-99d9-881fc77444b2
  spec:
    control:
      abort: false
      approvedStep: 0
      paused: false
      promote: false
      retry: false
    plan:
      attempt: 2
      canary: c017e9cc4238
      changes:
      - from: 1904017b02a8
        subgraph: reviews
        to: df03bd6b5f86
      stable: 4b27d460c28b
      steps:
      - duration: 5s
        mirror: 100
      - approval: true
        weight: 25
      - duration: 5s
        weight: 50
    supergraph: shop
  status:
    baseline:
      failures: 0
      medianMillis: 13.5
      mutationFailures: 0
      mutations: 0
      requests: 599
      tailMillis: 19
    conditions:
    - lastTransitionTime: "2026-12-24T09:30:51Z"
      message: 'Step 2 of 3 (25% of requests) waits for approval: run `tandem promote`,
        or set spec.control.approvedStep to 2.'
      observedGeneration: 1
      reason: AwaitingApproval
      status: "False"
      type: Ready
    - lastTransitionTime: "2026-12-24T09:30:51Z"
      message: 'Step 2 of 3 (25% of requests) waits for approval: run `tandem promote`,
        or set spec.control.approvedStep to 2.'
      observedGeneration: 1
      reason: AwaitingApproval
      status: "True"
      type: Reconciling
    - lastTransitionTime: "2026-12-24T09:30:51Z"
      message: ""
      observedGeneration: 1
      reason: AwaitingApproval
      status: "False"
      type: Stalled
    evidence:
    - readings:
      - canary: 105
        limit: 30
        name: requests
        ok: true
        scope: changed
        stable: 105
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: changed
        stable: 0
      - canary: 19
        limit: 532
        name: p50Millis
        ok: true
        scope: changed
        stable: 16
      - canary: 26.9
        limit: 538
        name: p90Millis
        ok: true
        scope: changed
        stable: 19
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: all
        stable: 0
      - canary: 19
        limit: 532
        name: p50Millis
        ok: true
        scope: all
        stable: 16
      - canary: 26.9
        limit: 538
        name: p90Millis
        ok: true
        scope: all
        stable: 19
      - canary: 0
        name: differingPercent
        ok: true
        scope: mirror
      startedAt: "2026-12-24T09:30:57.586Z"
      step: 1
    - readings:
      - canary: 211
        limit: 30
        name: requests
        ok: true
        scope: changed
        stable: 599
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: changed
        stable: 0
      - canary: 16
        limit: 527
        name: p50Millis
        ok: true
        scope: changed
        stable: 13.5
      - canary: 22.6
        limit: 538
        name: p90Millis
        ok: true
        scope: changed
        stable: 19
      - canary: 0
        limit: 0.2
        name: errorPercent
        ok: true
        scope: all
        stable: 0
      - canary: 16
        limit: 527
        name: p50Millis
        ok: true
        scope: all
        stable: 13.5
      - canary: 22.6
        limit: 538
        name: p90Millis
        ok: true
        scope: all
        stable: 19
      startedAt: "2026-12-24T09:31:07.808Z"
      step: 2
    mirror: 0
    observedGeneration: 1
    phase: Paused
    since: "2026-12-24T09:31:07.808Z"
    stage: Testing
    step: 2
    weight: 25
- apiVersion: tandemgraph.dev/v1alpha1
  kind: Subgraph
  metadata:
    annotations:
      kubectl.kubernetes.io/last-applied-configuration: |
        {"apiVersion":"tandemgraph.dev/v1alpha1","kind":"Subgraph","metadata":{"annotations":{},"labels":{"graph":"shop"},"name":"products","namespace":"default"},"spec":{"workload":{"path":"/graphql","port":4000,"replicas":1,"template":{"spec":{"containers":[{"args":["products"],"image":"tandem-shop:0.1.0","name":"app","readinessProbe":{"httpGet":{"path":"/healthz","port":4000},"periodSeconds":1,"timeoutSeconds":5},"resources":{"requests":{"cpu":"10m","memory":"96Mi"}},"securityContext":{"allowPrivilegeEscalation":false,"capabilities":{"drop":["ALL"]},"readOnlyRootFilesystem":true,"runAsNonRoot":true,"seccompProfile":{"type":"RuntimeDefault"}}}]}}}}}
    creationTimestamp: "2026-12-24T09:29:24Z"
    generation: 1
    labels:
      graph: shop
    name: products
    namespace: default
    resourceVersion: "557"
    uid: c7ba947d-0294-4112-935b-f012e612da24
  spec:
    workload:
      path: /graphql
      port: 4000
      progressDeadline: 10m
      replicas: 1
      template:
        spec:
          containers:
          - args:
            - products
            image: tandem-shop:0.1.0
            name: app
            readinessProbe:
              httpGet:
                path: /healthz
                port: 4000
              periodSeconds: 1
              timeoutSeconds: 5
            resources:
              requests:
                cpu: 10m
                memory: 96Mi
            securityContext:
              allowPrivilegeEscalation: false
              capabilities:
                drop:
                - ALL
              readOnlyRootFilesystem: true
              runAsNonRoot: true
              seccompProfile:
                type: RuntimeDefault
  status:
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:32Z"
      message: Revision 5ba0529ef899 serves all traffic in Supergraph default/shop.
      observedGeneration: 1
      reason: Live
      status: "True"
      type: Ready
    - lastTransitionTime: "2026-12-24T09:29:32Z"
      message: ""
      observedGeneration: 1
      reason: Live
      status: "False"
      type: Reconciling
    - lastTransitionTime: "2026-12-24T09:29:24Z"
      message: ""
      observedGeneration: 1
      reason: Live
      status: "False"
      type: Stalled
    - lastTransitionTime: "2026-12-24T09:29:27Z"
      message: The revision can be released.
      observedGeneration: 1
      reason: Available
      status: "True"
      type: Available
    liveRevision: 5ba0529ef899
    observedGeneration: 1
    revision: 5ba0529ef899
- apiVersion: tandemgraph.dev/v1alpha1
  kind: Subgraph
  metadata:
    annotations:
      kubectl.kubernetes.io/last-applied-configuration: |
        {"apiVersion":"tandemgraph.dev/v1alpha1","kind":"Subgraph","metadata":{"annotations":{},"labels":{"graph":"shop"},"name":"reviews","namespace":"default"},"spec":{"workload":{"path":"/graphql","port":4000,"replicas":1,"template":{"spec":{"containers":[{"args":["reviews-v2"],"image":"tandem-shop:0.1.0","name":"app","readinessProbe":{"httpGet":{"path":"/healthz","port":4000},"periodSeconds":1,"timeoutSeconds":5},"resources":{"requests":{"cpu":"10m","memory":"96Mi"}},"securityContext":{"allowPrivilegeEscalation":false,"capabilities":{"drop":["ALL"]},"readOnlyRootFilesystem":true,"runAsNonRoot":true,"seccompProfile":{"type":"RuntimeDefault"}}}]}}}}}
    creationTimestamp: "2026-12-24T09:29:24Z"
    generation: 2
    labels:
      graph: shop
    name: reviews
    namespace: default
    resourceVersion: "1092"
    uid: a79a2555-63c9-4149-8cda-351157edde18
  spec:
    workload:
      path: /graphql
      port: 4000
      progressDeadline: 10m
      replicas: 1
      template:
        spec:
          containers:
          - args:
            - reviews-v2
            image: tandem-shop:0.1.0
            name: app
            readinessProbe:
              httpGet:
                path: /healthz
                port: 4000
              periodSeconds: 1
              timeoutSeconds: 5
            resources:
              requests:
                cpu: 10m
                memory: 96Mi
            securityContext:
              allowPrivilegeEscalation: false
              capabilities:
                drop:
                - ALL
              readOnlyRootFilesystem: true
              runAsNonRoot: true
              seccompProfile:
                type: RuntimeDefault
  status:
    conditions:
    - lastTransitionTime: "2026-12-24T09:30:48Z"
      message: 'Supergraph default/shop: CanaryRollout shop-2 is releasing it. Step
        2 of 3 (25% of requests) waits for approval: run `tandem promote`, or set
        spec.control.approvedStep to 2.'
      observedGeneration: 2
      reason: RollingOut
      status: "False"
      type: Ready
    - lastTransitionTime: "2026-12-24T09:30:48Z"
      message: 'Supergraph default/shop: CanaryRollout shop-2 is releasing it. Step
        2 of 3 (25% of requests) waits for approval: run `tandem promote`, or set
        spec.control.approvedStep to 2.'
      observedGeneration: 2
      reason: RollingOut
      status: "True"
      type: Reconciling
    - lastTransitionTime: "2026-12-24T09:29:24Z"
      message: ""
      observedGeneration: 2
      reason: RollingOut
      status: "False"
      type: Stalled
    - lastTransitionTime: "2026-12-24T09:30:50Z"
      message: The revision can be released.
      observedGeneration: 2
      reason: Available
      status: "True"
      type: Available
    liveRevision: 1904017b02a8
    observedGeneration: 2
    revision: df03bd6b5f86
- apiVersion: tandemgraph.dev/v1alpha1
  kind: Subgraph
  metadata:
    annotations:
      kubectl.kubernetes.io/last-applied-configuration: |
        {"apiVersion":"tandemgraph.dev/v1alpha1","kind":"Subgraph","metadata":{"annotations":{},"labels":{"graph":"shop"},"name":"stock","namespace":"default"},"spec":{"connectors":{"replicas":1,"resources":{"requests":{"cpu":"10m","memory":"128Mi"}},"secrets":[{"name":"apiKey","secretKeyRef":{"key":"api-key","name":"warehouse"}}]},"schema":{"sdl":"extend schema\n  @link(url: \"https://specs.apollo.dev/federation/v2.11\", import: [\"@key\"])\n  @link(url: \"https://specs.apollo.dev/connect/v0.2\", import: [\"@connect\", \"@source\"])\n  @source(\n    name: \"warehouse\"\n    http: {\n      baseURL: \"http://warehouse/v1\"\n      headers: [{name: \"X-Api-Key\", value: \"{$config.apiKey}\"}]\n    }\n    errors: {message: \"$.problem\"}\n  )\n\ntype Product\n  @connect(\n    source: \"warehouse\"\n    http: {GET: \"/levels\", queryParams: \"sku: $batch.upc\"}\n    selection: \"\"\"\n    $.levels {\n      upc: sku\n      unitsInStock: units\n      availability: state-\u003ematch([\"ok\", \"IN_STOCK\"], [\"low\", \"LOW\"], [@, \"SOLD_OUT\"])\n    }\n    \"\"\"\n  ) {\n  upc: ID!\n  unitsInStock: Int!\n  availability: Availability!\n}\n\nenum Availability { IN_STOCK LOW SOLD_OUT }\n"}}}
    creationTimestamp: "2026-12-24T09:29:49Z"
    generation: 1
    labels:
      graph: shop
    name: stock
    namespace: default
    resourceVersion: "842"
    uid: f66541c1-a976-4c7d-b07c-f0378516ebd1
  spec:
    connectors:
      replicas: 1
      resources:
        requests:
          cpu: 10m
          memory: 128Mi
      secrets:
      - name: apiKey
        secretKeyRef:
          key: api-key
          name: warehouse
    schema:
      sdl: |
        extend schema
          @link(url: "https://specs.apollo.dev/federation/v2.11", import: ["@key"])
          @link(url: "https://specs.apollo.dev/connect/v0.2", import: ["@connect", "@source"])
          @source(
            name: "warehouse"
            http: {
              baseURL: "http://warehouse/v1"
              headers: [{name: "X-Api-Key", value: "{$config.apiKey}"}]
            }
            errors: {message: "$.problem"}
          )

        type Product
          @connect(
            source: "warehouse"
            http: {GET: "/levels", queryParams: "sku: $batch.upc"}
            selection: """
            $.levels {
              upc: sku
              unitsInStock: units
              availability: state->match(["ok", "IN_STOCK"], ["low", "LOW"], [@, "SOLD_OUT"])
            }
            """
          ) {
          upc: ID!
          unitsInStock: Int!
          availability: Availability!
        }

        enum Availability { IN_STOCK LOW SOLD_OUT }
  status:
    conditions:
    - lastTransitionTime: "2026-12-24T09:30:30Z"
      message: Revision 4c9aeec3a771 serves all traffic in Supergraph default/shop.
      observedGeneration: 1
      reason: Live
      status: "True"
      type: Ready
    - lastTransitionTime: "2026-12-24T09:30:30Z"
      message: ""
      observedGeneration: 1
      reason: Live
      status: "False"
      type: Reconciling
    - lastTransitionTime: "2026-12-24T09:29:50Z"
      message: ""
      observedGeneration: 1
      reason: Live
      status: "False"
      type: Stalled
    - lastTransitionTime: "2026-12-24T09:29:55Z"
      message: The revision can be released.
      observedGeneration: 1
      reason: Available
      status: "True"
      type: Available
    liveRevision: 4c9aeec3a771
    observedGeneration: 1
    revision: 4c9aeec3a771
- apiVersion: tandemgraph.dev/v1alpha1
  kind: Subgraph
  metadata:
    annotations:
      kubectl.kubernetes.io/last-applied-configuration: |
        {"apiVersion":"tandemgraph.dev/v1alpha1","kind":"Subgraph","metadata":{"annotations":{},"labels":{"graph":"shop"},"name":"users","namespace":"default"},"spec":{"workload":{"path":"/graphql","port":4000,"replicas":1,"template":{"spec":{"containers":[{"args":["users"],"image":"tandem-shop:0.1.0","name":"app","readinessProbe":{"httpGet":{"path":"/healthz","port":4000},"periodSeconds":1,"timeoutSeconds":5},"resources":{"requests":{"cpu":"10m","memory":"96Mi"}},"securityContext":{"allowPrivilegeEscalation":false,"capabilities":{"drop":["ALL"]},"readOnlyRootFilesystem":true,"runAsNonRoot":true,"seccompProfile":{"type":"RuntimeDefault"}}}]}}}}}
    creationTimestamp: "2026-12-24T09:29:24Z"
    generation: 1
    labels:
      graph: shop
    name: users
    namespace: default
    resourceVersion: "561"
    uid: 950f5ba3-9b22-4e73-8f6f-6bfb1206ca6e
  spec:
    workload:
      path: /graphql
      port: 4000
      progressDeadline: 10m
      replicas: 1
      template:
        spec:
          containers:
          - args:
            - users
            image: tandem-shop:0.1.0
            name: app
            readinessProbe:
              httpGet:
                path: /healthz
                port: 4000
              periodSeconds: 1
              timeoutSeconds: 5
            resources:
              requests:
                cpu: 10m
                memory: 96Mi
            securityContext:
              allowPrivilegeEscalation: false
              capabilities:
                drop:
                - ALL
              readOnlyRootFilesystem: true
              runAsNonRoot: true
              seccompProfile:
                type: RuntimeDefault
  status:
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:32Z"
      message: Revision 764c81f3a361 serves all traffic in Supergraph default/shop.
      observedGeneration: 1
      reason: Live
      status: "True"
      type: Ready
    - lastTransitionTime: "2026-12-24T09:29:32Z"
      message: ""
      observedGeneration: 1
      reason: Live
      status: "False"
      type: Reconciling
    - lastTransitionTime: "2026-12-24T09:29:24Z"
      message: ""
      observedGeneration: 1
      reason: Live
      status: "False"
      type: Stalled
    - lastTransitionTime: "2026-12-24T09:29:28Z"
      message: The revision can be released.
      observedGeneration: 1
      reason: Available
      status: "True"
      type: Available
    liveRevision: 764c81f3a361
    observedGeneration: 1
    revision: 764c81f3a361
- apiVersion: tandemgraph.dev/v1alpha1
  kind: Supergraph
  metadata:
    annotations:
      kubectl.kubernetes.io/last-applied-configuration: |
        {"apiVersion":"tandemgraph.dev/v1alpha1","kind":"Supergraph","metadata":{"annotations":{},"name":"shop","namespace":"default"},"spec":{"rollout":{"analysis":{"latency":{"slack":"500ms"},"minRequests":30,"warmUp":"5s"},"drain":"3s","steps":[{"duration":"5s","mirror":100},{"duration":"5s","weight":25},{"duration":"5s","weight":50}]},"router":{"replicas":2,"resources":{"requests":{"cpu":"20m","memory":"128Mi"}}},"service":{"nodePort":30080,"type":"NodePort"},"subgraphs":{"selector":{"matchLabels":{"graph":"shop"}}}}}
    creationTimestamp: "2026-12-24T09:29:24Z"
    generation: 2
    name: shop
    namespace: default
    resourceVersion: "1091"
    uid: b4b3220d-bcad-498e-8c4a-b624b276212f
  spec:
    checks:
      minCount: 1
      warnOnly: false
      window: 7d
    rollout:
      analysis:
        deadline: 30m
        errors:
          ratio: 1.5
          slackPercent: 0.2
        falseAlarmPercent: 1
        latency:
          burst: 5s
          percentile: 90
          ratio: 2
          slack: 500ms
        minRequests: 30
        onDeadline: RollBack
        warmUp: 5s
      bake: 0s
      drain: 3s
      historyLimit: 10
      progressDeadline: 10m
      steps:
      - duration: 5s
        mirror: 100
      - approval: true
        weight: 25
      - duration: 5s
        weight: 50
      traffic:
        provider: Router
    router:
      engine: Bundled
      replicas: 2
      resources:
        requests:
          cpu: 20m
          memory: 128Mi
    service:
      nodePort: 30080
      type: NodePort
    subgraphs:
      selector:
        matchLabels:
          graph: shop
  status:
    attempts: 2
    canaryRelease: c017e9cc4238
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:32Z"
      message: Release 4b27d460c28b serves 4 subgraphs. CanaryRollout shop-2 is in
        progress.
      observedGeneration: 2
      reason: Serving
      status: "True"
      type: Ready
    - lastTransitionTime: "2026-12-24T09:29:32Z"
      message: ""
      observedGeneration: 2
      reason: Serving
      status: "False"
      type: Reconciling
    - lastTransitionTime: "2026-12-24T09:29:25Z"
      message: ""
      observedGeneration: 2
      reason: Serving
      status: "False"
      type: Stalled
    history:
    - release: d6c75fd9f2ab
      reverted: false
      since: "2026-12-24T09:29:32.315Z"
    - release: 4b27d460c28b
      reverted: false
      rollout: shop-1
      since: "2026-12-24T09:30:29.395Z"
    observedGeneration: 2
    releases:
    - id: d6c75fd9f2ab
      revisions:
      - name: products
        namespace: default
        revision: 5ba0529ef899
      - name: reviews
        namespace: default
        revision: 1904017b02a8
      - name: users
        namespace: default
        revision: 764c81f3a361
      role: Retired
      since: "2026-12-24T09:30:39.612Z"
    - id: 4b27d460c28b
      revisions:
      - name: products
        namespace: default
        revision: 5ba0529ef899
      - name: reviews
        namespace: default
        revision: 1904017b02a8
      - name: stock
        namespace: default
        revision: 4c9aeec3a771
      - name: users
        namespace: default
        revision: 764c81f3a361
      role: Stable
      since: "2026-12-24T09:30:29.395Z"
    - id: c017e9cc4238
      revisions:
      - name: products
        namespace: default
        revision: 5ba0529ef899
      - name: reviews
        namespace: default
        revision: df03bd6b5f86
      - name: stock
        namespace: default
        revision: 4c9aeec3a771
      - name: users
        namespace: default
        revision: 764c81f3a361
      role: Canary
      since: "2026-12-24T09:30:50.934Z"
    rollout:
      name: shop-2
      plan:
        attempt: 2
        canary: c017e9cc4238
        changes:
        - from: 1904017b02a8
          subgraph: reviews
          to: df03bd6b5f86
        stable: 4b27d460c28b
        steps:
        - duration: 5s
          mirror: 100
        - approval: true
          weight: 25
        - duration: 5s
          weight: 50
    stableRelease: 4b27d460c28b
    subgraphs:
    - liveRevision: 5ba0529ef899
      name: products
      namespace: default
      revision: 5ba0529ef899
      standing: Live
    - liveRevision: 1904017b02a8
      message: 'CanaryRollout shop-2 is releasing it. Step 2 of 3 (25% of requests)
        waits for approval: run `tandem promote`, or set spec.control.approvedStep
        to 2.'
      name: reviews
      namespace: default
      revision: df03bd6b5f86
      standing: RollingOut
    - liveRevision: 4c9aeec3a771
      name: stock
      namespace: default
      revision: 4c9aeec3a771
      standing: Live
    - liveRevision: 764c81f3a361
      name: users
      namespace: default
      revision: 764c81f3a361
      standing: Live
    url: http://shop.default.svc/graphql
- apiVersion: v1
  binaryData:
    revision.json.gz.000: H4sIAAAAAAAA/1VRy04DMQz8F59L2UqAxN4qXpcCVTmiHtys242UVxMHWKr8O84WqnKKn+OZyQEcWkoBFUELHW0xG4YJBN8laA8QkHtpXO4ihn5vxk5kaK+appkAkw0GmepkCqTqq7xj1I6i7L8fAOOuBhCi77LiBOsJaIu7eo7RdWQvUu9D20xn00bgKx1pYQiSRMJOoFJaRr8Zr/TM4Yn4nFpPaLj//ketSEJR++6NhE+VMhO22pLPfCpdl3oh+RwVjWIj7TMlHmMVsoDPGiu4lqyPg6S3N88aiqwlUjlqHu5ELH2NdNAY/7mM+kMb2tFDUijOaO+g3aJJNAGFATfaaNbHa130oTozXyxgXY5iX50ZVt7zo4CkIYm/0HLMsh2zm6cX72r3ryYslLdBzNnKfMXkIVT3VtlVsfe/31lKWZdyplZGTv9RfgDWwxA8AwIAAA==
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:24Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: revision
      tandemgraph.dev/revision: 5ba0529ef899
      tandemgraph.dev/subgraph: products
    name: products-5ba0529ef899
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Subgraph
      name: products
      uid: c7ba947d-0294-4112-935b-f012e612da24
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "474"
    uid: cab1b4bb-2e2f-428b-a632-e73258f339bc
- apiVersion: v1
  binaryData:
    schema.graphql.gz.000: H4sIAAAAAAAA/81US4/aMBC+8ysGTiAhkNpbpEpkIbSpIGwhVK1WKPImw+JusLO2ExVt+987ThYIVaGs1ENP9jy+b8bzsI43uGUwSLl4bPNtJpUBB+5ag0fctVZdyFVKcmtjTKadfl9nGOsey2Sayl6CRX+NCSpmuBT94k3vbavz3AB4ylHtHPhkj8bPRiPhCmPDC4TB0T+KYknxNI721rZgW3RgYRQXD80OKMyQGXafIkgBi+EHb+qeJcPvBkWirefs5qM3DOEH+EHozcfu0LuIUoKlJ7Cx701G0cgb+4Ef+rPgLJoLQq9ZjLP7b2Q/kpxFyAKV4gm210pua08l5NVRMyULotDtNcc00Q7UjWOrW6B5JafCp5ws/5RTb5jCsnunjbyuzlywOEat+aH97sSdE+osnFTu/P1y6gXhqfYwBnRfBpXOC5bTlyP67E6WXul3uwyj2vRY8WKStCSXK9alt2uZFvbtDtxImSIT8A6MyvH3Af/L2JYbyvR+aLqwlsoBq42i21zZTepCtcG0wJXeL8VqjV+zWIY9XLOMlOv/05ZcUOkh8oThZkclvlUyyWPTaJhdhnup3jL7r+VZ3Kr3iHRVa+w3dlIBkjPFY/TFEIWhNvjCWCUx0H3UtP9cGan89Up8hDYXTltFxaMYJJbzQeC7yBW75qrZsdcq5ZVlizSqgqI4EC2qWxW4TL69j0Wo/esORkv6oiTeQzZ7mjIhnRynwHqgyLenE1S6eV+84bIsKsCCrnM//GrddcxSpsCmfhD+NPUHY30IfwHWsfZjaQYAAA==
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:27Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: schema
      tandemgraph.dev/revision: 5ba0529ef899
      tandemgraph.dev/subgraph: products
    name: products-5ba0529ef899-schema
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: products-5ba0529ef899
      uid: cab1b4bb-2e2f-428b-a632-e73258f339bc
    resourceVersion: "428"
    uid: 569fc7f7-9c1d-4148-8648-b019f8953d09
- apiVersion: v1
  binaryData:
    revision.json.gz.000: H4sIAAAAAAAA/1VRy04DMQz8F59L2UqAxN4Qr0uBCo6oBzfrdiPl1cRpWar8O86WonKKn+OZyQEcWkoBFUELHa0xG4YJBN8laA8QkHtpXG4ihn5rxk5kaK+appkAkw0GmepkCqTqq7xj1I6i7H8eAOOmBhBpp2mfYDkBbXFTrzG6juxF6n1om+ls2gh6ZSMtDEGSSNgJUkqL6FfjkZ45PBOfM+sJDfff/5gVSShq332Q0KlKZkJWW/KZ/0rXpV5IPkdFo9ZI20yJx1iFLOCzxgquJevjIOntzYuGImuJVI6ah3vRSl8jHTTG7xdR77ShDT0mhWKM9g7aNZpEE1AYcKWNZn281kUfqjF38zksy1HsmzPDu/f8JCBpSGIvtByzbMfs7tKrd7V7qgkL5W0Qc9YyXzF5CNW99+yq2Iff3yylLEs5Uysjp+8oPxhten4BAgAA
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:24Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: revision
      tandemgraph.dev/revision: 1904017b02a8
      tandemgraph.dev/subgraph: reviews
    name: reviews-1904017b02a8
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Subgraph
      name: reviews
      uid: a79a2555-63c9-4149-8cda-351157edde18
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "470"
    uid: fb737a1b-a892-4e13-afed-1442addb3c69
- apiVersion: v1
  binaryData:
    schema.graphql.gz.000: H4sIAAAAAAAA/81U32/TMBB+719x7VMnVasEb5GQlrUpBK3d6A8EmqrITa6rWWpnthOogP+ds9Nk6aCjk3jgyb7z3Xf2d/dZxxvcMrhIubjv8m0mlQEPbjsX97jrLHuQq5TszsaYTHv9vs4w1ucsk2kqzxMs+mtMUDHDpegXr85fd86+twAeclQ7Dz7YhcxtblyEB+P9rvWz1Uq4wtjwAuHiESSKYkmX0DisTruCbdGDmVFc3LXPQGGGzLBViiAFzAbvgrF/FAy/GRSJtpHXl++DwRx+QDiZB9ORPwiezVKCpQdpozC4GkbDYBROwnl4PTmazQVlr1mM16svdP4IcjRDFqgUT7C7VnLbeCplnlw1U7IgCN1dc0wT7UHzcGR9MzQvxFT4kNPJP8XUG6bQde+wkafxzAWLY9Sa1+33r/wpZR1NJ5c/fbsYB5P5obceA9ovJqUvmCzG+yX66F8tAhd3s5hHjemx5rOXJOU8z1iP3q5lWti3e3ApZYpMwBswKsenA/6XsXWyZboamh6spfLAeqPoJldWST0oZU2qLv2hM0ttv0RYht2dIka66//TllwQ9RAFwnCzI4pvlExyEiWBa1StltllWP9KYP8uliRTLDh+7bLcbKQKEw/CIfVsJZNd/XQitfJrwxQ1IBS2sXkWO/eZByWK/elckapyYzzsx0oJneY8kK8cA3sX5SAI/LYEay/JWZWokd036+IjtO/kpFhqDGGS6R5mESJf7NpLe7HbPR3Ltk0hGgoeU1OjWbmz3pQZ1Gb6e/mqZukoCXM0eSWhcEgT2XueaNcgqsaxSU8p4clTRtYs1XtKKrgKoLq1O9TJ40DbCBT59lAMLiz4FAwWbj4AZrSdhvPPNlzHLGUKLFO18ScB14dNPf0CalAibkkHAAA=
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:28Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: schema
      tandemgraph.dev/revision: 1904017b02a8
      tandemgraph.dev/subgraph: reviews
    name: reviews-1904017b02a8-schema
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: reviews-1904017b02a8
      uid: fb737a1b-a892-4e13-afed-1442addb3c69
    resourceVersion: "450"
    uid: ce4c43e6-ff11-4f12-894a-4acc388a3e22
- apiVersion: v1
  binaryData:
    revision.json.gz.000: H4sIAAAAAAAA/1VRyU4DMQz9F5/bMkWAxNwQ26VAVY6oBzfjdiJlI3EKQ5V/xxkKKqfEsf22HMChpRRQEbTQ0RazYZhA8F2C9gABuZfG2S5i6N/N2IkM7UXTNBNgssEgU51MgVQ9lXeM2lGU/bcDYNzVC0Taa/pI0/05rCegLe4qIaPryE5T70PbzOazRgiqIGlhCFJEwk7AUlpGvxl5eubwSHwqric03H/9E1ekoKh990qiqJqZi15tyWf+e7oslSH5HBWNdiO9Z0o83lXIAj5vrOBasj4OUl5fPWkospZI5ah5uBW79DnKQWP8xzLqvTa0o/ukULLR3kG7RZNoAgoDbrTRrH/YuuhDzeZmsYB1+TH74syw8p4fBCQNSRKGlmOW7ZjdTXr2rnZ/30SF8jZIOFuZr5g8hJreKrtq9u74oaWUdSknbmXk+CNQvgHOvGX3BAIAAA==
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:30:48Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: revision
      tandemgraph.dev/revision: df03bd6b5f86
      tandemgraph.dev/subgraph: reviews
    name: reviews-df03bd6b5f86
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Subgraph
      name: reviews
      uid: a79a2555-63c9-4149-8cda-351157edde18
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "954"
    uid: 7db49412-1da6-4deb-b60f-0d036e82fe99
- apiVersion: v1
  binaryData:
    schema.graphql.gz.000: H4sIAAAAAAAA/81U32/TMBB+719x7VMnVasEb5GQlrUpBK3d6A8EmqrITa6rWWpnthOogP+ds9Nk6aCjk3jgyb7Pvu/O391ZxxvcMrhIubjv8m0mlQEPbjsX97jrLHuQq5TszsaYTHv9vs4w1ucsk2kqzxMs+mtMUDHDpegXr85fd86+twAeclQ7Dz7YhcxtbtwND8b7Xetnq5VwhbHhBcLFI0kUxZKS0DisTruCbdGDmVFc3LXPQGGGzLBViiAFzAbvgrF/lAy/GRSJtjevL98Hgzn8gHAyD6YjfxA866UESw/cRmFwNYyGwSichPPwenLUmwvyXrMYr1df6PyR5KiHLFApnmB3reS28VTyPDlqpmRBFLq75pgm2oPm4chiMzQv5FT4kNPJP+XUG6bQVe+wkKfpzAWLY9Sa1+X3r/wpeR11J8ifvl2Mg8n8EK3bgPaLSYkFk8V4v0Qf/atF4O7dLOZRo3us+WySNDnPK9ajt2uZFvbtHlxKmSIT8AaMyvFpg/+lbd3YMl01TQ/WUnlg0Si6yZWdpB6UY01TXeKhM8vZfslgGXZ3yjBSrv9PWXJB0kMUCMPNjiS+UTLJaSiJXKNqtcwuw/pXAvt3sSSZYsHxa5flZiNVmHgQDqlmK5ns6qeTqBWuDVNUgFDYwuZZ7OAzD0oW+9O5IFXkRnvYj5UcOs1+IKxsA5cLfQzsDmdlhFEqmSFUOWICbssQ7SWBVeA6nvt8HUuE9vWc5pjKRZHIdM+1DJEvdu2lTfd2L9KybV1InILHVOpoVu4smjKD2kx/D1/FLIEydSeeV8oMh+KRvVePdg35ah7r9FQonjzVac1SvReqoqsIqqzdoU4e29zeQJFvD0fEXQs+BYOF6xqAGW2n4fyzva5jljIFVqna+NNY14fNKfsF4u0h6l8HAAA=
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:30:50Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: schema
      tandemgraph.dev/revision: df03bd6b5f86
      tandemgraph.dev/subgraph: reviews
    name: reviews-df03bd6b5f86-schema
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: reviews-df03bd6b5f86
      uid: 7db49412-1da6-4deb-b60f-0d036e82fe99
    resourceVersion: "945"
    uid: a8ddada5-df65-4a46-9f5c-6f895800d21b
- apiVersion: v1
  binaryData:
    api.graphql.gz.000: H4sIAAAAAAAA/21QQW7DIBC88wp8S6W+gFuUXKymdRMn6iGKImJQi+qABUsqq8rfu4BNbKkX2NldZoaR2l/p8sZVyy+qVdDTX0Jp+Xau99XqBctN9YFnXW3W5+qwJ3dCoO8kffXAQRkd17kQO3lT8mfBPXwZWwpGy3XxTC9G9IzWYJX+RKjGvgNuHdYaEPiuie0nRhNLFnm3RvgGoobmV5mpEHdWNbLUK6lhYMLmSIWljVQ4OibS4hTmWoErdQ2m+c6P+OT3bJZFkZ1svbQpmi55WkxcDzYfw6A6NItTkGg5SAe7fy05GaI4HvAOy6NiWknxxlAZDSsIZ6EiHlLFahJr5gmPIstjbR7lnfwBvpNFEgQCAAA=
    release.json.gz.000: H4sIAAAAAAAA/42SyW7CMBCG38XnLHZYshy59dAnqHowzhCsxgteaBHi3euEUFxaieRkT77555M1Z2SUd2BeBO0ANchAx60zpwy+qNA95Kpvc0dlCyK9kg3OSIZRgiw4x2VnUXOeQoYTyI7LIWnjZdtDG0ADuueMBpAMF6u8YXBtg4MH68Yz0z50FViEDgFCmVO4kqJ65egSvjDPbztD9T7Qb2ckqRimaKNaz0JCMlaspmwot7CjvnfoPu83a+DILVcyVFdbildFDbuqrsMfb/pQ3Dunmzy/daQxlE3hmT2yfDQ69OiS/CgN2fA5y+iORkKkxktMyi0uaPUoNDWkMfPMxzrFPubY3MDIZclqCsAWtCzJo8uIpzHxzMRbMLPe5QZGJuV6ySqyW9DF+o/JiKcx8b/Je4Kuqzxj26c1v3wDHDRM6SEDAAA=
    router.json.gz.000: H4sIAAAAAAAA/6uuBQBDv6ajAgAAAA==
    subgraphs.json.gz.000: H4sIAAAAAAAA/+1YW4/iNhT+KyaaB5AY6GzfIrUalsls052BKZd2qw2KTGIGl2CztpMpovz3HttJCOyWYap2NVXhBfscn8/n4nNRNo6ME8fdOCvB4zRS0nEdGc3JEqPrhLJFnS5XXCjkoo+Bc70g68CZNFEqEqAEzlyplXTbbbkikWzhFU8S3opJ1p6RmAisKGft7E3r28BpbAKG0KeUiLWLftJ/AdsGLGAxFSRSNCPoeicUhhGHeyW5Kbh1hpfERUMlKHusNZAgK4IVniYEcYaG3R+8+84ROPK7IiyW+mz/7Y9ed4T+QH5v5A1uO13vGTnBcLIneOt7dzfhjXfr9/yR3+8dkacM5Gc4Iv3pb8DfwRyR4RkRgsakPhN8WTEZZF9wM8QzAxBZn1GSxNJFVeatpg2JejGqIJ9S4PzDqHKOBTGx3A/rqR6nDEcRkZKWz6Fz1xmA3F8CAKkzeDe+93qjfWr5KGA97lma1xvf53/hz527sWfOPYxHYeUt6e0zakL2HPdbE+yXPMm0/S56y3lCMEPfISVScvjkn33GJnuxLB5QE824cJGmhuFDKnR2NZHNbkhuS/fN1ib4y5JN4cdTUhT0fU3BSRkEAIUeU1StwdEPtghqllqvSLGvhs7UvXQVBU41WkC1QTJlbs8RmrASNCI+6xKmICA+U4YKKLC5qeWV0NxoSqNFCYlWi0KygSfhKtiaBwMIH8MOW9cmtYZeWu0nBjKURGRwl4vCoV3l9xs76sWNIFeaWnI1bk6tTfaUKrCsXtAwKsaZU4Sly/2nZY96H7zu2DoboSGsB/7o11xGRjjBAmlLKtsv5UWFXX2mTtMRJKPk6Wv2LISWqQ2Di+7z1bmTnTvZuZOdO9kr7GQaHlpCWcmLkmXLM47jgamgdZyqORd+bLpDE015vC7tB98WdKmwyBtYE1WaiUWptoy/2Tnzgg5htJC1yddtlAlWRKrBF7TY3WxpuQeN39zcyWjfcZqQu870zZ3zqnBa9DM30fgzL81wIgs3laj/gR4tFY8W0KFt40K2Ueu7bF6b/Dy5K19dab+UuV6298bpgBFnDHK9nX3TenMIlvM0GXaSpyIiJbrd1vW6GPEC5wnq/ZynEo5Zhr7XtZ7VvymWZDy4KzQChUqJdnZVCIEYwWCnfnKbAvrDZWdFL99r+5oow0lqqJsLUHJGH8EkCrxt4GwnFmRr/6Dlcg20WUIfwY9G6KIFTRSe0RJO61ONwzw1BubW5xZac4/Z+M4baXY7IRlJpNbSzEoPWOCl1By5SF10McUqmrdM4ucqSpLoaqtnKIB0CtiLlkXaec8kPqCUe0aV9NlQPynX7goWzjBN8JQmkOKuzjVFLr9f6qvrEFm+sDH1e+Fw1O++NxMh0BP+ZBl3/V8s7Vrvhn0osP3xqIh96dydunkm7krToXbFlL+vWKey28vMKgNtUKEoAsVQoY7WAjIKIiHO32nO0+15uj1Pt//P6XZvpv13JkFTZOGsvurgc8ipE1tlrq2MgQcfh179BLfd/gmoUAOdJBgAAA==
    supergraph.graphql.gz.000: H4sIAAAAAAAA/51XbXPiNhD+zq8QfIIZwssluQRmOnMcOHduCaQYcneTyTDCFokuxnYk2W2m7X/vSpaNDQLSfrJedp9d7bO7krn7TDa4gtAnnwYv9Zj5fVR7FiLi/XabR8TlLRyFvh+2PJK0pUw76bY6tcZ7VX6GNGgnndZlrYnWIesj67s1XMzt6aRR+QtAXmPC3vrod/mB6SYWWNAw6KNbPar8U6l4lBFX0ISgTxJvucwX6k8MR8+8jx7SjS9yWn1sogBvSB85gtHgqdpEmD2BUCozypQH7CnekEDwBmIkIljglU9QGCBn+NW6HaC/0fTzr9ZwDgN7MrdmN4OhBeMb2xqPliPrxp7Y8iAG/0gQb+6xH2v/Msupd7vWrMnidnk/GC8sA9KaEt8zoDQB5DUG6fxYN1LSIaKJIhYm1DPtiLcoj0oTkT8FYQEG/j6HoU9w0ERhQhgD3a1QzIk3TVc9EhhEx3hF/K28GwYCgPPY5tQMyxvVx9047MZVhf1uMV++I+AqQPUd0lVq6lnjZKTpJvKJctlEWhNRcJ+tsUsKmOUD7GeLwYykwGzghbztMyY5CriqCB35KvoFrbHPiUwBHvqJNF/aFSyGTcrtzOPp6ic4sY9w+gAwXkxSLmTwckpySWc4GA9mhnPGATh9SzYrwszH3ai9g8FUZku423aT5Rrm27FqLlJkubyLWRTK+AClIYNzP6Trtpru5V1a7ZWKLFo0SDD18Yr6VMh+ZCDNmU+Hv6XNy54s1exg2WtZhMbTb6eFnCmk+XQxPyUJHVE6tG2RRj9n1r1tfXNST7HnzUhCyR91HIvnkNleH9kjYGEVem+FkqHZOheYQXQhhWQhRa5abgCqQslduGOhF7vC7MHdbDpaDOeOTu0awNTKSSsztXHU/f+lq+JU1izUUaooo1LqF8aOmx1BGooYdYkdDNOuJiNzUiULHAyZCpxsh2kIq49G7Zw1UA6ogBp2ROi+HLGXpw8upG6/lMhHFTMqsyv4CJHHqTpGxoG9hWPNdIZGaSbVC7mmk+sdxCg5GVutUn08zY2PBeFi9t9p4URWxsMCvofs6HNlodVF844yVcUJ+oAN01JxwlxXJ4wK5Zlb0Uqna4l6O6WUXgZHKDqoua2lrW+nq2obHhpEsUDGBwLaq1CYFx8wcq5fG8UlTnx5Y8hKL1ymqo+qWHEX+5gdfAvuCGQ3sWlZYep7o3C3KcezTDM9UGpZwtb0G0U9n+H1nK2fXa5w5/JDj6yvez14Rq9x7IsWT9y2gnn11ftbs2q0oLvNrgG9fNbtdS463atV5wO+PohfutpK6Fy2pF1stXh24fYwIe45vrrqHkRW/BuRVXHtIqvFs6uPF+51d32Ozz8eQt6yW7zwNUOlt4HiyIE/kZk9/wHD/K8EMP4ForATaBQNAAA=
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:55Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: release
      tandemgraph.dev/release: 4b27d460c28b
      tandemgraph.dev/supergraph: shop
    name: shop-release-4b27d460c28b
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "662"
    uid: 5d15f0ca-d8c3-4da3-83f7-a46c291c54cc
- apiVersion: v1
  binaryData:
    api.graphql.gz.000: H4sIAAAAAAAA/21QQW6DMBC88wpzS6W+gFuVqBJqWpKQqIcoijawSq0SG5k1Fary965tICD1gneG9cx4UNmbeGlBVnCRlaRO/EZCpB/nfJ8t33hcZ5/8zbP16pwd9tE9iqirUbxbApJa+XUoyx22En8WYOlLm7RMRLqKn8VFl10icjJSXRnKgW8ITMOzIga2Ljz9lIigMppsjC5tQd5DwQ1HKca1kQWmaomKeiUmBymXqUUDV8yD02ulgZg13oCJY7CKT+6WktSkKiddfI9SMOkkmTUUj/m2Fk0orA5JF5O39OEfP51rT8YnZ1EBYUO7fyM16GIfD3y65cExrITSfdWJcCsMZ1Uz7rvmaVL2qOMueZXH2rzge/QHW04jLhoCAAA=
    release.json.gz.000: H4sIAAAAAAAA/42Sy26DMBBF/8VrniEhwDK7LvoFVRfGHohV/IgfaaMo/15DSOOmlQIrezhz58iaM9LSWdAvHPeAGqShZ8bqUwJfmKsBUjnQ1GJBgcdXssmSPMlQhAxYy0RvUHOeQ8YTiJ6JMWnnBB2AelCDGhjBHszHi5FOE7i2wcGBsdOZKOe7Vhn3HRy41Cd/zVfVK0MX//l5ru01VntPv52RwHycorSkjviEaKoYhclYptBhN1h0n/eb1XBkhknhq5sWZ5tVDV1V1/6P04Mv7q1VTZreOuIQSubwxBxJOhkdBnSJfpTGbPhcZHRHAyHaZUVLy3bTVeWj0NwQh8wzH2Ml+VhicwMDlzWpMQAp8HabP7pMeBwSz0ycAb3oXW5gYLIt16TKuwIX5R+TCY9D4n+T9whdV3nBts9rfvkGzO8dZSEDAAA=
    router.json.gz.000: H4sIAAAAAAAA/6uuBQBDv6ajAgAAAA==
    subgraphs.json.gz.000: H4sIAAAAAAAA/+1YWW/jNhD+K7SQBwdw7Gb7JqBFvI6yVTexUx/tFitDoCU6ZkOTXpJSarj+7x2Skix7tzmKdpGizkvEGc43F+eAN55KmedvvJUUaZZo5fmeShZkidEFo/y+SZcrITXy0cfIu7gn68ibtlAmGVAib6H1SvmdjlqRRLXxSjAm2inJO3OSEok1FbyTv2l/G3mnm4gj9Ckjcu2jn8y/iG8jHvGUSpJomhN0sROK40SAXkUuS26T4yXx0UhLyu8ap0iSFcEazxhBgqNR74fgpvsIHPldE54qc3fw9segN0Z/oLA/DoZX3V7whJzkmO0JXoXB9WV8GVyF/XAcDvqPyFMO8nOckMHsN+DvYB6RETmRkqakOZdiWXMZZF+gGfKZA4hqzilhqfJRnXllaCOiX4wqyacMOP8wqlpgSWwu99P63IhTjpOEKEWr59C97g5B7i8BgNQdvpvcBP3xPrV6FPA96Tta0J/cFP/in7vXk8Deu52M49pbMscnzITqeTxuLfBfCZYb/330VghGMEffIS0zcvjkn3zGtnqxKh9QC82F9JGhxvFtJk11tZCrbihuRw/t0RX4y4pN47vnlCjY+5qSk3FIAIoDrqleQ6BvXRM0LL1ekfJcT53te9kqibx6toDqkmTb3F4gDGElaUJC3iNcQ0JCri0VUOBw2Sg6odVoW6NDiYkxi0KxQSRBFRztgwGEj3GXrxvTxqn5dNZPLWSsiMxBl4/ikfsq9Fs/mqVGkKtcrbgGt6A2pntGlVjOLhgYNefsLcKz5f7TcleDD0Fv4oKN0Ai+h+H410JGJZhhiYwnteOX6qLGrj9Tr+VJklPy8DVnFkLLzKXBRzfF13GSHSfZcZIdJ9krnGQGHkZC1cnLluXaM07Toe2gTZzphZBhaqdDC81Euq78h9iWdKWxLAZYC9WGiUOpj4y/OTkxdAx8R0ZOzxUT2E6oos9Ddp2mxvTrzk+GNVF6+AUrdpodrXDDhtMvYo/242kIRUTtON3FtA5nRD+LHk0/C94cM1VGr0L9D4xupUVyD4PbzTPk5rfR5crdlu2zh/X5uYlL1QKqqX/6fMBEcA4toJN/035zCFbwDBlOSmQyIRW6OzbNd7n5Rd4DjIGFyBRccwyj13eRNX8zrMhkeF1aBAZVEp38vBQCMYLBT/PkNiX0h7Puip69N/61UI5ZZqmbEzByTu/AJQq8beRtpw5k6/7BJBYGaLOE8QIlZoRO2jBb4Rkt4ba5dXpYvtbBwvvCQ+fuYz6+C8aG3WEkJ0wZK+0KdYslXirDUfeZj05mWCeLtu0HhYmKMNOEzWoFkF4Je9J2SLvo2cIHlOrMqVYhH5kn5btTycI5pgzPKIMS902taXL2/dKobkJmxb3LadiPR+NB771dFIHOxINjXA9+cbQLcxoNoO8OJuMy91Vwd+YWlbhrTYfWlcv/vmHd2mmvMusMtEGloQgMQ6U5xgqoKMiEPP58c1x6j0vvcen9fy69e6vuv7MJ2iYLd42qg19Jnrux1dbd2hp48JvRq9/gtts/ARX7oFY7GAAA
    supergraph.graphql.gz.000: H4sIAAAAAAAA/51XbXPiNhD+zq8QfIIZAklzeWOmM8eBaX0lOMWQayeTYYQtiC/CcmTZbabtf+9Klo0NAtJ+sl52V6vn2V2tY++FbHANoc80CF+bCac91HgRIop73W4cES/u4IhRyjo+SbtSpptedM4brY+qfGdB2E3PO1eNNlox3kPWb9ZgPrOdSav2Fxh5Swh/76Ff5Qemm0RgEbCwh+71qPZPreYHnHgiSAn6LO0tFsVCc81x9BL30FO28ZOc1p/bKMQb0kOu4EG4rrcR5msQymSGuXKfr5MNCUXcQpxEBAu8pASxELmDn637PvobOV++WoMZDOzJzJqO+gMLxiPbGg8XQ2tkT2x5EYN/JEw2j5gm2r/85My73dOsyfx+8dgfzy2DpVVAqG+w0gYjbwlIF9caSUmXiDaKOEsD37Qj3qMClTYifwrCQwz8fWGMEhy2EUsJ56C7FUpi4jvZqk9Cg+gYLwndynssFGC4wLagZlDdqD/v4rCLq4L9YT5bfABwBVBzh3QVmnrWOol0sIkoUS6bSGujANznK+yRks3qBfajxXCMpMB8wCt532dMchTGKiM08nX0I1phGhMZAjGjqTy+sit4AptBbOceO8vv4MS+hdMXgPF8knEhwSsoKSTdQX/cnxrumYTg9D3ZLAk3X3ej9g6CqY6t2N2WmzzWcLwdq+IiRRaLh4RHTOIDlDIO937K1m013Yu7LNtrNZm0qJ/igOJlQAMh65GBNHfmDH7Jipc9WajZwbTXsgiNnW+nhVwHwtyZz05JQkWUDm1LpNHPqfVoW9/czFPs+1OSBuSPJk7EC+O230P2EFhYMv+9lDJBvh4LzAFdCCGZSJGnlltgVVkpXHjgzE88YfbgYeoM54OZq0O7AWYa1aCVkdo66v7/0lU4VTVLeZQpSlQq9cJYcfMryIMiHnjEDgdZVZPInFTJgZMMQLnEa+JmuI4ow8KoXtCG4LYSa1lBM9Trz6c0IOkEpL0rmPd6xMUi4nAp2nuV2D+qmLOfv9pHuD/O7jH+DuzNXWuqgzrKgq9ZCk8djx/gUslJbLVK/fk0nRQLEovpf6clJpL0pzl8D52j75VDq/PsA5mt8hn0wTZMK/kMc53QMCpldHGKVjqdfoG/k33Z+3GEooOa2/Tb+nY6EbfwBGGUCGTsKdBeUsO83PPIuW5QyksxofKRkcWh9P6q0quwij1MMT/YPu4I5I+3aVnZ1E9N6TlUjueRZuppGnnANnRbozpuaLjz9bOrJT6/+uGOrG7v7qDzXuGEik6cel1l5o2qll2zajxBV5vdA/Tymb86v1z618ur1e31QfuV17BiPZYlade2Wjz75N1hQrxLfHNzcdCy4t9oWSXXrmW1eHZz/cm7vVhd4svrQ5a37JZ7BM1QpZ1QHLnw8zK1Z7/DsPiRARv/Aix6zQFHDQAA
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:30:50Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: release
      tandemgraph.dev/release: c017e9cc4238
      tandemgraph.dev/supergraph: shop
    name: shop-release-c017e9cc4238
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "952"
    uid: 94ac7c6b-9d43-4175-9045-44ccc5bc8011
- apiVersion: v1
  binaryData:
    api.graphql.gz.000: H4sIAAAAAAAA/2WQuw7CMAxF93yFuxWJL+gKSwckHmKqOoTGgkiQVqkDqlD/HSfpU0zxtZ1zk0tdg3BwJEnXBr4CQCp1xrfGTyodPWqbqwzyfbKFW626DC5ktbmz1GO/JWlbrg2xcE0V2psMIkX0QpA3OdpauYqCh5EvnFCsG6srzM0ODQ0kbo4oLm1A8aiI0KScsCeHtgvQJhqkiycMnvPQI4ZmUnryUxK2dP7ns3+L/l/FlU+/PDrGlZhVSCgDv8JylRDrISKuFhlNHH8pUOa1dS69+AH4ED9mngEAAA==
    release.json.gz.000: H4sIAAAAAAAA/42SyW7DIBCG34WzF3A228feeugTVD1gPHaQABOWtJHldy9e0rhRpZoTDN/88x2mR6bzDsyrpC2gEhlouXXmlsAXlVpA2ok6dVTVIOOZLHFCEowiZME5rlqLyn4JGW+gWq7GpBevagF1AA1owRkNIBkftvOGwdwGFw/WTXemfejKsAwdEmRnbuFJsvyNoyGcMM9XraH6HOj3HikqxynadLVnISGaKlZTNpZraKgXDj3m/WYNXLnlnQrVQ0XxISugyYsi/HgjQvHsnC7T9N4Rr6FkCU/slaWT0UWgIfpRGrPhc5PRA10JkQLvMTlVOKP5s9DSEK+Z/3y8BbPJ5g6uXE7HPctJs6O7I3l2mfB4Tfxt8hGheYE27NiyXMM35Z8hBZcCAAA=
    router.json.gz.000: H4sIAAAAAAAA/6uuBQBDv6ajAgAAAA==
    subgraphs.json.gz.000: H4sIAAAAAAAA/+1XbW/TMBD+K24+dVK1SvAtEtJKm0LQ2o2+INBSRV5yXcNSJ7OdQDX23znbSZtso9sQTEPkU+yz7znf66NcWyKMLfvaSnkSZoEUlm2JYAVrSo7iiF22o3WacElscuZZR5ew8axFh2Q8RolnraRMhd3tihQCcUjTJI6TwxDy7hJC4FRGCevmrw5fe9bBtccIucqAb2zyUX08duMxj4URh0BGOZCjnZLvBwnaFTAoT9uMrsEmU8kjdtE6IBxSoJKex0ASRqb9986otwcOvktgoVB3T95+cPoz8oO445kzGfb6zgN6nNG4pjh0neOBP3CG7tiduSfjPfoRQ/0lDeDk/Cue72D26CQ5cB6F0F7yZF1xGXWfYBnzmSOIaC8jiENhk+rhUMmmIJ+MyuEqw5M/jCpWlIPOZT2tj414xGgQgBDRthx6x70J6v0SAEW9ybv5yBnP6tJtUeB6PjYyZzwfFR//U+947uh7p/OZX6kltX3gmdg9++PWQf9FEufKf5u8TZIYKCNviOQZ3C75B8tYdy8VZQF1yDLhNlFS3z/NuOquDjHdjc1t5K7emgZ/WrNJevGYFsX3vqTkZAwTQHyHyUhuMNCnZgiqI7lJodxXU6fnXpYGnlXNFkpNkvSYqwVCCVIeBeCyPjCJCXGZ1FJEwc2gVUxCbVGPRoPig3pWhM2GkURTuNUFgwhnfo9tWovWgVqa1y80pC+A52jLJv7UrAr72o92aRH1tq5uTxVuIW0tao8qscy7kDAqzulbwLJ1vbTMVeez05+bYBMyxfXEnX0pdERAY8qJ8qSyva8vKsfVMrU6Foc8gm/PyVmErDOTBpuMilXDZA2TNUzWMNkLZDIFj5SwneTlyDLjmYbhRE/QNs3kKuFuqNmhQ86TcLP1H2NbyoWkvCCwDqmQiUGpUsZvMmcx0DGNBrK1eF6ijKkEISf3vGJn2ciKCOq42UWQST1wSlCETvPmLnhVOKV6J0xReCdKSxqLMkxb1H+AozP0r/mrbLi44eKGi/9PLq4x8N/hLT1k8a4ydevn7bH8UmHhCmnd+pV98Xxzc/MTRH94ZNIUAAA=
    supergraph.graphql.gz.000: H4sIAAAAAAAA/5VWW2/aMBR+z68wPIFEubTrhUiTSiHdMpXLEtJtqipkElPSJnFqO9nQtv8+20kIUAPdU+xjn++c853Pjqm7RCHUALgO/OillpBAB9UlYzHVWy0aI5c2YYyDADc9lLbEnlbaabar9fe6PGM/aqXt5lm1ARaY6MD4bvSdqTke1bXfHOQ1QWSlg6/iw6dhwiDzcaSDYT7S/mqa5xPkMj9F4FrgzWYoSsJ7GCSo9kRgvNRBZv4kJpU6IChGkMF5gACOgDFyhrP73p1jKJAWPgo8BUqDg7wmfDctzLdip41YA8QEp76nWmGrGOnAZsSPnhoA/WKIRJDzc4NxgGDUADhFhHDfclNCkTfOrB6K1lt3i7g1jbvBbGDcmiNTsAf+AHM0caaz3QVFjbK6WgTDddgKjyv6ls/qR2nywzhAIYoYVTHeAH7ES11AF21gbhcwvvli9Kcy7alh3fb6qjCCP3WAF7R6S7cgOKJSLjltFfARLGBAkegfxUEqwm+tMpLwRZ+aRcbj+TNP4i3C8QL42BllvRDkrVuy3mn3e3c9S1FnEvGkhyicI6IuN5Rre8mUYbdwy7NYCAvScixPntgym00SEmPBD28pJrzuh8xuyunjbiS7/9kY9jRNdKY8k0DVMMu4N41vdnauoedZKPXRzxpM2BIT09OBOeCVzbG32pChX9gpg4RnzNsixBm70lznqBJF3AIyhQnBXuIydQYTazxw+lM7l0uVw1S3hSC6Xz+Y/jFfUdzWUVLeJEUmIlZMfBeZUV+cnqzAoy5F/XxIZP3c8SFjovKo9F6TXxBV3KgHaDpMxJ5VxzasvMdx1ovaRrfy9ryDE7lPlJW7VB6P0xJAhiiz/pMRIO5Yoa0Hh3/3xcnrKujLZfcOoUt5c3+Ozadb8ubzXN98tCHwdZTc6bgafW9HjNkVdaBFez1LGZe5HRd0SQ91YQDJzl2saeKXvHmJARGhaJ7qT1QtNFDNf0byEcHfEIX95HwO2+enXbS46nb5Y2IBk4A1aeq2JMxrIF8hOVHKCPnZ2Q2Qm0863faHdudy3j6FV3vxZeFKdKmqXWxpPLm8+OBedRZn8Oyiswe5ZHLz/s153LqqJZM2fzVZ5vQHH65fUBzjH1sMbxjACQAA
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:29Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: release
      tandemgraph.dev/release: d6c75fd9f2ab
      tandemgraph.dev/supergraph: shop
    name: shop-release-d6c75fd9f2ab
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "467"
    uid: cb05655b-3fe1-48cf-ba16-70d67d81de4a
- apiVersion: v1
  data:
    traffic.json: '{"epoch":"3f3656af-3d49-4b41-99d9-881fc77444b2/2","formatVersion":1,"latencyFrom":"2026-12-24T09:31:02.586Z","routes":{"4b27d460c28b":{"fallback":{"timeoutMillis":5000},"handover":false,"mirror":0,"to":{"release":"c017e9cc4238","url":"http://shop-c017e9cc4238.default.svc:4001"},"weight":25}},"watchedSubgraphs":["reviews"]}'
  kind: ConfigMap
  metadata:
    creationTimestamp: "2026-12-24T09:29:29Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: traffic
      tandemgraph.dev/supergraph: shop
    name: shop-traffic
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "1061"
    uid: 7a5c583c-debe-4daf-9aba-66932d7feec3
- apiVersion: v1
  binaryData:
    usage.json.gz: H4sIAAAAAAAA/81UTW/cIBD9KyuOlVnZBgP2reqptzZVe6lyADwkqF6zAbxRZPm/F9vZ1N02PW2rigNvhvl8M2JExvmDjF/AB+t61BQZCrbXkBCvRZHTilPKaIY6GeINPAwQ4ssbJ4QzkaFHGfU9tKj5OiLj3eEX56GPttu6iYJOtxnSgw/OB9SMiFXUAGMG66omOGGKlaYVLmldGqZapTlDTUoGIEmRFxy3lDNM86rECkyJiaS5ycFAVdaoqTNU1hUxQkmsDGkxrYXCipYCt6TlCvKSGWlQU6aOqeQlN4pigFankHWBheCAjS6YNoKrmlSz5ZQhdwQvY6IqLN22Tg8H6BMlaDx61w46hrGXB9h5OFl4DGOI0odpmlDq1jnf2l5GmJ3RxwH8U1Iv9/7snRQfVvgD7eeIG/E5dtLcLOgF7JdsaGZWdh34tUjd2bXEZHc6D3oWjvIOVhQ6q+HZ2g2zcbGO/GKU02062U99P8zl797JKDt3N8CfaNjJId47v7xM/5iTF3GtIcmfA5yvNdg1aGM5uyCOUVYK8RviLpgaehvD+/5TdPrbTp6k7aSynY1P1+Vpm2aj3iZM6revi/s3f2W/GMkZKa65X9tO/7tde2Ug12C2ptUFt+s/vXCbEhjXtfNnPU7Td9su/Mv/BQAA
  kind: ConfigMap
  metadata:
    creationTimestamp: "2026-12-24T09:29:38Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: usage
      tandemgraph.dev/supergraph: shop
    name: shop-usage
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "1155"
    uid: 17c5ccb1-9e10-4ced-8da7-3dc16844a88d
- apiVersion: v1
  binaryData:
    config.json.gz.000: H4sIAAAAAAAA/6uuBQBDv6ajAgAAAA==
    revision.json.gz.000: H4sIAAAAAAAA/z2Ouw7CMAxF/8VzkVIoUunMhlhYEUMw7kMlTchDqKry7zh9sNk+51p3AtTDQOi1dVBNYMnpYJHW5RPI+XlGE6CCXCjIQJHSdkzrvrx2EGMGjtBSMu8TDFIRQ2m6C42wMZ5vVKdXPY0L3vUzX/2vtNTq4IgfPjgVno2VpmXivMYe4mI6IzHpL6pleHvOb53/JoexJSXPXcP1+VwcTjmWx1KIQkD8Af+Z/pr0AAAA
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/connector-image: registry.example/old/tandem:0.1.0
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:50Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: revision
      tandemgraph.dev/revision: 4c9aeec3a771
      tandemgraph.dev/subgraph: stock
    name: stock-4c9aeec3a771
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Subgraph
      name: stock
      uid: f66541c1-a976-4c7d-b07c-f0378516ebd1
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "667"
    uid: b8e87598-de73-4d51-a4c6-14f2c719cf69
- apiVersion: v1
  binaryData:
    schema.graphql.gz.000: H4sIAAAAAAAA/42RXWvbMBSG7/0rTkUuEkjspZe+GCnrGKFhKUvKBiUURTmthWXJk2R3weS/78hySlMY7MbofL3neX3wj0d9ACcKrHgCsFBSl+PGqhxY4X3t8ixzNQqX8tooZdIDttkzHtByL43O2ut0PmdTkFVtrM/hkS1KPLLd5H+1hNEahc/aT+n1pc5QoSRbONNYgYNsDMb0BNC8QpJ/5RYL0zhkfTZsy6Hr3wB77vDhx2qgIIi37qyds6GpQE6mHG3uBs1fs5tazu7IzRRarpqQ60ZE9SxfyIGkyomddv38qf+itSZIdBU6x1/CwCitrdkrrFhomSSJP9YI99YcGuGDmcFldBOd/dPPt69bqmUKW1SOqH43aI/33PKKljJXNjmM9tyLIm1qwSKTQ0XydCrqYFFtlEaFtx9E3TnQ+DnU0rul3ngjyjxGQ4W3XCq+l0r6I0147nH2uQobx4/MlOFUy+9Pm+36yx3bTemIyryG5Gr9s48X9N6sV7dP64dtPOb510W2SY/U4yxvr5KPKEvtQ/KS4uZddJWckgR1U11koYMzFRAJnAlo9V/LNIGn/wIAAA==
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:50Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: schema
      tandemgraph.dev/revision: 4c9aeec3a771
      tandemgraph.dev/subgraph: stock
    name: stock-4c9aeec3a771-schema
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: stock-4c9aeec3a771
      uid: b8e87598-de73-4d51-a4c6-14f2c719cf69
    resourceVersion: "610"
    uid: d7fcb65e-16d5-4cd5-be59-9083a0d03095
- apiVersion: v1
  binaryData:
    revision.json.gz.000: H4sIAAAAAAAA/1VRy07DMBD8lz2XkkqARG4Vr0uBqhxRD1tnm1jyq/YaCJX/nXUKCE7e5+zM+AgOLaWAiqCFjvaYDcMMgu8StEcIyIM0zvuIYTiYqRMZ2oumaWbAZINBpjqZAqn6Ku8YtaMo+69HwNjXAHKqle0MtMW+3mJ0HdmzNPjQNvPFvBHsykVaGIIkkbATnJTW0e+mEwNzeCD+y2sgNDx8/uNVJKGoffdCQqbqWAhVbcln/i1dlnoh+RwVTUojHTIlnmIVsoAvGiu4lqyPo6TXV48aiqwlUjlqHm9EKX1MdNAY/76O+k0b6ukuKRRbtHfQ7tEkmoHCgDttNOvTtS76UG1ZrlawLSexz86MG+/5XkDSmMRcaDlm2Y7ZLdOTd7X7UxMWytsg5uxlvmLyGKp7m+yq2NvvvyylbEv5o1ZGTp9RvgCCdaHE/QEAAA==
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:24Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: revision
      tandemgraph.dev/revision: 764c81f3a361
      tandemgraph.dev/subgraph: users
    name: users-764c81f3a361
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Subgraph
      name: users
      uid: 950f5ba3-9b22-4e73-8f6f-6bfb1206ca6e
    - apiVersion: tandemgraph.dev/v1alpha1
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "475"
    uid: 5c8f711f-b1b6-4070-8f40-44930e132d2f
- apiVersion: v1
  binaryData:
    schema.graphql.gz.000: H4sIAAAAAAAA/81US4/aMBC+8ysGTiAhkNpbpEpkIbSpeGwhqVqtUORNhsXdYGdtJypq+987TgqbVIWyUg892fP4Zjwz31jHO9wzGKVcPHb5PpPKgAN3ndEjHjqbPuQqJbmzMybTznCoM4z1gGUyTeUgwWK4xQQVM1yKYfFq8LrT+9YCeMpRHRz4YI/Wj1Yr4QpjwwuE0bN/FMWS8mmcHK1dwfbowNooLh7aPVCYITPsPkWQAtbjd97cPRsMvxoUibaey5v33jiA7+AvAm81dcfeRZQSLG3Apr43m0QTb+ov/MBfLs6iuSD0lsW4vP9C9ucgZxGyQKV4gt2tkvtaqYS8OmumZEEhdHfLMU20A3Xj1OrWaF4YU+FTTpZ/GlPvmMJyes1BXtdnLlgco9b8NH535q4IdRZOKnf1Npx7i6CpPdGA7uGi0nmLcP7riD66s9Ar/W7DIKqxx4oXH0lLcrljfapdy7SwtTtwI2WKTMAbMCrH3wn+F9qWG8r0kTR92ErlgNVG0W2u7Cb1odpgWuBK75ditcYvWSzDHq5ZRnrr/zOWXFDrIfKE4eZALQ41qlbLHDKsPiKwP1OE1syJ6FQPjYbEcmTU1rvIFYf2pt2z1yrKpm0hFKfgMfUiWlc3q81Ja0E2C4HsL1emsnKdF/bz5EmnzgNSVeO3D+KJA/7ERmz0+xTvmLN01kna8ECR75sMKN28T944LJsCsKbryg8+W3cds5QpsHWehD+x9mSsk+gnP4wgtikGAAA=
  immutable: true
  kind: ConfigMap
  metadata:
    annotations:
      tandemgraph.dev/config-maps: "1"
      tandemgraph.dev/format-version: "1"
    creationTimestamp: "2026-12-24T09:29:28Z"
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: schema
      tandemgraph.dev/revision: 764c81f3a361
      tandemgraph.dev/subgraph: users
    name: users-764c81f3a361-schema
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: users-764c81f3a361
      uid: 5c8f711f-b1b6-4070-8f40-44930e132d2f
    resourceVersion: "452"
    uid: 8ef82a87-6807-4650-a670-37beaf2ca6ba
- apiVersion: apps/v1
  kind: Deployment
  metadata:
    annotations:
      deployment.kubernetes.io/revision: "1"
    creationTimestamp: "2026-12-24T09:29:25Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: subgraph
      tandemgraph.dev/revision: 5ba0529ef899
      tandemgraph.dev/subgraph: products
    name: products-5ba0529ef899
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: products-5ba0529ef899
      uid: cab1b4bb-2e2f-428b-a632-e73258f339bc
    resourceVersion: "425"
    uid: f6c1359b-5a8d-44a7-8c8a-8bff59d11082
  spec:
    progressDeadlineSeconds: 600
    replicas: 1
    revisionHistoryLimit: 1
    selector:
      matchLabels:
        app.kubernetes.io/managed-by: tandem
        tandemgraph.dev/component: subgraph
        tandemgraph.dev/revision: 5ba0529ef899
        tandemgraph.dev/subgraph: products
    strategy:
      rollingUpdate:
        maxSurge: 25%
        maxUnavailable: 0
      type: RollingUpdate
    template:
      metadata:
        labels:
          app.kubernetes.io/managed-by: tandem
          tandemgraph.dev/component: subgraph
          tandemgraph.dev/revision: 5ba0529ef899
          tandemgraph.dev/subgraph: products
      spec:
        containers:
        - args:
          - products
          image: tandem-shop:0.1.0
          imagePullPolicy: IfNotPresent
          lifecycle:
            preStop:
              sleep:
                seconds: 5
          name: app
          readinessProbe:
            failureThreshold: 3
            httpGet:
              path: /healthz
              port: 4000
              scheme: HTTP
            periodSeconds: 1
            successThreshold: 1
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 10m
              memory: 96Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
            runAsNonRoot: true
            seccompProfile:
              type: RuntimeDefault
          terminationMessagePath: /dev/termination-log
          terminationMessagePolicy: File
        dnsPolicy: ClusterFirst
        restartPolicy: Always
        schedulerName: default-scheduler
        securityContext: {}
        terminationGracePeriodSeconds: 30
  status:
    availableReplicas: 1
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:27Z"
      lastUpdateTime: "2026-12-24T09:29:27Z"
      message: Deployment has minimum availability.
      reason: MinimumReplicasAvailable
      status: "True"
      type: Available
    - lastTransitionTime: "2026-12-24T09:29:25Z"
      lastUpdateTime: "2026-12-24T09:29:27Z"
      message: ReplicaSet "products-5ba0529ef899-64b64d55b" has successfully progressed.
      reason: NewReplicaSetAvailable
      status: "True"
      type: Progressing
    observedGeneration: 1
    readyReplicas: 1
    replicas: 1
    terminatingReplicas: 0
    updatedReplicas: 1
- apiVersion: apps/v1
  kind: Deployment
  metadata:
    annotations:
      deployment.kubernetes.io/revision: "1"
    creationTimestamp: "2026-12-24T09:29:25Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: subgraph
      tandemgraph.dev/revision: 1904017b02a8
      tandemgraph.dev/subgraph: reviews
    name: reviews-1904017b02a8
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: reviews-1904017b02a8
      uid: fb737a1b-a892-4e13-afed-1442addb3c69
    resourceVersion: "440"
    uid: 95024808-441b-4adf-a26e-b7eab3c88755
  spec:
    progressDeadlineSeconds: 600
    replicas: 1
    revisionHistoryLimit: 1
    selector:
      matchLabels:
        app.kubernetes.io/managed-by: tandem
        tandemgraph.dev/component: subgraph
        tandemgraph.dev/revision: 1904017b02a8
        tandemgraph.dev/subgraph: reviews
    strategy:
      rollingUpdate:
        maxSurge: 25%
        maxUnavailable: 0
      type: RollingUpdate
    template:
      metadata:
        labels:
          app.kubernetes.io/managed-by: tandem
          tandemgraph.dev/component: subgraph
          tandemgraph.dev/revision: 1904017b02a8
          tandemgraph.dev/subgraph: reviews
      spec:
        containers:
        - args:
          - reviews
          image: tandem-shop:0.1.0
          imagePullPolicy: IfNotPresent
          lifecycle:
            preStop:
              sleep:
                seconds: 5
          name: app
          readinessProbe:
            failureThreshold: 3
            httpGet:
              path: /healthz
              port: 4000
              scheme: HTTP
            periodSeconds: 1
            successThreshold: 1
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 10m
              memory: 96Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
            runAsNonRoot: true
            seccompProfile:
              type: RuntimeDefault
          terminationMessagePath: /dev/termination-log
          terminationMessagePolicy: File
        dnsPolicy: ClusterFirst
        restartPolicy: Always
        schedulerName: default-scheduler
        securityContext: {}
        terminationGracePeriodSeconds: 30
  status:
    availableReplicas: 1
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:28Z"
      lastUpdateTime: "2026-12-24T09:29:28Z"
      message: Deployment has minimum availability.
      reason: MinimumReplicasAvailable
      status: "True"
      type: Available
    - lastTransitionTime: "2026-12-24T09:29:25Z"
      lastUpdateTime: "2026-12-24T09:29:28Z"
      message: ReplicaSet "reviews-1904017b02a8-8ffb698b4" has successfully progressed.
      reason: NewReplicaSetAvailable
      status: "True"
      type: Progressing
    observedGeneration: 1
    readyReplicas: 1
    replicas: 1
    terminatingReplicas: 0
    updatedReplicas: 1
- apiVersion: apps/v1
  kind: Deployment
  metadata:
    annotations:
      deployment.kubernetes.io/revision: "1"
    creationTimestamp: "2026-12-24T09:30:48Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: subgraph
      tandemgraph.dev/revision: df03bd6b5f86
      tandemgraph.dev/subgraph: reviews
    name: reviews-df03bd6b5f86
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: reviews-df03bd6b5f86
      uid: 7db49412-1da6-4deb-b60f-0d036e82fe99
    resourceVersion: "943"
    uid: 404cbd81-8508-4393-a840-f707985bdae6
  spec:
    progressDeadlineSeconds: 600
    replicas: 1
    revisionHistoryLimit: 1
    selector:
      matchLabels:
        app.kubernetes.io/managed-by: tandem
        tandemgraph.dev/component: subgraph
        tandemgraph.dev/revision: df03bd6b5f86
        tandemgraph.dev/subgraph: reviews
    strategy:
      rollingUpdate:
        maxSurge: 25%
        maxUnavailable: 0
      type: RollingUpdate
    template:
      metadata:
        labels:
          app.kubernetes.io/managed-by: tandem
          tandemgraph.dev/component: subgraph
          tandemgraph.dev/revision: df03bd6b5f86
          tandemgraph.dev/subgraph: reviews
      spec:
        containers:
        - args:
          - reviews-v2
          image: tandem-shop:0.1.0
          imagePullPolicy: IfNotPresent
          lifecycle:
            preStop:
              sleep:
                seconds: 5
          name: app
          readinessProbe:
            failureThreshold: 3
            httpGet:
              path: /healthz
              port: 4000
              scheme: HTTP
            periodSeconds: 1
            successThreshold: 1
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 10m
              memory: 96Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
            runAsNonRoot: true
            seccompProfile:
              type: RuntimeDefault
          terminationMessagePath: /dev/termination-log
          terminationMessagePolicy: File
        dnsPolicy: ClusterFirst
        restartPolicy: Always
        schedulerName: default-scheduler
        securityContext: {}
        terminationGracePeriodSeconds: 30
  status:
    availableReplicas: 1
    conditions:
    - lastTransitionTime: "2026-12-24T09:30:50Z"
      lastUpdateTime: "2026-12-24T09:30:50Z"
      message: Deployment has minimum availability.
      reason: MinimumReplicasAvailable
      status: "True"
      type: Available
    - lastTransitionTime: "2026-12-24T09:30:48Z"
      lastUpdateTime: "2026-12-24T09:30:50Z"
      message: ReplicaSet "reviews-df03bd6b5f86-9c5fb5c9d" has successfully progressed.
      reason: NewReplicaSetAvailable
      status: "True"
      type: Progressing
    observedGeneration: 1
    readyReplicas: 1
    replicas: 1
    terminatingReplicas: 0
    updatedReplicas: 1
- apiVersion: apps/v1
  kind: Deployment
  metadata:
    annotations:
      deployment.kubernetes.io/revision: "1"
    creationTimestamp: "2026-12-24T09:29:56Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: router
      tandemgraph.dev/release: 4b27d460c28b
      tandemgraph.dev/supergraph: shop
    name: shop-4b27d460c28b
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "736"
    uid: 8925fe8e-5d24-4202-b1d8-42dee80d96c1
  spec:
    progressDeadlineSeconds: 600
    replicas: 2
    revisionHistoryLimit: 1
    selector:
      matchLabels:
        app.kubernetes.io/managed-by: tandem
        tandemgraph.dev/component: router
        tandemgraph.dev/release: 4b27d460c28b
        tandemgraph.dev/supergraph: shop
    strategy:
      rollingUpdate:
        maxSurge: 25%
        maxUnavailable: 0
      type: RollingUpdate
    template:
      metadata:
        labels:
          app.kubernetes.io/managed-by: tandem
          tandemgraph.dev/component: router
          tandemgraph.dev/release: 4b27d460c28b
          tandemgraph.dev/supergraph: shop
      spec:
        automountServiceAccountToken: false
        containers:
        - env:
          - name: TANDEM_RELEASE
            value: 4b27d460c28b
          - name: POD_IP
            valueFrom:
              fieldRef:
                apiVersion: v1
                fieldPath: status.podIP
          image: registry.example/old/tandem-router:0.1.0
          imagePullPolicy: IfNotPresent
          livenessProbe:
            failureThreshold: 6
            httpGet:
              path: /healthz
              port: 9090
              scheme: HTTP
            periodSeconds: 10
            successThreshold: 1
            timeoutSeconds: 5
          name: router
          ports:
          - containerPort: 4000
            name: http
            protocol: TCP
          - containerPort: 4001
            name: peer
            protocol: TCP
          - containerPort: 9090
            name: admin
            protocol: TCP
          readinessProbe:
            failureThreshold: 3
            httpGet:
              path: /readyz
              port: 9090
              scheme: HTTP
            periodSeconds: 3
            successThreshold: 1
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 20m
              memory: 128Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          startupProbe:
            failureThreshold: 600
            httpGet:
              path: /readyz
              port: 9090
              scheme: HTTP
            periodSeconds: 1
            successThreshold: 1
            timeoutSeconds: 5
          terminationMessagePath: /dev/termination-log
          terminationMessagePolicy: FallbackToLogsOnError
          volumeMounts:
          - mountPath: /tmp
            name: tmp
          - mountPath: /etc/tandem/release
            name: packed
          - mountPath: /etc/tandem/traffic
            name: traffic
        dnsConfig:
          options:
          - name: timeout
            value: "1"
          - name: attempts
            value: "5"
        dnsPolicy: ClusterFirst
        enableServiceLinks: false
        restartPolicy: Always
        schedulerName: default-scheduler
        securityContext:
          runAsNonRoot: true
          runAsUser: 65532
          seccompProfile:
            type: RuntimeDefault
        terminationGracePeriodSeconds: 60
        topologySpreadConstraints:
        - labelSelector:
            matchLabels:
              app.kubernetes.io/managed-by: tandem
              tandemgraph.dev/component: router
              tandemgraph.dev/release: 4b27d460c28b
              tandemgraph.dev/supergraph: shop
          maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
        volumes:
        - emptyDir: {}
          name: tmp
        - name: packed
          projected:
            defaultMode: 420
            sources:
            - configMap:
                name: shop-release-4b27d460c28b
        - configMap:
            defaultMode: 420
            name: shop-traffic
          name: traffic
  status:
    availableReplicas: 2
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:59Z"
      lastUpdateTime: "2026-12-24T09:29:59Z"
      message: Deployment has minimum availability.
      reason: MinimumReplicasAvailable
      status: "True"
      type: Available
    - lastTransitionTime: "2026-12-24T09:29:56Z"
      lastUpdateTime: "2026-12-24T09:29:59Z"
      message: ReplicaSet "shop-4b27d460c28b-9d868c88" has successfully progressed.
      reason: NewReplicaSetAvailable
      status: "True"
      type: Progressing
    observedGeneration: 1
    readyReplicas: 2
    replicas: 2
    terminatingReplicas: 0
    updatedReplicas: 2
- apiVersion: apps/v1
  kind: Deployment
  metadata:
    annotations:
      deployment.kubernetes.io/revision: "1"
    creationTimestamp: "2026-12-24T09:30:51Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: router
      tandemgraph.dev/release: c017e9cc4238
      tandemgraph.dev/supergraph: shop
    name: shop-c017e9cc4238
    namespace: default
    ownerReferences:
    - apiVersion: tandemgraph.dev/v1alpha1
      controller: true
      kind: Supergraph
      name: shop
      uid: b4b3220d-bcad-498e-8c4a-b624b276212f
    resourceVersion: "1028"
    uid: 8753a619-6f96-4e5a-9c46-56582a7950a4
  spec:
    progressDeadlineSeconds: 600
    replicas: 2
    revisionHistoryLimit: 1
    selector:
      matchLabels:
        app.kubernetes.io/managed-by: tandem
        tandemgraph.dev/component: router
        tandemgraph.dev/release: c017e9cc4238
        tandemgraph.dev/supergraph: shop
    strategy:
      rollingUpdate:
        maxSurge: 25%
        maxUnavailable: 0
      type: RollingUpdate
    template:
      metadata:
        labels:
          app.kubernetes.io/managed-by: tandem
          tandemgraph.dev/component: router
          tandemgraph.dev/release: c017e9cc4238
          tandemgraph.dev/supergraph: shop
      spec:
        automountServiceAccountToken: false
        containers:
        - env:
          - name: TANDEM_RELEASE
            value: c017e9cc4238
          - name: POD_IP
            valueFrom:
              fieldRef:
                apiVersion: v1
                fieldPath: status.podIP
          image: registry.example/old/tandem-router:0.1.0
          imagePullPolicy: IfNotPresent
          livenessProbe:
            failureThreshold: 6
            httpGet:
              path: /healthz
              port: 9090
              scheme: HTTP
            periodSeconds: 10
            successThreshold: 1
            timeoutSeconds: 5
          name: router
          ports:
          - containerPort: 4000
            name: http
            protocol: TCP
          - containerPort: 4001
            name: peer
            protocol: TCP
          - containerPort: 9090
            name: admin
            protocol: TCP
          readinessProbe:
            failureThreshold: 3
            httpGet:
              path: /readyz
              port: 9090
              scheme: HTTP
            periodSeconds: 3
            successThreshold: 1
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 20m
              memory: 128Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          startupProbe:
            failureThreshold: 600
            httpGet:
              path: /readyz
              port: 9090
              scheme: HTTP
            periodSeconds: 1
            successThreshold: 1
            timeoutSeconds: 5
          terminationMessagePath: /dev/termination-log
          terminationMessagePolicy: FallbackToLogsOnError
          volumeMounts:
          - mountPath: /tmp
            name: tmp
          - mountPath: /etc/tandem/release
            name: packed
          - mountPath: /etc/tandem/traffic
            name: traffic
        dnsConfig:
          options:
          - name: timeout
            value: "1"
          - name: attempts
            value: "5"
        dnsPolicy: ClusterFirst
        enableServiceLinks: false
        restartPolicy: Always
        schedulerName: default-scheduler
        securityContext:
          runAsNonRoot: true
          runAsUser: 65532
          seccompProfile:
            type: RuntimeDefault
        terminationGracePeriodSeconds: 60
        topologySpreadConstraints:
        - labelSelector:
            matchLabels:
              app.kubernetes.io/managed-by: tandem
              tandemgraph.dev/component: router
              tandemgraph.dev/release: c017e9cc4238
              tandemgraph.dev/supergraph: shop
          maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
        volumes:
        - emptyDir: {}
          name: tmp
        - name: packed
          projected:
            defaultMode: 420
            sources:
            - configMap:
                name: shop-release-c017e9cc4238
        - configMap:
            defaultMode: 420
            name: shop-traffic
          name: traffic
  status:
    availableReplicas: 2
    conditions:
    - lastTransitionTime: "2026-12-24T09:30:54Z"
      lastUpdateTime: "2026-12-24T09:30:54Z"
      message: Deployment has minimum availability.
      reason: MinimumReplicasAvailable
      status: "True"
      type: Available
    - lastTransitionTime: "2026-12-24T09:30:51Z"
      lastUpdateTime: "2026-12-24T09:30:54Z"
      message: ReplicaSet "shop-c017e9cc4238-7f9779555b" has successfully progressed.
      reason: NewReplicaSetAvailable
      status: "True"
      type: Progressing
    observedGeneration: 1
    readyReplicas: 2
    replicas: 2
    terminatingReplicas: 0
    updatedReplicas: 2
- apiVersion: apps/v1
  kind: Deployment
  metadata:
    annotations:
      deployment.kubernetes.io/revision: "1"
    creationTimestamp: "2026-12-24T09:29:50Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: subgraph
      tandemgraph.dev/revision: 4c9aeec3a771
      tandemgraph.dev/subgraph: stock
    name: stock-4c9aeec3a771
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: stock-4c9aeec3a771
      uid: b8e87598-de73-4d51-a4c6-14f2c719cf69
    resourceVersion: "657"
    uid: a3a2444a-f323-4a46-8cf9-0b03fb1a08ae
  spec:
    progressDeadlineSeconds: 600
    replicas: 1
    revisionHistoryLimit: 1
    selector:
      matchLabels:
        app.kubernetes.io/managed-by: tandem
        tandemgraph.dev/component: subgraph
        tandemgraph.dev/revision: 4c9aeec3a771
        tandemgraph.dev/subgraph: stock
    strategy:
      rollingUpdate:
        maxSurge: 25%
        maxUnavailable: 0
      type: RollingUpdate
    template:
      metadata:
        labels:
          app.kubernetes.io/managed-by: tandem
          tandemgraph.dev/component: subgraph
          tandemgraph.dev/revision: 4c9aeec3a771
          tandemgraph.dev/subgraph: stock
      spec:
        automountServiceAccountToken: false
        containers:
        - args:
          - connectors
          - serve
          - /etc/tandem/connectors/schema.graphql.gz
          - --name=stock
          - --host=0.0.0.0
          - --port=4000
          - --config=/etc/tandem/connectors/config.json.gz
          - --config-from-env=apiKey=CONNECTOR_SECRET_apiKey
          env:
          - name: CONNECTOR_SECRET_apiKey
            valueFrom:
              secretKeyRef:
                key: api-key
                name: warehouse
          image: registry.example/old/tandem:0.1.0
          imagePullPolicy: IfNotPresent
          lifecycle:
            preStop:
              sleep:
                seconds: 5
          name: connectors
          ports:
          - containerPort: 4000
            name: http
            protocol: TCP
          readinessProbe:
            failureThreshold: 5
            httpGet:
              path: /healthz
              port: 4000
              scheme: HTTP
            periodSeconds: 2
            successThreshold: 1
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 10m
              memory: 128Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          terminationMessagePath: /dev/termination-log
          terminationMessagePolicy: FallbackToLogsOnError
          volumeMounts:
          - mountPath: /tmp
            name: tmp
          - mountPath: /etc/tandem/connectors
            name: connectors
        dnsPolicy: ClusterFirst
        enableServiceLinks: false
        restartPolicy: Always
        schedulerName: default-scheduler
        securityContext:
          runAsNonRoot: true
          runAsUser: 65532
          seccompProfile:
            type: RuntimeDefault
        terminationGracePeriodSeconds: 45
        topologySpreadConstraints:
        - labelSelector:
            matchLabels:
              app.kubernetes.io/managed-by: tandem
              tandemgraph.dev/component: subgraph
              tandemgraph.dev/revision: 4c9aeec3a771
              tandemgraph.dev/subgraph: stock
          maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
        volumes:
        - emptyDir: {}
          name: tmp
        - name: connectors
          projected:
            defaultMode: 420
            sources:
            - configMap:
                items:
                - key: schema.graphql.gz.000
                  path: schema.graphql.gz
                name: stock-4c9aeec3a771-schema
            - configMap:
                items:
                - key: config.json.gz.000
                  path: config.json.gz
                name: stock-4c9aeec3a771
  status:
    availableReplicas: 1
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:55Z"
      lastUpdateTime: "2026-12-24T09:29:55Z"
      message: Deployment has minimum availability.
      reason: MinimumReplicasAvailable
      status: "True"
      type: Available
    - lastTransitionTime: "2026-12-24T09:29:50Z"
      lastUpdateTime: "2026-12-24T09:29:55Z"
      message: ReplicaSet "stock-4c9aeec3a771-667ff6795" has successfully progressed.
      reason: NewReplicaSetAvailable
      status: "True"
      type: Progressing
    observedGeneration: 1
    readyReplicas: 1
    replicas: 1
    terminatingReplicas: 0
    updatedReplicas: 1
- apiVersion: apps/v1
  kind: Deployment
  metadata:
    annotations:
      deployment.kubernetes.io/revision: "1"
    creationTimestamp: "2026-12-24T09:29:25Z"
    generation: 1
    labels:
      app.kubernetes.io/managed-by: tandem
      tandemgraph.dev/component: subgraph
      tandemgraph.dev/revision: 764c81f3a361
      tandemgraph.dev/subgraph: users
    name: users-764c81f3a361
    namespace: default
    ownerReferences:
    - apiVersion: v1
      controller: true
      kind: ConfigMap
      name: users-764c81f3a361
      uid: 5c8f711f-b1b6-4070-8f40-44930e132d2f
    resourceVersion: "446"
    uid: 2ed52f83-027d-48e9-8d15-e4a2d45ecaf3
  spec:
    progressDeadlineSeconds: 600
    replicas: 1
    revisionHistoryLimit: 1
    selector:
      matchLabels:
        app.kubernetes.io/managed-by: tandem
        tandemgraph.dev/component: subgraph
        tandemgraph.dev/revision: 764c81f3a361
        tandemgraph.dev/subgraph: users
    strategy:
      rollingUpdate:
        maxSurge: 25%
        maxUnavailable: 0
      type: RollingUpdate
    template:
      metadata:
        labels:
          app.kubernetes.io/managed-by: tandem
          tandemgraph.dev/component: subgraph
          tandemgraph.dev/revision: 764c81f3a361
          tandemgraph.dev/subgraph: users
      spec:
        containers:
        - args:
          - users
          image: tandem-shop:0.1.0
          imagePullPolicy: IfNotPresent
          lifecycle:
            preStop:
              sleep:
                seconds: 5
          name: app
          readinessProbe:
            failureThreshold: 3
            httpGet:
              path: /healthz
              port: 4000
              scheme: HTTP
            periodSeconds: 1
            successThreshold: 1
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 10m
              memory: 96Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
            runAsNonRoot: true
            seccompProfile:
              type: RuntimeDefault
          terminationMessagePath: /dev/termination-log
          terminationMessagePolicy: File
        dnsPolicy: ClusterFirst
        restartPolicy: Always
        schedulerName: default-scheduler
        securityContext: {}
        terminationGracePeriodSeconds: 30
  status:
    availableReplicas: 1
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:28Z"
      lastUpdateTime: "2026-12-24T09:29:28Z"
      message: Deployment has minimum availability.
      reason: MinimumReplicasAvailable
      status: "True"
      type: Available
    - lastTransitionTime: "2026-12-24T09:29:25Z"
      lastUpdateTime: "2026-12-24T09:29:28Z"
      message: ReplicaSet "users-764c81f3a361-7bd7879d94" has successfully progressed.
      reason: NewReplicaSetAvailable
      status: "True"
      type: Progressing
    observedGeneration: 1
    readyReplicas: 1
    replicas: 1
    terminatingReplicas: 0
    updatedReplicas: 1
- apiVersion: apps/v1
  kind: Deployment
  metadata:
    annotations:
      deployment.kubernetes.io/revision: "1"
      kubectl.kubernetes.io/last-applied-configuration: |
        {"apiVersion":"apps/v1","kind":"Deployment","metadata":{"annotations":{},"name":"warehouse","namespace":"default"},"spec":{"selector":{"matchLabels":{"app":"warehouse"}},"template":{"metadata":{"labels":{"app":"warehouse"}},"spec":{"containers":[{"command":["java","-Xmx32m","-XX:TieredStopAtLevel=1","-cp","/app/shop.jar","dev.tandemgraph.shop.warehouse.Warehouse"],"env":[{"name":"API_KEY","valueFrom":{"secretKeyRef":{"key":"api-key","name":"warehouse"}}}],"image":"tandem-shop:0.1.0","name":"app","readinessProbe":{"periodSeconds":1,"tcpSocket":{"port":8080}},"resources":{"requests":{"cpu":"10m","memory":"64Mi"}},"securityContext":{"allowPrivilegeEscalation":false,"capabilities":{"drop":["ALL"]},"readOnlyRootFilesystem":true,"runAsNonRoot":true,"seccompProfile":{"type":"RuntimeDefault"}}}]}}}}
    creationTimestamp: "2026-12-24T09:29:49Z"
    generation: 1
    name: warehouse
    namespace: default
    resourceVersion: "642"
    uid: 36df6c54-84f2-4ef8-aca4-c333e3471bc6
  spec:
    progressDeadlineSeconds: 600
    replicas: 1
    revisionHistoryLimit: 10
    selector:
      matchLabels:
        app: warehouse
    strategy:
      rollingUpdate:
        maxSurge: 25%
        maxUnavailable: 25%
      type: RollingUpdate
    template:
      metadata:
        labels:
          app: warehouse
      spec:
        containers:
        - command:
          - java
          - -Xmx32m
          - -XX:TieredStopAtLevel=1
          - -cp
          - /app/shop.jar
          - dev.tandemgraph.shop.warehouse.Warehouse
          env:
          - name: API_KEY
            valueFrom:
              secretKeyRef:
                key: api-key
                name: warehouse
          image: tandem-shop:0.1.0
          imagePullPolicy: IfNotPresent
          name: app
          readinessProbe:
            failureThreshold: 3
            periodSeconds: 1
            successThreshold: 1
            tcpSocket:
              port: 8080
            timeoutSeconds: 1
          resources:
            requests:
              cpu: 10m
              memory: 64Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
            runAsNonRoot: true
            seccompProfile:
              type: RuntimeDefault
          terminationMessagePath: /dev/termination-log
          terminationMessagePolicy: File
        dnsPolicy: ClusterFirst
        restartPolicy: Always
        schedulerName: default-scheduler
        securityContext: {}
        terminationGracePeriodSeconds: 30
  status:
    availableReplicas: 1
    conditions:
    - lastTransitionTime: "2026-12-24T09:29:51Z"
      lastUpdateTime: "2026-12-24T09:29:51Z"
      message: Deployment has minimum availability.
      reason: MinimumReplicasAvailable
      status: "True"
      type: Available
    - lastTransitionTime: "2026-12-24T09:29:49Z"
      lastUpdateTime: "2026-12-24T09:29:51Z"
      message: ReplicaSet "warehouse-55fd6894f7" has successfully progressed.
      reason: NewReplicaSetAvailable
      status: "True"
      type: Progressing
    observedGeneration: 1
    readyReplicas: 1
    replicas: 1
    terminatingReplicas: 0
    updatedReplicas: 1
kind: List
metadata:
  resourceVersion: ""
