- id: stet-check
  name: Stet
  description: Fails if Stet would change a line of Java that differs from the last commit
  entry: stet check
  args: [--since, HEAD]
  language: script
  types: [java]
  require_serial: true
- id: stet-format
  name: Stet
  description: Formats the lines of Java that differ from the last commit
  entry: stet format
  args: [--since, HEAD]
  language: script
  types: [java]
  require_serial: true
