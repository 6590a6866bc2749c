version: 1
name: Alaska
jurisdiction: AK
facts:
  inmate-service: the tariff is for calls from jails or prisons
entries:
  - kind: notice-period
    citation: AS 42.05.411(a)
    edition: copy of 2022-06
    read: whole
    binds: {services: [telephone, electric, gas, water]}
    days: 45
    advisory: true
    remark: The commission may allow less for good cause.

  - kind: reminder
    citation: AS 42.05.411(a)
    edition: copy of 2022-06
    read: whole
    binds: {services: [electric, gas, water]}
    says: The public is owed 30 days' notice of a change.

  - kind: exemption
    citation: AS 42.05.711(u), (v)
    edition: copy of 2022-06
    read: excerpt
    from: 2019-11-27
    binds: {services: telephone, unless: inmate-service}
    tariffing: unregulated
    exempts: [notice-period, required-parts, symbol-table]
    remark: No tariff can be required of a telephone carrier, except for inmate service.

  - kind: required-parts
    citation: 3 AAC 48.360(a)
    edition: copy of 2022-04-06
    read: excerpt
    binds: {services: [telephone, electric, gas, water]}
    parts: [title-page, contents, map, rules, rates]

  - kind: reminder
    citation: 3 AAC 48.340, 48.360
    edition: copy of 2022-04-06
    read: excerpt
    binds: {services: [electric, gas, water]}
    says: >-
      Each sheet shows "RCA" and the certificate number at the top left. A revision takes the next number and
      cancels the one before. The index is revised with any sheet that outdates it.

  - kind: symbol-table
    citation: 3 AAC chapter 48
    read: recalled
    binds: {services: [telephone, electric, gas, water]}
    symbols: {C: changed, D: discontinued, I: increase, L: moved, N: new, R: reduction, S: reissued, T: text}

  - kind: rate-cap
    citation: AS 09.68.115
    edition: copy of 2022-06
    read: excerpt
    charge: returned-check
    max: "30.00"
    advisory: true
    remark: This is the fee that the drawer tenders to avoid a suit.
