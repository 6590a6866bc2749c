version: 1
name: Pennsylvania
jurisdiction: PA
entries:
  - kind: required-parts
    citation: 52 Pa. Code 53.21
    edition: undated copy, read in part
    binds: {services: [telephone, electric, gas, water]}
    parts: [title-page]
