# Generated from the Java types by `make crds`. Do not edit.
---
apiVersion: "apiextensions.k8s.io/v1"
kind: "CustomResourceDefinition"
metadata:
  name: "supergraphs.tandemgraph.dev"
spec:
  group: "tandemgraph.dev"
  names:
    kind: "Supergraph"
    categories:
    - "tandem"
    plural: "supergraphs"
    shortNames:
    - "super"
    singular: "supergraph"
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
    - jsonPath: ".status.stableRelease"
      name: "Stable"
      priority: 0
      type: "string"
    - jsonPath: ".status.canaryRelease"
      name: "Canary"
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
        description: "A federated graph: which Subgraphs it joins, the routers that\
          \ serve it, and how changes reach clients."
        properties:
          spec:
            description: "The graph to serve."
            properties:
              checks:
                default: {}
                description: "How schema changes are checked against the operations\
                  \ that clients use."
                properties:
                  acceptedChanges:
                    description: "Breaking changes to release whoever makes them.\
                      \ This is how to accept the removal of a Subgraph, or a narrower\
                      \ contract."
                    items:
                      type: "string"
                    maxItems: 1000
                    type: "array"
                  ignoredClients:
                    description: "Clients whose operations do not count, by name."
                    items:
                      type: "string"
                    type: "array"
                  minCount:
                    default: 1
                    description: "An operation counts once it was seen this often\
                      \ within the window."
                    format: "int32"
                    minimum: 1.0
                    type: "integer"
                  usageFrom:
                    description: "Other Supergraphs whose clients a change must not\
                      \ break either."
                    items:
                      properties:
                        kubeconfigSecretRef:
                          description: "A kubeconfig for its cluster, if that is another\
                            \ one. In this cluster, its spec.sharedWith must list\
                            \ this namespace."
                          properties:
                            key:
                              description: "The key within it. By default its only\
                                \ key, or else kubeconfig or value."
                              pattern: "^[-._a-zA-Z0-9]{1,253}$"
                              type: "string"
                            name:
                              description: "The Secret's name, in this namespace."
                              pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                              type: "string"
                          required:
                          - "name"
                          type: "object"
                        namespace:
                          description: "Its namespace. By default, this Supergraph's."
                          pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                          type: "string"
                        supergraph:
                          description: "The other Supergraph's name."
                          pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                          type: "string"
                      required:
                      - "supergraph"
                      type: "object"
                    maxItems: 10
                    type: "array"
                  warnOnly:
                    default: false
                    description: "Report a failed check in a warning Event, and release\
                      \ anyway."
                    type: "boolean"
                  window:
                    default: "7d"
                    description: "How far back usage counts. A breaking change is\
                      \ held until usage has been recorded for this long."
                    pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                    type: "string"
                type: "object"
              contract:
                description: "Serve only the part of the graph that these @tag names\
                  \ select."
                properties:
                  excludeTags:
                    description: "Clients see nothing that carries one of these tags."
                    items:
                      type: "string"
                    type: "array"
                  includeTags:
                    description: "If any are listed, clients see only what carries\
                      \ one of these tags."
                    items:
                      type: "string"
                    type: "array"
                type: "object"
              previews:
                description: "Allows Previews of this graph. Without it there are\
                  \ none."
                properties:
                  max:
                    default: 5
                    description: "How many may run at once. Further ones wait."
                    maximum: 1000.0
                    minimum: 0.0
                    type: "integer"
                  namespaces:
                    description: "The namespaces where they may live; by default the\
                      \ Supergraph's own. Their pods can read every Secret there."
                    items:
                      pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                      type: "string"
                    maxItems: 1000
                    type: "array"
                  shareSecrets:
                    default: false
                    description: "Give their routers the graph's variables and Secrets,\
                      \ and run tests that send Secrets. A pull request's code may\
                      \ then receive these."
                    type: "boolean"
                type: "object"
              rollout:
                default:
                  analysis:
                    deadline: "30m"
                    errors: {}
                    falseAlarmPercent: 1.0
                    latency: {}
                    minRequests: 100
                    onDeadline: "RollBack"
                    warmUp: "20s"
                  bake: "0s"
                  drain: "30s"
                  historyLimit: 10
                  progressDeadline: "10m"
                  traffic:
                    provider: "Router"
                description: "How a release reaches clients."
                properties:
                  after:
                    description: "Release a subgraph's images and schema only once\
                      \ another Supergraph has promoted them."
                    properties:
                      kubeconfigSecretRef:
                        description: "A kubeconfig for its cluster, if that is another\
                          \ one. In this cluster, its spec.sharedWith must list this\
                          \ namespace."
                        properties:
                          key:
                            description: "The key within it. By default its only key,\
                              \ or else kubeconfig or value."
                            pattern: "^[-._a-zA-Z0-9]{1,253}$"
                            type: "string"
                          name:
                            description: "The Secret's name, in this namespace."
                            pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                            type: "string"
                        required:
                        - "name"
                        type: "object"
                      namespace:
                        description: "Its namespace. By default, this Supergraph's."
                        pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                        type: "string"
                      servedFor:
                        description: "How long the build must also have served there."
                        pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                        type: "string"
                      supergraph:
                        description: "The other Supergraph's name."
                        pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                        type: "string"
                    required:
                    - "supergraph"
                    type: "object"
                  analysis:
                    default:
                      deadline: "30m"
                      errors: {}
                      falseAlarmPercent: 1.0
                      latency: {}
                      minRequests: 100
                      onDeadline: "RollBack"
                      warmUp: "20s"
                    description: "How the canary is judged."
                    properties:
                      deadline:
                        default: "30m"
                        description: "How long past its duration a step may wait for\
                          \ enough evidence."
                        pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                        type: "string"
                      differences:
                        description: "How often a mirrored or replayed query may get\
                          \ a different answer. Without it, differences are only reported."
                        properties:
                          ignore:
                            description: "Schema coordinates, such as Review.body,\
                              \ that are meant to differ."
                            items:
                              type: "string"
                            maxItems: 100
                            type: "array"
                          maxPercent:
                            description: "The most answers that may differ, in percent."
                            maximum: 100.0
                            minimum: 0.0
                            type: "number"
                          onExceeded:
                            default: "RollBack"
                            description: "What to do when more differ: RollBack, or\
                              \ Approve (wait at the end of the step for a person)."
                            enum:
                            - "Approve"
                            - "RollBack"
                            type: "string"
                        required:
                        - "maxPercent"
                        type: "object"
                      errors:
                        default: {}
                        description: "How many requests may fail."
                        properties:
                          maxPercent:
                            description: "The most requests to the changed subgraphs\
                              \ that may fail, in percent, however stable does."
                            maximum: 100.0
                            minimum: 0.0
                            type: "number"
                          ratio:
                            default: 1.5
                            description: "The canary may fail this many times as often\
                              \ as stable."
                            maximum: 100.0
                            minimum: 1.0
                            type: "number"
                          slackPercent:
                            default: 0.2
                            description: "Percentage points allowed on top of the\
                              \ ratio."
                            maximum: 100.0
                            minimum: 0.0
                            type: "number"
                        type: "object"
                      falseAlarmPercent:
                        default: 1.0
                        description: "The accepted chance, in percent, that luck alone\
                          \ rolls back a release that is within its limits. Less means\
                          \ slower verdicts."
                        maximum: 20.0
                        minimum: 0.001
                        type: "number"
                      gates:
                        description: "Webhooks that must agree before each step ends."
                        items:
                          properties:
                            interval:
                              default: "10s"
                              description: "The time between two calls; at least 1s."
                              pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                              type: "string"
                            name:
                              description: "Its name in readings and messages."
                              pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                              type: "string"
                            secretRef:
                              description: "A Secret with any of: token, username\
                                \ and password, ca.crt, tls.crt and tls.key."
                              properties:
                                name:
                                  description: "The object's name, in this namespace."
                                  pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                                  type: "string"
                              required:
                              - "name"
                              type: "object"
                            url:
                              description: "Gets a POST that describes the step. A\
                                \ 2xx status passes, unless its JSON body has the\
                                \ verdict wait or fail."
                              pattern: "^https?://[^\\s/?#@]+([/?]\\S*)?$"
                              type: "string"
                          required:
                          - "name"
                          - "url"
                          type: "object"
                        maxItems: 5
                        type: "array"
                      latency:
                        default: {}
                        description: "How slow requests may be."
                        properties:
                          burst:
                            default: "5s"
                            description: "A slow spell this long, such as a collector's\
                              \ pause, causes no rollback."
                            pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                            type: "string"
                          max:
                            description: "The most that the percentile may be for\
                              \ requests to the changed subgraphs, however stable\
                              \ does."
                            pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                            type: "string"
                          percentile:
                            default: 90
                            description: "The percentile that is judged besides the\
                              \ median."
                            maximum: 99.0
                            minimum: 51.0
                            type: "integer"
                          ratio:
                            default: 2.0
                            description: "The canary may take this many times as long\
                              \ as stable."
                            maximum: 100.0
                            minimum: 1.0
                            type: "number"
                          slack:
                            default: "10ms"
                            description: "Time allowed on top of the ratio."
                            pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                            type: "string"
                        type: "object"
                      minRequests:
                        default: 100
                        description: "The fewest canary requests that touch the changed\
                          \ subgraphs, in each step. It holds for each change apart,\
                          \ unless that has next to no traffic."
                        format: "int32"
                        minimum: 1.0
                        type: "integer"
                      onDeadline:
                        default: "RollBack"
                        description: "What to do at the deadline: RollBack, Hold (keep\
                          \ waiting), or Continue (go on if traffic is merely scarce\
                          \ and nothing looks wrong)."
                        enum:
                        - "Continue"
                        - "Hold"
                        - "RollBack"
                        type: "string"
                      prometheus:
                        description: "The server that answers the queries."
                        properties:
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
                          url:
                            description: "Its address, without /api/v1."
                            pattern: "^https?://[^\\s/?#@]+(/[^\\s?#]*)?$"
                            type: "string"
                        required:
                        - "url"
                        type: "object"
                      queries:
                        description: "PromQL queries whose results must stay in range."
                        items:
                          properties:
                            failureLimit:
                              default: 3
                              description: "Roll back after this many results in a\
                                \ row are out of range."
                              format: "int32"
                              minimum: 1.0
                              type: "integer"
                            interval:
                              default: "15s"
                              description: "The time between two queries; at least\
                                \ 1s."
                              pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                              type: "string"
                            max:
                              description: "The most that any series may be."
                              type: "number"
                            min:
                              description: "The least that any series may be."
                              type: "number"
                            name:
                              description: "Its name in readings and messages."
                              pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                              type: "string"
                            query:
                              description: "An instant query. $(namespace), $(supergraph),\
                                \ $(stable) and $(canary) are replaced; the last two\
                                \ are release ids."
                              maxLength: 4096
                              minLength: 1
                              type: "string"
                          required:
                          - "name"
                          - "query"
                          type: "object"
                          x-kubernetes-validations:
                          - message: "set min, max or both"
                            rule: "has(self.min) || has(self.max)"
                          - message: "min must not be above max"
                            rule: "!has(self.min) || !has(self.max) || self.min <=\
                              \ self.max"
                        maxItems: 10
                        type: "array"
                      replay:
                        description: "Which queries the routers remember, to send\
                          \ them to a canary later. On by default."
                        properties:
                          enabled:
                            default: true
                            description: "Whether to remember and replay queries."
                            type: "boolean"
                          maxAge:
                            default: "12h"
                            description: "How long a query is remembered."
                            pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                            type: "string"
                          withCredentials:
                            default: false
                            description: "Also remember queries that carry an Authorization\
                              \ header, a cookie or another token, and replay them\
                              \ with it."
                            type: "boolean"
                        type: "object"
                      warmUp:
                        default: "20s"
                        description: "Latency is not judged for this long after the\
                          \ canary first gets traffic. Errors are."
                        pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                        type: "string"
                    type: "object"
                    x-kubernetes-validations:
                    - message: "queries need prometheus"
                      rule: "!has(self.queries) || has(self.prometheus)"
                  bake:
                    default: "0s"
                    description: "After promotion, keep the previous release warm\
                      \ this long, and return to it on a regression."
                    pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                    type: "string"
                  drain:
                    default: "30s"
                    description: "How long routers that no longer get new connections\
                      \ keep running, for subscriptions and open connections."
                    pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                    type: "string"
                  enforceSteps:
                    description: "Keep these steps for every change, so that a Subgraph's\
                      \ own steps can only add caution."
                    type: "boolean"
                  freezes:
                    description: "Recurring times in which no rollout starts or gains\
                      \ traffic."
                    items:
                      properties:
                        duration:
                          description: "How long it lasts, in elapsed time."
                          pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                          type: "string"
                        schedule:
                          description: "When it begins, as a cron expression of five\
                            \ fields."
                          maxLength: 200
                          minLength: 1
                          type: "string"
                        timeZone:
                          default: "UTC"
                          description: "The schedule's time zone, such as Europe/Berlin."
                          maxLength: 64
                          minLength: 1
                          type: "string"
                      required:
                      - "duration"
                      - "schedule"
                      type: "object"
                    maxItems: 20
                    type: "array"
                  historyLimit:
                    default: 10
                    description: "How many finished CanaryRollouts, and how many past\
                      \ releases, to keep."
                    maximum: 100.0
                    minimum: 2.0
                    type: "integer"
                  notifications:
                    description: "Where to announce rollouts."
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
                  progressDeadline:
                    default: "10m"
                    description: "How long the canary's pods may be unready before\
                      \ it is rolled back."
                    pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                    type: "string"
                  steps:
                    description: "The steps before promotion. By default: mirror 100%\
                      \ for 1m (where the provider can), 10% for 2m, 50% for 2m."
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
                    description: "Operations that every canary must answer as expected,\
                      \ before it gets any client's request."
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
                  traffic:
                    default:
                      provider: "Router"
                    description: "How traffic reaches the canary."
                    properties:
                      fallback:
                        description: "Stable answers a query that the canary fails\
                          \ or is too slow for. On by default with provider Router."
                        properties:
                          enabled:
                            default: true
                            description: "Whether to fall back."
                            type: "boolean"
                          timeout:
                            default: "5s"
                            description: "How long to wait for the canary's answer\
                              \ to a query."
                            pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                            type: "string"
                        type: "object"
                      gateway:
                        description: "The HTTPRoute that Tandem creates, named after\
                          \ the Supergraph."
                        properties:
                          fixedBackends:
                            default: false
                            description: "Route to two Services with fixed names,\
                              \ NAME-blue and NAME-green, which policies can target,\
                              \ and not to each release's own."
                            type: "boolean"
                          hostnames:
                            description: "The host names to match, as in an HTTPRoute."
                            items:
                              type: "string"
                            maxItems: 16
                            type: "array"
                          parentRefs:
                            description: "The Gateways to attach to, as in an HTTPRoute."
                            items:
                              properties:
                                group:
                                  type: "string"
                                kind:
                                  type: "string"
                                name:
                                  type: "string"
                                namespace:
                                  type: "string"
                                port:
                                  format: "int32"
                                  type: "integer"
                                sectionName:
                                  type: "string"
                              type: "object"
                            maxItems: 32
                            minItems: 1
                            type: "array"
                        required:
                        - "parentRefs"
                        type: "object"
                      neverRepeat:
                        description: "Fields, such as Query.sendCode, that have side\
                          \ effects or cost money. An operation that selects one gets\
                          \ no copy, replay or fallback."
                        items:
                          pattern: "^[A-Za-z_][A-Za-z0-9_]{0,254}[.][A-Za-z_][A-Za-z0-9_]{0,254}$"
                          type: "string"
                        maxItems: 200
                        type: "array"
                      optIn:
                        description: "A header that takes a tester's request to the\
                          \ canary at any step."
                        properties:
                          header:
                            description: "The header's name."
                            pattern: "^[-A-Za-z0-9_.]{1,128}$"
                            type: "string"
                          value:
                            default: "always"
                            description: "The value it must have."
                            maxLength: 256
                            minLength: 1
                            type: "string"
                        required:
                        - "header"
                        type: "object"
                      propagationDelay:
                        description: "How long kube-proxy, load balancers and gateways\
                          \ may take to follow a change of endpoints. The default\
                          \ is the drain, but at most 30s."
                        pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                        type: "string"
                      provider:
                        default: "Router"
                        description: "Router: stable routers hand requests to canary\
                          \ routers. GatewayAPI: weights on an HTTPRoute. ReplicaRatio:\
                          \ both fleets behind the Service."
                        enum:
                        - "GatewayAPI"
                        - "ReplicaRatio"
                        - "Router"
                        type: "string"
                      sticky:
                        description: "Keep each client on one release."
                        properties:
                          cookie:
                            description: "A cookie that identifies the client."
                            pattern: "^[-A-Za-z0-9_.]{1,128}$"
                            type: "string"
                          header:
                            description: "A request header that identifies the client."
                            pattern: "^[-A-Za-z0-9_.]{1,128}$"
                            type: "string"
                        type: "object"
                        x-kubernetes-validations:
                        - message: "set exactly one of header and cookie"
                          rule: "has(self.header) != has(self.cookie)"
                    type: "object"
                    x-kubernetes-validations:
                    - message: "set gateway if, and only if, the provider is GatewayAPI"
                      rule: "(self.provider == 'GatewayAPI') == has(self.gateway)"
                    - message: "sticky, optIn and fallback need provider Router"
                      rule: "self.provider == 'Router' || !(has(self.sticky) || has(self.optIn)\
                        \ || has(self.fallback))"
                type: "object"
                x-kubernetes-validations:
                - message: "mirror steps need traffic.provider Router"
                  rule: "self.traffic.provider == 'Router' || !has(self.steps) ||\
                    \ self.steps.all(s, !has(s.mirror))"
              router:
                default:
                  engine: "Bundled"
                  replicas: 2
                description: "The routers. Any change but to their number is a release."
                properties:
                  autoscaling:
                    description: "Scale each release's routers with a HorizontalPodAutoscaler."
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
                    description: "The engine's router.yaml. The Bundled engine reads\
                      \ Apollo Router's format."
                    type: "object"
                    x-kubernetes-preserve-unknown-fields: true
                  custom:
                    description: "How to run a Custom engine."
                    properties:
                      args:
                        description: "The container's arguments. The release is in\
                          \ /etc/tandem/release, as supergraph.graphql and router.json."
                        items:
                          type: "string"
                        type: "array"
                      health:
                        description: "Answers 200 when the router is ready."
                        properties:
                          path:
                            description: "The path, with any query."
                            pattern: "^/\\S*$"
                            type: "string"
                          port:
                            description: "The container port."
                            maximum: 65535.0
                            minimum: 1.0
                            type: "integer"
                        required:
                        - "path"
                        - "port"
                        type: "object"
                      metrics:
                        description: "The Prometheus metrics that a canary without\
                          \ a front is judged on."
                        properties:
                          graphqlErrors:
                            description: "A counter of GraphQL errors. It may be absent\
                              \ until the first one."
                            type: "string"
                          path:
                            default: "/metrics"
                            description: "The path."
                            pattern: "^/[-A-Za-z0-9._~/]*$"
                            type: "string"
                          port:
                            description: "The container port."
                            maximum: 65535.0
                            minimum: 1.0
                            type: "integer"
                          requestDuration:
                            default: "http_server_request_duration_seconds"
                            description: "A histogram of request durations, in seconds."
                            type: "string"
                          statusLabel:
                            default: "http_response_status_code"
                            description: "That histogram's label for the HTTP status."
                            type: "string"
                        required:
                        - "graphqlErrors"
                        - "port"
                        type: "object"
                      port:
                        default: 4000
                        description: "The port that serves /graphql."
                        maximum: 65535.0
                        minimum: 1.0
                        type: "integer"
                    required:
                    - "health"
                    type: "object"
                  engine:
                    default: "Bundled"
                    description: "Which router to run."
                    enum:
                    - "ApolloRouter"
                    - "Bundled"
                    - "Custom"
                    - "HiveRouter"
                    type: "string"
                  env:
                    description: "Environment variables, which the config can read\
                      \ as ${env.NAME}."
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
                  front:
                    description: "Run the front, which records usage and evidence,\
                      \ beside the engine. Needed only with the providers GatewayAPI\
                      \ and ReplicaRatio; the Bundled engine and the provider Router\
                      \ always have it."
                    type: "boolean"
                  image:
                    description: "The router's image. The Bundled engine defaults\
                      \ to the one installed with the operator."
                    minLength: 1
                    type: "string"
                  imagePullSecrets:
                    description: "Secrets for pulling the router's image."
                    items:
                      properties:
                        name:
                          description: "The object's name, in this namespace."
                          pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                          type: "string"
                      required:
                      - "name"
                      type: "object"
                    type: "array"
                  nodeSelector:
                    additionalProperties:
                      type: "string"
                    description: "The router pods' node selector."
                    type: "object"
                  persistedQueries:
                    description: "ConfigMaps of persisted-query manifests. Edits to\
                      \ them reach the routers without a rollout."
                    items:
                      properties:
                        name:
                          description: "The object's name, in this namespace."
                          pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                          type: "string"
                      required:
                      - "name"
                      type: "object"
                    maxItems: 50
                    type: "array"
                  podAnnotations:
                    additionalProperties:
                      type: "string"
                    description: "Annotations for the router pods."
                    type: "object"
                  podTemplate:
                    description: "Merged over the generated pod template, as kubectl's\
                      \ strategic merge does. The containers are router and, beside\
                      \ another engine, unpack and front."
                    type: "object"
                    x-kubernetes-preserve-unknown-fields: true
                  replicas:
                    default: 2
                    description: "Routers per release. Autoscaling takes its place\
                      \ when set."
                    format: "int32"
                    minimum: 1.0
                    type: "integer"
                  resources:
                    description: "The router container's requests and limits."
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
                    description: "Secrets to mount, which the config can read as ${file./etc/tandem/secrets/NAME/KEY}."
                    items:
                      properties:
                        name:
                          description: "The object's name, in this namespace."
                          pattern: "^[a-z0-9]([-.a-z0-9]{0,251}[a-z0-9])?$"
                          type: "string"
                      required:
                      - "name"
                      type: "object"
                    maxItems: 50
                    type: "array"
                  stopDelay:
                    description: "How long a stopping router keeps accepting connections.\
                      \ With a front the default is rollout.traffic.propagationDelay,\
                      \ within 5s to 25s; without one it is 5s."
                    pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                    type: "string"
                  tolerations:
                    description: "The router pods' tolerations."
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
                type: "object"
                x-kubernetes-validations:
                - message: "this engine needs an image"
                  rule: "self.engine == 'Bundled' || has(self.image)"
                - message: "set custom if, and only if, the engine is Custom"
                  rule: "(self.engine == 'Custom') == has(self.custom)"
              service:
                default:
                  type: "ClusterIP"
                description: "The Service that clients use, named after the Supergraph,\
                  \ on port 80."
                properties:
                  annotations:
                    additionalProperties:
                      type: "string"
                    description: "Annotations for the Service, such as a load balancer's\
                      \ settings."
                    type: "object"
                  nodePort:
                    description: "A fixed node port."
                    maximum: 65535.0
                    minimum: 1.0
                    type: "integer"
                  type:
                    default: "ClusterIP"
                    description: "The Service's type."
                    pattern: "^(ClusterIP|NodePort|LoadBalancer)$"
                    type: "string"
                type: "object"
                x-kubernetes-validations:
                - message: "nodePort needs type NodePort or LoadBalancer"
                  rule: "!has(self.nodePort) || self.type != 'ClusterIP'"
              sharedWith:
                description: "Namespaces whose Supergraphs may read this graph's usage\
                  \ and promotions, besides its own."
                items:
                  pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                  type: "string"
                maxItems: 1000
                type: "array"
              subgraphs:
                description: "Which Subgraphs to join."
                properties:
                  namespaces:
                    description: "Namespaces whose Subgraphs may join, besides the\
                      \ Supergraph's own."
                    items:
                      pattern: "^[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?$"
                      type: "string"
                    maxItems: 1000
                    type: "array"
                  selector:
                    description: "Selects Subgraphs by their labels."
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
                required:
                - "selector"
                type: "object"
            required:
            - "subgraphs"
            type: "object"
            x-kubernetes-validations:
            - message: "the Bundled engine and the provider Router always have a front;\
                \ remove router.front"
              rule: "!has(self.router.front) || self.router.front || !(self.router.engine\
                \ == 'Bundled' || self.rollout.traffic.provider == 'Router' || (has(self.router.front)\
                \ && self.router.front))"
            - message: "HiveRouter needs a front; set router.front to true"
              rule: "self.router.engine == 'Bundled' || self.rollout.traffic.provider\
                \ == 'Router' || (has(self.router.front) && self.router.front) ||\
                \ self.router.engine != 'HiveRouter'"
            - message: "a canary needs to be measured; set router.front to true, or\
                \ router.custom.metrics"
              rule: "self.router.engine == 'Bundled' || self.rollout.traffic.provider\
                \ == 'Router' || (has(self.router.front) && self.router.front) ||\
                \ !has(self.router.custom) || has(self.router.custom.metrics)"
            - message: "persistedQueries need a front; set router.front to true"
              rule: "self.router.engine == 'Bundled' || self.rollout.traffic.provider\
                \ == 'Router' || (has(self.router.front) && self.router.front) ||\
                \ !has(self.router.persistedQueries)"
          status:
            default: {}
            description: "The releases that run, and where each subgraph stands."
            properties:
              attempts:
                description: "How many CanaryRollouts have been started."
                type: "integer"
              builds:
                description: "The builds that serve and that have served, in the order\
                  \ in which they last went live. Other Supergraphs wait for these."
                items:
                  properties:
                    build:
                      description: "Its images and schema."
                      properties:
                        image:
                          description: "The first of its images, for people."
                          type: "string"
                        images:
                          description: "A digest of all its images."
                          type: "string"
                        schema:
                          description: "A digest of its schema."
                          type: "string"
                      type: "object"
                    earlierSeconds:
                      description: "How long it had served before that."
                      type: "integer"
                    live:
                      description: "Whether the stable release has it."
                      type: "boolean"
                    revision:
                      description: "The last revision that had this build."
                      type: "string"
                    servingSince:
                      description: "Since when it serves. Absent while it does not."
                      format: "date-time"
                      type: "string"
                    state:
                      description: "Baking until its rollout has ended, then Promoted,\
                        \ or TakenBack."
                      enum:
                      - "Baking"
                      - "Promoted"
                      - "TakenBack"
                      type: "string"
                    subgraph:
                      description: "The subgraph's name in the supergraph."
                      type: "string"
                  type: "object"
                type: "array"
              canaryRelease:
                description: "The release under test."
                type: "string"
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
              ended:
                description: "How the CanaryRollouts ended that can still be retried\
                  \ or rolled back. A deleted one is created again from its entry."
                items:
                  properties:
                    message:
                      description: "The message of that condition."
                      type: "string"
                    phase:
                      description: "Promoted or RolledBack."
                      enum:
                      - "Paused"
                      - "Pending"
                      - "Progressing"
                      - "Promoted"
                      - "RolledBack"
                      - "Superseded"
                      type: "string"
                    reason:
                      description: "The reason of its Ready condition."
                      type: "string"
                    rollout:
                      description: "The CanaryRollout."
                      properties:
                        control:
                          description: "A copy of its spec.control, if anyone has\
                            \ steered it."
                          properties:
                            abort:
                              default: false
                              description: "Roll back. After promotion, while this\
                                \ release still serves, return to the one before."
                              type: "boolean"
                            approvedStep:
                              default: 0
                              description: "Approves the steps up to this one, counted\
                                \ from 1."
                              minimum: 0.0
                              type: "integer"
                            paused:
                              default: false
                              description: "Hold at the current step. The canary is\
                                \ still judged, and rolled back if it fails."
                              type: "boolean"
                            promote:
                              default: false
                              description: "Skip the remaining steps and promote."
                              type: "boolean"
                            retry:
                              default: false
                              description: "After a rollback, let the same changes\
                                \ have another attempt."
                              type: "boolean"
                          type: "object"
                        interruption:
                          description: "Why it has to make way for another rollout,\
                            \ if it does."
                          type: "string"
                        name:
                          description: "The CanaryRollout's name."
                          type: "string"
                        plan:
                          description: "What it tests, and how."
                          properties:
                            analysis:
                              description: "The Subgraphs' own limits, which tighten\
                                \ the Supergraph's analysis."
                              items:
                                properties:
                                  differences:
                                    description: "How often an answer may differ."
                                    properties:
                                      maxPercent:
                                        description: "The most answers that may differ,\
                                          \ in percent."
                                        maximum: 100.0
                                        minimum: 0.0
                                        type: "number"
                                      onExceeded:
                                        description: "RollBack or Approve. By default\
                                          \ the Supergraph's, or else RollBack."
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
                                        description: "The most requests that may fail,\
                                          \ in percent, however stable does."
                                        maximum: 100.0
                                        minimum: 0.0
                                        type: "number"
                                      ratio:
                                        description: "The canary may fail this many\
                                          \ times as often as stable."
                                        maximum: 100.0
                                        minimum: 1.0
                                        type: "number"
                                      slackPercent:
                                        description: "Percentage points allowed on\
                                          \ top of the ratio."
                                        maximum: 100.0
                                        minimum: 0.0
                                        type: "number"
                                    type: "object"
                                  latency:
                                    description: "How slow requests may be."
                                    properties:
                                      max:
                                        description: "The most that the Supergraph's\
                                          \ percentile may be, however stable does."
                                        pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                                        type: "string"
                                      ratio:
                                        description: "The canary may take this many\
                                          \ times as long as stable."
                                        maximum: 100.0
                                        minimum: 1.0
                                        type: "number"
                                      slack:
                                        description: "Time allowed on top of the ratio."
                                        pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                                        type: "string"
                                    type: "object"
                                  minRequests:
                                    description: "The fewest canary requests in each\
                                      \ step."
                                    minimum: 1.0
                                    type: "integer"
                                type: "object"
                              type: "array"
                            attempt:
                              description: "This attempt's number within its Supergraph."
                              type: "integer"
                            canary:
                              description: "The release under test."
                              type: "string"
                            changes:
                              description: "What differs between the two."
                              items:
                                properties:
                                  from:
                                    description: "The revision before. Absent when\
                                      \ a subgraph is added."
                                    type: "string"
                                  routerImage:
                                    description: "Whether from and to are router images,\
                                      \ before and after an upgrade of Tandem."
                                    type: "boolean"
                                  subgraph:
                                    description: "The subgraph's name in the supergraph.\
                                      \ Absent for a change to the router or the contract."
                                    type: "string"
                                  to:
                                    description: "The revision after. Absent when\
                                      \ a subgraph is removed."
                                    type: "string"
                                type: "object"
                              type: "array"
                            request:
                              description: "For a rollback or an expedited change:\
                                \ who asked for it, and why."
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
                                  description: "When, as the client stated it. It\
                                    \ tells two equal requests apart."
                                  type: "string"
                                by:
                                  description: "Who asked, as the client stated it.\
                                    \ Tandem does not verify this."
                                  type: "string"
                                duration:
                                  description: "How long a freeze lasts. By default,\
                                    \ until it is lifted."
                                  pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                                  type: "string"
                                force:
                                  description: "Whether to go on although a subgraph\
                                    \ that runs elsewhere does not answer the operator."
                                  type: "boolean"
                                reason:
                                  description: "Why."
                                  type: "string"
                                revision:
                                  description: "The revision to abort, retry, expedite\
                                    \ or roll back from."
                                  type: "string"
                                skipSteps:
                                  description: "Whether an expedited revision skips\
                                    \ its steps."
                                  type: "boolean"
                                supergraph:
                                  description: "On a Subgraph: the only Supergraph\
                                    \ that is to act, as namespace/name. By default,\
                                    \ each does."
                                  type: "string"
                                to:
                                  description: "The revision to roll back to. By default,\
                                    \ the one that served before."
                                  type: "string"
                              required:
                              - "action"
                              type: "object"
                            stable:
                              description: "The release that served when the attempt\
                                \ began."
                              type: "string"
                            steps:
                              description: "The steps before promotion. A rollback\
                                \ has none, and an expedited change may skip them."
                              items:
                                properties:
                                  approval:
                                    description: "Wait at the end of this step for\
                                      \ a person. With no weight or mirror, traffic\
                                      \ stays as in the step before."
                                    type: "boolean"
                                  duration:
                                    description: "The least time to stay at this step."
                                    pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                                    type: "string"
                                  mirror:
                                    description: "The percentage of queries copied\
                                      \ to the canary while stable answers them all."
                                    maximum: 100.0
                                    minimum: 1.0
                                    type: "integer"
                                  weight:
                                    description: "The percentage of requests that\
                                      \ the canary answers."
                                    maximum: 100.0
                                    minimum: 0.0
                                    type: "integer"
                                type: "object"
                                x-kubernetes-validations:
                                - message: "a step has a weight or a mirror, not both"
                                  rule: "!(has(self.weight) && has(self.mirror))"
                                - message: "a step needs a mirror, a weight above\
                                    \ 0, or approval: true"
                                  rule: "has(self.mirror) || (has(self.weight) &&\
                                    \ self.weight > 0) || (has(self.approval) && self.approval)"
                              maxItems: 50
                              type: "array"
                          required:
                          - "attempt"
                          - "canary"
                          - "stable"
                          type: "object"
                      type: "object"
                  type: "object"
                type: "array"
              freeze:
                description: "Present while no rollout may start or gain traffic."
                properties:
                  message:
                    description: "Why, and until when."
                    type: "string"
                  request:
                    description: "The request of the person who froze the graph, if\
                      \ one did."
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
                        description: "Who asked, as the client stated it. Tandem does\
                          \ not verify this."
                        type: "string"
                      duration:
                        description: "How long a freeze lasts. By default, until it\
                          \ is lifted."
                        pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                        type: "string"
                      force:
                        description: "Whether to go on although a subgraph that runs\
                          \ elsewhere does not answer the operator."
                        type: "boolean"
                      reason:
                        description: "Why."
                        type: "string"
                      revision:
                        description: "The revision to abort, retry, expedite or roll\
                          \ back from."
                        type: "string"
                      skipSteps:
                        description: "Whether an expedited revision skips its steps."
                        type: "boolean"
                      supergraph:
                        description: "On a Subgraph: the only Supergraph that is to\
                          \ act, as namespace/name. By default, each does."
                        type: "string"
                      to:
                        description: "The revision to roll back to. By default, the\
                          \ one that served before."
                        type: "string"
                    required:
                    - "action"
                    type: "object"
                  requestedAt:
                    description: "When Tandem first saw that request."
                    format: "date-time"
                    type: "string"
                  until:
                    description: "When it ends. Absent if it waits for a person."
                    format: "date-time"
                    type: "string"
                type: "object"
              history:
                description: "The releases that have been live, oldest first. Their\
                  \ ConfigMaps are kept."
                items:
                  properties:
                    release:
                      description: "The release's id."
                      type: "string"
                    replaced:
                      description: "The revisions of the release before it that it\
                        \ does not use. They are kept for a rollback."
                      items:
                        properties:
                          name:
                            description: "The Subgraph's name."
                            type: "string"
                          namespace:
                            description: "The Subgraph's namespace."
                            type: "string"
                          revision:
                            description: "Its revision."
                            type: "string"
                        type: "object"
                      type: "array"
                    reverted:
                      description: "Whether a return to the release before it has\
                        \ been started."
                      type: "boolean"
                    rollback:
                      description: "Whether it went live as a rollback."
                      type: "boolean"
                    rollout:
                      description: "The CanaryRollout that promoted it. The first\
                        \ release has none."
                      type: "string"
                    since:
                      description: "When it began to serve all traffic."
                      format: "date-time"
                      type: "string"
                  type: "object"
                type: "array"
              observedGeneration:
                default: -1
                description: "The generation that this status describes."
                type: "integer"
              queue:
                description: "The changes that are not live yet, in the order in which\
                  \ they get their turn."
                items:
                  properties:
                    change:
                      description: "The change."
                      properties:
                        from:
                          description: "The revision before. Absent when a subgraph\
                            \ is added."
                          type: "string"
                        routerImage:
                          description: "Whether from and to are router images, before\
                            \ and after an upgrade of Tandem."
                          type: "boolean"
                        subgraph:
                          description: "The subgraph's name in the supergraph. Absent\
                            \ for a change to the router or the contract."
                          type: "string"
                        to:
                          description: "The revision after. Absent when a subgraph\
                            \ is removed."
                          type: "string"
                      type: "object"
                    deferred:
                      description: "Whether it has lacked evidence, and let other\
                        \ changes pass."
                      type: "boolean"
                    expedited:
                      description: "The request that put it first, if any did."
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
                    splitOff:
                      description: "Whether it had its evidence in a rollout that\
                        \ was split, and goes on without the rest."
                      type: "boolean"
                    waitsFor:
                      description: "What it waits for in the Supergraph of spec.rollout.after.\
                        \ Meanwhile, others pass it."
                      type: "string"
                  type: "object"
                type: "array"
              releases:
                description: "The releases that have routers, and the one that a rollback\
                  \ would return to."
                items:
                  properties:
                    engine:
                      description: "The engine of its routers."
                      enum:
                      - "ApolloRouter"
                      - "Bundled"
                      - "Custom"
                      - "HiveRouter"
                      type: "string"
                    id:
                      description: "The release's id."
                      type: "string"
                    metrics:
                      description: "What its routers are judged on, unless they have\
                        \ a front."
                      properties:
                        graphqlErrors:
                          description: "A counter of GraphQL errors. It may be absent\
                            \ until the first one."
                          type: "string"
                        path:
                          default: "/metrics"
                          description: "The path."
                          pattern: "^/[-A-Za-z0-9._~/]*$"
                          type: "string"
                        port:
                          description: "The container port."
                          maximum: 65535.0
                          minimum: 1.0
                          type: "integer"
                        requestDuration:
                          default: "http_server_request_duration_seconds"
                          description: "A histogram of request durations, in seconds."
                          type: "string"
                        statusLabel:
                          default: "http_response_status_code"
                          description: "That histogram's label for the HTTP status."
                          type: "string"
                      required:
                      - "graphqlErrors"
                      - "port"
                      type: "object"
                    revisions:
                      description: "The subgraph revisions that it uses."
                      items:
                        properties:
                          name:
                            description: "The Subgraph's name."
                            type: "string"
                          namespace:
                            description: "The Subgraph's namespace."
                            type: "string"
                          revision:
                            description: "Its revision."
                            type: "string"
                        type: "object"
                      type: "array"
                    role:
                      description: "Stable, Canary, Standby (warm while its successor\
                        \ bakes), Draining, Stopping, or Retired (no pods; kept for\
                        \ a rollback)."
                      enum:
                      - "Canary"
                      - "Draining"
                      - "Retired"
                      - "Stable"
                      - "Standby"
                      - "Stopping"
                      type: "string"
                    since:
                      description: "When it took this role."
                      format: "date-time"
                      type: "string"
                    withoutPods:
                      description: "Those of its revisions that run elsewhere, and\
                        \ so have no pods to wait for."
                      items:
                        type: "string"
                      type: "array"
                  type: "object"
                type: "array"
              requests:
                description: "The latest request in each annotation, and what came\
                  \ of it."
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
              rolledBack:
                description: "Changes that stay out until they are edited or retried."
                items:
                  properties:
                    changes:
                      description: "The changes that failed together."
                      items:
                        properties:
                          from:
                            description: "The revision before. Absent when a subgraph\
                              \ is added."
                            type: "string"
                          routerImage:
                            description: "Whether from and to are router images, before\
                              \ and after an upgrade of Tandem."
                            type: "boolean"
                          subgraph:
                            description: "The subgraph's name in the supergraph. Absent\
                              \ for a change to the router or the contract."
                            type: "string"
                          to:
                            description: "The revision after. Absent when a subgraph\
                              \ is removed."
                            type: "string"
                        type: "object"
                      type: "array"
                    message:
                      description: "Why."
                      type: "string"
                    rollout:
                      description: "The CanaryRollout that was rolled back."
                      type: "string"
                  type: "object"
                type: "array"
              rollout:
                description: "The CanaryRollout in progress."
                properties:
                  control:
                    description: "A copy of its spec.control, if anyone has steered\
                      \ it."
                    properties:
                      abort:
                        default: false
                        description: "Roll back. After promotion, while this release\
                          \ still serves, return to the one before."
                        type: "boolean"
                      approvedStep:
                        default: 0
                        description: "Approves the steps up to this one, counted from\
                          \ 1."
                        minimum: 0.0
                        type: "integer"
                      paused:
                        default: false
                        description: "Hold at the current step. The canary is still\
                          \ judged, and rolled back if it fails."
                        type: "boolean"
                      promote:
                        default: false
                        description: "Skip the remaining steps and promote."
                        type: "boolean"
                      retry:
                        default: false
                        description: "After a rollback, let the same changes have\
                          \ another attempt."
                        type: "boolean"
                    type: "object"
                  interruption:
                    description: "Why it has to make way for another rollout, if it\
                      \ does."
                    type: "string"
                  name:
                    description: "The CanaryRollout's name."
                    type: "string"
                  plan:
                    description: "What it tests, and how."
                    properties:
                      analysis:
                        description: "The Subgraphs' own limits, which tighten the\
                          \ Supergraph's analysis."
                        items:
                          properties:
                            differences:
                              description: "How often an answer may differ."
                              properties:
                                maxPercent:
                                  description: "The most answers that may differ,\
                                    \ in percent."
                                  maximum: 100.0
                                  minimum: 0.0
                                  type: "number"
                                onExceeded:
                                  description: "RollBack or Approve. By default the\
                                    \ Supergraph's, or else RollBack."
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
                                  description: "The most requests that may fail, in\
                                    \ percent, however stable does."
                                  maximum: 100.0
                                  minimum: 0.0
                                  type: "number"
                                ratio:
                                  description: "The canary may fail this many times\
                                    \ as often as stable."
                                  maximum: 100.0
                                  minimum: 1.0
                                  type: "number"
                                slackPercent:
                                  description: "Percentage points allowed on top of\
                                    \ the ratio."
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
                                  description: "The canary may take this many times\
                                    \ as long as stable."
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
                              minimum: 1.0
                              type: "integer"
                          type: "object"
                        type: "array"
                      attempt:
                        description: "This attempt's number within its Supergraph."
                        type: "integer"
                      canary:
                        description: "The release under test."
                        type: "string"
                      changes:
                        description: "What differs between the two."
                        items:
                          properties:
                            from:
                              description: "The revision before. Absent when a subgraph\
                                \ is added."
                              type: "string"
                            routerImage:
                              description: "Whether from and to are router images,\
                                \ before and after an upgrade of Tandem."
                              type: "boolean"
                            subgraph:
                              description: "The subgraph's name in the supergraph.\
                                \ Absent for a change to the router or the contract."
                              type: "string"
                            to:
                              description: "The revision after. Absent when a subgraph\
                                \ is removed."
                              type: "string"
                          type: "object"
                        type: "array"
                      request:
                        description: "For a rollback or an expedited change: who asked\
                          \ for it, and why."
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
                            description: "When, as the client stated it. It tells\
                              \ two equal requests apart."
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
                            description: "Whether an expedited revision skips its\
                              \ steps."
                            type: "boolean"
                          supergraph:
                            description: "On a Subgraph: the only Supergraph that\
                              \ is to act, as namespace/name. By default, each does."
                            type: "string"
                          to:
                            description: "The revision to roll back to. By default,\
                              \ the one that served before."
                            type: "string"
                        required:
                        - "action"
                        type: "object"
                      stable:
                        description: "The release that served when the attempt began."
                        type: "string"
                      steps:
                        description: "The steps before promotion. A rollback has none,\
                          \ and an expedited change may skip them."
                        items:
                          properties:
                            approval:
                              description: "Wait at the end of this step for a person.\
                                \ With no weight or mirror, traffic stays as in the\
                                \ step before."
                              type: "boolean"
                            duration:
                              description: "The least time to stay at this step."
                              pattern: "^([0-9]{1,5}(ms|s|m|h|d)){1,5}$"
                              type: "string"
                            mirror:
                              description: "The percentage of queries copied to the\
                                \ canary while stable answers them all."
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
                          - message: "a step needs a mirror, a weight above 0, or\
                              \ approval: true"
                            rule: "has(self.mirror) || (has(self.weight) && self.weight\
                              \ > 0) || (has(self.approval) && self.approval)"
                        maxItems: 50
                        type: "array"
                    required:
                    - "attempt"
                    - "canary"
                    - "stable"
                    type: "object"
                type: "object"
              stableRelease:
                description: "The release that the Service points at."
                type: "string"
              subgraphs:
                description: "Where each selected Subgraph stands."
                items:
                  properties:
                    liveRevision:
                      description: "The revision in the stable release."
                      type: "string"
                    message:
                      description: "Why, and what to do about it."
                      type: "string"
                    name:
                      description: "The Subgraph's name."
                      type: "string"
                    namespace:
                      description: "The Subgraph's namespace."
                      type: "string"
                    revision:
                      description: "The revision that this entry describes."
                      type: "string"
                    standing:
                      description: "Whether the revision is live, waiting or rejected."
                      enum:
                      - "CheckFailed"
                      - "CompositionFailed"
                      - "Live"
                      - "NameConflict"
                      - "Queued"
                      - "RolledBack"
                      - "RollingOut"
                      - "Unsupported"
                      - "Waiting"
                      type: "string"
                  type: "object"
                type: "array"
              url:
                description: "The address for clients in the cluster."
                type: "string"
            type: "object"
        required:
        - "spec"
        type: "object"
    served: true
    storage: true
    subresources:
      status: {}
