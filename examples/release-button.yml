name: Release

on:
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [auto, patch, minor, major]
      version:
        description: An exact version instead
      prerelease:
        type: choice
        options: [none, alpha, beta, rc]
      dry-run:
        description: Only show what would happen
        type: boolean

jobs:
  release:
    uses: OWNER/composer-release/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pull-requests: read
    with:
      bump: ${{ inputs.bump }}
      version: ${{ inputs.version }}
      prerelease: ${{ inputs.prerelease }}
      dry-run: ${{ inputs.dry-run }}
      fallback-bump: patch
    secrets:
      split-token: ${{ secrets.SPLIT_TOKEN }}
