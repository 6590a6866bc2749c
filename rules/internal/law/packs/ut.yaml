version: 1
name: Utah
jurisdiction: UT
entries:
  - kind: notice-period
    citation: Utah Code 54-8b-2.3(5)
    edition: Utah Code, copy of 2014-04-08
    binds: {services: telephone, forms: price-list}
    days: 5

  - kind: notice-period
    citation: Utah Code 54-3-3
    edition: Utah Code, copy of 2014-04-08
    binds: {services: [telephone, electric, gas, water], forms: tariff}
    days: 30

  - kind: required-parts
    citation: Utah Admin. Code R746-405-2(A)
    edition: undated copy, read in part
    binds: {services: telephone, forms: tariff, classes: incumbent}
    parts: [title-page, contents]
    ordered: true
    advisory: true
    remark: The rule does not bind a carrier with pricing flexibility.

  - kind: payment-period
    citation: Utah Admin. Code R746-240-6(A)(1)
    edition: undated copy, read in part
    binds: {services: telephone}
    days: 20
    advisory: true
    remark: The commission can grant an exemption.

  - kind: rate-cap
    citation: Utah Code 7-15-1(2)(b) and 7-15-2
    edition: Utah Code, copy of 2014-04-08
    charge: returned-check
    max: "20.00"
    advisory: true
    remark: Collection costs may be added 15 days after mailed notice.
