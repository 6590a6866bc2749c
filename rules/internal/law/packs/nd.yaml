version: 1
name: North Dakota
jurisdiction: ND
facts:
  elected-rate-regulation: the carrier has elected to have its rates regulated
entries:
  # NDCC 49-21-01.2 takes telephone companies out of this section.
  - kind: notice-period
    citation: NDCC 49-05-05
    read: whole
    edition: copy of 2022-11
    binds: {services: [electric, gas, water]}
    days: 30
    advisory: true

  - kind: exemption
    citation: NDCC 49-21-01.2
    read: whole
    edition: copy of 2022-11
    binds: {services: telephone, unless: elected-rate-regulation}
    tariffing: unregulated
    remark: Telephone rates are not regulated unless the carrier elects it.

  - kind: rate-cap
    citation: NDCC 6-08-16
    read: excerpt
    edition: copy of 2022-11
    charge: returned-check
    max: "40.00"
    advisory: true
