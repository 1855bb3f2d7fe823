name: Release composer-release

on:
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [auto, patch, minor, major]

concurrency:
  group: publish

jobs:
  release:
    runs-on: ubuntu-latest
    permissions:
      actions: read
      contents: write
      pull-requests: read
    steps:
      - name: Require a passed CI run for this commit
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          conclusion=$(gh run list --repo "$GITHUB_REPOSITORY" --workflow ci.yml --event push \
            --commit "$GITHUB_SHA" --limit 1 --json conclusion --jq '.[0].conclusion')
          if [ "$conclusion" != success ]; then
            echo "::error::CI has not passed for $GITHUB_SHA. Wait for it, or mend it, and start a new run."
            exit 1
          fi
      - name: Check out, and keep the token for the last step's push # zizmor: ignore[artipacked]
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      - id: release
        uses: ./
        with:
          bump: ${{ inputs.bump }}
      # The action never moves a tag. The floating one is this repository's own affair.
      - name: Move the floating major tag
        if: steps.release.outputs.released == 'true' && !contains(steps.release.outputs.version, '-')
        env:
          VERSION: ${{ steps.release.outputs.version }}
          SHA: ${{ steps.release.outputs.sha }}
        run: |
          git fetch --no-tags origin "$SHA"
          git push --force origin "$SHA:refs/tags/v${VERSION%%.*}"
