# Releases on every push to main, once the tests in the same workflow have passed.
name: Test and release

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: composer install && composer test

  release:
    needs: test
    uses: OWNER/composer-release/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pull-requests: read
