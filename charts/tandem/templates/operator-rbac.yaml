{{- define "tandem.operatorRules" -}}
rules:
  # No write to these specs: they belong to users.
  - apiGroups: [tandemgraph.dev]
    resources: [subgraphs, supergraphs, previews]
    verbs: [get, list, watch]
  - apiGroups: [tandemgraph.dev]
    resources: [canaryrollouts]
    verbs: [get, list, watch, create, delete]
  - apiGroups: [tandemgraph.dev]
    resources: [subgraphs/status, supergraphs/status, canaryrollouts/status, previews/status]
    verbs: [update, patch]
  # Some clusters ask for this before an object may name one of these as its owner.
  - apiGroups: [tandemgraph.dev]
    resources: [subgraphs/finalizers, supergraphs/finalizers, canaryrollouts/finalizers, previews/finalizers]
    verbs: [update]
  - apiGroups: [""]
    resources: [configmaps, services]
    verbs: [get, list, watch, create, patch, update, delete]
  - apiGroups: [apps]
    resources: [deployments]
    verbs: [get, list, watch, create, patch, update, delete]
  - apiGroups: [policy]
    resources: [poddisruptionbudgets]
    verbs: [get, list, watch, create, patch, update, delete]
  - apiGroups: [autoscaling]
    resources: [horizontalpodautoscalers]
    verbs: [get, list, watch, create, patch, update, delete]
  - apiGroups: [gateway.networking.k8s.io]
    resources: [httproutes]
    verbs: [get, list, watch, create, patch, update, delete]
  # Patching a router pod's annotation makes the kubelet refresh its traffic file at once.
  - apiGroups: [""]
    resources: [pods]
    verbs: [get, list, watch, patch]
  # The end of a failed revision's logs is kept in its Subgraph's namespace.
  - apiGroups: [""]
    resources: [pods/log]
    verbs: [get]
  - apiGroups: [batch]
    resources: [jobs]
    verbs: [get, list, watch, create, patch, delete]
  # Credentials for metrics, webhooks and notifications, read by name and never listed.
  - apiGroups: [""]
    resources: [secrets]
    verbs: [get]
  # A Job says only in Events that its pods are refused.
  - apiGroups: [""]
    resources: [events]
    verbs: [create, patch, list]
{{- end -}}

apiVersion: v1
kind: ServiceAccount
metadata:
  name: {{ include "tandem.name" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "tandem.labels" . | nindent 4 }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: {{ include "tandem.name" . }}-leader-election
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "tandem.labels" . | nindent 4 }}
rules:
  - apiGroups: [coordination.k8s.io]
    resources: [leases]
    verbs: [get, create, update, patch]
  # To see that the pod which holds the lease has stopped running.
  - apiGroups: [""]
    resources: [pods]
    verbs: [get]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: {{ include "tandem.name" . }}-leader-election
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "tandem.labels" . | nindent 4 }}
roleRef:
  apiGroup: rbac.authorization.k8s.io
  kind: Role
  name: {{ include "tandem.name" . }}-leader-election
{{ include "tandem.subjects" . }}

{{- /* One Role for each watched namespace, or else one ClusterRole. */}}
{{- range $namespace := .Values.watchNamespaces | default (list "") }}
{{- $kind := ternary "ClusterRole" "Role" (empty $namespace) }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: {{ $kind }}
metadata:
  name: {{ include "tandem.qualifiedName" $ }}
  {{- with $namespace }}
  namespace: {{ . | quote }}
  {{- end }}
  labels: {{- include "tandem.labels" $ | nindent 4 }}
{{ include "tandem.operatorRules" $ }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: {{ $kind }}Binding
metadata:
  name: {{ include "tandem.qualifiedName" $ }}
  {{- with $namespace }}
  namespace: {{ . | quote }}
  {{- end }}
  labels: {{- include "tandem.labels" $ | nindent 4 }}
roleRef:
  apiGroup: rbac.authorization.k8s.io
  kind: {{ $kind }}
  name: {{ include "tandem.qualifiedName" $ }}
{{ include "tandem.subjects" $ }}
{{- end }}
