version: 1
name: New Jersey
jurisdiction: NJ
facts:
  competitive-service: the service is classed as competitive
entries:
  - kind: approval
    citation: N.J.A.C. 14:3-1.3(a)
    read: excerpt
    edition: copy of 2024-05-06
    binds: {services: [electric, gas, water]}
    advisory: true
    remark: A tariff or amendment goes to the Board before the service is offered.

  - kind: approval
    citation: N.J.A.C. 14:3-1.3(a)
    read: excerpt
    edition: copy of 2024-05-06
    binds: {services: telephone, unless: competitive-service}
    advisory: true
    remark: A tariff or amendment goes to the Board before the service is offered.

  - kind: reminder
    citation: N.J.A.C. 14:3-1.3(b)
    read: excerpt
    edition: copy of 2024-05-06
    binds: {services: [telephone, electric, gas, water]}
    says: >-
      A tariff names the utility and how to reach it, describes its area and services, and has a separate schedule of
      rates for each class of service.

  - kind: exemption
    citation: N.J.S.A. 48:2-21.19
    read: recalled
    binds: {services: telephone, if: competitive-service}
    tariffing: optional
    remark: Competitive telephone services need no tariff.

  - kind: late-fee-period
    citation: N.J.S.A. 48:3-2.3
    read: whole
    edition: copy of 2024
    binds: {services: [electric, gas, water]}
    days: 25

  - kind: late-fee-period
    citation: N.J.S.A. 48:3-2.3
    read: whole
    edition: copy of 2024
    binds: {services: [local, interexchange], unless: competitive-service}
    days: 25

  - kind: rate-cap
    citation: N.J.S.A. 48:3-2.3
    read: whole
    edition: copy of 2024
    binds: {services: [electric, gas, water], customers: [residential, government]}
    charge: late-fee
    max: "0"
    remark: No late fee may be charged to residential or government customers.

  - kind: rate-cap
    citation: N.J.S.A. 48:3-2.3
    read: whole
    edition: copy of 2024
    binds: {services: [local, interexchange], customers: [residential, government], unless: competitive-service}
    charge: late-fee
    max: "0"
    remark: No late fee may be charged to residential or government customers.

  - kind: rate-cap
    citation: New Jersey law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "30.00"
    remark: Another table gives a different amount.
