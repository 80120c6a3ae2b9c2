# Save as .github/workflows/preview.yml in a subgraph's repository, and copy the folder preview/ to its root.
# Needs the variable TANDEM_IMAGE, and the secret TANDEM_PREVIEW_KUBECONFIG for the account in previewer.yaml.
name: Preview
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]

concurrency:
  group: preview-${{ github.event.number }}
  cancel-in-progress: true

permissions:
  contents: read
  packages: write
  pull-requests: write

jobs:
  preview:
    # A fork's workflow gets no secrets.
    if: github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      NUMBER: ${{ github.event.number }}
      # A tag for each commit, since the same spec would keep the same pod.
      IMAGE: ghcr.io/example/reviews:${{ github.event.pull_request.head.sha }}
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.pull_request.head.sha }}
      - name: Set up kubectl and tandem
        env:
          TANDEM_IMAGE: ${{ vars.TANDEM_IMAGE }}
          TANDEM_KUBECONFIG: ${{ secrets.TANDEM_PREVIEW_KUBECONFIG }}
        run: |
          printenv TANDEM_KUBECONFIG > "$RUNNER_TEMP/kubeconfig"
          echo "KUBECONFIG=$RUNNER_TEMP/kubeconfig" >> "$GITHUB_ENV"
          mkdir "$RUNNER_TEMP/bin" && echo "$RUNNER_TEMP/bin" >> "$GITHUB_PATH"
          cat > "$RUNNER_TEMP/bin/tandem" <<EOF
          #!/bin/sh
          exec docker run --rm --user "$(id -u)" --volume "$RUNNER_TEMP/kubeconfig:/kubeconfig:ro" --env KUBECONFIG=/kubeconfig "$TANDEM_IMAGE" "\$@"
          EOF
          chmod +x "$RUNNER_TEMP/bin/tandem"
      - name: Delete the preview
        if: github.event.action == 'closed'
        run: preview/run down "$NUMBER"
      - name: Build the image and start the preview
        if: github.event.action != 'closed'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          printenv GH_TOKEN | docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin
          docker build --push --tag "$IMAGE" .
          preview/run up "$NUMBER" "$IMAGE" > preview.md
      - name: Comment on the pull request
        if: ${{ !cancelled() && hashFiles('preview.md') != '' }}
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          test -s preview.md || exit 0
          cat preview.md >> "$GITHUB_STEP_SUMMARY"
          # Finds this job's comment by its heading, to leave the schema check's alone.
          id=$(gh api --paginate "repos/$GITHUB_REPOSITORY/issues/$NUMBER/comments" --jq \
            '.[] | select(.user.login == "github-actions[bot]" and (.body | startswith("### Tandem: preview "))) | .id' | tail -n 1)
          if [ -n "$id" ]; then
            gh api --silent --method PATCH "repos/$GITHUB_REPOSITORY/issues/comments/$id" --field body=@preview.md
          else
            gh pr comment "$NUMBER" --body-file preview.md
          fi
