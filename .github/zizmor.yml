rules:
  # A reusable workflow is handed its secrets by the caller, and cannot know the caller's environments.
  secrets-outside-env:
    disable: true
  unpinned-uses:
    config:
      policies:
        # The examples show tags, which a reader can follow. A test holds this project's own workflows to commit ids.
        'actions/*': ref-pin
        'OWNER/composer-release/*': ref-pin
        '*': hash-pin
