# One job for each package that composer-release.json lists.
name: Test

on: pull_request

permissions:
  contents: read
  pull-requests: read

jobs:
  packages:
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.inspect.outputs.matrix }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: inspect
        uses: OWNER/composer-release@v1
        with:
          command: inspect

  test:
    needs: packages
    runs-on: ubuntu-latest
    strategy:
      matrix: ${{ fromJSON(needs.packages.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/composer-release@v1
        if: matrix.type == 'composer'
        with:
          command: composer
          working-directory: ${{ matrix.path }}
          composer: |
            install
            run-script test
