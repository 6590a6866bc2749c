version: 1
name: Delaware
jurisdiction: DE
facts:
  rate-regulated: the commission regulates the carrier's rates
entries:
  - kind: notice-period
    citation: 26 Del. C. 304(a)
    edition: undated copy
    read: whole
    binds: {services: [electric, gas, water], changes: [increase, reduction]}
    days: 60
    advisory: true

  # Whether telephone carriers are exempt was not read, so one is bound only if its rates are regulated.
  - kind: notice-period
    citation: 26 Del. C. 304(a)
    edition: undated copy
    read: whole
    binds: {services: telephone, changes: [increase, reduction], if: rate-regulated}
    days: 60
    advisory: true

  - kind: rate-cap
    citation: Delaware law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "40.00"
