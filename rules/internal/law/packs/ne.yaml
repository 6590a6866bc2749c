version: 1
name: Nebraska
jurisdiction: NE
facts:
  basic-service: the filing is for basic local service
entries:
  - kind: notice-period
    citation: Neb. Rev. Stat. 86-143 and 86-144
    read: excerpt
    edition: copy of 2026-02
    binds: {services: telephone}
    days: 10
    advisory: true
    remark: Business services need not be filed at all.

  - kind: notice-period
    citation: Neb. Rev. Stat. 86-144
    read: whole
    edition: copy of 2026-02
    binds: {services: local, changes: increase, if: basic-service}
    days: 60
    advisory: true

  - kind: exemption
    citation: Neb. Rev. Stat. 86-143(1)(b)
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [local, interexchange], customers: business}
    tariffing: optional
    remark: Business services need not be filed.

  - kind: rate-cap
    citation: Nebraska law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "35.00"
    remark: Another table gives a different amount.
