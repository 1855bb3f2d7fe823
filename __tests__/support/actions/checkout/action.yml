name: Checkout
description: Stands in for actions/checkout. One commit, no tags, and a branch only where a branch is named.
inputs:
  path: { description: The folder, default: . }
  ref: { description: A branch or a commit }
  token: { description: For the fetch, default: '${{ github.token }}' }
  fetch-depth: { description: '0 also fetches the tags' }
  persist-credentials: { description: None is ever kept }
runs:
  using: composite
  steps:
    - shell: bash
      env:
        FOLDER: ${{ inputs.path }}
        REF: ${{ inputs.ref }}
        TOKEN: ${{ inputs.token }}
        DEPTH: ${{ inputs.fetch-depth }}
      run: |
        git init --quiet "$FOLDER" && cd "$FOLDER"
        git remote add origin "${GITHUB_SERVER_URL%/}/$GITHUB_REPOSITORY"
        login=$(printf 'x-access-token:%s' "$TOKEN" | base64 -w0)
        [ "$DEPTH" != 0 ] || git -c "http.extraHeader=Authorization: Basic $login" fetch --quiet --tags origin
        git -c "http.extraHeader=Authorization: Basic $login" fetch --quiet --no-tags --depth=1 origin "${REF:-$GITHUB_SHA}"
        name=${REF:-$GITHUB_REF}
        if [[ $name =~ ^([0-9a-f]{40}$|refs/(pull|tags)/) ]]; then
          git checkout --quiet --detach FETCH_HEAD
        else
          git checkout --quiet -B "${name#refs/heads/}" FETCH_HEAD
        fi
