# Tells Kustomize where Tandem's resources name other objects, and where they hold images.
nameReference:
  - kind: ConfigMap
    version: v1
    fieldSpecs:
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/schema/configMapRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/containers/env/valueFrom/configMapKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/containers/envFrom/configMapRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/initContainers/env/valueFrom/configMapKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/initContainers/envFrom/configMapRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/volumes/configMap/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/volumes/projected/sources/configMap/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/containers/env/valueFrom/configMapKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/containers/envFrom/configMapRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/initContainers/env/valueFrom/configMapKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/initContainers/envFrom/configMapRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/volumes/configMap/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/volumes/projected/sources/configMap/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/router/env/valueFrom/configMapKeyRef/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/router/persistedQueries/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/schema/configMapRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/containers/env/valueFrom/configMapKeyRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/containers/envFrom/configMapRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/initContainers/env/valueFrom/configMapKeyRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/initContainers/envFrom/configMapRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/volumes/configMap/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/volumes/projected/sources/configMap/name}
  - kind: Secret
    version: v1
    fieldSpecs:
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/connectors/secrets/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/notifications/secretRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/tests/headers/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/containers/env/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/containers/envFrom/secretRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/initContainers/env/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/initContainers/envFrom/secretRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/volumes/secret/secretName}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/volumes/projected/sources/secret/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/imagePullSecrets/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/containers/env/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/containers/envFrom/secretRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/initContainers/env/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/initContainers/envFrom/secretRef/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/volumes/secret/secretName}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/volumes/projected/sources/secret/name}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/imagePullSecrets/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/rollout/analysis/gates/secretRef/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/rollout/analysis/prometheus/secretRef/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/rollout/notifications/secretRef/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/rollout/tests/headers/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/router/env/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/router/imagePullSecrets/name}
      - {group: tandemgraph.dev, kind: Supergraph, path: spec/router/secrets/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/connectors/secrets/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/tests/headers/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/containers/env/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/containers/envFrom/secretRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/initContainers/env/valueFrom/secretKeyRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/initContainers/envFrom/secretRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/volumes/secret/secretName}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/volumes/projected/sources/secret/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/imagePullSecrets/name}
  - kind: ServiceAccount
    version: v1
    fieldSpecs:
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/serviceAccountName}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/serviceAccountName}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/serviceAccountName}
  - kind: PersistentVolumeClaim
    version: v1
    fieldSpecs:
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/volumes/persistentVolumeClaim/claimName}
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/volumes/persistentVolumeClaim/claimName}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/volumes/persistentVolumeClaim/claimName}
  - kind: Deployment
    group: apps
    fieldSpecs:
      - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/workloadRef/name}
      - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/workloadRef/name}
images:
  - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/containers/image}
  - {group: tandemgraph.dev, kind: Subgraph, path: spec/workload/template/spec/initContainers/image}
  - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/containers/image}
  - {group: tandemgraph.dev, kind: Subgraph, path: spec/rollout/before/template/spec/initContainers/image}
  - {group: tandemgraph.dev, kind: Supergraph, path: spec/router/image}
  - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/containers/image}
  - {group: tandemgraph.dev, kind: Preview, path: spec/subgraphs/workload/template/spec/initContainers/image}
