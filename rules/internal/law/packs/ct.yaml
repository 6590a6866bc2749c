version: 1
name: Connecticut
jurisdiction: CT
facts:
  competitive-service: the service is classed as competitive
  emerging-competitive: the service is classed as emerging competitive
entries:
  - kind: notice-period
    citation: Conn. Gen. Stat. 16-247f(e)
    edition: copy of 2026-02
    read: excerpt
    binds: {services: telephone, if: competitive-service}
    days: 5
    advisory: true

  - kind: notice-period
    citation: Conn. Gen. Stat. 16-247f(e)
    edition: copy of 2026-02
    read: excerpt
    binds: {services: telephone, if: emerging-competitive, unless: competitive-service}
    days: 21
    advisory: true

  - kind: exemption
    citation: Conn. Gen. Stat. 16-247f(h)
    edition: copy of 2026-02
    read: excerpt
    from: 2016-07-01
    binds: {services: [local, interexchange], customers: business}
    tariffing: optional
    remark: Retail service to business need not be tariffed.

  - kind: rate-cap
    citation: Conn. Gen. Stat. 52-565a(i)
    edition: copy of 2026-02
    read: excerpt
    charge: returned-check
    max: "20.00"
    advisory: true
