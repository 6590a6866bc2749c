version: 1
name: Washington
jurisdiction: WA
entries:
  - kind: notice-period
    citation: WAC 480-80-121
    edition: copy of 2015
    from: 2003-11-29
    binds: {services: [electric, gas, water]}
    days: 30

  - kind: notice-period
    citation: WAC 480-80-121
    edition: copy of 2015
    from: 2003-11-29
    binds: {services: telephone, forms: tariff, changes: [increase, terms, new]}
    days: 30

  - kind: notice-period
    citation: WAC 480-80-121
    edition: copy of 2015
    from: 2003-11-29
    binds: {services: telephone, forms: tariff, changes: reduction}
    days: 10

  - kind: symbol-table
    citation: WAC 480-80-105(4)
    edition: undated copy, read in part
    binds: {services: [telephone, electric, gas, water]}
    symbols: {C: changed, D: discontinued, I: increase, K: moved, M: moved, N: new, O: unchanged, R: reduction, T: text}
