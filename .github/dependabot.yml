# "npm run generate" reads the pins from workflows/release.yml, so it keeps these updates.
version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
    groups:
      actions:
        patterns: ['*']
