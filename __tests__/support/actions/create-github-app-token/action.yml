name: App token
description: Stands in for actions/create-github-app-token. The "private key" is the token that it gives.
inputs:
  client-id: { description: The App }
  private-key: { description: Its key }
  owner: { description: Whose repositories }
  permission-contents: { description: A permission }
  permission-pull-requests: { description: A permission }
outputs:
  token: { description: The token, value: '${{ inputs.private-key }}' }
runs:
  using: composite
  steps:
    - shell: bash
      run: echo "A token of ${{ inputs.client-id }} for ${{ inputs.owner }}"
