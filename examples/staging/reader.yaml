# All that another cluster's Tandem needs to read the Supergraph "shop". Apply it in that Supergraph's namespace.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: shop-reader
automountServiceAccountToken: false
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: shop-reader
rules:
  - apiGroups: [tandemgraph.dev]
    resources: [supergraphs]
    resourceNames: [shop]
    verbs: [get]
  # Only for checks.usageFrom. Add the ConfigMaps of spec.router.persistedQueries, if there are any.
  - apiGroups: [""]
    resources: [configmaps]
    resourceNames: [shop-usage]
    verbs: [get]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: shop-reader
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: shop-reader}
subjects:
  - {kind: ServiceAccount, name: shop-reader}
