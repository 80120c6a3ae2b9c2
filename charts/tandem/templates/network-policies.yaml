{{- define "tandem.watchers" -}}
- namespaceSelector:
    matchLabels: {kubernetes.io/metadata.name: {{ .Release.Namespace | quote }}}
  podSelector:
    matchLabels: {{- include "tandem.selector" . | nindent 6 }}
{{- with .Values.networkPolicy.scrapers }}
{{ toYaml . }}
{{- end }}
{{- end -}}

{{- if .Values.networkPolicy.enabled }}
{{- $namespaces := .Values.networkPolicy.namespaces | default .Values.watchNamespaces }}
{{- if not $namespaces }}
{{- fail "networkPolicy.enabled needs networkPolicy.namespaces or watchNamespaces: a NetworkPolicy covers one namespace." }}
{{- end }}
{{- $name := printf "%s.%s" .Release.Namespace (include "tandem.name" .) }}
{{- $types := ternary "[Ingress, Egress]" "[Ingress]" (eq (toString .Values.networkPolicy.egress) "true") }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ include "tandem.name" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "tandem.labels" . | nindent 4 }}
spec:
  podSelector:
    matchLabels: {{- include "tandem.selector" . | nindent 6 }}
  policyTypes: {{ $types }}
  {{- if .Values.networkPolicy.egress }}
  # The API server, and the addresses that resources name, can be anywhere.
  egress: [{}]
  {{- end }}
  {{- with .Values.networkPolicy.scrapers }}
  ingress:
    - ports: [{port: http}]
      from: {{- toYaml . | nindent 8 }}
  {{- end }}
{{- range $namespace := $namespaces }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ $name }}-routers
  namespace: {{ $namespace | quote }}
  labels: {{- include "tandem.labels" $ | nindent 4 }}
spec:
  podSelector:
    matchExpressions: [{key: tandemgraph.dev/component, operator: In, values: [router, preview-router]}]
  policyTypes: {{ $types }}
  {{- if $.Values.networkPolicy.egress }}
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - to:
        - podSelector:
            matchLabels: {tandemgraph.dev/component: router}
      ports: [{port: peer}]
    - to:
        - namespaceSelector:
            matchExpressions:
              - {key: kubernetes.io/metadata.name, operator: In, values: {{ toJson $namespaces }}}
          podSelector:
            matchExpressions: [{key: tandemgraph.dev/component, operator: In, values: [subgraph, preview-subgraph]}]
  {{- end }}
  ingress:
    - ports: [{port: http}]
    - ports: [{port: peer}]
      from:
        - podSelector:
            matchLabels: {tandemgraph.dev/component: router}
    # Any port, since tests go to the peer port, and other engines choose their own for metrics.
    - from: {{- include "tandem.watchers" $ | nindent 8 }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ $name }}-subgraphs
  namespace: {{ $namespace | quote }}
  labels: {{- include "tandem.labels" $ | nindent 4 }}
spec:
  podSelector:
    matchExpressions: [{key: tandemgraph.dev/component, operator: In, values: [subgraph, preview-subgraph]}]
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchExpressions:
              - {key: kubernetes.io/metadata.name, operator: In, values: {{ toJson $namespaces }}}
          podSelector:
            matchExpressions: [{key: tandemgraph.dev/component, operator: In, values: [router, preview-router]}]
        {{- include "tandem.watchers" $ | nindent 8 }}
{{- end }}
{{- end }}
