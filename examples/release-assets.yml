# Builds a PHAR before the tag, and attaches it and a zip of the package to the Release.
name: Release with files

on:
  workflow_dispatch:
    inputs:
      bump:
        type: choice
        options: [patch, minor, major]

jobs:
  release:
    uses: OWNER/composer-release/.github/workflows/release.yml@v1
    permissions:
      contents: write
      pull-requests: read
    with:
      bump: ${{ inputs.bump }}
      php-version: '8.3'
      composer: install --no-dev
      build: box compile
      assets: |
        build/tool.phar
        tool-{version}.zip => .
