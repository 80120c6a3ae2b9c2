# Argo CD keeps a Preview for each open pull request that has the label `preview`. Your CI builds the image.
apiVersion: argoproj.io/v1alpha1
kind: AppProject
metadata:
  name: previews
  namespace: argocd
spec:
  sourceRepos: [https://github.com/example/reviews.git]
  destinations:
    - {server: "https://kubernetes.default.svc", namespace: previews}
  # The manifests come from the pull request, so they may hold nothing else.
  namespaceResourceWhitelist:
    - {group: tandemgraph.dev, kind: Preview}
---
apiVersion: argoproj.io/v1alpha1
kind: ApplicationSet
metadata:
  name: reviews-previews
  namespace: argocd
spec:
  goTemplate: true
  goTemplateOptions: [missingkey=error]
  generators:
    - pullRequest:
        github:
          owner: example
          repo: reviews
          labels: [preview]
          tokenRef: {secretName: github-token, key: token}
        requeueAfterSeconds: 120
  template:
    metadata:
      name: "reviews-pr-{{.number}}"
    spec:
      project: previews
      source:
        repoURL: https://github.com/example/reviews.git
        targetRevision: "{{.head_sha}}"
        path: preview
        kustomize:
          nameSuffix: "-pr-{{.number}}"
          patches:
            - target: {kind: Preview}
              patch: |
                - op: replace
                  path: /spec/subgraphs/0/workload/template/spec/containers/0/image
                  value: "ghcr.io/example/reviews:{{.head_sha}}"
      destination:
        server: https://kubernetes.default.svc
        namespace: previews
      syncPolicy:
        # An expired Preview stays as a resource without pods, so a sync does not start it again.
        automated: {prune: true, selfHeal: true}
