version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - durationcheck
    - errorlint
    - misspell
    - nolintlint
    - unconvert
  settings:
    staticcheck:
      checks:
        - all
        - -ST1000 # Test-only packages need no package comment.
        - -ST1003 # Names follow the papers' notation.
        - -ST1005 # Messages for users are whole sentences.
        - -ST1016 # A receiver is z where it takes the result and x where it is an operand.
        - -ST1020 # One comment may cover a group of declarations.
        - -ST1021
        - -ST1022
        - -QF1001 # Conditions are written as the mathematics states them.
  exclusions:
    presets:
      - std-error-handling

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
