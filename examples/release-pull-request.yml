name: Release pull request

on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major]
      version:
        description: An exact version instead; a higher one replaces a merged one that cannot be tagged

jobs:
  release:
    uses: OWNER/composer-release/.github/workflows/release-pull-request.yml@v1
    permissions:
      contents: write
      pull-requests: write
    with:
      bump: ${{ inputs.bump }}
      version: ${{ inputs.version }}
    secrets:
      split-token: ${{ secrets.SPLIT_TOKEN }}
