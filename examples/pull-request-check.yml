name: Validate

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:

jobs:
  validate:
    uses: OWNER/composer-release/.github/workflows/validate.yml@v1
    permissions:
      contents: read
      pull-requests: read
    secrets:
      split-token: ${{ secrets.SPLIT_TOKEN }}
