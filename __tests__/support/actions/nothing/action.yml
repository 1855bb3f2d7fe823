name: Nothing
description: Stands in for an action that only sets up what the test machine has already.
runs:
  using: composite
  steps:
    - run: 'true'
      shell: bash
