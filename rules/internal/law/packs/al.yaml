version: 1
name: Alabama
jurisdiction: AL
facts:
  rate-regulated: the commission regulates the carrier's rates
  basic-service: the service is basic telephone service
entries:
  - kind: notice-period
    citation: Ala. Code 37-1-81
    read: recalled
    binds: {services: [electric, gas, water]}
    days: 30

  - kind: notice-period
    citation: Ala. Code 37-1-81
    read: recalled
    binds: {services: telephone, if: rate-regulated}
    days: 30

  - kind: exemption
    citation: Ala. Code 37-2A-8
    edition: copy of 2026-02
    read: excerpt
    from: 2009-08-01
    binds: {services: [local, interexchange], customers: business}
    tariffing: unregulated
    remark: The commission has no power over retail rates for business.

  - kind: exemption
    citation: Ala. Code 37-2A-8
    edition: copy of 2026-02
    read: excerpt
    from: 2011-01-01
    binds: {services: local, if: basic-service}
    tariffing: unregulated
    exempts: [notice-period]
    remark: The commission has no power over rates for basic service.

  - kind: rate-cap
    citation: Ala. Code 8-8-15
    edition: copy of 2026-02
    read: excerpt
    from: 2003-01-01
    charge: returned-check
    max: "30.00"
    advisory: true
    remark: The bank's own charge may be passed on instead, if it is more.
