version: 1
name: Vermont
jurisdiction: VT
entries:
  - kind: notice-period
    citation: 30 V.S.A. 225
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [telephone, electric, gas, water]}
    days: 45
    advisory: true

  - kind: rate-cap
    citation: Vermont law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "25.00"
