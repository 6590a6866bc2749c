version: 1
name: Wyoming
jurisdiction: WY
facts:
  competitive-service: the service is classed as competitive
entries:
  # Telephone companies have a section of their own.
  - kind: notice-period
    citation: Wyo. Stat. 37-3-106
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [electric, gas, water], changes: [increase, reduction]}
    days: 30
    advisory: true

  - kind: notice-period
    citation: Wyo. Stat. 37-15-204
    read: excerpt
    edition: copy of 2022-11
    binds: {services: [local, access], changes: [increase, new-service], unless: competitive-service}
    days: 30
    advisory: true

  - kind: exemption
    citation: Wyo. Stat. 37-15-204
    read: excerpt
    edition: copy of 2022-11
    binds: {services: telephone, if: competitive-service}
    tariffing: optional
    remark: Filing is asked only for noncompetitive services.

  - kind: rate-cap
    citation: Wyo. Stat. 1-1-115
    read: excerpt
    edition: copy of 2022-11
    charge: returned-check
    max: "30.00"
    advisory: true
