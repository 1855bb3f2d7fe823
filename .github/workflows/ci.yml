name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: bash .ci/run
      - name: Try the action on the example monorepo
        uses: ./
        with:
          command: validate
          working-directory: examples/monorepo
          strict: true
