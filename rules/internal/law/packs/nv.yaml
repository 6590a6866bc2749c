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

  - kind: rate-cap
    citation: Nevada law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "25.00"
