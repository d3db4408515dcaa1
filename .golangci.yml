version: "2"
run:
  build-tags: [integration]
linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  exclusions:
    generated: strict
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt]
