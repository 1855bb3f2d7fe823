name: Tag on merge

on:
  # Only a run that passed on a branch of this repository is released.
  workflow_run: # zizmor: ignore[dangerous-triggers]
    workflows: [Tests]
    types: [completed]
    branches: [main]

jobs:
  release:
    uses: OWNER/composer-release/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pull-requests: read
    secrets:
      split-token: ${{ secrets.SPLIT_TOKEN }}
