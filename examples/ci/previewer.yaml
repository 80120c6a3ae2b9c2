# An account that can write Previews and nothing else. Apply it in a namespace that holds no Secrets.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: tandem-previewer
automountServiceAccountToken: false
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: tandem-previewer
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: tandem-preview}
subjects:
  - {kind: ServiceAccount, name: tandem-previewer}
