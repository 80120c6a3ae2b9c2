# Generated from the Java types by `make crds`. Do not edit.
---
apiVersion: "apiextensions.k8s.io/v1"
kind: "CustomResourceDefinition"
metadata:
  name: "previews.tandemgraph.dev"
spec:
  group: "tandemgraph.dev"
  names:
    kind: "Preview"
    categories:
    - "tandem"
    plural: "previews"
    singular: "preview"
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
    - jsonPath: ".status.url"
      name: "URL"
      priority: 0
      type: "string"
    - jsonPath: ".status.expiresAt"
      name: "Expires"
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
        description: "The live graph with some subgraphs replaced, added or removed,\
          \ at an address of its own. It gets no client's request."
        properties:
          spec:
            description: "The graph, and how the preview differs from it."
            properties:
              subgraphs:
                description: "The subgraphs to replace, add or remove. All others\
                  \ are shared."
                items:
                  properties:
                    connectors:
                      description: "Serve the schema's @connect directives from REST\
                        \ APIs, in one pod."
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
                          description: "Merged over the generated pod template, as\
                            \ kubectl's strategic merge does. The container is named\
                            \ connectors."
                          type: "object"
                          x-kubernetes-preserve-unknown-fields: true
                        replicas:
                          default: 1
                          description: "Pods per revision. Not part of the revision;\
                            \ autoscaling takes its place when set."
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
                          description: "More values of $config, each from a Secret\
                            \ in this namespace."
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
                      description: "The subgraph's name in the supergraph. A name\
                        \ that the graph lacks adds a subgraph."
                      maxLength: 253
                      pattern: "^[A-Za-z0-9][-A-Za-z0-9_.]{0,252}$"
                      type: "string"
                    remove:
                      description: "Leave the subgraph out of the preview."
                      type: "boolean"
                    schema:
                      description: "Where the schema comes from. By default the subgraph\
                        \ is asked, with { _service { sdl } }."
                      properties:
                        configMapRef:
                          description: "A ConfigMap entry that holds the schema, as\
                            \ text or gzipped. An edit to it is a new revision."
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
                    tests:
                      description: "Tests to run beside the Subgraph's rollout.tests.\
                        \ One of the same name takes its place."
                      items:
                        properties:
                          expect:
                            description: "A subset of the answer. Unless it names\
                              \ errors, the answer must have none."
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
                                          description: "The object's name, in this\
                                            \ namespace."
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
                            description: "The names of Supergraphs that do not run\
                              \ it, such as one whose contract hides its fields."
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
                    url:
                      description: "The address of a subgraph that runs elsewhere."
                      maxLength: 2048
                      pattern: "^https?://[^\\s/?#@]+([/?]\\S*)?$"
                      type: "string"
                    workload:
                      description: "What to run, as in a Subgraph. A preview runs\
                        \ one pod, without its labels or a service-account token."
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
                          description: "Copy the ConfigMaps that the pods use into\
                            \ the revision, so that an edit to one is a rollout and\
                            \ a rollback undoes it."
                          type: "boolean"
                        port:
                          default: 4000
                          description: "The container port that serves GraphQL."
                          maximum: 65535.0
                          minimum: 1.0
                          type: "integer"
                        progressDeadline:
                          default: "10m"
                          description: "How long a new revision's pods may take to\
                            \ become ready before it is reported as stalled."
                          pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                          type: "string"
                        replicas:
                          default: 1
                          description: "Pods per revision. Not part of the revision;\
                            \ autoscaling takes its place when set."
                          format: "int32"
                          minimum: 1.0
                          type: "integer"
                        service:
                          description: "A Service of a fixed name that selects the\
                            \ live revision, for callers other than routers."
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
                                    description: "The container port. Defaults to\
                                      \ the live revision's workload.port."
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
                          description: "A Deployment whose pod template to use. Tandem\
                            \ only reads it; an edit to its template is a new revision."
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
                        rule: "!has(self.template) || (has(self.template.spec) &&\
                          \ has(self.template.spec.containers) && size(self.template.spec.containers)\
                          \ > 0)"
                  required:
                  - "name"
                  type: "object"
                  x-kubernetes-validations:
                  - message: "set exactly one of workload, url, connectors and remove"
                    rule: "[has(self.workload), has(self.url), has(self.connectors),\
                      \ has(self.remove) && self.remove].filter(x, x).size() == 1"
                  - message: "connectors need schema.sdl or schema.configMapRef"
                    rule: "!has(self.connectors) || (has(self.schema) && (has(self.schema.sdl)\
                      \ || has(self.schema.configMapRef)))"
                  - message: "a subgraph that is removed has no schema or tests"
                    rule: "!has(self.remove) || !self.remove || !(has(self.schema)\
                      \ || has(self.tests))"
                maxItems: 20
                type: "array"
                x-kubernetes-validations:
                - message: "two subgraphs have the same name"
                  rule: "self.all(a, self.exists_one(b, a.name == b.name))"
              supergraph:
                description: "The graph whose stable release the preview starts from."
                properties:
                  name:
                    description: "The Supergraph's name."
                    pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                    type: "string"
                  namespace:
                    description: "Its namespace. Defaults to the Preview's."
                    pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                    type: "string"
                required:
                - "name"
                type: "object"
              ttl:
                default: "3d"
                description: "How long it runs after the latest change to this spec."
                pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                type: "string"
            required:
            - "supergraph"
            type: "object"
          status:
            default: {}
            description: "Its address, and what composition, the check and the tests\
              \ found."
            properties:
              admission:
                description: "Present while it counts towards a Supergraph's previews.max."
                properties:
                  since:
                    description: "Since when. If the limit is lowered, the latest\
                      \ stop."
                    format: "date-time"
                    type: "string"
                  supergraph:
                    description: "The Supergraph, as namespace/name."
                    type: "string"
                type: "object"
              check:
                description: "Whether the schema spares the live graph's clients.\
                  \ A failure does not stop the preview."
                properties:
                  digest:
                    description: "A hash of what was found, apart from counts and\
                      \ times."
                    type: "string"
                  message:
                    description: "What was found, with the counts of when that last\
                      \ changed."
                    type: "string"
                  passed:
                    description: "Whether no client's operation would break."
                    type: "boolean"
                type: "object"
              composition:
                description: "Whether the spec composes with the stable release."
                properties:
                  message:
                    description: "What was found."
                    type: "string"
                  passed:
                    description: "Whether it passed."
                    type: "boolean"
                type: "object"
              conditions:
                description: "Ready, Reconciling and Stalled."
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
              expiresAt:
                description: "When it stops, unless its spec changes before then."
                format: "date-time"
                type: "string"
              notes:
                description: "What in the spec, or in the router's config, has no\
                  \ effect here."
                items:
                  type: "string"
                type: "array"
              observedGeneration:
                default: -1
                description: "The generation that this status describes."
                type: "integer"
              release:
                description: "What its router runs. That is an earlier spec's while\
                  \ the latest cannot be served."
                properties:
                  id:
                    description: "The id of the preview's own release."
                    type: "string"
                  revisions:
                    description: "The revisions of the subgraphs that it replaces\
                      \ or adds."
                    items:
                      type: "string"
                    type: "array"
                  sharesSecrets:
                    description: "Whether its router has the graph's variables and\
                      \ Secrets."
                    type: "boolean"
                  stable:
                    description: "The stable release whose other subgraphs it shares."
                    type: "string"
                type: "object"
              tests:
                description: "The tests of the changed subgraphs and of the Supergraph.\
                  \ A failure does not stop the preview."
                items:
                  properties:
                    digest:
                      description: "A hash of the test, by which an edited one runs\
                        \ again."
                      type: "string"
                    message:
                      description: "Why it waits, failed or was skipped."
                      type: "string"
                    name:
                      description: "The test's name."
                      type: "string"
                    state:
                      description: "Pending, Passed, Failed or Skipped."
                      enum:
                      - "Failed"
                      - "Passed"
                      - "Pending"
                      - "Skipped"
                      type: "string"
                    subgraph:
                      description: "The subgraph that declares it. Absent for the\
                        \ Supergraph's own."
                      type: "string"
                  type: "object"
                type: "array"
              url:
                description: "The preview's address in the cluster, while it has a\
                  \ router."
                type: "string"
            type: "object"
        required:
        - "spec"
        type: "object"
    served: true
    storage: true
    subresources:
      status: {}
