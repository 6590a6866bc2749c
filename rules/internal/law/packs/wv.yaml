version: 1
name: West Virginia
jurisdiction: WV
facts:
  sets-own-rates: the utility changes its rates under W. Va. Code 24-2-4b
entries:
  - kind: notice-period
    citation: W. Va. Code 24-2-4
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [telephone, electric, gas, water], changes: [increase, reduction], unless: sets-own-rates}
    days: 30
    advisory: true
    remark: This text is tied to 1981. Section 24-2-4a, which was not read, is recalled to set the same period today.

  - kind: rate-cap
    citation: W. Va. Code 61-3-39e
    read: excerpt
    edition: copy of 2026-02
    charge: returned-check
    max: "25.00"
    advisory: true
