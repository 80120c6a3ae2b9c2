# Every value is described in docs/install.md.

image:
  repository: tandem
  tag: ""
  pullPolicy: IfNotPresent
routerImage:
  repository: tandem-router
  tag: ""
imagePullSecrets: []

watchNamespaces: []
allowedHosts: []
connectorAllowedHosts: []
proxy:
  https: ""
  http: ""
  noProxy: []
tlsSecret: ""
protectTraffic: false

replicas: 1
resources:
  requests: {cpu: 100m, memory: 384Mi}
  limits: {memory: 1Gi}
env: []
podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
priorityClassName: ""

rbac:
  userRoles: true
  guardNamespaces: true

monitoring:
  podMonitors: false
  alerts: false
  dashboard: false
  labels: {}

networkPolicy:
  enabled: false
  namespaces: []
  scrapers: []
  egress: false
