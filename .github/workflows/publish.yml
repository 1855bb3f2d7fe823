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
      contents: write
      pull-requests: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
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
