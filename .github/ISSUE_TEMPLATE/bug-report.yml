name: Bug report
description: Something was released wrongly, refused wrongly, or failed.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: If a secret or private content was exposed, do not use this form. Follow SECURITY.md.
  - type: textarea
    id: what
    attributes:
      label: What happened, and what did you expect?
    validations:
      required: true
  - type: textarea
    id: dry-run
    attributes:
      label: Output of a dry run
      description: Run the same command with `--dry-run`, or the workflow with the input `dry-run`. It changes nothing. Remove what is private.
      render: text
    validations:
      required: true
  - type: textarea
    id: settings
    attributes:
      label: Settings
      description: Your composer-release.json, and the workflow or command line.
      render: text
  - type: input
    id: versions
    attributes:
      label: Versions
      description: The output of `composer-release --version` or the ref after `uses:`, that of `git --version`, and the system.
    validations:
      required: true
