version: 1
name: Florida
jurisdiction: FL
entries:
  - kind: notice-period
    citation: Fla. Stat. 366.06, 367.081
    read: recalled
    binds: {services: [electric, gas, water], changes: [increase, reduction]}
    days: 60
    remark: The commission has that long to withhold its consent, and may give it sooner.

  - kind: reminder
    citation: Fla. Stat. 366.06(1)
    edition: edition of 2025
    read: excerpt
    binds: {services: [electric, gas]}
    says: Rates are changed by written application to the commission, which fixes them.

  - kind: approval
    citation: Fla. Stat. 367.091(4)
    edition: edition of 2019
    read: excerpt
    binds: {services: water, changes: [increase, reduction]}
    advisory: true
    remark: A new class of service may start first, with its rates filed within 10 days.

  - kind: exemption
    citation: Fla. Stat. 364.011
    edition: copy of 2026-02
    read: whole
    binds: {services: [local, interexchange]}
    tariffing: unregulated
    exempts: [notice-period, approval]
    remark: Basic, nonbasic and long distance service are outside the commission.

  - kind: exemption
    citation: Fla. Stat. 364.163
    edition: copy of 2026-02
    read: whole
    binds: {services: access}
    tariffing: required
    remark: Network access must be tariffed.

  - kind: reminder
    citation: Fla. Admin. Code 25-4.034
    edition: copy of 2017
    read: excerpt
    from: 2013-02-05
    binds: {services: access}
    says: >-
      The cover letter lists each sheet and its revision. A filing received after 5 p.m. counts from the next
      business day.

  # Chapter 25-9 no longer covers telecommunications.
  - kind: page-elements
    citation: Fla. Admin. Code 25-9.009
    edition: copy of 2024-12-10
    read: whole
    binds: {services: [electric, gas, water]}
    elements: [carrier, revision, officer]

  # The like rule for long distance, 25-24.485, is recalled as repealed.
  - kind: symbol-table
    citation: Fla. Admin. Code 25-4.034(3)
    read: recalled
    binds: {services: access}
    symbols: {D: discontinued, I: increase, M: moved, N: new, R: reduction, T: text}

  - kind: payment-period
    citation: Florida Public Service Commission billing rules
    read: recalled
    binds: {services: [electric, gas, water]}
    days: 20

  - kind: rate-cap
    citation: Fla. Stat. 68.065(2)
    edition: copy of 2025
    read: excerpt
    charge: returned-check
    max: "40.00"
    tiers: [{up_to: "50.00", max: "25.00"}, {up_to: "300.00", max: "30.00"}]
    or_percent: 5%
    plus_bank_fees: true
    advisory: true
