# Attaches a zip to the Release and then publishes it, since an immutable Release takes no files.
name: Release with files

on:
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major]

jobs:
  release:
    uses: OWNER/composer-release/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pull-requests: read
    with:
      bump: ${{ inputs.bump }}
      release-draft: 'true'

  attach:
    needs: release
    if: needs.release.outputs.released == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      TAG: ${{ needs.release.outputs.tag }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ needs.release.outputs.sha }}
          persist-credentials: false
      - name: Build a zip, or a PHAR
        run: git archive --output package.zip HEAD
      - name: Attach it and publish, unless an earlier attempt has
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          is_draft=$(gh release view "$TAG" --json isDraft --jq .isDraft)
          if [ "$is_draft" = true ]; then
            gh release upload "$TAG" package.zip --clobber
            gh release edit "$TAG" --draft=false
          fi
