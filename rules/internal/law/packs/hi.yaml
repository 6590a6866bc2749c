version: 1
name: Hawaii
jurisdiction: HI
entries:
  - kind: notice-period
    citation: HRS 269-16(b)
    edition: copy of 2026-02
    read: excerpt
    binds: {services: [telephone, electric, gas, water]}
    days: 30
    advisory: true

  - kind: approval
    citation: HRS 269-16(b)
    edition: copy of 2026-02
    read: excerpt
    binds: {services: [telephone, electric, gas, water], changes: increase}
    advisory: true

  - kind: exemption
    citation: HRS 269-16.85
    edition: copy of 2026-02
    read: excerpt
    binds: {services: [local, interexchange]}
    tariffing: optional
    exempts: [notice-period, approval]
    remark: Retail rates need no approval, and are posted on the carrier's website.

  - kind: reminder
    citation: HRS 269-16.85
    edition: copy of 2026-02
    read: excerpt
    binds: {services: local}
    says: In a county of under 500,000 people, basic service may rise by at most $6.50 in a year without approval.

  - kind: rate-cap
    citation: Hawaii law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "30.00"
