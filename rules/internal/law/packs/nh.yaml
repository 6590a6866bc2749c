version: 1
name: New Hampshire
jurisdiction: NH
facts:
  excepted-carrier: the carrier is an excepted local exchange carrier
entries:
  - kind: notice-period
    citation: RSA 378:3
    read: excerpt
    edition: copy made after 2012
    binds: {services: [telephone, electric, gas, water], changes: [increase, reduction]}
    days: 30
    advisory: true

  - kind: exemption
    citation: RSA 378:1-a
    read: whole
    edition: copy made after 2012
    from: 2012-08-10
    binds: {services: [local, interexchange], if: excepted-carrier}
    exempts: [notice-period, page-elements]
    tariffing: unregulated
    remark: The retail services of an excepted local carrier are posted on the web instead.

  - kind: page-elements
    citation: N.H. Admin. Code Puc 1603.06
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    elements: [tariff-number, sheet-number, revision]
    remark: The NHPUC number goes at the top left.

  - kind: reminder
    citation: N.H. Admin. Code Puc 1603.06
    read: excerpt
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    says: >-
      The revision and a "Superseding" line go at the top right. An inserted page takes a suffix, as in 2-A or 2.1. A
      deleted page needs a page that cancels it.

  - kind: rate-cap
    citation: New Hampshire law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "25.00"
