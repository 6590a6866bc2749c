version: 1
name: North Carolina
jurisdiction: NC
facts:
  elected-deregulation: the carrier has elected to have its retail services deregulated
  price-regulated: the carrier is under price regulation or another alternative plan
entries:
  - kind: notice-period
    citation: N.C. Gen. Stat. 62-134
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [electric, gas, water], changes: [increase, reduction]}
    days: 30
    advisory: true

  - kind: notice-period
    citation: N.C. Gen. Stat. 62-134
    read: excerpt
    edition: copy of 2022-11
    binds: {services: telephone, changes: [increase, reduction], unless: price-regulated}
    days: 30
    advisory: true

  - kind: notice-period
    citation: N.C. Gen. Stat. 62-133.5
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [local, access], changes: [increase, terms, new-service], if: price-regulated}
    days: 14
    advisory: true

  - kind: notice-period
    citation: N.C. Gen. Stat. 62-133.5
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [local, access], changes: reduction, if: price-regulated}
    days: 7
    advisory: true

  - kind: exemption
    citation: N.C. Gen. Stat. 62-133.5
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [local, interexchange], if: elected-deregulation}
    exempts: notice-period
    tariffing: unregulated
    remark: A local carrier may elect to have its retail services left unregulated.

  - kind: rate-cap
    citation: N.C. Gen. Stat. 25-3-506
    read: whole
    edition: Session Law 2019-77
    until: 2019-09-30
    charge: returned-check
    max: "25.00"
    advisory: true

  - kind: rate-cap
    citation: N.C. Gen. Stat. 25-3-506
    read: whole
    edition: Session Law 2019-77
    from: 2019-10-01
    charge: returned-check
    max: "35.00"
    advisory: true

  - kind: reminder
    citation: N.C. Gen. Stat. 62-133.5
    read: excerpt
    edition: copy of 2022-11
    binds: {services: local, if: price-regulated}
    says: The returned-check fee of a price-regulated local carrier is not tariffed.

  - kind: rate-cap
    citation: NCUC Rule R12-9
    read: recalled
    binds: {services: [local, interexchange, electric, gas, water]}
    charge: late-fee
    max: 1%
    per: month
