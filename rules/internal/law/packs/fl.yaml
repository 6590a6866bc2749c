version: 1
name: Florida
jurisdiction: FL
entries:
  # Chapter 25-9 no longer covers telecommunications.
  - kind: page-elements
    citation: Fla. Admin. Code 25-9.009
    edition: copy of 2024-12-10
    binds: {services: [electric, gas, water]}
    elements: [officer]
