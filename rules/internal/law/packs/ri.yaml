version: 1
name: Rhode Island
jurisdiction: RI
entries:
  - kind: notice-period
    citation: R.I. Gen. Laws 39-3-11
    read: excerpt
    edition: copy of 2023-03
    binds: {services: [telephone, electric, gas, water], changes: [increase, reduction]}
    days: 30
    advisory: true

  - kind: rate-cap
    citation: R.I. Gen. Laws 6-42-3
    read: excerpt
    edition: copy of 2023-03
    charge: returned-check
    max: "25.00"
    advisory: true
    remark: The fee is owed once 30 days pass after notice.
