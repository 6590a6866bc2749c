version: 1
name: South Carolina
jurisdiction: SC
facts:
  elected-deregulation: the carrier has elected to have its retail services deregulated
  price-regulated: the carrier is under price regulation or another alternative plan
entries:
  - kind: reminder
    citation: S.C. Code 58-27-860
    read: excerpt
    edition: copy of 2026-02
    binds: {services: electric}
    says: A notice of intent is due 30 days before a change of rates is filed.

  - kind: reminder
    citation: S.C. Code 58-5-240
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [gas, water]}
    says: A notice of intent is due 30 days before a change of rates is filed.

  - kind: reminder
    citation: S.C. Code 58-9-520
    read: excerpt
    edition: copy of 2026-02
    binds: {services: telephone}
    says: A notice of intent is due 30 days before a general change of rates is filed.

  - kind: notice-period
    citation: S.C. Code 58-9-576
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [local, access], changes: [increase, new-service], if: price-regulated}
    days: 14
    advisory: true

  - kind: notice-period
    citation: S.C. Code 58-9-576
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [local, access], changes: reduction, if: price-regulated}
    days: 7
    advisory: true

  - kind: exemption
    citation: S.C. Code 58-9-576(C)
    read: excerpt
    edition: copy of 2026-02
    binds: {services: [local, interexchange], if: elected-deregulation}
    exempts: notice-period
    tariffing: unregulated
    remark: A local carrier may elect to have its retail services left unregulated.

  - kind: rate-cap
    citation: S.C. Code 34-11-70(a)
    read: excerpt
    edition: copy of 2026-02
    charge: returned-check
    max: "30.00"
    advisory: true
    remark: This is the charge that the criminal statute names.
