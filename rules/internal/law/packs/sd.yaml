version: 1
name: South Dakota
jurisdiction: SD
facts:
  competitive-service: the service is classed as fully competitive
  emerging-competitive: the service is classed as emerging competitive
  small-carrier: the carrier is a co-operative, a municipal system or an independent with under 50,000 lines
entries:
  - kind: notice-period
    citation: SDCL 49-34A-12
    read: whole
    edition: copy of 2026-02
    binds: {services: [electric, gas], changes: [increase, reduction]}
    days: 30
    advisory: true

  - kind: notice-period
    citation: SDCL 49-31-12.2
    read: excerpt
    edition: copy of 2026-02
    binds: {services: telephone, changes: increase, unless: [competitive-service, emerging-competitive]}
    days: 30
    advisory: true

  - kind: notice-period
    citation: SDCL 49-31-12.5
    read: excerpt
    edition: copy of 2026-02
    binds: {services: telephone, if: emerging-competitive}
    days: 20
    advisory: true

  - kind: exemption
    citation: SDCL 49-31-5.1
    read: excerpt
    edition: copy of 2026-02
    binds: {services: telephone, if: small-carrier}
    exempts: notice-period
    remark: The periods do not bind co-operatives, municipal systems or independents with under 50,000 lines.

  # Nothing read applies this rule to telecommunications.
  - kind: symbol-table
    citation: ARSD 20:10:13:04
    read: whole
    edition: copy of 2024-06-17
    binds: {services: [electric, gas]}
    symbols: {C: changed, D: discontinued, I: increase, L: moved, N: new, R: reduction, T: text}

  - kind: required-parts
    citation: ARSD 20:10:13:04
    read: whole
    edition: copy of 2024-06-17
    binds: {services: [electric, gas]}
    parts: [title-page, contents, preliminary-statement, rates, rules, forms]
    ordered: true

  - kind: reminder
    citation: ARSD 20:10:13:04
    read: whole
    edition: copy of 2024-06-17
    binds: {services: [electric, gas]}
    says: >-
      The preliminary statement holds the definitions and symbols. Contracts with deviations come between the rates and
      the rules.

  - kind: rate-cap
    citation: SDCL 57A-3-421
    read: excerpt
    edition: copy of 2026-02
    charge: returned-check
    max: "60.00"
    advisory: true
    remark: Tax may be added. The fee must be posted or shown on the bill.
