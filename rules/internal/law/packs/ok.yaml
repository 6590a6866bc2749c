version: 1
name: Oklahoma
jurisdiction: OK
facts:
  operator-service: the tariff is that of an operator service provider
  payphone-provider: the tariff is that of a payphone provider
  reseller: the carrier is a reseller
entries:
  - kind: approval
    citation: OAC 165:45-15-2(b)
    read: excerpt
    edition: copy of 2024-12-02
    binds: {services: gas}
    advisory: true

  - kind: approval
    citation: OAC 165:55-5-10(a) and (b)(2)
    read: excerpt
    edition: copy of 2024-12-16
    binds: {services: access}
    advisory: true
    remark: The rule is for switched access, and excepts some changes of rates.

  - kind: reminder
    citation: OAC 165:55-5-10(a) and (b)(2)
    read: excerpt
    edition: copy of 2024-12-16
    binds: {services: local}
    says: A revision of 911 or payphone access service takes effect only by order.

  - kind: notice-period
    citation: OAC 165:57-7-5(a)
    read: excerpt
    edition: undated copy
    binds: {services: [local, interexchange], if: operator-service}
    days: 1
    advisory: true

  - kind: exemption
    citation: OAC 165:56-5-1
    read: whole
    edition: copy of 2024-11-01
    binds: {services: interexchange, if: reseller}
    tariffing: optional
    remark: A long distance reseller may post its terms instead.

  - kind: page-elements
    citation: OAC 165:58-7-3(b)
    read: whole
    edition: copy of 2024-03-15
    binds: {services: [local, interexchange], if: payphone-provider}
    elements: [carrier, sheet-number, revision, issued, effective]
    remark: >-
      Each sheet also shows the cause number, any order number, the section, any trade name and the name of the tariff.

  - kind: reminder
    citation: OAC 165:55-5 and 165:57-7-4
    read: recalled
    binds: {services: telephone}
    says: Changes are marked with symbols of two letters, such as AT, CR, CT, MT, NR and RT.

  - kind: rate-cap
    citation: Oklahoma law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "25.00"
