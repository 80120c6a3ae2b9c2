{{- if .Values.protectTraffic }}
{{- $name := printf "%s-%s-traffic" .Release.Namespace (include "tandem.name" .) }}
# Tandem repairs these objects, but requests would fail until it had.
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata:
  name: {{ $name }}
  labels: {{- include "tandem.labels" . | nindent 4 }}
spec:
  matchConstraints:
    {{- with .Values.watchNamespaces }}
    namespaceSelector:
      matchExpressions:
        - {key: kubernetes.io/metadata.name, operator: In, values: {{ toJson . }}}
    {{- end }}
    resourceRules:
      - apiGroups: [""]
        apiVersions: [v1]
        resources: [services]
        operations: [UPDATE, DELETE]
      - apiGroups: [apps]
        apiVersions: [v1]
        resources: [deployments, deployments/scale]
        operations: [UPDATE, DELETE]
  matchConditions:
    # A Scale has no labels, so an objectSelector would miss it.
    - name: generated
      expression: >-
        request.kind.kind == 'Scale'
        ? 'app.kubernetes.io/managed-by=tandem' in oldObject.?status.?selector.orValue('').split(',')
        : oldObject.metadata.?labels[?'app.kubernetes.io/managed-by'].orValue('') == 'tandem'
    - name: by-hand
      expression: >-
        request.userInfo.username != 'system:serviceaccount:{{ .Release.Namespace }}:{{ include "tandem.name" . }}' &&
        request.userInfo.username != 'system:kube-controller-manager' &&
        !request.userInfo.username.startsWith('system:serviceaccount:kube-system:')
  variables:
    - name: isService
      expression: request.kind.kind == 'Service'
  validations:
    - expression: object != null
      reason: Forbidden
      message: Tandem runs this, and deleting it would fail requests. Change or delete its Subgraph or Supergraph.
    - expression: object == null || variables.isService || object.?spec.?replicas.orValue(0) > 0
      reason: Forbidden
      message: Tandem runs this, and without pods it would fail requests. Change or delete its Subgraph or Supergraph.
    - expression: >-
        object == null || !variables.isService ||
        (object.spec.?selector == oldObject.spec.?selector && object.spec.?ports == oldObject.spec.?ports)
      reason: Forbidden
      message: Tandem routes requests by this selector and these ports. Change its Subgraph or Supergraph.
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata:
  name: {{ $name }}
  labels: {{- include "tandem.labels" . | nindent 4 }}
spec:
  policyName: {{ $name }}
  validationActions: [Deny]
{{- end }}
