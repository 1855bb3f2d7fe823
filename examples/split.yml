# Keeps the mirrors in step with every push, and tags them when a tag is pushed.
name: Split

on:
  push:
    branches: [main, 'v?[0-9]+', 'v?[0-9]+.[0-9x]+']
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

jobs:
  split:
    uses: OWNER/composer-release/.github/workflows/split.yml@v1
    permissions:
      contents: read
    with:
      split-targets: packages/* => acme/{dir}
      split-mode: history
    secrets:
      split-token: ${{ secrets.SPLIT_TOKEN }}
