version: 1
name: FERC form of tariffs
jurisdiction: US
agency: ferc
entries:
  # Oil pipelines. Nothing is asked of the pages after the first.
  - kind: title-page
    citation: 18 CFR 341.3(b)(1)
    edition: eCFR, as amended 2013-05-29
    read: whole
    binds: {services: pipeline}
    elements:
      [tariff-number, cancelled-number, carrier, kind-of-rate, commodity, issued, effective, officer, address, contact,
       phone]

  - kind: required-parts
    citation: 18 CFR 341.3(b)(2)
    edition: eCFR, as amended 2013-05-29
    read: whole
    binds: {services: pipeline}
    parts: contents
    from_pages: 10
    remark: A tariff of 10 pages or more needs a table of contents.

  - kind: symbol-table
    citation: 18 CFR 341.3(b)(10)
    edition: eCFR, as amended 2013-05-29
    read: whole
    binds: {services: pipeline}
    symbols: {C: discontinued, D: reduction, I: increase, N: new, R: reissued, U: unchanged, W: text}

  - kind: forbidden-text
    citation: 18 CFR 341.3(b)(6)(iii)
    edition: eCFR, as amended 2013-05-29
    read: whole
    binds: {services: pipeline}
    any_of: [transported only by special agreement, transported only under special agreement]
    remark: No rule may make carriage depend on a special agreement.

  - kind: reminder
    citation: 18 CFR 341.3(b)(6)
    edition: eCFR, as amended 2013-05-29
    read: whole
    binds: {services: pipeline}
    says: Each rule has its own item number and title. A tariff without rules names its rules tariff by FERC number.

  - kind: reminder
    citation: 18 CFR 341.3(b)(7), (8)
    edition: eCFR, as amended 2013-05-29
    read: whole
    binds: {services: pipeline}
    says: Rates are in cents, or dollars and cents, for a stated unit, and their routing is stated. "All routes" will do.

  - kind: reminder
    citation: 18 CFR 341.3(b)(10)(i)
    edition: eCFR, as amended 2013-05-29
    read: whole
    binds: {services: pipeline}
    says: Inserted text is highlighted, shaded, bold or underlined, and deleted text is struck through.

  # Natural gas companies.
  - kind: title-page
    citation: 18 CFR 154.102(d)
    edition: eCFR, as amended 2008-10-03
    read: whole
    from: 2008-10-03
    binds: {services: gas, if: ferc-gas-tariff}
    elements: [volume, carrier, contact, address, phone, email]

  - kind: required-text
    citation: 18 CFR 154.102(d)
    edition: eCFR, as amended 2008-10-03
    read: whole
    from: 2008-10-03
    binds: {services: gas, if: ferc-gas-tariff}
    advisory: true
    on_page: title
    any_of: [FERC Gas Tariff, F.E.R.C. Gas Tariff, FERC NGA Gas Tariff]

  - kind: required-parts
    citation: 18 CFR 154.103(a)
    edition: eCFR, as amended 2014-12-17
    read: whole
    from: 2014-12-17
    binds: {services: gas, if: ferc-gas-tariff}
    parts: [contents, preliminary-statement, map, rate-schedules, rules, forms]
    ordered: true
