name: Release pull request

on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major]

jobs:
  release:
    uses: OWNER/composer-release/.github/workflows/release-pull-request.yml@v1
    permissions:
      contents: write
      pull-requests: write
    with:
      bump: ${{ inputs.bump }}
    secrets:
      split-token: ${{ secrets.SPLIT_TOKEN }}
