# Generated from the Java types by `make crds`. Do not edit.
---
apiVersion: "apiextensions.k8s.io/v1"
kind: "CustomResourceDefinition"
metadata:
  name: "subgraphs.tandemgraph.dev"
spec:
  group: "tandemgraph.dev"
  names:
    kind: "Subgraph"
    categories:
    - "tandem"
    plural: "subgraphs"
    shortNames:
    - "sub"
    singular: "subgraph"
  scope: "Namespaced"
  versions:
  - additionalPrinterColumns:
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].status"
      name: "Ready"
      priority: 0
      type: "string"
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].reason"
      name: "Reason"
      priority: 0
      type: "string"
    - jsonPath: ".status.revision"
      name: "Revision"
      priority: 0
      type: "string"
    - jsonPath: ".status.liveRevision"
      name: "Live"
      priority: 0
      type: "string"
    - jsonPath: ".metadata.creationTimestamp"
      name: "Age"
      priority: 0
      type: "date"
    - jsonPath: ".status.conditions[?(@.type==\"Ready\")].message"
      name: "Message"
      priority: 1
      type: "string"
    name: "v1alpha1"
    schema:
      openAPIV3Schema:
        description: "One team's GraphQL service and its schema. Each change is composed,\
          \ checked and released through every Supergraph that selects it."
        properties:
          spec:
            description: "What to run, and the schema it serves."
            properties:
              acceptedChanges:
                description: "Breaking changes to release although clients may be\
                  \ affected, named as the check names them."
                items:
                  type: "string"
                maxItems: 1000
                type: "array"
              connectors:
                description: "Serve the schema's @connect directives from REST APIs,\
                  \ with no code."
                properties:
                  autoscaling:
                    description: "Scale each revision with a HorizontalPodAutoscaler."
                    properties:
                      maxReplicas:
                        description: "The most replicas."
                        format: "int32"
                        minimum: 1.0
                        type: "integer"
                      metrics:
                        description: "What to scale on, as in a HorizontalPodAutoscaler.\
                          \ Without any, 80% of the requested CPU."
                        items:
                          properties:
                            containerResource:
                              properties:
                                container:
                                  type: "string"
                                name:
                                  type: "string"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            external:
                              properties:
                                metric:
                                  properties:
                                    name:
                                      type: "string"
                                    selector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  type: "string"
                                                type: "array"
                                            type: "object"
                                          type: "array"
                                        matchLabels:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                      type: "object"
                                  type: "object"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            object:
                              properties:
                                describedObject:
                                  properties:
                                    apiVersion:
                                      type: "string"
                                    kind:
                                      type: "string"
                                    name:
                                      type: "string"
                                  type: "object"
                                metric:
                                  properties:
                                    name:
                                      type: "string"
                                    selector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  type: "string"
                                                type: "array"
                                            type: "object"
                                          type: "array"
                                        matchLabels:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                      type: "object"
                                  type: "object"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            pods:
                              properties:
                                metric:
                                  properties:
                                    name:
                                      type: "string"
                                    selector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  type: "string"
                                                type: "array"
                                            type: "object"
                                          type: "array"
                                        matchLabels:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                      type: "object"
                                  type: "object"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            resource:
                              properties:
                                name:
                                  type: "string"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            type:
                              type: "string"
                          type: "object"
                        type: "array"
                      minReplicas:
                        default: 2
                        description: "The fewest replicas."
                        format: "int32"
                        minimum: 1.0
                        type: "integer"
                    required:
                    - "maxReplicas"
                    type: "object"
                    x-kubernetes-validations:
                    - message: "minReplicas must not exceed maxReplicas"
                      rule: "self.minReplicas <= self.maxReplicas"
                  config:
                    description: "The values of $config."
                    type: "object"
                    x-kubernetes-preserve-unknown-fields: true
                  podTemplate:
                    description: "Merged over the generated pod template, as kubectl's\
                      \ strategic merge does. The container is named connectors."
                    type: "object"
                    x-kubernetes-preserve-unknown-fields: true
                  replicas:
                    default: 2
                    description: "Pods per revision. Not part of the revision; autoscaling\
                      \ takes its place when set."
                    format: "int32"
                    minimum: 1.0
                    type: "integer"
                  resources:
                    description: "The connector container's requests and limits."
                    properties:
                      claims:
                        items:
                          properties:
                            name:
                              type: "string"
                            request:
                              type: "string"
                          type: "object"
                        type: "array"
                      limits:
                        additionalProperties:
                          anyOf:
                          - type: "integer"
                          - type: "string"
                          x-kubernetes-int-or-string: true
                        type: "object"
                      requests:
                        additionalProperties:
                          anyOf:
                          - type: "integer"
                          - type: "string"
                          x-kubernetes-int-or-string: true
                        type: "object"
                    type: "object"
                  secrets:
                    description: "More values of $config, each from a Secret in this\
                      \ namespace."
                    items:
                      properties:
                        name:
                          description: "The key under $config."
                          pattern: "^[A-Za-z_][A-Za-z0-9_]{0,127}$"
                          type: "string"
                        secretKeyRef:
                          description: "The Secret entry that holds the value."
                          properties:
                            key:
                              description: "The key within it."
                              pattern: "^[-._a-zA-Z0-9]{1,253}$"
                              type: "string"
                            name:
                              description: "The object's name, in this namespace."
                              pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                              type: "string"
                          required:
                          - "key"
                          - "name"
                          type: "object"
                      required:
                      - "name"
                      - "secretKeyRef"
                      type: "object"
                    maxItems: 100
                    type: "array"
                type: "object"
              name:
                description: "The subgraph's name in the supergraph, as in @override(from:).\
                  \ Defaults to metadata.name."
                pattern: "^[A-Za-z0-9][-A-Za-z0-9_.]{0,252}$"
                type: "string"
              rollout:
                description: "Overrides the Supergraph's rollout for changes to this\
                  \ subgraph."
                properties:
                  analysis:
                    description: "Limits for changes to this subgraph, where they\
                      \ are stricter than the Supergraph's."
                    properties:
                      differences:
                        description: "How often an answer may differ."
                        properties:
                          maxPercent:
                            description: "The most answers that may differ, in percent."
                            maximum: 100.0
                            minimum: 0.0
                            type: "number"
                          onExceeded:
                            description: "RollBack or Approve. By default the Supergraph's,\
                              \ or else RollBack."
                            enum:
                            - "Approve"
                            - "RollBack"
                            type: "string"
                        required:
                        - "maxPercent"
                        type: "object"
                      errors:
                        description: "How many requests may fail."
                        properties:
                          maxPercent:
                            description: "The most requests that may fail, in percent,\
                              \ however stable does."
                            maximum: 100.0
                            minimum: 0.0
                            type: "number"
                          ratio:
                            description: "The canary may fail this many times as often\
                              \ as stable."
                            maximum: 100.0
                            minimum: 1.0
                            type: "number"
                          slackPercent:
                            description: "Percentage points allowed on top of the\
                              \ ratio."
                            maximum: 100.0
                            minimum: 0.0
                            type: "number"
                        type: "object"
                      latency:
                        description: "How slow requests may be."
                        properties:
                          max:
                            description: "The most that the Supergraph's percentile\
                              \ may be, however stable does."
                            pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                            type: "string"
                          ratio:
                            description: "The canary may take this many times as long\
                              \ as stable."
                            maximum: 100.0
                            minimum: 1.0
                            type: "number"
                          slack:
                            description: "Time allowed on top of the ratio."
                            pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                            type: "string"
                        type: "object"
                      minRequests:
                        description: "The fewest canary requests in each step."
                        format: "int32"
                        minimum: 1.0
                        type: "integer"
                    type: "object"
                  before:
                    description: "A Job's spec, for migrations. It runs once for each\
                      \ revision, after the checks and before the revision's pods.\
                      \ It is part of the revision. backoffLimit defaults to 0, and\
                      \ restartPolicy to Never."
                    properties:
                      activeDeadlineSeconds:
                        format: "int32"
                        type: "integer"
                      backoffLimit:
                        format: "int32"
                        type: "integer"
                      backoffLimitPerIndex:
                        format: "int32"
                        type: "integer"
                      completionMode:
                        type: "string"
                      completions:
                        format: "int32"
                        type: "integer"
                      managedBy:
                        type: "string"
                      manualSelector:
                        type: "boolean"
                      maxFailedIndexes:
                        format: "int32"
                        type: "integer"
                      parallelism:
                        format: "int32"
                        type: "integer"
                      podFailurePolicy:
                        properties:
                          rules:
                            items:
                              properties:
                                action:
                                  type: "string"
                                onExitCodes:
                                  properties:
                                    containerName:
                                      type: "string"
                                    operator:
                                      type: "string"
                                    values:
                                      items:
                                        format: "int32"
                                        type: "integer"
                                      type: "array"
                                  type: "object"
                                onPodConditions:
                                  items:
                                    properties:
                                      status:
                                        type: "string"
                                      type:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                              type: "object"
                            type: "array"
                        type: "object"
                      podReplacementPolicy:
                        type: "string"
                      selector:
                        properties:
                          matchExpressions:
                            items:
                              properties:
                                key:
                                  type: "string"
                                operator:
                                  type: "string"
                                values:
                                  items:
                                    type: "string"
                                  type: "array"
                              type: "object"
                            type: "array"
                          matchLabels:
                            additionalProperties:
                              type: "string"
                            type: "object"
                        type: "object"
                      successPolicy:
                        properties:
                          rules:
                            items:
                              properties:
                                succeededCount:
                                  format: "int32"
                                  type: "integer"
                                succeededIndexes:
                                  type: "string"
                              type: "object"
                            type: "array"
                        type: "object"
                      suspend:
                        type: "boolean"
                      template:
                        properties:
                          metadata:
                            properties:
                              annotations:
                                additionalProperties:
                                  type: "string"
                                type: "object"
                              creationTimestamp:
                                type: "string"
                              deletionGracePeriodSeconds:
                                format: "int32"
                                type: "integer"
                              deletionTimestamp:
                                type: "string"
                              finalizers:
                                items:
                                  type: "string"
                                type: "array"
                              generateName:
                                type: "string"
                              generation:
                                format: "int32"
                                type: "integer"
                              labels:
                                additionalProperties:
                                  type: "string"
                                type: "object"
                              managedFields:
                                items:
                                  properties:
                                    apiVersion:
                                      type: "string"
                                    fieldsType:
                                      type: "string"
                                    fieldsV1:
                                      type: "object"
                                    manager:
                                      type: "string"
                                    operation:
                                      type: "string"
                                    subresource:
                                      type: "string"
                                    time:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              name:
                                type: "string"
                              namespace:
                                type: "string"
                              ownerReferences:
                                items:
                                  properties:
                                    apiVersion:
                                      type: "string"
                                    blockOwnerDeletion:
                                      type: "boolean"
                                    controller:
                                      type: "boolean"
                                    kind:
                                      type: "string"
                                    name:
                                      type: "string"
                                    uid:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              resourceVersion:
                                type: "string"
                              selfLink:
                                type: "string"
                              uid:
                                type: "string"
                            type: "object"
                          spec:
                            properties:
                              activeDeadlineSeconds:
                                format: "int32"
                                type: "integer"
                              affinity:
                                properties:
                                  nodeAffinity:
                                    properties:
                                      preferredDuringSchedulingIgnoredDuringExecution:
                                        items:
                                          properties:
                                            preference:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchFields:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                              type: "object"
                                            weight:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        type: "array"
                                      requiredDuringSchedulingIgnoredDuringExecution:
                                        properties:
                                          nodeSelectorTerms:
                                            items:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchFields:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                              type: "object"
                                            type: "array"
                                        type: "object"
                                    type: "object"
                                  podAffinity:
                                    properties:
                                      preferredDuringSchedulingIgnoredDuringExecution:
                                        items:
                                          properties:
                                            podAffinityTerm:
                                              properties:
                                                labelSelector:
                                                  properties:
                                                    matchExpressions:
                                                      items:
                                                        properties:
                                                          key:
                                                            type: "string"
                                                          operator:
                                                            type: "string"
                                                          values:
                                                            items:
                                                              type: "string"
                                                            type: "array"
                                                        type: "object"
                                                      type: "array"
                                                    matchLabels:
                                                      additionalProperties:
                                                        type: "string"
                                                      type: "object"
                                                  type: "object"
                                                matchLabelKeys:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                                mismatchLabelKeys:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                                namespaceSelector:
                                                  properties:
                                                    matchExpressions:
                                                      items:
                                                        properties:
                                                          key:
                                                            type: "string"
                                                          operator:
                                                            type: "string"
                                                          values:
                                                            items:
                                                              type: "string"
                                                            type: "array"
                                                        type: "object"
                                                      type: "array"
                                                    matchLabels:
                                                      additionalProperties:
                                                        type: "string"
                                                      type: "object"
                                                  type: "object"
                                                namespaces:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                                topologyKey:
                                                  type: "string"
                                              type: "object"
                                            weight:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        type: "array"
                                      requiredDuringSchedulingIgnoredDuringExecution:
                                        items:
                                          properties:
                                            labelSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            matchLabelKeys:
                                              items:
                                                type: "string"
                                              type: "array"
                                            mismatchLabelKeys:
                                              items:
                                                type: "string"
                                              type: "array"
                                            namespaceSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            namespaces:
                                              items:
                                                type: "string"
                                              type: "array"
                                            topologyKey:
                                              type: "string"
                                          type: "object"
                                        type: "array"
                                    type: "object"
                                  podAntiAffinity:
                                    properties:
                                      preferredDuringSchedulingIgnoredDuringExecution:
                                        items:
                                          properties:
                                            podAffinityTerm:
                                              properties:
                                                labelSelector:
                                                  properties:
                                                    matchExpressions:
                                                      items:
                                                        properties:
                                                          key:
                                                            type: "string"
                                                          operator:
                                                            type: "string"
                                                          values:
                                                            items:
                                                              type: "string"
                                                            type: "array"
                                                        type: "object"
                                                      type: "array"
                                                    matchLabels:
                                                      additionalProperties:
                                                        type: "string"
                                                      type: "object"
                                                  type: "object"
                                                matchLabelKeys:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                                mismatchLabelKeys:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                                namespaceSelector:
                                                  properties:
                                                    matchExpressions:
                                                      items:
                                                        properties:
                                                          key:
                                                            type: "string"
                                                          operator:
                                                            type: "string"
                                                          values:
                                                            items:
                                                              type: "string"
                                                            type: "array"
                                                        type: "object"
                                                      type: "array"
                                                    matchLabels:
                                                      additionalProperties:
                                                        type: "string"
                                                      type: "object"
                                                  type: "object"
                                                namespaces:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                                topologyKey:
                                                  type: "string"
                                              type: "object"
                                            weight:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        type: "array"
                                      requiredDuringSchedulingIgnoredDuringExecution:
                                        items:
                                          properties:
                                            labelSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            matchLabelKeys:
                                              items:
                                                type: "string"
                                              type: "array"
                                            mismatchLabelKeys:
                                              items:
                                                type: "string"
                                              type: "array"
                                            namespaceSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            namespaces:
                                              items:
                                                type: "string"
                                              type: "array"
                                            topologyKey:
                                              type: "string"
                                          type: "object"
                                        type: "array"
                                    type: "object"
                                type: "object"
                              automountServiceAccountToken:
                                type: "boolean"
                              containers:
                                items:
                                  properties:
                                    args:
                                      items:
                                        type: "string"
                                      type: "array"
                                    command:
                                      items:
                                        type: "string"
                                      type: "array"
                                    env:
                                      items:
                                        properties:
                                          name:
                                            type: "string"
                                          value:
                                            type: "string"
                                          valueFrom:
                                            properties:
                                              configMapKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                type: "object"
                                              fieldRef:
                                                properties:
                                                  apiVersion:
                                                    type: "string"
                                                  fieldPath:
                                                    type: "string"
                                                type: "object"
                                              fileKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                  path:
                                                    type: "string"
                                                  volumeName:
                                                    type: "string"
                                                type: "object"
                                              resourceFieldRef:
                                                properties:
                                                  containerName:
                                                    type: "string"
                                                  divisor:
                                                    anyOf:
                                                    - type: "integer"
                                                    - type: "string"
                                                    x-kubernetes-int-or-string: true
                                                  resource:
                                                    type: "string"
                                                type: "object"
                                              secretKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                type: "object"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    envFrom:
                                      items:
                                        properties:
                                          configMapRef:
                                            properties:
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                          prefix:
                                            type: "string"
                                          secretRef:
                                            properties:
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    image:
                                      type: "string"
                                    imagePullPolicy:
                                      type: "string"
                                    lifecycle:
                                      properties:
                                        postStart:
                                          properties:
                                            exec:
                                              properties:
                                                command:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                              type: "object"
                                            httpGet:
                                              properties:
                                                host:
                                                  type: "string"
                                                httpHeaders:
                                                  items:
                                                    properties:
                                                      name:
                                                        type: "string"
                                                      value:
                                                        type: "string"
                                                    type: "object"
                                                  type: "array"
                                                path:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                                scheme:
                                                  type: "string"
                                              type: "object"
                                            sleep:
                                              properties:
                                                seconds:
                                                  format: "int32"
                                                  type: "integer"
                                              type: "object"
                                            tcpSocket:
                                              properties:
                                                host:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                              type: "object"
                                          type: "object"
                                        preStop:
                                          properties:
                                            exec:
                                              properties:
                                                command:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                              type: "object"
                                            httpGet:
                                              properties:
                                                host:
                                                  type: "string"
                                                httpHeaders:
                                                  items:
                                                    properties:
                                                      name:
                                                        type: "string"
                                                      value:
                                                        type: "string"
                                                    type: "object"
                                                  type: "array"
                                                path:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                                scheme:
                                                  type: "string"
                                              type: "object"
                                            sleep:
                                              properties:
                                                seconds:
                                                  format: "int32"
                                                  type: "integer"
                                              type: "object"
                                            tcpSocket:
                                              properties:
                                                host:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                              type: "object"
                                          type: "object"
                                        stopSignal:
                                          type: "string"
                                      type: "object"
                                    livenessProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    name:
                                      type: "string"
                                    ports:
                                      items:
                                        properties:
                                          containerPort:
                                            format: "int32"
                                            type: "integer"
                                          hostIP:
                                            type: "string"
                                          hostPort:
                                            format: "int32"
                                            type: "integer"
                                          name:
                                            type: "string"
                                          protocol:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    readinessProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    resizePolicy:
                                      items:
                                        properties:
                                          resourceName:
                                            type: "string"
                                          restartPolicy:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    resources:
                                      properties:
                                        claims:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              request:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        limits:
                                          additionalProperties:
                                            anyOf:
                                            - type: "integer"
                                            - type: "string"
                                            x-kubernetes-int-or-string: true
                                          type: "object"
                                        requests:
                                          additionalProperties:
                                            anyOf:
                                            - type: "integer"
                                            - type: "string"
                                            x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    restartPolicy:
                                      type: "string"
                                    restartPolicyRules:
                                      items:
                                        properties:
                                          action:
                                            type: "string"
                                          exitCodes:
                                            properties:
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  format: "int32"
                                                  type: "integer"
                                                type: "array"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    securityContext:
                                      properties:
                                        allowPrivilegeEscalation:
                                          type: "boolean"
                                        appArmorProfile:
                                          properties:
                                            localhostProfile:
                                              type: "string"
                                            type:
                                              type: "string"
                                          type: "object"
                                        capabilities:
                                          properties:
                                            add:
                                              items:
                                                type: "string"
                                              type: "array"
                                            drop:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        privileged:
                                          type: "boolean"
                                        procMount:
                                          type: "string"
                                        readOnlyRootFilesystem:
                                          type: "boolean"
                                        runAsGroup:
                                          format: "int32"
                                          type: "integer"
                                        runAsNonRoot:
                                          type: "boolean"
                                        runAsUser:
                                          format: "int32"
                                          type: "integer"
                                        seLinuxOptions:
                                          properties:
                                            level:
                                              type: "string"
                                            role:
                                              type: "string"
                                            type:
                                              type: "string"
                                            user:
                                              type: "string"
                                          type: "object"
                                        seccompProfile:
                                          properties:
                                            localhostProfile:
                                              type: "string"
                                            type:
                                              type: "string"
                                          type: "object"
                                        windowsOptions:
                                          properties:
                                            gmsaCredentialSpec:
                                              type: "string"
                                            gmsaCredentialSpecName:
                                              type: "string"
                                            hostProcess:
                                              type: "boolean"
                                            runAsUserName:
                                              type: "string"
                                          type: "object"
                                      type: "object"
                                    startupProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    stdin:
                                      type: "boolean"
                                    stdinOnce:
                                      type: "boolean"
                                    terminationMessagePath:
                                      type: "string"
                                    terminationMessagePolicy:
                                      type: "string"
                                    tty:
                                      type: "boolean"
                                    volumeDevices:
                                      items:
                                        properties:
                                          devicePath:
                                            type: "string"
                                          name:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    volumeMounts:
                                      items:
                                        properties:
                                          mountPath:
                                            type: "string"
                                          mountPropagation:
                                            type: "string"
                                          name:
                                            type: "string"
                                          readOnly:
                                            type: "boolean"
                                          recursiveReadOnly:
                                            type: "string"
                                          subPath:
                                            type: "string"
                                          subPathExpr:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    workingDir:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              dnsConfig:
                                properties:
                                  nameservers:
                                    items:
                                      type: "string"
                                    type: "array"
                                  options:
                                    items:
                                      properties:
                                        name:
                                          type: "string"
                                        value:
                                          type: "string"
                                      type: "object"
                                    type: "array"
                                  searches:
                                    items:
                                      type: "string"
                                    type: "array"
                                type: "object"
                              dnsPolicy:
                                type: "string"
                              enableServiceLinks:
                                type: "boolean"
                              ephemeralContainers:
                                items:
                                  properties:
                                    args:
                                      items:
                                        type: "string"
                                      type: "array"
                                    command:
                                      items:
                                        type: "string"
                                      type: "array"
                                    env:
                                      items:
                                        properties:
                                          name:
                                            type: "string"
                                          value:
                                            type: "string"
                                          valueFrom:
                                            properties:
                                              configMapKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                type: "object"
                                              fieldRef:
                                                properties:
                                                  apiVersion:
                                                    type: "string"
                                                  fieldPath:
                                                    type: "string"
                                                type: "object"
                                              fileKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                  path:
                                                    type: "string"
                                                  volumeName:
                                                    type: "string"
                                                type: "object"
                                              resourceFieldRef:
                                                properties:
                                                  containerName:
                                                    type: "string"
                                                  divisor:
                                                    anyOf:
                                                    - type: "integer"
                                                    - type: "string"
                                                    x-kubernetes-int-or-string: true
                                                  resource:
                                                    type: "string"
                                                type: "object"
                                              secretKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                type: "object"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    envFrom:
                                      items:
                                        properties:
                                          configMapRef:
                                            properties:
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                          prefix:
                                            type: "string"
                                          secretRef:
                                            properties:
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    image:
                                      type: "string"
                                    imagePullPolicy:
                                      type: "string"
                                    lifecycle:
                                      properties:
                                        postStart:
                                          properties:
                                            exec:
                                              properties:
                                                command:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                              type: "object"
                                            httpGet:
                                              properties:
                                                host:
                                                  type: "string"
                                                httpHeaders:
                                                  items:
                                                    properties:
                                                      name:
                                                        type: "string"
                                                      value:
                                                        type: "string"
                                                    type: "object"
                                                  type: "array"
                                                path:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                                scheme:
                                                  type: "string"
                                              type: "object"
                                            sleep:
                                              properties:
                                                seconds:
                                                  format: "int32"
                                                  type: "integer"
                                              type: "object"
                                            tcpSocket:
                                              properties:
                                                host:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                              type: "object"
                                          type: "object"
                                        preStop:
                                          properties:
                                            exec:
                                              properties:
                                                command:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                              type: "object"
                                            httpGet:
                                              properties:
                                                host:
                                                  type: "string"
                                                httpHeaders:
                                                  items:
                                                    properties:
                                                      name:
                                                        type: "string"
                                                      value:
                                                        type: "string"
                                                    type: "object"
                                                  type: "array"
                                                path:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                                scheme:
                                                  type: "string"
                                              type: "object"
                                            sleep:
                                              properties:
                                                seconds:
                                                  format: "int32"
                                                  type: "integer"
                                              type: "object"
                                            tcpSocket:
                                              properties:
                                                host:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                              type: "object"
                                          type: "object"
                                        stopSignal:
                                          type: "string"
                                      type: "object"
                                    livenessProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    name:
                                      type: "string"
                                    ports:
                                      items:
                                        properties:
                                          containerPort:
                                            format: "int32"
                                            type: "integer"
                                          hostIP:
                                            type: "string"
                                          hostPort:
                                            format: "int32"
                                            type: "integer"
                                          name:
                                            type: "string"
                                          protocol:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    readinessProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    resizePolicy:
                                      items:
                                        properties:
                                          resourceName:
                                            type: "string"
                                          restartPolicy:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    resources:
                                      properties:
                                        claims:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              request:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        limits:
                                          additionalProperties:
                                            anyOf:
                                            - type: "integer"
                                            - type: "string"
                                            x-kubernetes-int-or-string: true
                                          type: "object"
                                        requests:
                                          additionalProperties:
                                            anyOf:
                                            - type: "integer"
                                            - type: "string"
                                            x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    restartPolicy:
                                      type: "string"
                                    restartPolicyRules:
                                      items:
                                        properties:
                                          action:
                                            type: "string"
                                          exitCodes:
                                            properties:
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  format: "int32"
                                                  type: "integer"
                                                type: "array"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    securityContext:
                                      properties:
                                        allowPrivilegeEscalation:
                                          type: "boolean"
                                        appArmorProfile:
                                          properties:
                                            localhostProfile:
                                              type: "string"
                                            type:
                                              type: "string"
                                          type: "object"
                                        capabilities:
                                          properties:
                                            add:
                                              items:
                                                type: "string"
                                              type: "array"
                                            drop:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        privileged:
                                          type: "boolean"
                                        procMount:
                                          type: "string"
                                        readOnlyRootFilesystem:
                                          type: "boolean"
                                        runAsGroup:
                                          format: "int32"
                                          type: "integer"
                                        runAsNonRoot:
                                          type: "boolean"
                                        runAsUser:
                                          format: "int32"
                                          type: "integer"
                                        seLinuxOptions:
                                          properties:
                                            level:
                                              type: "string"
                                            role:
                                              type: "string"
                                            type:
                                              type: "string"
                                            user:
                                              type: "string"
                                          type: "object"
                                        seccompProfile:
                                          properties:
                                            localhostProfile:
                                              type: "string"
                                            type:
                                              type: "string"
                                          type: "object"
                                        windowsOptions:
                                          properties:
                                            gmsaCredentialSpec:
                                              type: "string"
                                            gmsaCredentialSpecName:
                                              type: "string"
                                            hostProcess:
                                              type: "boolean"
                                            runAsUserName:
                                              type: "string"
                                          type: "object"
                                      type: "object"
                                    startupProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    stdin:
                                      type: "boolean"
                                    stdinOnce:
                                      type: "boolean"
                                    targetContainerName:
                                      type: "string"
                                    terminationMessagePath:
                                      type: "string"
                                    terminationMessagePolicy:
                                      type: "string"
                                    tty:
                                      type: "boolean"
                                    volumeDevices:
                                      items:
                                        properties:
                                          devicePath:
                                            type: "string"
                                          name:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    volumeMounts:
                                      items:
                                        properties:
                                          mountPath:
                                            type: "string"
                                          mountPropagation:
                                            type: "string"
                                          name:
                                            type: "string"
                                          readOnly:
                                            type: "boolean"
                                          recursiveReadOnly:
                                            type: "string"
                                          subPath:
                                            type: "string"
                                          subPathExpr:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    workingDir:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              hostAliases:
                                items:
                                  properties:
                                    hostnames:
                                      items:
                                        type: "string"
                                      type: "array"
                                    ip:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              hostIPC:
                                type: "boolean"
                              hostNetwork:
                                type: "boolean"
                              hostPID:
                                type: "boolean"
                              hostUsers:
                                type: "boolean"
                              hostname:
                                type: "string"
                              hostnameOverride:
                                type: "string"
                              imagePullSecrets:
                                items:
                                  properties:
                                    name:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              initContainers:
                                items:
                                  properties:
                                    args:
                                      items:
                                        type: "string"
                                      type: "array"
                                    command:
                                      items:
                                        type: "string"
                                      type: "array"
                                    env:
                                      items:
                                        properties:
                                          name:
                                            type: "string"
                                          value:
                                            type: "string"
                                          valueFrom:
                                            properties:
                                              configMapKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                type: "object"
                                              fieldRef:
                                                properties:
                                                  apiVersion:
                                                    type: "string"
                                                  fieldPath:
                                                    type: "string"
                                                type: "object"
                                              fileKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                  path:
                                                    type: "string"
                                                  volumeName:
                                                    type: "string"
                                                type: "object"
                                              resourceFieldRef:
                                                properties:
                                                  containerName:
                                                    type: "string"
                                                  divisor:
                                                    anyOf:
                                                    - type: "integer"
                                                    - type: "string"
                                                    x-kubernetes-int-or-string: true
                                                  resource:
                                                    type: "string"
                                                type: "object"
                                              secretKeyRef:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                type: "object"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    envFrom:
                                      items:
                                        properties:
                                          configMapRef:
                                            properties:
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                          prefix:
                                            type: "string"
                                          secretRef:
                                            properties:
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    image:
                                      type: "string"
                                    imagePullPolicy:
                                      type: "string"
                                    lifecycle:
                                      properties:
                                        postStart:
                                          properties:
                                            exec:
                                              properties:
                                                command:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                              type: "object"
                                            httpGet:
                                              properties:
                                                host:
                                                  type: "string"
                                                httpHeaders:
                                                  items:
                                                    properties:
                                                      name:
                                                        type: "string"
                                                      value:
                                                        type: "string"
                                                    type: "object"
                                                  type: "array"
                                                path:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                                scheme:
                                                  type: "string"
                                              type: "object"
                                            sleep:
                                              properties:
                                                seconds:
                                                  format: "int32"
                                                  type: "integer"
                                              type: "object"
                                            tcpSocket:
                                              properties:
                                                host:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                              type: "object"
                                          type: "object"
                                        preStop:
                                          properties:
                                            exec:
                                              properties:
                                                command:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                              type: "object"
                                            httpGet:
                                              properties:
                                                host:
                                                  type: "string"
                                                httpHeaders:
                                                  items:
                                                    properties:
                                                      name:
                                                        type: "string"
                                                      value:
                                                        type: "string"
                                                    type: "object"
                                                  type: "array"
                                                path:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                                scheme:
                                                  type: "string"
                                              type: "object"
                                            sleep:
                                              properties:
                                                seconds:
                                                  format: "int32"
                                                  type: "integer"
                                              type: "object"
                                            tcpSocket:
                                              properties:
                                                host:
                                                  type: "string"
                                                port:
                                                  anyOf:
                                                  - type: "integer"
                                                  - type: "string"
                                                  x-kubernetes-int-or-string: true
                                              type: "object"
                                          type: "object"
                                        stopSignal:
                                          type: "string"
                                      type: "object"
                                    livenessProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    name:
                                      type: "string"
                                    ports:
                                      items:
                                        properties:
                                          containerPort:
                                            format: "int32"
                                            type: "integer"
                                          hostIP:
                                            type: "string"
                                          hostPort:
                                            format: "int32"
                                            type: "integer"
                                          name:
                                            type: "string"
                                          protocol:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    readinessProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    resizePolicy:
                                      items:
                                        properties:
                                          resourceName:
                                            type: "string"
                                          restartPolicy:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    resources:
                                      properties:
                                        claims:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              request:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        limits:
                                          additionalProperties:
                                            anyOf:
                                            - type: "integer"
                                            - type: "string"
                                            x-kubernetes-int-or-string: true
                                          type: "object"
                                        requests:
                                          additionalProperties:
                                            anyOf:
                                            - type: "integer"
                                            - type: "string"
                                            x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    restartPolicy:
                                      type: "string"
                                    restartPolicyRules:
                                      items:
                                        properties:
                                          action:
                                            type: "string"
                                          exitCodes:
                                            properties:
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  format: "int32"
                                                  type: "integer"
                                                type: "array"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                    securityContext:
                                      properties:
                                        allowPrivilegeEscalation:
                                          type: "boolean"
                                        appArmorProfile:
                                          properties:
                                            localhostProfile:
                                              type: "string"
                                            type:
                                              type: "string"
                                          type: "object"
                                        capabilities:
                                          properties:
                                            add:
                                              items:
                                                type: "string"
                                              type: "array"
                                            drop:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        privileged:
                                          type: "boolean"
                                        procMount:
                                          type: "string"
                                        readOnlyRootFilesystem:
                                          type: "boolean"
                                        runAsGroup:
                                          format: "int32"
                                          type: "integer"
                                        runAsNonRoot:
                                          type: "boolean"
                                        runAsUser:
                                          format: "int32"
                                          type: "integer"
                                        seLinuxOptions:
                                          properties:
                                            level:
                                              type: "string"
                                            role:
                                              type: "string"
                                            type:
                                              type: "string"
                                            user:
                                              type: "string"
                                          type: "object"
                                        seccompProfile:
                                          properties:
                                            localhostProfile:
                                              type: "string"
                                            type:
                                              type: "string"
                                          type: "object"
                                        windowsOptions:
                                          properties:
                                            gmsaCredentialSpec:
                                              type: "string"
                                            gmsaCredentialSpecName:
                                              type: "string"
                                            hostProcess:
                                              type: "boolean"
                                            runAsUserName:
                                              type: "string"
                                          type: "object"
                                      type: "object"
                                    startupProbe:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        failureThreshold:
                                          format: "int32"
                                          type: "integer"
                                        grpc:
                                          properties:
                                            port:
                                              format: "int32"
                                              type: "integer"
                                            service:
                                              type: "string"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        initialDelaySeconds:
                                          format: "int32"
                                          type: "integer"
                                        periodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        successThreshold:
                                          format: "int32"
                                          type: "integer"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                        terminationGracePeriodSeconds:
                                          format: "int32"
                                          type: "integer"
                                        timeoutSeconds:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    stdin:
                                      type: "boolean"
                                    stdinOnce:
                                      type: "boolean"
                                    terminationMessagePath:
                                      type: "string"
                                    terminationMessagePolicy:
                                      type: "string"
                                    tty:
                                      type: "boolean"
                                    volumeDevices:
                                      items:
                                        properties:
                                          devicePath:
                                            type: "string"
                                          name:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    volumeMounts:
                                      items:
                                        properties:
                                          mountPath:
                                            type: "string"
                                          mountPropagation:
                                            type: "string"
                                          name:
                                            type: "string"
                                          readOnly:
                                            type: "boolean"
                                          recursiveReadOnly:
                                            type: "string"
                                          subPath:
                                            type: "string"
                                          subPathExpr:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    workingDir:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              nodeName:
                                type: "string"
                              nodeSelector:
                                additionalProperties:
                                  type: "string"
                                type: "object"
                              os:
                                properties:
                                  name:
                                    type: "string"
                                type: "object"
                              overhead:
                                additionalProperties:
                                  anyOf:
                                  - type: "integer"
                                  - type: "string"
                                  x-kubernetes-int-or-string: true
                                type: "object"
                              preemptionPolicy:
                                type: "string"
                              priority:
                                format: "int32"
                                type: "integer"
                              priorityClassName:
                                type: "string"
                              readinessGates:
                                items:
                                  properties:
                                    conditionType:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              resourceClaims:
                                items:
                                  properties:
                                    name:
                                      type: "string"
                                    resourceClaimName:
                                      type: "string"
                                    resourceClaimTemplateName:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              resources:
                                properties:
                                  claims:
                                    items:
                                      properties:
                                        name:
                                          type: "string"
                                        request:
                                          type: "string"
                                      type: "object"
                                    type: "array"
                                  limits:
                                    additionalProperties:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type: "object"
                                  requests:
                                    additionalProperties:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type: "object"
                                type: "object"
                              restartPolicy:
                                type: "string"
                              runtimeClassName:
                                type: "string"
                              schedulerName:
                                type: "string"
                              schedulingGates:
                                items:
                                  properties:
                                    name:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              securityContext:
                                properties:
                                  appArmorProfile:
                                    properties:
                                      localhostProfile:
                                        type: "string"
                                      type:
                                        type: "string"
                                    type: "object"
                                  fsGroup:
                                    format: "int32"
                                    type: "integer"
                                  fsGroupChangePolicy:
                                    type: "string"
                                  runAsGroup:
                                    format: "int32"
                                    type: "integer"
                                  runAsNonRoot:
                                    type: "boolean"
                                  runAsUser:
                                    format: "int32"
                                    type: "integer"
                                  seLinuxChangePolicy:
                                    type: "string"
                                  seLinuxOptions:
                                    properties:
                                      level:
                                        type: "string"
                                      role:
                                        type: "string"
                                      type:
                                        type: "string"
                                      user:
                                        type: "string"
                                    type: "object"
                                  seccompProfile:
                                    properties:
                                      localhostProfile:
                                        type: "string"
                                      type:
                                        type: "string"
                                    type: "object"
                                  supplementalGroups:
                                    items:
                                      format: "int32"
                                      type: "integer"
                                    type: "array"
                                  supplementalGroupsPolicy:
                                    type: "string"
                                  sysctls:
                                    items:
                                      properties:
                                        name:
                                          type: "string"
                                        value:
                                          type: "string"
                                      type: "object"
                                    type: "array"
                                  windowsOptions:
                                    properties:
                                      gmsaCredentialSpec:
                                        type: "string"
                                      gmsaCredentialSpecName:
                                        type: "string"
                                      hostProcess:
                                        type: "boolean"
                                      runAsUserName:
                                        type: "string"
                                    type: "object"
                                type: "object"
                              serviceAccount:
                                type: "string"
                              serviceAccountName:
                                type: "string"
                              setHostnameAsFQDN:
                                type: "boolean"
                              shareProcessNamespace:
                                type: "boolean"
                              subdomain:
                                type: "string"
                              terminationGracePeriodSeconds:
                                format: "int32"
                                type: "integer"
                              tolerations:
                                items:
                                  properties:
                                    effect:
                                      type: "string"
                                    key:
                                      type: "string"
                                    operator:
                                      type: "string"
                                    tolerationSeconds:
                                      format: "int32"
                                      type: "integer"
                                    value:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              topologySpreadConstraints:
                                items:
                                  properties:
                                    labelSelector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  type: "string"
                                                type: "array"
                                            type: "object"
                                          type: "array"
                                        matchLabels:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                      type: "object"
                                    matchLabelKeys:
                                      items:
                                        type: "string"
                                      type: "array"
                                    maxSkew:
                                      format: "int32"
                                      type: "integer"
                                    minDomains:
                                      format: "int32"
                                      type: "integer"
                                    nodeAffinityPolicy:
                                      type: "string"
                                    nodeTaintsPolicy:
                                      type: "string"
                                    topologyKey:
                                      type: "string"
                                    whenUnsatisfiable:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              volumes:
                                items:
                                  properties:
                                    awsElasticBlockStore:
                                      properties:
                                        fsType:
                                          type: "string"
                                        partition:
                                          format: "int32"
                                          type: "integer"
                                        readOnly:
                                          type: "boolean"
                                        volumeID:
                                          type: "string"
                                      type: "object"
                                    azureDisk:
                                      properties:
                                        cachingMode:
                                          type: "string"
                                        diskName:
                                          type: "string"
                                        diskURI:
                                          type: "string"
                                        fsType:
                                          type: "string"
                                        kind:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                      type: "object"
                                    azureFile:
                                      properties:
                                        readOnly:
                                          type: "boolean"
                                        secretName:
                                          type: "string"
                                        shareName:
                                          type: "string"
                                      type: "object"
                                    cephfs:
                                      properties:
                                        monitors:
                                          items:
                                            type: "string"
                                          type: "array"
                                        path:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                        secretFile:
                                          type: "string"
                                        secretRef:
                                          properties:
                                            name:
                                              type: "string"
                                          type: "object"
                                        user:
                                          type: "string"
                                      type: "object"
                                    cinder:
                                      properties:
                                        fsType:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                        secretRef:
                                          properties:
                                            name:
                                              type: "string"
                                          type: "object"
                                        volumeID:
                                          type: "string"
                                      type: "object"
                                    configMap:
                                      properties:
                                        defaultMode:
                                          format: "int32"
                                          type: "integer"
                                        items:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              mode:
                                                format: "int32"
                                                type: "integer"
                                              path:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        name:
                                          type: "string"
                                        optional:
                                          type: "boolean"
                                      type: "object"
                                    csi:
                                      properties:
                                        driver:
                                          type: "string"
                                        fsType:
                                          type: "string"
                                        nodePublishSecretRef:
                                          properties:
                                            name:
                                              type: "string"
                                          type: "object"
                                        readOnly:
                                          type: "boolean"
                                        volumeAttributes:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                      type: "object"
                                    downwardAPI:
                                      properties:
                                        defaultMode:
                                          format: "int32"
                                          type: "integer"
                                        items:
                                          items:
                                            properties:
                                              fieldRef:
                                                properties:
                                                  apiVersion:
                                                    type: "string"
                                                  fieldPath:
                                                    type: "string"
                                                type: "object"
                                              mode:
                                                format: "int32"
                                                type: "integer"
                                              path:
                                                type: "string"
                                              resourceFieldRef:
                                                properties:
                                                  containerName:
                                                    type: "string"
                                                  divisor:
                                                    anyOf:
                                                    - type: "integer"
                                                    - type: "string"
                                                    x-kubernetes-int-or-string: true
                                                  resource:
                                                    type: "string"
                                                type: "object"
                                            type: "object"
                                          type: "array"
                                      type: "object"
                                    emptyDir:
                                      properties:
                                        medium:
                                          type: "string"
                                        sizeLimit:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    ephemeral:
                                      properties:
                                        volumeClaimTemplate:
                                          properties:
                                            metadata:
                                              properties:
                                                annotations:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                                creationTimestamp:
                                                  type: "string"
                                                deletionGracePeriodSeconds:
                                                  format: "int32"
                                                  type: "integer"
                                                deletionTimestamp:
                                                  type: "string"
                                                finalizers:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                                generateName:
                                                  type: "string"
                                                generation:
                                                  format: "int32"
                                                  type: "integer"
                                                labels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                                managedFields:
                                                  items:
                                                    properties:
                                                      apiVersion:
                                                        type: "string"
                                                      fieldsType:
                                                        type: "string"
                                                      fieldsV1:
                                                        type: "object"
                                                      manager:
                                                        type: "string"
                                                      operation:
                                                        type: "string"
                                                      subresource:
                                                        type: "string"
                                                      time:
                                                        type: "string"
                                                    type: "object"
                                                  type: "array"
                                                name:
                                                  type: "string"
                                                namespace:
                                                  type: "string"
                                                ownerReferences:
                                                  items:
                                                    properties:
                                                      apiVersion:
                                                        type: "string"
                                                      blockOwnerDeletion:
                                                        type: "boolean"
                                                      controller:
                                                        type: "boolean"
                                                      kind:
                                                        type: "string"
                                                      name:
                                                        type: "string"
                                                      uid:
                                                        type: "string"
                                                    type: "object"
                                                  type: "array"
                                                resourceVersion:
                                                  type: "string"
                                                selfLink:
                                                  type: "string"
                                                uid:
                                                  type: "string"
                                              type: "object"
                                            spec:
                                              properties:
                                                accessModes:
                                                  items:
                                                    type: "string"
                                                  type: "array"
                                                dataSource:
                                                  properties:
                                                    apiGroup:
                                                      type: "string"
                                                    kind:
                                                      type: "string"
                                                    name:
                                                      type: "string"
                                                  type: "object"
                                                dataSourceRef:
                                                  properties:
                                                    apiGroup:
                                                      type: "string"
                                                    kind:
                                                      type: "string"
                                                    name:
                                                      type: "string"
                                                    namespace:
                                                      type: "string"
                                                  type: "object"
                                                resources:
                                                  properties:
                                                    limits:
                                                      additionalProperties:
                                                        anyOf:
                                                        - type: "integer"
                                                        - type: "string"
                                                        x-kubernetes-int-or-string: true
                                                      type: "object"
                                                    requests:
                                                      additionalProperties:
                                                        anyOf:
                                                        - type: "integer"
                                                        - type: "string"
                                                        x-kubernetes-int-or-string: true
                                                      type: "object"
                                                  type: "object"
                                                selector:
                                                  properties:
                                                    matchExpressions:
                                                      items:
                                                        properties:
                                                          key:
                                                            type: "string"
                                                          operator:
                                                            type: "string"
                                                          values:
                                                            items:
                                                              type: "string"
                                                            type: "array"
                                                        type: "object"
                                                      type: "array"
                                                    matchLabels:
                                                      additionalProperties:
                                                        type: "string"
                                                      type: "object"
                                                  type: "object"
                                                storageClassName:
                                                  type: "string"
                                                volumeAttributesClassName:
                                                  type: "string"
                                                volumeMode:
                                                  type: "string"
                                                volumeName:
                                                  type: "string"
                                              type: "object"
                                          type: "object"
                                      type: "object"
                                    fc:
                                      properties:
                                        fsType:
                                          type: "string"
                                        lun:
                                          format: "int32"
                                          type: "integer"
                                        readOnly:
                                          type: "boolean"
                                        targetWWNs:
                                          items:
                                            type: "string"
                                          type: "array"
                                        wwids:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    flexVolume:
                                      properties:
                                        driver:
                                          type: "string"
                                        fsType:
                                          type: "string"
                                        options:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                        readOnly:
                                          type: "boolean"
                                        secretRef:
                                          properties:
                                            name:
                                              type: "string"
                                          type: "object"
                                      type: "object"
                                    flocker:
                                      properties:
                                        datasetName:
                                          type: "string"
                                        datasetUUID:
                                          type: "string"
                                      type: "object"
                                    gcePersistentDisk:
                                      properties:
                                        fsType:
                                          type: "string"
                                        partition:
                                          format: "int32"
                                          type: "integer"
                                        pdName:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                      type: "object"
                                    gitRepo:
                                      properties:
                                        directory:
                                          type: "string"
                                        repository:
                                          type: "string"
                                        revision:
                                          type: "string"
                                      type: "object"
                                    glusterfs:
                                      properties:
                                        endpoints:
                                          type: "string"
                                        path:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                      type: "object"
                                    hostPath:
                                      properties:
                                        path:
                                          type: "string"
                                        type:
                                          type: "string"
                                      type: "object"
                                    image:
                                      properties:
                                        pullPolicy:
                                          type: "string"
                                        reference:
                                          type: "string"
                                      type: "object"
                                    iscsi:
                                      properties:
                                        chapAuthDiscovery:
                                          type: "boolean"
                                        chapAuthSession:
                                          type: "boolean"
                                        fsType:
                                          type: "string"
                                        initiatorName:
                                          type: "string"
                                        iqn:
                                          type: "string"
                                        iscsiInterface:
                                          type: "string"
                                        lun:
                                          format: "int32"
                                          type: "integer"
                                        portals:
                                          items:
                                            type: "string"
                                          type: "array"
                                        readOnly:
                                          type: "boolean"
                                        secretRef:
                                          properties:
                                            name:
                                              type: "string"
                                          type: "object"
                                        targetPortal:
                                          type: "string"
                                      type: "object"
                                    name:
                                      type: "string"
                                    nfs:
                                      properties:
                                        path:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                        server:
                                          type: "string"
                                      type: "object"
                                    persistentVolumeClaim:
                                      properties:
                                        claimName:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                      type: "object"
                                    photonPersistentDisk:
                                      properties:
                                        fsType:
                                          type: "string"
                                        pdID:
                                          type: "string"
                                      type: "object"
                                    portworxVolume:
                                      properties:
                                        fsType:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                        volumeID:
                                          type: "string"
                                      type: "object"
                                    projected:
                                      properties:
                                        defaultMode:
                                          format: "int32"
                                          type: "integer"
                                        sources:
                                          items:
                                            properties:
                                              clusterTrustBundle:
                                                properties:
                                                  labelSelector:
                                                    properties:
                                                      matchExpressions:
                                                        items:
                                                          properties:
                                                            key:
                                                              type: "string"
                                                            operator:
                                                              type: "string"
                                                            values:
                                                              items:
                                                                type: "string"
                                                              type: "array"
                                                          type: "object"
                                                        type: "array"
                                                      matchLabels:
                                                        additionalProperties:
                                                          type: "string"
                                                        type: "object"
                                                    type: "object"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                  path:
                                                    type: "string"
                                                  signerName:
                                                    type: "string"
                                                type: "object"
                                              configMap:
                                                properties:
                                                  items:
                                                    items:
                                                      properties:
                                                        key:
                                                          type: "string"
                                                        mode:
                                                          format: "int32"
                                                          type: "integer"
                                                        path:
                                                          type: "string"
                                                      type: "object"
                                                    type: "array"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                type: "object"
                                              downwardAPI:
                                                properties:
                                                  items:
                                                    items:
                                                      properties:
                                                        fieldRef:
                                                          properties:
                                                            apiVersion:
                                                              type: "string"
                                                            fieldPath:
                                                              type: "string"
                                                          type: "object"
                                                        mode:
                                                          format: "int32"
                                                          type: "integer"
                                                        path:
                                                          type: "string"
                                                        resourceFieldRef:
                                                          properties:
                                                            containerName:
                                                              type: "string"
                                                            divisor:
                                                              anyOf:
                                                              - type: "integer"
                                                              - type: "string"
                                                              x-kubernetes-int-or-string: true
                                                            resource:
                                                              type: "string"
                                                          type: "object"
                                                      type: "object"
                                                    type: "array"
                                                type: "object"
                                              podCertificate:
                                                properties:
                                                  certificateChainPath:
                                                    type: "string"
                                                  credentialBundlePath:
                                                    type: "string"
                                                  keyPath:
                                                    type: "string"
                                                  keyType:
                                                    type: "string"
                                                  maxExpirationSeconds:
                                                    format: "int32"
                                                    type: "integer"
                                                  signerName:
                                                    type: "string"
                                                type: "object"
                                              secret:
                                                properties:
                                                  items:
                                                    items:
                                                      properties:
                                                        key:
                                                          type: "string"
                                                        mode:
                                                          format: "int32"
                                                          type: "integer"
                                                        path:
                                                          type: "string"
                                                      type: "object"
                                                    type: "array"
                                                  name:
                                                    type: "string"
                                                  optional:
                                                    type: "boolean"
                                                type: "object"
                                              serviceAccountToken:
                                                properties:
                                                  audience:
                                                    type: "string"
                                                  expirationSeconds:
                                                    format: "int32"
                                                    type: "integer"
                                                  path:
                                                    type: "string"
                                                type: "object"
                                            type: "object"
                                          type: "array"
                                      type: "object"
                                    quobyte:
                                      properties:
                                        group:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                        registry:
                                          type: "string"
                                        tenant:
                                          type: "string"
                                        user:
                                          type: "string"
                                        volume:
                                          type: "string"
                                      type: "object"
                                    rbd:
                                      properties:
                                        fsType:
                                          type: "string"
                                        image:
                                          type: "string"
                                        keyring:
                                          type: "string"
                                        monitors:
                                          items:
                                            type: "string"
                                          type: "array"
                                        pool:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                        secretRef:
                                          properties:
                                            name:
                                              type: "string"
                                          type: "object"
                                        user:
                                          type: "string"
                                      type: "object"
                                    scaleIO:
                                      properties:
                                        fsType:
                                          type: "string"
                                        gateway:
                                          type: "string"
                                        protectionDomain:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                        secretRef:
                                          properties:
                                            name:
                                              type: "string"
                                          type: "object"
                                        sslEnabled:
                                          type: "boolean"
                                        storageMode:
                                          type: "string"
                                        storagePool:
                                          type: "string"
                                        system:
                                          type: "string"
                                        volumeName:
                                          type: "string"
                                      type: "object"
                                    secret:
                                      properties:
                                        defaultMode:
                                          format: "int32"
                                          type: "integer"
                                        items:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              mode:
                                                format: "int32"
                                                type: "integer"
                                              path:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        optional:
                                          type: "boolean"
                                        secretName:
                                          type: "string"
                                      type: "object"
                                    storageos:
                                      properties:
                                        fsType:
                                          type: "string"
                                        readOnly:
                                          type: "boolean"
                                        secretRef:
                                          properties:
                                            name:
                                              type: "string"
                                          type: "object"
                                        volumeName:
                                          type: "string"
                                        volumeNamespace:
                                          type: "string"
                                      type: "object"
                                    vsphereVolume:
                                      properties:
                                        fsType:
                                          type: "string"
                                        storagePolicyID:
                                          type: "string"
                                        storagePolicyName:
                                          type: "string"
                                        volumePath:
                                          type: "string"
                                      type: "object"
                                  type: "object"
                                type: "array"
                            type: "object"
                        type: "object"
                      ttlSecondsAfterFinished:
                        format: "int32"
                        type: "integer"
                    type: "object"
                    x-kubernetes-validations:
                    - message: "template.spec.containers needs at least one container"
                      rule: "has(self.template) && has(self.template.spec) && has(self.template.spec.containers)\
                        \ && size(self.template.spec.containers) > 0"
                    - message: "Tandem starts this Job, so leave out suspend, selector,\
                        \ manualSelector and managedBy"
                      rule: "!has(self.suspend) && !has(self.selector) && !has(self.manualSelector)\
                        \ && !has(self.managedBy)"
                  expectedDifferences:
                    description: "Fields, such as Review.body, that this revision\
                      \ is meant to answer differently."
                    items:
                      pattern: "^[A-Za-z_][A-Za-z0-9_]{0,254}[.][A-Za-z_][A-Za-z0-9_]{0,254}$"
                      type: "string"
                    maxItems: 200
                    type: "array"
                  keepErrorMessages:
                    description: "Keep the texts of a failed canary's errors, in a\
                      \ ConfigMap in this namespace. They may hold personal data."
                    type: "boolean"
                  notifications:
                    description: "Where to announce this subgraph's changes, besides\
                      \ the Supergraph's channels. Secrets are read from this namespace."
                    items:
                      properties:
                        notices:
                          description: "Whether to announce a change that is refused,\
                            \ held or waiting. By default yes, unless phases is set\
                            \ or this is a Supergraph's Webhook."
                          type: "boolean"
                        phases:
                          description: "The phases to announce. By default, all."
                          items:
                            enum:
                            - "Paused"
                            - "Pending"
                            - "Progressing"
                            - "Promoted"
                            - "RolledBack"
                            - "Superseded"
                            type: "string"
                          maxItems: 6
                          type: "array"
                        secretRef:
                          description: "A Secret with any of: token, username and\
                            \ password, ca.crt, tls.crt and tls.key."
                          properties:
                            name:
                              description: "The object's name, in this namespace."
                              pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                              type: "string"
                          required:
                          - "name"
                          type: "object"
                        type:
                          default: "Webhook"
                          description: "Webhook (a JSON description of the rollout)\
                            \ or Slack (an incoming webhook)."
                          enum:
                          - "Slack"
                          - "Webhook"
                          type: "string"
                        url:
                          description: "The address to post to."
                          pattern: "^https?://[^\\s/?#@]+([/?]\\S*)?$"
                          type: "string"
                        urlFrom:
                          description: "A Secret's entry that holds the address."
                          properties:
                            key:
                              description: "The key within it."
                              pattern: "^[-._a-zA-Z0-9]{1,253}$"
                              type: "string"
                            name:
                              description: "The object's name, in this namespace."
                              pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                              type: "string"
                          required:
                          - "key"
                          - "name"
                          type: "object"
                      type: "object"
                      x-kubernetes-validations:
                      - message: "set exactly one of url and urlFrom"
                        rule: "has(self.url) != has(self.urlFrom)"
                    maxItems: 10
                    type: "array"
                  steps:
                    description: "The steps to take in place of the Supergraph's,\
                      \ or beside them if it sets enforceSteps."
                    items:
                      properties:
                        approval:
                          description: "Wait at the end of this step for a person.\
                            \ With no weight or mirror, traffic stays as in the step\
                            \ before."
                          type: "boolean"
                        duration:
                          description: "The least time to stay at this step."
                          pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                          type: "string"
                        mirror:
                          description: "The percentage of queries copied to the canary\
                            \ while stable answers them all."
                          maximum: 100.0
                          minimum: 1.0
                          type: "integer"
                        weight:
                          description: "The percentage of requests that the canary\
                            \ answers."
                          maximum: 100.0
                          minimum: 0.0
                          type: "integer"
                      type: "object"
                      x-kubernetes-validations:
                      - message: "a step has a weight or a mirror, not both"
                        rule: "!(has(self.weight) && has(self.mirror))"
                      - message: "a step needs a mirror, a weight above 0, or approval:\
                          \ true"
                        rule: "has(self.mirror) || (has(self.weight) && self.weight\
                          \ > 0) || (has(self.approval) && self.approval)"
                    maxItems: 50
                    minItems: 1
                    type: "array"
                  tests:
                    description: "Operations that a canary with a change to this subgraph\
                      \ must answer as expected, before it gets any client's request."
                    items:
                      properties:
                        expect:
                          description: "A subset of the answer. Unless it names errors,\
                            \ the answer must have none."
                          type: "object"
                          x-kubernetes-preserve-unknown-fields: true
                        headers:
                          description: "The request's headers."
                          items:
                            properties:
                              name:
                                description: "The header's name."
                                pattern: "^[-A-Za-z0-9_.]{1,128}$"
                                type: "string"
                              value:
                                description: "Its value."
                                maxLength: 8192
                                type: "string"
                              valueFrom:
                                description: "Where to read its value."
                                properties:
                                  secretKeyRef:
                                    description: "A Secret's entry."
                                    properties:
                                      key:
                                        description: "The key within it."
                                        pattern: "^[-._a-zA-Z0-9]{1,253}$"
                                        type: "string"
                                      name:
                                        description: "The object's name, in this namespace."
                                        pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                                        type: "string"
                                    required:
                                    - "key"
                                    - "name"
                                    type: "object"
                                required:
                                - "secretKeyRef"
                                type: "object"
                            required:
                            - "name"
                            type: "object"
                            x-kubernetes-validations:
                            - message: "set exactly one of value and valueFrom"
                              rule: "has(self.value) != has(self.valueFrom)"
                          maxItems: 20
                          type: "array"
                        name:
                          description: "Its name in status and messages."
                          maxLength: 128
                          pattern: "^[-A-Za-z0-9_.]{1,128}$"
                          type: "string"
                        query:
                          description: "One query or mutation, for the graph's API\
                            \ schema. A mutation is sent once for each attempt."
                          maxLength: 32768
                          minLength: 1
                          type: "string"
                        skipIn:
                          description: "The names of Supergraphs that do not run it,\
                            \ such as one whose contract hides its fields."
                          items:
                            type: "string"
                          maxItems: 50
                          type: "array"
                        variables:
                          description: "The operation's variables."
                          type: "object"
                          x-kubernetes-preserve-unknown-fields: true
                      required:
                      - "name"
                      - "query"
                      type: "object"
                    maxItems: 50
                    type: "array"
                    x-kubernetes-validations:
                    - message: "two tests have the same name"
                      rule: "self.all(a, self.exists_one(b, a.name == b.name))"
                type: "object"
              schema:
                description: "Where the schema comes from. By default the subgraph\
                  \ is asked, with { _service { sdl } }."
                properties:
                  configMapRef:
                    description: "A ConfigMap entry that holds the schema, as text\
                      \ or gzipped. An edit to it is a new revision."
                    properties:
                      key:
                        description: "The key within it."
                        pattern: "^[-._a-zA-Z0-9]{1,253}$"
                        type: "string"
                      name:
                        description: "The object's name, in this namespace."
                        pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                        type: "string"
                    required:
                    - "key"
                    - "name"
                    type: "object"
                  sdl:
                    description: "The schema itself."
                    minLength: 1
                    type: "string"
                type: "object"
                x-kubernetes-validations:
                - message: "set only one of sdl and configMapRef"
                  rule: "!(has(self.sdl) && has(self.configMapRef))"
              url:
                description: "The address of a subgraph that runs elsewhere."
                maxLength: 2048
                pattern: "^https?://[^\\s/?#@]+([/?]\\S*)?$"
                type: "string"
              workload:
                description: "Pods for Tandem to run, one Deployment and Service per\
                  \ revision."
                properties:
                  autoscaling:
                    description: "Scale each revision with a HorizontalPodAutoscaler."
                    properties:
                      maxReplicas:
                        description: "The most replicas."
                        format: "int32"
                        minimum: 1.0
                        type: "integer"
                      metrics:
                        description: "What to scale on, as in a HorizontalPodAutoscaler.\
                          \ Without any, 80% of the requested CPU."
                        items:
                          properties:
                            containerResource:
                              properties:
                                container:
                                  type: "string"
                                name:
                                  type: "string"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            external:
                              properties:
                                metric:
                                  properties:
                                    name:
                                      type: "string"
                                    selector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  type: "string"
                                                type: "array"
                                            type: "object"
                                          type: "array"
                                        matchLabels:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                      type: "object"
                                  type: "object"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            object:
                              properties:
                                describedObject:
                                  properties:
                                    apiVersion:
                                      type: "string"
                                    kind:
                                      type: "string"
                                    name:
                                      type: "string"
                                  type: "object"
                                metric:
                                  properties:
                                    name:
                                      type: "string"
                                    selector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  type: "string"
                                                type: "array"
                                            type: "object"
                                          type: "array"
                                        matchLabels:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                      type: "object"
                                  type: "object"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            pods:
                              properties:
                                metric:
                                  properties:
                                    name:
                                      type: "string"
                                    selector:
                                      properties:
                                        matchExpressions:
                                          items:
                                            properties:
                                              key:
                                                type: "string"
                                              operator:
                                                type: "string"
                                              values:
                                                items:
                                                  type: "string"
                                                type: "array"
                                            type: "object"
                                          type: "array"
                                        matchLabels:
                                          additionalProperties:
                                            type: "string"
                                          type: "object"
                                      type: "object"
                                  type: "object"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            resource:
                              properties:
                                name:
                                  type: "string"
                                target:
                                  properties:
                                    averageUtilization:
                                      format: "int32"
                                      type: "integer"
                                    averageValue:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                    type:
                                      type: "string"
                                    value:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                              type: "object"
                            type:
                              type: "string"
                          type: "object"
                        type: "array"
                      minReplicas:
                        default: 2
                        description: "The fewest replicas."
                        format: "int32"
                        minimum: 1.0
                        type: "integer"
                    required:
                    - "maxReplicas"
                    type: "object"
                    x-kubernetes-validations:
                    - message: "minReplicas must not exceed maxReplicas"
                      rule: "self.minReplicas <= self.maxReplicas"
                  path:
                    default: "/graphql"
                    description: "The path that serves GraphQL."
                    pattern: "^/[-A-Za-z0-9._~/]*$"
                    type: "string"
                  pinConfigMaps:
                    description: "Copy the ConfigMaps that the pods use into the revision,\
                      \ so that an edit to one is a rollout and a rollback undoes\
                      \ it."
                    type: "boolean"
                  port:
                    default: 4000
                    description: "The container port that serves GraphQL."
                    maximum: 65535.0
                    minimum: 1.0
                    type: "integer"
                  progressDeadline:
                    default: "10m"
                    description: "How long a new revision's pods may take to become\
                      \ ready before it is reported as stalled."
                    pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                    type: "string"
                  replicas:
                    default: 2
                    description: "Pods per revision. Not part of the revision; autoscaling\
                      \ takes its place when set."
                    format: "int32"
                    minimum: 1.0
                    type: "integer"
                  service:
                    description: "A Service of a fixed name that selects the live\
                      \ revision, for callers other than routers."
                    properties:
                      name:
                        description: "The Service's name."
                        pattern: "^[a-z]([-a-z0-9]{0,61}[a-z0-9])?$"
                        type: "string"
                      ports:
                        description: "Its ports. By default 80 and workload.port,\
                          \ which both lead to workload.port."
                        items:
                          properties:
                            name:
                              description: "The port's name. Defaults to port-<port>."
                              pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                              type: "string"
                            port:
                              description: "The port that callers use."
                              maximum: 65535.0
                              minimum: 1.0
                              type: "integer"
                            targetPort:
                              description: "The container port. Defaults to the live\
                                \ revision's workload.port."
                              maximum: 65535.0
                              minimum: 1.0
                              type: "integer"
                          required:
                          - "port"
                          type: "object"
                        maxItems: 20
                        type: "array"
                    required:
                    - "name"
                    type: "object"
                  template:
                    description: "An ordinary pod template."
                    properties:
                      metadata:
                        properties:
                          annotations:
                            additionalProperties:
                              type: "string"
                            type: "object"
                          creationTimestamp:
                            type: "string"
                          deletionGracePeriodSeconds:
                            format: "int32"
                            type: "integer"
                          deletionTimestamp:
                            type: "string"
                          finalizers:
                            items:
                              type: "string"
                            type: "array"
                          generateName:
                            type: "string"
                          generation:
                            format: "int32"
                            type: "integer"
                          labels:
                            additionalProperties:
                              type: "string"
                            type: "object"
                          managedFields:
                            items:
                              properties:
                                apiVersion:
                                  type: "string"
                                fieldsType:
                                  type: "string"
                                fieldsV1:
                                  type: "object"
                                manager:
                                  type: "string"
                                operation:
                                  type: "string"
                                subresource:
                                  type: "string"
                                time:
                                  type: "string"
                              type: "object"
                            type: "array"
                          name:
                            type: "string"
                          namespace:
                            type: "string"
                          ownerReferences:
                            items:
                              properties:
                                apiVersion:
                                  type: "string"
                                blockOwnerDeletion:
                                  type: "boolean"
                                controller:
                                  type: "boolean"
                                kind:
                                  type: "string"
                                name:
                                  type: "string"
                                uid:
                                  type: "string"
                              type: "object"
                            type: "array"
                          resourceVersion:
                            type: "string"
                          selfLink:
                            type: "string"
                          uid:
                            type: "string"
                        type: "object"
                      spec:
                        properties:
                          activeDeadlineSeconds:
                            format: "int32"
                            type: "integer"
                          affinity:
                            properties:
                              nodeAffinity:
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        preference:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  operator:
                                                    type: "string"
                                                  values:
                                                    items:
                                                      type: "string"
                                                    type: "array"
                                                type: "object"
                                              type: "array"
                                            matchFields:
                                              items:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  operator:
                                                    type: "string"
                                                  values:
                                                    items:
                                                      type: "string"
                                                    type: "array"
                                                type: "object"
                                              type: "array"
                                          type: "object"
                                        weight:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    type: "array"
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    properties:
                                      nodeSelectorTerms:
                                        items:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  operator:
                                                    type: "string"
                                                  values:
                                                    items:
                                                      type: "string"
                                                    type: "array"
                                                type: "object"
                                              type: "array"
                                            matchFields:
                                              items:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  operator:
                                                    type: "string"
                                                  values:
                                                    items:
                                                      type: "string"
                                                    type: "array"
                                                type: "object"
                                              type: "array"
                                          type: "object"
                                        type: "array"
                                    type: "object"
                                type: "object"
                              podAffinity:
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        podAffinityTerm:
                                          properties:
                                            labelSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            matchLabelKeys:
                                              items:
                                                type: "string"
                                              type: "array"
                                            mismatchLabelKeys:
                                              items:
                                                type: "string"
                                              type: "array"
                                            namespaceSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            namespaces:
                                              items:
                                                type: "string"
                                              type: "array"
                                            topologyKey:
                                              type: "string"
                                          type: "object"
                                        weight:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    type: "array"
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        labelSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  operator:
                                                    type: "string"
                                                  values:
                                                    items:
                                                      type: "string"
                                                    type: "array"
                                                type: "object"
                                              type: "array"
                                            matchLabels:
                                              additionalProperties:
                                                type: "string"
                                              type: "object"
                                          type: "object"
                                        matchLabelKeys:
                                          items:
                                            type: "string"
                                          type: "array"
                                        mismatchLabelKeys:
                                          items:
                                            type: "string"
                                          type: "array"
                                        namespaceSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  operator:
                                                    type: "string"
                                                  values:
                                                    items:
                                                      type: "string"
                                                    type: "array"
                                                type: "object"
                                              type: "array"
                                            matchLabels:
                                              additionalProperties:
                                                type: "string"
                                              type: "object"
                                          type: "object"
                                        namespaces:
                                          items:
                                            type: "string"
                                          type: "array"
                                        topologyKey:
                                          type: "string"
                                      type: "object"
                                    type: "array"
                                type: "object"
                              podAntiAffinity:
                                properties:
                                  preferredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        podAffinityTerm:
                                          properties:
                                            labelSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            matchLabelKeys:
                                              items:
                                                type: "string"
                                              type: "array"
                                            mismatchLabelKeys:
                                              items:
                                                type: "string"
                                              type: "array"
                                            namespaceSelector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            namespaces:
                                              items:
                                                type: "string"
                                              type: "array"
                                            topologyKey:
                                              type: "string"
                                          type: "object"
                                        weight:
                                          format: "int32"
                                          type: "integer"
                                      type: "object"
                                    type: "array"
                                  requiredDuringSchedulingIgnoredDuringExecution:
                                    items:
                                      properties:
                                        labelSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  operator:
                                                    type: "string"
                                                  values:
                                                    items:
                                                      type: "string"
                                                    type: "array"
                                                type: "object"
                                              type: "array"
                                            matchLabels:
                                              additionalProperties:
                                                type: "string"
                                              type: "object"
                                          type: "object"
                                        matchLabelKeys:
                                          items:
                                            type: "string"
                                          type: "array"
                                        mismatchLabelKeys:
                                          items:
                                            type: "string"
                                          type: "array"
                                        namespaceSelector:
                                          properties:
                                            matchExpressions:
                                              items:
                                                properties:
                                                  key:
                                                    type: "string"
                                                  operator:
                                                    type: "string"
                                                  values:
                                                    items:
                                                      type: "string"
                                                    type: "array"
                                                type: "object"
                                              type: "array"
                                            matchLabels:
                                              additionalProperties:
                                                type: "string"
                                              type: "object"
                                          type: "object"
                                        namespaces:
                                          items:
                                            type: "string"
                                          type: "array"
                                        topologyKey:
                                          type: "string"
                                      type: "object"
                                    type: "array"
                                type: "object"
                            type: "object"
                          automountServiceAccountToken:
                            type: "boolean"
                          containers:
                            items:
                              properties:
                                args:
                                  items:
                                    type: "string"
                                  type: "array"
                                command:
                                  items:
                                    type: "string"
                                  type: "array"
                                env:
                                  items:
                                    properties:
                                      name:
                                        type: "string"
                                      value:
                                        type: "string"
                                      valueFrom:
                                        properties:
                                          configMapKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                          fieldRef:
                                            properties:
                                              apiVersion:
                                                type: "string"
                                              fieldPath:
                                                type: "string"
                                            type: "object"
                                          fileKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                              path:
                                                type: "string"
                                              volumeName:
                                                type: "string"
                                            type: "object"
                                          resourceFieldRef:
                                            properties:
                                              containerName:
                                                type: "string"
                                              divisor:
                                                anyOf:
                                                - type: "integer"
                                                - type: "string"
                                                x-kubernetes-int-or-string: true
                                              resource:
                                                type: "string"
                                            type: "object"
                                          secretKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                envFrom:
                                  items:
                                    properties:
                                      configMapRef:
                                        properties:
                                          name:
                                            type: "string"
                                          optional:
                                            type: "boolean"
                                        type: "object"
                                      prefix:
                                        type: "string"
                                      secretRef:
                                        properties:
                                          name:
                                            type: "string"
                                          optional:
                                            type: "boolean"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                image:
                                  type: "string"
                                imagePullPolicy:
                                  type: "string"
                                lifecycle:
                                  properties:
                                    postStart:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        sleep:
                                          properties:
                                            seconds:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    preStop:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        sleep:
                                          properties:
                                            seconds:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    stopSignal:
                                      type: "string"
                                  type: "object"
                                livenessProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                name:
                                  type: "string"
                                ports:
                                  items:
                                    properties:
                                      containerPort:
                                        format: "int32"
                                        type: "integer"
                                      hostIP:
                                        type: "string"
                                      hostPort:
                                        format: "int32"
                                        type: "integer"
                                      name:
                                        type: "string"
                                      protocol:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                readinessProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                resizePolicy:
                                  items:
                                    properties:
                                      resourceName:
                                        type: "string"
                                      restartPolicy:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                resources:
                                  properties:
                                    claims:
                                      items:
                                        properties:
                                          name:
                                            type: "string"
                                          request:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    limits:
                                      additionalProperties:
                                        anyOf:
                                        - type: "integer"
                                        - type: "string"
                                        x-kubernetes-int-or-string: true
                                      type: "object"
                                    requests:
                                      additionalProperties:
                                        anyOf:
                                        - type: "integer"
                                        - type: "string"
                                        x-kubernetes-int-or-string: true
                                      type: "object"
                                  type: "object"
                                restartPolicy:
                                  type: "string"
                                restartPolicyRules:
                                  items:
                                    properties:
                                      action:
                                        type: "string"
                                      exitCodes:
                                        properties:
                                          operator:
                                            type: "string"
                                          values:
                                            items:
                                              format: "int32"
                                              type: "integer"
                                            type: "array"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                securityContext:
                                  properties:
                                    allowPrivilegeEscalation:
                                      type: "boolean"
                                    appArmorProfile:
                                      properties:
                                        localhostProfile:
                                          type: "string"
                                        type:
                                          type: "string"
                                      type: "object"
                                    capabilities:
                                      properties:
                                        add:
                                          items:
                                            type: "string"
                                          type: "array"
                                        drop:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    privileged:
                                      type: "boolean"
                                    procMount:
                                      type: "string"
                                    readOnlyRootFilesystem:
                                      type: "boolean"
                                    runAsGroup:
                                      format: "int32"
                                      type: "integer"
                                    runAsNonRoot:
                                      type: "boolean"
                                    runAsUser:
                                      format: "int32"
                                      type: "integer"
                                    seLinuxOptions:
                                      properties:
                                        level:
                                          type: "string"
                                        role:
                                          type: "string"
                                        type:
                                          type: "string"
                                        user:
                                          type: "string"
                                      type: "object"
                                    seccompProfile:
                                      properties:
                                        localhostProfile:
                                          type: "string"
                                        type:
                                          type: "string"
                                      type: "object"
                                    windowsOptions:
                                      properties:
                                        gmsaCredentialSpec:
                                          type: "string"
                                        gmsaCredentialSpecName:
                                          type: "string"
                                        hostProcess:
                                          type: "boolean"
                                        runAsUserName:
                                          type: "string"
                                      type: "object"
                                  type: "object"
                                startupProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                stdin:
                                  type: "boolean"
                                stdinOnce:
                                  type: "boolean"
                                terminationMessagePath:
                                  type: "string"
                                terminationMessagePolicy:
                                  type: "string"
                                tty:
                                  type: "boolean"
                                volumeDevices:
                                  items:
                                    properties:
                                      devicePath:
                                        type: "string"
                                      name:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                volumeMounts:
                                  items:
                                    properties:
                                      mountPath:
                                        type: "string"
                                      mountPropagation:
                                        type: "string"
                                      name:
                                        type: "string"
                                      readOnly:
                                        type: "boolean"
                                      recursiveReadOnly:
                                        type: "string"
                                      subPath:
                                        type: "string"
                                      subPathExpr:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                workingDir:
                                  type: "string"
                              type: "object"
                            type: "array"
                          dnsConfig:
                            properties:
                              nameservers:
                                items:
                                  type: "string"
                                type: "array"
                              options:
                                items:
                                  properties:
                                    name:
                                      type: "string"
                                    value:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              searches:
                                items:
                                  type: "string"
                                type: "array"
                            type: "object"
                          dnsPolicy:
                            type: "string"
                          enableServiceLinks:
                            type: "boolean"
                          ephemeralContainers:
                            items:
                              properties:
                                args:
                                  items:
                                    type: "string"
                                  type: "array"
                                command:
                                  items:
                                    type: "string"
                                  type: "array"
                                env:
                                  items:
                                    properties:
                                      name:
                                        type: "string"
                                      value:
                                        type: "string"
                                      valueFrom:
                                        properties:
                                          configMapKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                          fieldRef:
                                            properties:
                                              apiVersion:
                                                type: "string"
                                              fieldPath:
                                                type: "string"
                                            type: "object"
                                          fileKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                              path:
                                                type: "string"
                                              volumeName:
                                                type: "string"
                                            type: "object"
                                          resourceFieldRef:
                                            properties:
                                              containerName:
                                                type: "string"
                                              divisor:
                                                anyOf:
                                                - type: "integer"
                                                - type: "string"
                                                x-kubernetes-int-or-string: true
                                              resource:
                                                type: "string"
                                            type: "object"
                                          secretKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                envFrom:
                                  items:
                                    properties:
                                      configMapRef:
                                        properties:
                                          name:
                                            type: "string"
                                          optional:
                                            type: "boolean"
                                        type: "object"
                                      prefix:
                                        type: "string"
                                      secretRef:
                                        properties:
                                          name:
                                            type: "string"
                                          optional:
                                            type: "boolean"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                image:
                                  type: "string"
                                imagePullPolicy:
                                  type: "string"
                                lifecycle:
                                  properties:
                                    postStart:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        sleep:
                                          properties:
                                            seconds:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    preStop:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        sleep:
                                          properties:
                                            seconds:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    stopSignal:
                                      type: "string"
                                  type: "object"
                                livenessProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                name:
                                  type: "string"
                                ports:
                                  items:
                                    properties:
                                      containerPort:
                                        format: "int32"
                                        type: "integer"
                                      hostIP:
                                        type: "string"
                                      hostPort:
                                        format: "int32"
                                        type: "integer"
                                      name:
                                        type: "string"
                                      protocol:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                readinessProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                resizePolicy:
                                  items:
                                    properties:
                                      resourceName:
                                        type: "string"
                                      restartPolicy:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                resources:
                                  properties:
                                    claims:
                                      items:
                                        properties:
                                          name:
                                            type: "string"
                                          request:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    limits:
                                      additionalProperties:
                                        anyOf:
                                        - type: "integer"
                                        - type: "string"
                                        x-kubernetes-int-or-string: true
                                      type: "object"
                                    requests:
                                      additionalProperties:
                                        anyOf:
                                        - type: "integer"
                                        - type: "string"
                                        x-kubernetes-int-or-string: true
                                      type: "object"
                                  type: "object"
                                restartPolicy:
                                  type: "string"
                                restartPolicyRules:
                                  items:
                                    properties:
                                      action:
                                        type: "string"
                                      exitCodes:
                                        properties:
                                          operator:
                                            type: "string"
                                          values:
                                            items:
                                              format: "int32"
                                              type: "integer"
                                            type: "array"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                securityContext:
                                  properties:
                                    allowPrivilegeEscalation:
                                      type: "boolean"
                                    appArmorProfile:
                                      properties:
                                        localhostProfile:
                                          type: "string"
                                        type:
                                          type: "string"
                                      type: "object"
                                    capabilities:
                                      properties:
                                        add:
                                          items:
                                            type: "string"
                                          type: "array"
                                        drop:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    privileged:
                                      type: "boolean"
                                    procMount:
                                      type: "string"
                                    readOnlyRootFilesystem:
                                      type: "boolean"
                                    runAsGroup:
                                      format: "int32"
                                      type: "integer"
                                    runAsNonRoot:
                                      type: "boolean"
                                    runAsUser:
                                      format: "int32"
                                      type: "integer"
                                    seLinuxOptions:
                                      properties:
                                        level:
                                          type: "string"
                                        role:
                                          type: "string"
                                        type:
                                          type: "string"
                                        user:
                                          type: "string"
                                      type: "object"
                                    seccompProfile:
                                      properties:
                                        localhostProfile:
                                          type: "string"
                                        type:
                                          type: "string"
                                      type: "object"
                                    windowsOptions:
                                      properties:
                                        gmsaCredentialSpec:
                                          type: "string"
                                        gmsaCredentialSpecName:
                                          type: "string"
                                        hostProcess:
                                          type: "boolean"
                                        runAsUserName:
                                          type: "string"
                                      type: "object"
                                  type: "object"
                                startupProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                stdin:
                                  type: "boolean"
                                stdinOnce:
                                  type: "boolean"
                                targetContainerName:
                                  type: "string"
                                terminationMessagePath:
                                  type: "string"
                                terminationMessagePolicy:
                                  type: "string"
                                tty:
                                  type: "boolean"
                                volumeDevices:
                                  items:
                                    properties:
                                      devicePath:
                                        type: "string"
                                      name:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                volumeMounts:
                                  items:
                                    properties:
                                      mountPath:
                                        type: "string"
                                      mountPropagation:
                                        type: "string"
                                      name:
                                        type: "string"
                                      readOnly:
                                        type: "boolean"
                                      recursiveReadOnly:
                                        type: "string"
                                      subPath:
                                        type: "string"
                                      subPathExpr:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                workingDir:
                                  type: "string"
                              type: "object"
                            type: "array"
                          hostAliases:
                            items:
                              properties:
                                hostnames:
                                  items:
                                    type: "string"
                                  type: "array"
                                ip:
                                  type: "string"
                              type: "object"
                            type: "array"
                          hostIPC:
                            type: "boolean"
                          hostNetwork:
                            type: "boolean"
                          hostPID:
                            type: "boolean"
                          hostUsers:
                            type: "boolean"
                          hostname:
                            type: "string"
                          hostnameOverride:
                            type: "string"
                          imagePullSecrets:
                            items:
                              properties:
                                name:
                                  type: "string"
                              type: "object"
                            type: "array"
                          initContainers:
                            items:
                              properties:
                                args:
                                  items:
                                    type: "string"
                                  type: "array"
                                command:
                                  items:
                                    type: "string"
                                  type: "array"
                                env:
                                  items:
                                    properties:
                                      name:
                                        type: "string"
                                      value:
                                        type: "string"
                                      valueFrom:
                                        properties:
                                          configMapKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                          fieldRef:
                                            properties:
                                              apiVersion:
                                                type: "string"
                                              fieldPath:
                                                type: "string"
                                            type: "object"
                                          fileKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                              path:
                                                type: "string"
                                              volumeName:
                                                type: "string"
                                            type: "object"
                                          resourceFieldRef:
                                            properties:
                                              containerName:
                                                type: "string"
                                              divisor:
                                                anyOf:
                                                - type: "integer"
                                                - type: "string"
                                                x-kubernetes-int-or-string: true
                                              resource:
                                                type: "string"
                                            type: "object"
                                          secretKeyRef:
                                            properties:
                                              key:
                                                type: "string"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                envFrom:
                                  items:
                                    properties:
                                      configMapRef:
                                        properties:
                                          name:
                                            type: "string"
                                          optional:
                                            type: "boolean"
                                        type: "object"
                                      prefix:
                                        type: "string"
                                      secretRef:
                                        properties:
                                          name:
                                            type: "string"
                                          optional:
                                            type: "boolean"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                image:
                                  type: "string"
                                imagePullPolicy:
                                  type: "string"
                                lifecycle:
                                  properties:
                                    postStart:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        sleep:
                                          properties:
                                            seconds:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    preStop:
                                      properties:
                                        exec:
                                          properties:
                                            command:
                                              items:
                                                type: "string"
                                              type: "array"
                                          type: "object"
                                        httpGet:
                                          properties:
                                            host:
                                              type: "string"
                                            httpHeaders:
                                              items:
                                                properties:
                                                  name:
                                                    type: "string"
                                                  value:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            path:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                            scheme:
                                              type: "string"
                                          type: "object"
                                        sleep:
                                          properties:
                                            seconds:
                                              format: "int32"
                                              type: "integer"
                                          type: "object"
                                        tcpSocket:
                                          properties:
                                            host:
                                              type: "string"
                                            port:
                                              anyOf:
                                              - type: "integer"
                                              - type: "string"
                                              x-kubernetes-int-or-string: true
                                          type: "object"
                                      type: "object"
                                    stopSignal:
                                      type: "string"
                                  type: "object"
                                livenessProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                name:
                                  type: "string"
                                ports:
                                  items:
                                    properties:
                                      containerPort:
                                        format: "int32"
                                        type: "integer"
                                      hostIP:
                                        type: "string"
                                      hostPort:
                                        format: "int32"
                                        type: "integer"
                                      name:
                                        type: "string"
                                      protocol:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                readinessProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                resizePolicy:
                                  items:
                                    properties:
                                      resourceName:
                                        type: "string"
                                      restartPolicy:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                resources:
                                  properties:
                                    claims:
                                      items:
                                        properties:
                                          name:
                                            type: "string"
                                          request:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    limits:
                                      additionalProperties:
                                        anyOf:
                                        - type: "integer"
                                        - type: "string"
                                        x-kubernetes-int-or-string: true
                                      type: "object"
                                    requests:
                                      additionalProperties:
                                        anyOf:
                                        - type: "integer"
                                        - type: "string"
                                        x-kubernetes-int-or-string: true
                                      type: "object"
                                  type: "object"
                                restartPolicy:
                                  type: "string"
                                restartPolicyRules:
                                  items:
                                    properties:
                                      action:
                                        type: "string"
                                      exitCodes:
                                        properties:
                                          operator:
                                            type: "string"
                                          values:
                                            items:
                                              format: "int32"
                                              type: "integer"
                                            type: "array"
                                        type: "object"
                                    type: "object"
                                  type: "array"
                                securityContext:
                                  properties:
                                    allowPrivilegeEscalation:
                                      type: "boolean"
                                    appArmorProfile:
                                      properties:
                                        localhostProfile:
                                          type: "string"
                                        type:
                                          type: "string"
                                      type: "object"
                                    capabilities:
                                      properties:
                                        add:
                                          items:
                                            type: "string"
                                          type: "array"
                                        drop:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    privileged:
                                      type: "boolean"
                                    procMount:
                                      type: "string"
                                    readOnlyRootFilesystem:
                                      type: "boolean"
                                    runAsGroup:
                                      format: "int32"
                                      type: "integer"
                                    runAsNonRoot:
                                      type: "boolean"
                                    runAsUser:
                                      format: "int32"
                                      type: "integer"
                                    seLinuxOptions:
                                      properties:
                                        level:
                                          type: "string"
                                        role:
                                          type: "string"
                                        type:
                                          type: "string"
                                        user:
                                          type: "string"
                                      type: "object"
                                    seccompProfile:
                                      properties:
                                        localhostProfile:
                                          type: "string"
                                        type:
                                          type: "string"
                                      type: "object"
                                    windowsOptions:
                                      properties:
                                        gmsaCredentialSpec:
                                          type: "string"
                                        gmsaCredentialSpecName:
                                          type: "string"
                                        hostProcess:
                                          type: "boolean"
                                        runAsUserName:
                                          type: "string"
                                      type: "object"
                                  type: "object"
                                startupProbe:
                                  properties:
                                    exec:
                                      properties:
                                        command:
                                          items:
                                            type: "string"
                                          type: "array"
                                      type: "object"
                                    failureThreshold:
                                      format: "int32"
                                      type: "integer"
                                    grpc:
                                      properties:
                                        port:
                                          format: "int32"
                                          type: "integer"
                                        service:
                                          type: "string"
                                      type: "object"
                                    httpGet:
                                      properties:
                                        host:
                                          type: "string"
                                        httpHeaders:
                                          items:
                                            properties:
                                              name:
                                                type: "string"
                                              value:
                                                type: "string"
                                            type: "object"
                                          type: "array"
                                        path:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                        scheme:
                                          type: "string"
                                      type: "object"
                                    initialDelaySeconds:
                                      format: "int32"
                                      type: "integer"
                                    periodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    successThreshold:
                                      format: "int32"
                                      type: "integer"
                                    tcpSocket:
                                      properties:
                                        host:
                                          type: "string"
                                        port:
                                          anyOf:
                                          - type: "integer"
                                          - type: "string"
                                          x-kubernetes-int-or-string: true
                                      type: "object"
                                    terminationGracePeriodSeconds:
                                      format: "int32"
                                      type: "integer"
                                    timeoutSeconds:
                                      format: "int32"
                                      type: "integer"
                                  type: "object"
                                stdin:
                                  type: "boolean"
                                stdinOnce:
                                  type: "boolean"
                                terminationMessagePath:
                                  type: "string"
                                terminationMessagePolicy:
                                  type: "string"
                                tty:
                                  type: "boolean"
                                volumeDevices:
                                  items:
                                    properties:
                                      devicePath:
                                        type: "string"
                                      name:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                volumeMounts:
                                  items:
                                    properties:
                                      mountPath:
                                        type: "string"
                                      mountPropagation:
                                        type: "string"
                                      name:
                                        type: "string"
                                      readOnly:
                                        type: "boolean"
                                      recursiveReadOnly:
                                        type: "string"
                                      subPath:
                                        type: "string"
                                      subPathExpr:
                                        type: "string"
                                    type: "object"
                                  type: "array"
                                workingDir:
                                  type: "string"
                              type: "object"
                            type: "array"
                          nodeName:
                            type: "string"
                          nodeSelector:
                            additionalProperties:
                              type: "string"
                            type: "object"
                          os:
                            properties:
                              name:
                                type: "string"
                            type: "object"
                          overhead:
                            additionalProperties:
                              anyOf:
                              - type: "integer"
                              - type: "string"
                              x-kubernetes-int-or-string: true
                            type: "object"
                          preemptionPolicy:
                            type: "string"
                          priority:
                            format: "int32"
                            type: "integer"
                          priorityClassName:
                            type: "string"
                          readinessGates:
                            items:
                              properties:
                                conditionType:
                                  type: "string"
                              type: "object"
                            type: "array"
                          resourceClaims:
                            items:
                              properties:
                                name:
                                  type: "string"
                                resourceClaimName:
                                  type: "string"
                                resourceClaimTemplateName:
                                  type: "string"
                              type: "object"
                            type: "array"
                          resources:
                            properties:
                              claims:
                                items:
                                  properties:
                                    name:
                                      type: "string"
                                    request:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              limits:
                                additionalProperties:
                                  anyOf:
                                  - type: "integer"
                                  - type: "string"
                                  x-kubernetes-int-or-string: true
                                type: "object"
                              requests:
                                additionalProperties:
                                  anyOf:
                                  - type: "integer"
                                  - type: "string"
                                  x-kubernetes-int-or-string: true
                                type: "object"
                            type: "object"
                          restartPolicy:
                            type: "string"
                          runtimeClassName:
                            type: "string"
                          schedulerName:
                            type: "string"
                          schedulingGates:
                            items:
                              properties:
                                name:
                                  type: "string"
                              type: "object"
                            type: "array"
                          securityContext:
                            properties:
                              appArmorProfile:
                                properties:
                                  localhostProfile:
                                    type: "string"
                                  type:
                                    type: "string"
                                type: "object"
                              fsGroup:
                                format: "int32"
                                type: "integer"
                              fsGroupChangePolicy:
                                type: "string"
                              runAsGroup:
                                format: "int32"
                                type: "integer"
                              runAsNonRoot:
                                type: "boolean"
                              runAsUser:
                                format: "int32"
                                type: "integer"
                              seLinuxChangePolicy:
                                type: "string"
                              seLinuxOptions:
                                properties:
                                  level:
                                    type: "string"
                                  role:
                                    type: "string"
                                  type:
                                    type: "string"
                                  user:
                                    type: "string"
                                type: "object"
                              seccompProfile:
                                properties:
                                  localhostProfile:
                                    type: "string"
                                  type:
                                    type: "string"
                                type: "object"
                              supplementalGroups:
                                items:
                                  format: "int32"
                                  type: "integer"
                                type: "array"
                              supplementalGroupsPolicy:
                                type: "string"
                              sysctls:
                                items:
                                  properties:
                                    name:
                                      type: "string"
                                    value:
                                      type: "string"
                                  type: "object"
                                type: "array"
                              windowsOptions:
                                properties:
                                  gmsaCredentialSpec:
                                    type: "string"
                                  gmsaCredentialSpecName:
                                    type: "string"
                                  hostProcess:
                                    type: "boolean"
                                  runAsUserName:
                                    type: "string"
                                type: "object"
                            type: "object"
                          serviceAccount:
                            type: "string"
                          serviceAccountName:
                            type: "string"
                          setHostnameAsFQDN:
                            type: "boolean"
                          shareProcessNamespace:
                            type: "boolean"
                          subdomain:
                            type: "string"
                          terminationGracePeriodSeconds:
                            format: "int32"
                            type: "integer"
                          tolerations:
                            items:
                              properties:
                                effect:
                                  type: "string"
                                key:
                                  type: "string"
                                operator:
                                  type: "string"
                                tolerationSeconds:
                                  format: "int32"
                                  type: "integer"
                                value:
                                  type: "string"
                              type: "object"
                            type: "array"
                          topologySpreadConstraints:
                            items:
                              properties:
                                labelSelector:
                                  properties:
                                    matchExpressions:
                                      items:
                                        properties:
                                          key:
                                            type: "string"
                                          operator:
                                            type: "string"
                                          values:
                                            items:
                                              type: "string"
                                            type: "array"
                                        type: "object"
                                      type: "array"
                                    matchLabels:
                                      additionalProperties:
                                        type: "string"
                                      type: "object"
                                  type: "object"
                                matchLabelKeys:
                                  items:
                                    type: "string"
                                  type: "array"
                                maxSkew:
                                  format: "int32"
                                  type: "integer"
                                minDomains:
                                  format: "int32"
                                  type: "integer"
                                nodeAffinityPolicy:
                                  type: "string"
                                nodeTaintsPolicy:
                                  type: "string"
                                topologyKey:
                                  type: "string"
                                whenUnsatisfiable:
                                  type: "string"
                              type: "object"
                            type: "array"
                          volumes:
                            items:
                              properties:
                                awsElasticBlockStore:
                                  properties:
                                    fsType:
                                      type: "string"
                                    partition:
                                      format: "int32"
                                      type: "integer"
                                    readOnly:
                                      type: "boolean"
                                    volumeID:
                                      type: "string"
                                  type: "object"
                                azureDisk:
                                  properties:
                                    cachingMode:
                                      type: "string"
                                    diskName:
                                      type: "string"
                                    diskURI:
                                      type: "string"
                                    fsType:
                                      type: "string"
                                    kind:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                  type: "object"
                                azureFile:
                                  properties:
                                    readOnly:
                                      type: "boolean"
                                    secretName:
                                      type: "string"
                                    shareName:
                                      type: "string"
                                  type: "object"
                                cephfs:
                                  properties:
                                    monitors:
                                      items:
                                        type: "string"
                                      type: "array"
                                    path:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                    secretFile:
                                      type: "string"
                                    secretRef:
                                      properties:
                                        name:
                                          type: "string"
                                      type: "object"
                                    user:
                                      type: "string"
                                  type: "object"
                                cinder:
                                  properties:
                                    fsType:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                    secretRef:
                                      properties:
                                        name:
                                          type: "string"
                                      type: "object"
                                    volumeID:
                                      type: "string"
                                  type: "object"
                                configMap:
                                  properties:
                                    defaultMode:
                                      format: "int32"
                                      type: "integer"
                                    items:
                                      items:
                                        properties:
                                          key:
                                            type: "string"
                                          mode:
                                            format: "int32"
                                            type: "integer"
                                          path:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    name:
                                      type: "string"
                                    optional:
                                      type: "boolean"
                                  type: "object"
                                csi:
                                  properties:
                                    driver:
                                      type: "string"
                                    fsType:
                                      type: "string"
                                    nodePublishSecretRef:
                                      properties:
                                        name:
                                          type: "string"
                                      type: "object"
                                    readOnly:
                                      type: "boolean"
                                    volumeAttributes:
                                      additionalProperties:
                                        type: "string"
                                      type: "object"
                                  type: "object"
                                downwardAPI:
                                  properties:
                                    defaultMode:
                                      format: "int32"
                                      type: "integer"
                                    items:
                                      items:
                                        properties:
                                          fieldRef:
                                            properties:
                                              apiVersion:
                                                type: "string"
                                              fieldPath:
                                                type: "string"
                                            type: "object"
                                          mode:
                                            format: "int32"
                                            type: "integer"
                                          path:
                                            type: "string"
                                          resourceFieldRef:
                                            properties:
                                              containerName:
                                                type: "string"
                                              divisor:
                                                anyOf:
                                                - type: "integer"
                                                - type: "string"
                                                x-kubernetes-int-or-string: true
                                              resource:
                                                type: "string"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                  type: "object"
                                emptyDir:
                                  properties:
                                    medium:
                                      type: "string"
                                    sizeLimit:
                                      anyOf:
                                      - type: "integer"
                                      - type: "string"
                                      x-kubernetes-int-or-string: true
                                  type: "object"
                                ephemeral:
                                  properties:
                                    volumeClaimTemplate:
                                      properties:
                                        metadata:
                                          properties:
                                            annotations:
                                              additionalProperties:
                                                type: "string"
                                              type: "object"
                                            creationTimestamp:
                                              type: "string"
                                            deletionGracePeriodSeconds:
                                              format: "int32"
                                              type: "integer"
                                            deletionTimestamp:
                                              type: "string"
                                            finalizers:
                                              items:
                                                type: "string"
                                              type: "array"
                                            generateName:
                                              type: "string"
                                            generation:
                                              format: "int32"
                                              type: "integer"
                                            labels:
                                              additionalProperties:
                                                type: "string"
                                              type: "object"
                                            managedFields:
                                              items:
                                                properties:
                                                  apiVersion:
                                                    type: "string"
                                                  fieldsType:
                                                    type: "string"
                                                  fieldsV1:
                                                    type: "object"
                                                  manager:
                                                    type: "string"
                                                  operation:
                                                    type: "string"
                                                  subresource:
                                                    type: "string"
                                                  time:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            name:
                                              type: "string"
                                            namespace:
                                              type: "string"
                                            ownerReferences:
                                              items:
                                                properties:
                                                  apiVersion:
                                                    type: "string"
                                                  blockOwnerDeletion:
                                                    type: "boolean"
                                                  controller:
                                                    type: "boolean"
                                                  kind:
                                                    type: "string"
                                                  name:
                                                    type: "string"
                                                  uid:
                                                    type: "string"
                                                type: "object"
                                              type: "array"
                                            resourceVersion:
                                              type: "string"
                                            selfLink:
                                              type: "string"
                                            uid:
                                              type: "string"
                                          type: "object"
                                        spec:
                                          properties:
                                            accessModes:
                                              items:
                                                type: "string"
                                              type: "array"
                                            dataSource:
                                              properties:
                                                apiGroup:
                                                  type: "string"
                                                kind:
                                                  type: "string"
                                                name:
                                                  type: "string"
                                              type: "object"
                                            dataSourceRef:
                                              properties:
                                                apiGroup:
                                                  type: "string"
                                                kind:
                                                  type: "string"
                                                name:
                                                  type: "string"
                                                namespace:
                                                  type: "string"
                                              type: "object"
                                            resources:
                                              properties:
                                                limits:
                                                  additionalProperties:
                                                    anyOf:
                                                    - type: "integer"
                                                    - type: "string"
                                                    x-kubernetes-int-or-string: true
                                                  type: "object"
                                                requests:
                                                  additionalProperties:
                                                    anyOf:
                                                    - type: "integer"
                                                    - type: "string"
                                                    x-kubernetes-int-or-string: true
                                                  type: "object"
                                              type: "object"
                                            selector:
                                              properties:
                                                matchExpressions:
                                                  items:
                                                    properties:
                                                      key:
                                                        type: "string"
                                                      operator:
                                                        type: "string"
                                                      values:
                                                        items:
                                                          type: "string"
                                                        type: "array"
                                                    type: "object"
                                                  type: "array"
                                                matchLabels:
                                                  additionalProperties:
                                                    type: "string"
                                                  type: "object"
                                              type: "object"
                                            storageClassName:
                                              type: "string"
                                            volumeAttributesClassName:
                                              type: "string"
                                            volumeMode:
                                              type: "string"
                                            volumeName:
                                              type: "string"
                                          type: "object"
                                      type: "object"
                                  type: "object"
                                fc:
                                  properties:
                                    fsType:
                                      type: "string"
                                    lun:
                                      format: "int32"
                                      type: "integer"
                                    readOnly:
                                      type: "boolean"
                                    targetWWNs:
                                      items:
                                        type: "string"
                                      type: "array"
                                    wwids:
                                      items:
                                        type: "string"
                                      type: "array"
                                  type: "object"
                                flexVolume:
                                  properties:
                                    driver:
                                      type: "string"
                                    fsType:
                                      type: "string"
                                    options:
                                      additionalProperties:
                                        type: "string"
                                      type: "object"
                                    readOnly:
                                      type: "boolean"
                                    secretRef:
                                      properties:
                                        name:
                                          type: "string"
                                      type: "object"
                                  type: "object"
                                flocker:
                                  properties:
                                    datasetName:
                                      type: "string"
                                    datasetUUID:
                                      type: "string"
                                  type: "object"
                                gcePersistentDisk:
                                  properties:
                                    fsType:
                                      type: "string"
                                    partition:
                                      format: "int32"
                                      type: "integer"
                                    pdName:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                  type: "object"
                                gitRepo:
                                  properties:
                                    directory:
                                      type: "string"
                                    repository:
                                      type: "string"
                                    revision:
                                      type: "string"
                                  type: "object"
                                glusterfs:
                                  properties:
                                    endpoints:
                                      type: "string"
                                    path:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                  type: "object"
                                hostPath:
                                  properties:
                                    path:
                                      type: "string"
                                    type:
                                      type: "string"
                                  type: "object"
                                image:
                                  properties:
                                    pullPolicy:
                                      type: "string"
                                    reference:
                                      type: "string"
                                  type: "object"
                                iscsi:
                                  properties:
                                    chapAuthDiscovery:
                                      type: "boolean"
                                    chapAuthSession:
                                      type: "boolean"
                                    fsType:
                                      type: "string"
                                    initiatorName:
                                      type: "string"
                                    iqn:
                                      type: "string"
                                    iscsiInterface:
                                      type: "string"
                                    lun:
                                      format: "int32"
                                      type: "integer"
                                    portals:
                                      items:
                                        type: "string"
                                      type: "array"
                                    readOnly:
                                      type: "boolean"
                                    secretRef:
                                      properties:
                                        name:
                                          type: "string"
                                      type: "object"
                                    targetPortal:
                                      type: "string"
                                  type: "object"
                                name:
                                  type: "string"
                                nfs:
                                  properties:
                                    path:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                    server:
                                      type: "string"
                                  type: "object"
                                persistentVolumeClaim:
                                  properties:
                                    claimName:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                  type: "object"
                                photonPersistentDisk:
                                  properties:
                                    fsType:
                                      type: "string"
                                    pdID:
                                      type: "string"
                                  type: "object"
                                portworxVolume:
                                  properties:
                                    fsType:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                    volumeID:
                                      type: "string"
                                  type: "object"
                                projected:
                                  properties:
                                    defaultMode:
                                      format: "int32"
                                      type: "integer"
                                    sources:
                                      items:
                                        properties:
                                          clusterTrustBundle:
                                            properties:
                                              labelSelector:
                                                properties:
                                                  matchExpressions:
                                                    items:
                                                      properties:
                                                        key:
                                                          type: "string"
                                                        operator:
                                                          type: "string"
                                                        values:
                                                          items:
                                                            type: "string"
                                                          type: "array"
                                                      type: "object"
                                                    type: "array"
                                                  matchLabels:
                                                    additionalProperties:
                                                      type: "string"
                                                    type: "object"
                                                type: "object"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                              path:
                                                type: "string"
                                              signerName:
                                                type: "string"
                                            type: "object"
                                          configMap:
                                            properties:
                                              items:
                                                items:
                                                  properties:
                                                    key:
                                                      type: "string"
                                                    mode:
                                                      format: "int32"
                                                      type: "integer"
                                                    path:
                                                      type: "string"
                                                  type: "object"
                                                type: "array"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                          downwardAPI:
                                            properties:
                                              items:
                                                items:
                                                  properties:
                                                    fieldRef:
                                                      properties:
                                                        apiVersion:
                                                          type: "string"
                                                        fieldPath:
                                                          type: "string"
                                                      type: "object"
                                                    mode:
                                                      format: "int32"
                                                      type: "integer"
                                                    path:
                                                      type: "string"
                                                    resourceFieldRef:
                                                      properties:
                                                        containerName:
                                                          type: "string"
                                                        divisor:
                                                          anyOf:
                                                          - type: "integer"
                                                          - type: "string"
                                                          x-kubernetes-int-or-string: true
                                                        resource:
                                                          type: "string"
                                                      type: "object"
                                                  type: "object"
                                                type: "array"
                                            type: "object"
                                          podCertificate:
                                            properties:
                                              certificateChainPath:
                                                type: "string"
                                              credentialBundlePath:
                                                type: "string"
                                              keyPath:
                                                type: "string"
                                              keyType:
                                                type: "string"
                                              maxExpirationSeconds:
                                                format: "int32"
                                                type: "integer"
                                              signerName:
                                                type: "string"
                                            type: "object"
                                          secret:
                                            properties:
                                              items:
                                                items:
                                                  properties:
                                                    key:
                                                      type: "string"
                                                    mode:
                                                      format: "int32"
                                                      type: "integer"
                                                    path:
                                                      type: "string"
                                                  type: "object"
                                                type: "array"
                                              name:
                                                type: "string"
                                              optional:
                                                type: "boolean"
                                            type: "object"
                                          serviceAccountToken:
                                            properties:
                                              audience:
                                                type: "string"
                                              expirationSeconds:
                                                format: "int32"
                                                type: "integer"
                                              path:
                                                type: "string"
                                            type: "object"
                                        type: "object"
                                      type: "array"
                                  type: "object"
                                quobyte:
                                  properties:
                                    group:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                    registry:
                                      type: "string"
                                    tenant:
                                      type: "string"
                                    user:
                                      type: "string"
                                    volume:
                                      type: "string"
                                  type: "object"
                                rbd:
                                  properties:
                                    fsType:
                                      type: "string"
                                    image:
                                      type: "string"
                                    keyring:
                                      type: "string"
                                    monitors:
                                      items:
                                        type: "string"
                                      type: "array"
                                    pool:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                    secretRef:
                                      properties:
                                        name:
                                          type: "string"
                                      type: "object"
                                    user:
                                      type: "string"
                                  type: "object"
                                scaleIO:
                                  properties:
                                    fsType:
                                      type: "string"
                                    gateway:
                                      type: "string"
                                    protectionDomain:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                    secretRef:
                                      properties:
                                        name:
                                          type: "string"
                                      type: "object"
                                    sslEnabled:
                                      type: "boolean"
                                    storageMode:
                                      type: "string"
                                    storagePool:
                                      type: "string"
                                    system:
                                      type: "string"
                                    volumeName:
                                      type: "string"
                                  type: "object"
                                secret:
                                  properties:
                                    defaultMode:
                                      format: "int32"
                                      type: "integer"
                                    items:
                                      items:
                                        properties:
                                          key:
                                            type: "string"
                                          mode:
                                            format: "int32"
                                            type: "integer"
                                          path:
                                            type: "string"
                                        type: "object"
                                      type: "array"
                                    optional:
                                      type: "boolean"
                                    secretName:
                                      type: "string"
                                  type: "object"
                                storageos:
                                  properties:
                                    fsType:
                                      type: "string"
                                    readOnly:
                                      type: "boolean"
                                    secretRef:
                                      properties:
                                        name:
                                          type: "string"
                                      type: "object"
                                    volumeName:
                                      type: "string"
                                    volumeNamespace:
                                      type: "string"
                                  type: "object"
                                vsphereVolume:
                                  properties:
                                    fsType:
                                      type: "string"
                                    storagePolicyID:
                                      type: "string"
                                    storagePolicyName:
                                      type: "string"
                                    volumePath:
                                      type: "string"
                                  type: "object"
                              type: "object"
                            type: "array"
                        type: "object"
                    type: "object"
                  workloadRef:
                    description: "A Deployment whose pod template to use. Tandem only\
                      \ reads it; an edit to its template is a new revision."
                    properties:
                      name:
                        description: "The object's name, in this namespace."
                        pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                        type: "string"
                    required:
                    - "name"
                    type: "object"
                type: "object"
                x-kubernetes-validations:
                - message: "set exactly one of template and workloadRef"
                  rule: "has(self.template) != has(self.workloadRef)"
                - message: "template.spec.containers needs at least one container"
                  rule: "!has(self.template) || (has(self.template.spec) && has(self.template.spec.containers)\
                    \ && size(self.template.spec.containers) > 0)"
            type: "object"
            x-kubernetes-validations:
            - message: "set exactly one of workload, url and connectors"
              rule: "[has(self.workload), has(self.url), has(self.connectors)].filter(x,\
                \ x).size() == 1"
            - message: "connectors need schema.sdl or schema.configMapRef"
              rule: "!has(self.connectors) || (has(self.schema) && (has(self.schema.sdl)\
                \ || has(self.schema.configMapRef)))"
            - message: "rollout.before needs a workload, and schema.sdl or schema.configMapRef:\
                \ it runs after the checks and before any pod can be asked for the\
                \ schema"
              rule: "!has(self.rollout) || !has(self.rollout.before) || (has(self.workload)\
                \ && has(self.schema) && (has(self.schema.sdl) || has(self.schema.configMapRef)))"
          status:
            default: {}
            description: "Whether this revision is live, waiting or rejected, and\
              \ why."
            properties:
              before:
                description: "The runs of rollout.before, one for each revision, oldest\
                  \ first. They keep it from running twice."
                items:
                  properties:
                    attempt:
                      description: "Counts from 1, and grows with each retry after\
                        \ a failure."
                      type: "integer"
                    job:
                      description: "The Job's name."
                      type: "string"
                    message:
                      description: "Why it failed."
                      type: "string"
                    revision:
                      description: "The revision that it runs for."
                      type: "string"
                    rolledBackIn:
                      description: "The Supergraphs, as namespace/name, that have\
                        \ rolled the revision back since it failed. A retry in one\
                        \ of them runs it again."
                      items:
                        type: "string"
                      type: "array"
                    since:
                      description: "When it took this state."
                      format: "date-time"
                      type: "string"
                    state:
                      description: "Running, Succeeded or Failed."
                      enum:
                      - "Failed"
                      - "Running"
                      - "Succeeded"
                      type: "string"
                  type: "object"
                type: "array"
              conditions:
                description: "Ready, Reconciling and Stalled; and Available, while\
                  \ the revision's schema is known and nothing of it is starting or\
                  \ failing."
                items:
                  properties:
                    lastTransitionTime:
                      type: "string"
                    message:
                      type: "string"
                    observedGeneration:
                      type: "integer"
                    reason:
                      type: "string"
                    status:
                      type: "string"
                    type:
                      type: "string"
                  type: "object"
                type: "array"
              liveRevision:
                description: "The revision that serves clients; with several Supergraphs,\
                  \ in the one that is furthest behind."
                type: "string"
              notices:
                description: "The notices that have been sent about the current change."
                items:
                  type: "string"
                type: "array"
              observedGeneration:
                default: -1
                description: "The generation that this status describes."
                type: "integer"
              requests:
                description: "What each Supergraph has made of the latest request\
                  \ in this Subgraph's annotation."
                items:
                  properties:
                    id:
                      description: "A digest of the annotation's value. Tandem acts\
                        \ once on each."
                      type: "string"
                    message:
                      description: "What Tandem did, or why it did not."
                      type: "string"
                    request:
                      description: "What was asked, by whom and why. Absent if it\
                        \ cannot be read."
                      properties:
                        action:
                          description: "What was asked for."
                          enum:
                          - "Abort"
                          - "Expedite"
                          - "Freeze"
                          - "Retry"
                          - "RollBack"
                          - "Unfreeze"
                          type: "string"
                        at:
                          description: "When, as the client stated it. It tells two\
                            \ equal requests apart."
                          type: "string"
                        by:
                          description: "Who asked, as the client stated it. Tandem\
                            \ does not verify this."
                          type: "string"
                        duration:
                          description: "How long a freeze lasts. By default, until\
                            \ it is lifted."
                          pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                          type: "string"
                        force:
                          description: "Whether to go on although a subgraph that\
                            \ runs elsewhere does not answer the operator."
                          type: "boolean"
                        reason:
                          description: "Why."
                          type: "string"
                        revision:
                          description: "The revision to abort, retry, expedite or\
                            \ roll back from."
                          type: "string"
                        skipSteps:
                          description: "Whether an expedited revision skips its steps."
                          type: "boolean"
                        supergraph:
                          description: "On a Subgraph: the only Supergraph that is\
                            \ to act, as namespace/name. By default, each does."
                          type: "string"
                        to:
                          description: "The revision to roll back to. By default,\
                            \ the one that served before."
                          type: "string"
                      required:
                      - "action"
                      type: "object"
                    seenAt:
                      description: "When Tandem first saw it."
                      format: "date-time"
                      type: "string"
                    source:
                      description: "Where it was asked: freeze, expedite, rollout,\
                        \ or a Subgraph's namespace/name. In a Subgraph's status,\
                        \ the Supergraph that answered."
                      type: "string"
                    state:
                      description: "Pending, Accepted or Refused."
                      enum:
                      - "Accepted"
                      - "Pending"
                      - "Refused"
                      type: "string"
                  type: "object"
                type: "array"
              revision:
                description: "The revision that the spec describes."
                type: "string"
              revisions:
                description: "The images, cause and link of recent revisions, oldest\
                  \ first."
                items:
                  properties:
                    changeCause:
                      description: "The Subgraph's annotation kubernetes.io/change-cause."
                      type: "string"
                    configMaps:
                      additionalProperties:
                        type: "string"
                      description: "A digest of the content of each ConfigMap that\
                        \ it pins, by name."
                      type: "object"
                    images:
                      description: "The images of its containers."
                      items:
                        type: "string"
                      type: "array"
                    link:
                      description: "The Subgraph's annotation tandemgraph.dev/link."
                      type: "string"
                    revision:
                      description: "The revision's id."
                      type: "string"
                  type: "object"
                type: "array"
              selectedBy:
                description: "The Supergraphs that select this Subgraph, as namespace/name."
                items:
                  type: "string"
                type: "array"
              supergraphs:
                description: "What each Supergraph has made of the revision. An entry\
                  \ outlasts its Supergraph, so that a first release can start from\
                  \ it."
                items:
                  properties:
                    liveRevision:
                      description: "The revision that served there."
                      type: "string"
                    revision:
                      description: "The revision that this entry describes."
                      type: "string"
                    rolledBack:
                      description: "Why the revision was rolled back there, if it\
                        \ was."
                      type: "string"
                    supergraph:
                      description: "The Supergraph, as namespace/name."
                      type: "string"
                  type: "object"
                type: "array"
            type: "object"
        required:
        - "spec"
        type: "object"
    served: true
    storage: true
    subresources:
      status: {}
