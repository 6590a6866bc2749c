version: 1
name: Kentucky
jurisdiction: KY
facts:
  basic-service: the service is basic local exchange service
entries:
  # By KRS 278.010 a "rate" includes any part of a tariff, so every kind of change is bound.
  - kind: notice-period
    citation: KRS 278.180
    edition: copy of 2022-10
    read: whole
    binds: {services: [electric, gas, water]}
    days: 30
    advisory: true
    remark: The commission may allow 20 days, or less for a reduction.

  - kind: exemption
    citation: KRS 278.544
    edition: copy of 2022-10
    read: excerpt
    from: 2006-07-12
    binds: {services: [local, interexchange], unless: basic-service}
    tariffing: optional
    exempts: [notice-period]
    remark: Nonbasic service need not be tariffed, and is exempt from notice.

  - kind: reminder
    citation: KRS 278.544(1)
    edition: copy of 2022-10
    read: excerpt
    from: 2006-07-12
    binds: {services: [local, interexchange]}
    says: The terms of basic and nonbasic service hold from the effective date that the schedule states.

  - kind: symbol-table
    citation: 807 KAR 5:011
    read: recalled
    binds: {services: [telephone, electric, gas, water]}
    symbols: {D: discontinued, I: increase, N: new, R: reduction, T: text}

  - kind: rate-cap
    citation: Kentucky law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "50.00"
