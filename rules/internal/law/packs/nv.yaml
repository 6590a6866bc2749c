version: 1
name: Nevada
jurisdiction: NV
facts:
  competitive-supplier: the carrier is a competitive supplier under NRS 704.68861 to 704.68887
entries:
  - kind: approval
    citation: NRS 704.100(1)(a)
    read: excerpt
    edition: undated copy
    binds: {services: [electric, gas, water]}
    advisory: true
    remark: Some changes may be filed by a letter of advice instead.

  - kind: approval
    citation: NRS 704.100(1)(a)
    read: excerpt
    edition: undated copy
    binds: {services: telephone, unless: competitive-supplier}
    advisory: true
    remark: Some changes may be filed by a letter of advice instead.

  - kind: exemption
    citation: NRS 704.68875
    read: excerpt
    edition: 2023 code
    binds: {services: telephone, if: competitive-supplier}
    tariffing: optional
    remark: >-
      A competitive supplier need not file a tariff, except as NRS 704.688795 provides. A provider of last resort
      publishes its terms for basic service.

  - kind: rate-cap
    citation: NRS 597.960
    read: whole
    edition: copy of 2021-02-05
    charge: returned-check
    max: "25.00"
    advisory: true
