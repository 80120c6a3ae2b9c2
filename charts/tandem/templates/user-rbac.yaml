{{- if .Values.rbac.userRoles }}
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ include "tandem.name" . }}-view
  labels:
    {{- include "tandem.labels" . | nindent 4 }}
    rbac.authorization.k8s.io/aggregate-to-view: "true"
rules:
  - apiGroups: [tandemgraph.dev]
    resources: [subgraphs, supergraphs, canaryrollouts, previews]
    verbs: [get, list, watch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ include "tandem.name" . }}-edit
  labels:
    {{- include "tandem.labels" . | nindent 4 }}
    rbac.authorization.k8s.io/aggregate-to-edit: "true"
rules:
  - apiGroups: [tandemgraph.dev]
    resources: [subgraphs, supergraphs, previews]
    verbs: [get, list, watch, create, update, patch, delete, deletecollection]
  # Rollouts are the operator's to create; users steer them.
  - apiGroups: [tandemgraph.dev]
    resources: [canaryrollouts]
    verbs: [get, list, watch, patch]
---
# Bind it in a graph's namespace, for the teams whose Subgraphs live elsewhere.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ include "tandem.name" . }}-reader
  labels: {{- include "tandem.labels" . | nindent 4 }}
rules:
  - apiGroups: [tandemgraph.dev]
    resources: [supergraphs, canaryrollouts]
    verbs: [get, list, watch]
  # Releases and the usage record. Their names are not known in advance.
  - apiGroups: [""]
    resources: [configmaps]
    verbs: [get]
---
# Bind it in a namespace for previews, for the pipeline of pull requests.
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ include "tandem.name" . }}-preview
  labels: {{- include "tandem.labels" . | nindent 4 }}
rules:
  - apiGroups: [tandemgraph.dev]
    resources: [previews]
    verbs: [get, list, watch, create, update, patch, delete]
{{- end }}
