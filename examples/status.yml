# Fails once a day while a mirror needs a person, or a release would be held up by a finding.
name: Status

on:
  schedule:
    - cron: '17 6 * * *'

jobs:
  status:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/composer-release@v1
        with:
          command: status
          strict: true
          split-token: ${{ secrets.SPLIT_TOKEN }}
