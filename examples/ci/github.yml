# Save as .github/workflows/schema.yml in a subgraph's repository.
# Needs the variable TANDEM_IMAGE, and the secret TANDEM_KUBECONFIG for the account in reader.yaml.
name: Schema
on:
  pull_request:
    paths: ["**.graphql"]

permissions:
  contents: read
  pull-requests: write

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v4
      - name: Check against the live graph
        env:
          TANDEM_IMAGE: ${{ vars.TANDEM_IMAGE }}
          TANDEM_KUBECONFIG: ${{ secrets.TANDEM_KUBECONFIG }}
        run: |
          printenv TANDEM_KUBECONFIG > "$RUNNER_TEMP/kubeconfig"
          docker run --rm --user "$(id -u)" --workdir /src --volume "$PWD:/src" \
            --volume "$RUNNER_TEMP/kubeconfig:/kubeconfig:ro" --env KUBECONFIG=/kubeconfig "$TANDEM_IMAGE" \
            check reviews=schema.graphql --namespace shop --format github --output markdown=check.md
      - name: Comment on the pull request
        if: ${{ !cancelled() && hashFiles('check.md') != '' }}
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.number }}
        run: |
          cat check.md >> "$GITHUB_STEP_SUMMARY"
          # Finds this job's comment by its heading, to leave the preview's alone.
          id=$(gh api --paginate "repos/$GITHUB_REPOSITORY/issues/$NUMBER/comments" --jq \
            '.[] | select(.user.login == "github-actions[bot]" and (.body | startswith("### Tandem: `"))) | .id' | tail -n 1)
          if [ -n "$id" ]; then
            gh api --silent --method PATCH "repos/$GITHUB_REPOSITORY/issues/comments/$id" --field body=@check.md
          else
            gh pr comment "$NUMBER" --body-file check.md
          fi
