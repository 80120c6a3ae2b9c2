# Only for ../argocd-previews.yaml.
resources: [preview.yaml]
