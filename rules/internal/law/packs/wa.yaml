version: 1
name: Washington
jurisdiction: WA
facts:
  competitive-company: the company is classified as competitive
  new-service: all that is new is a service which the tariff did not offer before
  offsetting-increase: an increase offsets the reduction
  short-promotion: the promotion lasts 90 days or less
entries:
  - kind: notice-period
    citation: WAC 480-80-121
    read: whole
    edition: copy of 2015
    from: 2003-11-29
    binds: {services: [electric, gas, water], changes: [increase, reduction, terms, promotion]}
    days: 30
    advisory: true

  - kind: notice-period
    citation: WAC 480-80-121
    read: whole
    edition: copy of 2015
    from: 2003-11-29
    binds: {services: telephone, forms: tariff, changes: [increase, terms]}
    days: 30
    advisory: true

  - kind: notice-period
    citation: WAC 480-80-121
    read: whole
    edition: copy of 2015
    from: 2003-11-29
    binds: {services: [telephone, electric, gas, water], forms: tariff, changes: new, unless: new-service}
    days: 30
    advisory: true

  - kind: notice-period
    citation: WAC 480-80-121
    read: whole
    edition: copy of 2015
    from: 2003-11-29
    binds: {services: telephone, forms: tariff, changes: reduction}
    days: 10
    advisory: true
    remark: There may be no offsetting increase, and none to recoup the reduction for a year.

  - kind: notice-period
    citation: WAC 480-80-121
    read: whole
    edition: copy of 2015
    from: 2003-11-29
    binds: {services: telephone, forms: tariff, changes: reduction, if: offsetting-increase}
    days: 30
    advisory: true

  - kind: notice-period
    citation: RCW 80.36.110(2)(b)
    read: excerpt
    edition: copy of 2026-02
    binds: {services: telephone, changes: promotion, only: true, if: short-promotion}
    days: 0
    advisory: true

  - kind: notice-period
    citation: WAC 480-80-123
    read: recalled
    binds: {services: [telephone, electric, gas, water], forms: tariff, changes: [new, text, correction]}
    days: 1
    remark: One day is enough for an initial tariff, a new service, or a change that does not affect the public.

  - kind: exemption
    citation: Washington law on competitive classification
    read: recalled
    binds: {services: telephone, if: competitive-company}
    tariffing: optional
    remark: A company that is classified as competitive files no tariffs.

  - kind: symbol-table
    citation: WAC 480-80-105(4)
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    symbols: {C: changed, D: discontinued, I: increase, K: moved, M: moved, N: new, O: unchanged, R: reduction, T: text}

  - kind: reminder
    citation: WAC 480-80-105(4)
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    says: >-
      K marks matter moved to another sheet, and M matter moved from one. Each needs a footnote that names the other
      sheet.

  - kind: page-elements
    citation: WAC 480-80-103(2)
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water], forms: tariff}
    elements: [tariff-number, revision, carrier, effective]

  - kind: reminder
    citation: WAC 480-80-103(3)
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water], forms: tariff}
    says: Revisions run in sequence, and each cancels the last. The number of a rejected sheet may be used again.

  - kind: rate-cap
    citation: Washington law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "30.00"
