version: 1
name: New Mexico
jurisdiction: NM
facts:
  large-or-rural: the carrier is a large or a rural incumbent
  residential-local: the filing is for residential local service
entries:
  - kind: notice-period
    citation: NMSA 62-8-7(B)
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [electric, gas, water], changes: [increase, reduction]}
    days: 30
    advisory: true

  - kind: notice-period
    citation: NMSA 63-9A-8.1 and 63-9H-7
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [local, interexchange], classes: incumbent, if: large-or-rural, unless: residential-local}
    days: 10
    advisory: true

  - kind: reminder
    citation: NMSA 63-9A-8.1 and 63-9H-7
    read: excerpt
    edition: copy of 2026-02
    binds: {services: local, classes: incumbent, customers: residential, changes: increase, if: large-or-rural}
    says: Subscribers get 60 days' notice of an increase in residential local rates.

  - kind: rate-cap
    citation: New Mexico law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "30.00"
    remark: Another table gives a different amount.
