version: 1
name: Mississippi
jurisdiction: MS
entries:
  - kind: notice-period
    citation: Miss. Code 77-3-37
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [telephone, electric, gas, water], changes: [increase, reduction]}
    days: 30
    advisory: true

  - kind: exemption
    citation: Miss. Code 77-3-35
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [local, interexchange]}
    exempts: notice-period
    tariffing: unregulated
    remark: For carriers under 47 U.S.C. 251, all but switched access is left to the market.

  - kind: rate-cap
    citation: Miss. Code 97-19-57(1)
    read: excerpt
    edition: copy of 2026-02
    charge: returned-check
    max: "40.00"
    advisory: true
    remark: This is the charge that the criminal statute names.
