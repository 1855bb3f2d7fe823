# Publishes to npm from a mirror's own tags, so that npm's provenance names the released commit.
# Save it in the package's folder, as client/.github/workflows/npm.yml. The token that pushes to the
# mirror then needs Workflows: write.
name: Publish to npm

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

jobs:
  npm:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      # For npm's trusted publishing: name the mirror and this workflow in the package's settings there.
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: if [ -f package-lock.json ]; then npm ci; else npm install; fi
      - name: Publish, and move "latest" only for the highest stable tag
        run: |
          tag=${GITHUB_REF#refs/tags/}
          highest=$(git tag --list 'v*' --sort=-version:refname | grep -v -e - | head -n 1 || true)
          case "$tag" in
            "$highest") channel=latest ;;
            *-*) channel=next ;;
            *) channel=backport ;;
          esac
          npm publish --tag "$channel"
