version: 1
name: Utah
jurisdiction: UT
entries:
  - kind: notice-period
    citation: Utah Code 54-8b-2.3(5)
    read: whole
    edition: copy of 2014-04-08
    binds: {services: telephone, forms: price-list}
    days: 5
    advisory: true

  - kind: notice-period
    citation: Utah Code 54-3-3
    read: whole
    edition: copy of 2014-04-08
    binds: {services: [telephone, electric, gas, water], forms: tariff}
    days: 30
    advisory: true
    remark: The commission can allow less.

  - kind: reminder
    citation: Utah Code 54-8b-2.3(3)
    read: whole
    edition: copy of 2014-04-08
    binds: {services: telephone, forms: price-list}
    says: A price list describes the service, and gives its basic terms and its prices or their basis.

  # Competitors, and incumbents that file price lists, have pricing flexibility.
  - kind: required-parts
    citation: Utah Admin. Code R746-405-2(A)
    read: excerpt
    edition: undated copy
    binds: {services: telephone, forms: tariff, classes: incumbent}
    parts: [title-page, contents, preliminary-statement, map]
    ordered: true
    remark: The rule does not bind a carrier with pricing flexibility.

  - kind: required-parts
    citation: Utah Admin. Code R746-405-2(A)
    read: excerpt
    edition: undated copy
    binds: {services: [electric, gas, water]}
    parts: [title-page, contents, preliminary-statement, map]
    ordered: true

  - kind: reminder
    citation: Utah Admin. Code R746-405-2(A) and (B)
    read: excerpt
    edition: undated copy
    binds: {services: telephone, forms: tariff, classes: incumbent}
    says: The contents list every effective sheet. Cancelled sheets are taken out and kept.

  - kind: symbol-table
    citation: Utah Admin. Code R746-405-2
    read: recalled
    binds: {services: telephone, forms: tariff, classes: incumbent}
    symbols: {C: changed, D: discontinued, I: increase, L: moved, N: new, R: reduction, T: text}
    remark: The rule does not bind a carrier with pricing flexibility.

  - kind: page-elements
    citation: Utah Admin. Code R746-405-2
    read: recalled
    binds: {services: telephone, forms: tariff, classes: incumbent}
    elements: [issued, effective]
    remark: The rule does not bind a carrier with pricing flexibility.

  - kind: payment-period
    citation: Utah Admin. Code R746-240-6(A)(1)
    read: excerpt
    edition: undated copy
    binds: {services: [local, interexchange]}
    days: 20
    remark: The commission can grant an exemption.

  - kind: reminder
    citation: Utah Admin. Code R746-240-4
    read: excerpt
    edition: undated copy
    binds: {services: [local, interexchange]}
    says: Bills are monthly. They show the due date, the date for avoiding a late fee, and the rate of that fee.

  - kind: rate-cap
    citation: Utah Code 7-15-1(2)(b) and 7-15-2
    read: whole
    edition: copy of 2014-04-08
    charge: returned-check
    max: "20.00"
    advisory: true
    remark: Collection costs may be added 15 days after mailed notice.
