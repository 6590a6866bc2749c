version: 1
name: Arkansas
jurisdiction: AR
facts:
  rate-regulated: the commission regulates the carrier's rates
entries:
  - kind: notice-period
    citation: Ark. Code 23-4-402(a)
    edition: undated copy
    read: whole
    binds: {services: [electric, gas, water], changes: [increase, reduction]}
    days: 30
    advisory: true

  # Whether telephone carriers are exempt was not read, so one is bound only if its rates are regulated.
  - kind: notice-period
    citation: Ark. Code 23-4-402(a)
    edition: undated copy
    read: whole
    binds: {services: telephone, changes: [increase, reduction], if: rate-regulated}
    days: 30
    advisory: true

  - kind: rate-cap
    citation: Arkansas law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "30.00"
