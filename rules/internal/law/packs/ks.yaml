version: 1
name: Kansas
jurisdiction: KS
facts:
  rate-regulated: the commission regulates the carrier's rates
entries:
  - kind: notice-period
    citation: K.S.A. 66-117(a)
    edition: undated copy
    read: excerpt
    binds: {services: [electric, gas, water]}
    days: 30
    advisory: true

  # Whether telephone carriers are exempt was not read, so one is bound only if its rates are regulated.
  - kind: notice-period
    citation: K.S.A. 66-117(a)
    edition: undated copy
    read: excerpt
    binds: {services: telephone, if: rate-regulated}
    days: 30
    advisory: true

  - kind: reminder
    citation: K.S.A. 66-117(a)
    edition: undated copy
    read: excerpt
    binds: {services: [telephone, electric, gas, water]}
    says: Each change carries a mark.

  - kind: rate-cap
    citation: Kansas law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "30.00"
