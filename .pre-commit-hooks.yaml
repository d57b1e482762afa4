- id: stet-check
  name: Stet
  description: Fails if Stet would change a line of Java that differs from the last commit
  entry: tools/pre-commit/hook check
  args: [--since, HEAD]
  language: script
  types: [java]
  require_serial: true
- id: stet-format
  name: Stet
  description: Formats the lines of Java that differ from the last commit
  entry: tools/pre-commit/hook format
  args: [--since, HEAD]
  language: script
  types: [java]
  require_serial: true
