version: 1
name: Pennsylvania
jurisdiction: PA
facts:
  competitive-service: the service is classed as competitive
  within-incumbent-rates: the rates are no higher than the incumbent's, with no material change of terms
entries:
  - kind: notice-period
    citation: 66 Pa.C.S. 1308(a)
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [electric, gas, water], changes: [increase, reduction]}
    days: 60
    advisory: true

  - kind: notice-period
    citation: 66 Pa.C.S. 1308(a)
    read: excerpt
    edition: copy of 2026-02
    binds: {services: telephone, classes: incumbent, changes: [increase, reduction], unless: competitive-service}
    days: 60
    advisory: true

  # The one day of 53.59(a) is in a copy of 2016 and gone from one of 2024-01-27. When it lapsed was not read.
  - kind: notice-period
    citation: 66 Pa.C.S. 1308(a)
    read: excerpt
    edition: copy of 2026-02
    until: 2024-01-26
    binds:
      services: telephone
      classes: competitive
      changes: [increase, reduction]
      unless: [competitive-service, within-incumbent-rates]
    days: 60
    advisory: true

  - kind: notice-period
    citation: 66 Pa.C.S. 1308(a)
    read: excerpt
    edition: copy of 2026-02
    from: 2024-01-27
    binds: {services: telephone, classes: competitive, changes: [increase, reduction], unless: competitive-service}
    days: 60
    advisory: true

  - kind: notice-period
    citation: 52 Pa. Code 53.59(a)
    read: excerpt
    edition: copy of 2016-04-05
    until: 2024-01-26
    binds: {services: [local, access], classes: competitive, if: within-incumbent-rates}
    days: 1
    advisory: true

  - kind: notice-period
    citation: 52 Pa. Code 53.59(i)
    read: excerpt
    edition: copy of 2024-01-27
    binds: {services: [local, access], changes: [text, correction], only: true}
    days: 1
    advisory: true
    remark: The period is for purely ministerial changes.

  - kind: notice-period
    citation: 66 Pa.C.S. 3016
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [local, access], changes: [increase, reduction], if: competitive-service}
    days: 1
    advisory: true
    remark: The period is also that for bundles.

  - kind: notice-period
    citation: 52 Pa. Code 53.31
    read: recalled
    binds: {services: [electric, gas, water], changes: [terms, new]}
    days: 60

  - kind: exemption
    citation: 66 Pa.C.S. 3016
    read: excerpt
    edition: copy of 2026-02
    binds: {services: telephone, if: competitive-service}
    tariffing: optional
    remark: A local carrier chooses whether to tariff its competitive services.

  - kind: required-parts
    citation: 52 Pa. Code 53.21 and 53.25
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    parts: [title-page, rules, definitions]

  - kind: title-page
    citation: 52 Pa. Code 53.21
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    elements: [tariff-number, cancelled-number, carrier, issued, effective, officer]

  - kind: reminder
    citation: 52 Pa. Code 53.21
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    says: >-
      The title page gives, in order, the tariff or supplement number with those cancelled, the utility, the kind of
      service, the territory, related tariffs, the dates, any short-notice or compliance notation, and the issuing
      officer.

  - kind: reminder
    citation: 52 Pa. Code 53.22 to 53.26
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    says: These sections provide for a list of modifications, contents, the communities served, general rules and rates.

  - kind: symbol-table
    citation: 52 Pa. Code 53.22
    read: recalled
    binds: {services: [telephone, electric, gas, water]}
    symbols: {C: changed, D: reduction, I: increase}

  - kind: rate-cap
    citation: 52 Pa. Code 64.16
    read: whole
    edition: copy of 2024-11-02
    binds: {services: local, customers: residential}
    charge: late-fee
    max: 1.25%
    per: month
    remark: Interest is simple, and no rebilling fee may be added.

  - kind: rate-cap
    citation: 52 Pa. Code 56.22
    read: whole
    edition: copy of 2024-11-09
    binds: {services: [electric, gas, water], customers: residential}
    charge: late-fee
    max: 1.5%
    per: month
    remark: Interest is simple.

  - kind: payment-period
    citation: 52 Pa. Code 56.21
    read: excerpt
    edition: copy of 2016
    binds: {services: [electric, gas, water], customers: residential}
    days: 20
    remark: The days run from when the bill is sent.

  - kind: payment-period
    citation: 52 Pa. Code 64.12
    read: recalled
    binds: {services: local, customers: residential}
    days: 20

  - kind: rate-cap
    citation: Pennsylvania law on returned checks
    read: recalled
    charge: returned-check
    max: "50.00"
    remark: A payment processor's table gives $30.
