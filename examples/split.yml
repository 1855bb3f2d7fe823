# Keeps the mirrors in step with every push, and tags them when a tag is pushed.
name: Split

on:
  push:
    branches: [main, '[0-9]*.x']
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

permissions:
  contents: read

jobs:
  split:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/composer-release@v1
        with:
          command: split
          split-targets: packages/* => acme/{dir}
          split-mode: history
          split-token: ${{ secrets.SPLIT_TOKEN }}
