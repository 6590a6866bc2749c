version: 1
name: South Dakota
jurisdiction: SD
entries:
  # Nothing read applies this rule to telecommunications.
  - kind: symbol-table
    citation: ARSD 20:10:13:04
    edition: copy of 2024-06-17
    binds: {services: [electric, gas]}
    symbols: {C: changed, D: discontinued, I: increase, L: moved, N: new, R: reduction, T: text}
