name: Tag on merge

on:
  push:
    branches: [main]

jobs:
  release:
    uses: OWNER/composer-release/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pull-requests: read
    secrets:
      split-token: ${{ secrets.SPLIT_TOKEN }}
