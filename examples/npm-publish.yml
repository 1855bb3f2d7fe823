# Publishes to npm in the same run, since a tag that the workflow's token pushes starts no other.
name: Release to npm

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

  npm:
    needs: release
    if: needs.release.outputs.released == 'true'
    runs-on: ubuntu-latest
    defaults:
      run:
        # The npm package's folder, such as client.
        working-directory: .
    permissions:
      contents: read
      # For npm's trusted publishing: name this workflow in the package's settings there.
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ needs.release.outputs.sha }}
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: if [ -f package-lock.json ]; then npm ci; else npm install; fi
      - name: Publish, unless an earlier attempt has
        env:
          VERSION: ${{ needs.release.outputs.version }}
          # A backport must not move npm's "latest" back.
          CHANNEL: ${{ needs.release.outputs.latest == 'true' && 'latest' || contains(needs.release.outputs.version, '-') && 'next' || 'backport' }}
        run: |
          name=$(node --print 'require("./package.json").name')
          if [ "$(npm view "$name@$VERSION" version 2>/dev/null)" != "$VERSION" ]; then
            npm publish --tag "$CHANNEL"
          fi
