version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
  settings:
    misspell:
      mode: restricted # comments only: strings hold French too
  exclusions:
    presets:
      - std-error-handling
formatters:
  enable:
    - gofmt
