version: 1
name: Missouri
jurisdiction: MO
facts:
  competitive-service: the service is classed as competitive
  elected-deregulation: the carrier has given notice that it will post its retail prices on the web in place of a tariff
  quarterly-billing: customers are billed quarterly
entries:
  - kind: notice-period
    citation: RSMo 393.140
    edition: copy of 2026-02
    read: excerpt
    binds: {services: [electric, gas, water]}
    days: 30
    advisory: true

  - kind: notice-period
    citation: RSMo 392.220
    edition: copy of 2026-02
    read: excerpt
    binds: {services: telephone, unless: competitive-service}
    days: 30
    advisory: true

  - kind: notice-period
    citation: RSMo 392.500
    edition: copy of 2026-02
    read: whole
    binds: {services: telephone, changes: increase, if: competitive-service}
    days: 10
    advisory: true
    remark: Customers are owed 10 days' notice as well.

  - kind: notice-period
    citation: RSMo 392.500
    edition: copy of 2026-02
    read: whole
    binds: {services: telephone, changes: reduction, if: competitive-service}
    days: 1
    advisory: true

  - kind: exemption
    citation: RSMo 392.461
    edition: copy of 2026-02
    read: excerpt
    binds: {services: [local, interexchange], if: elected-deregulation}
    tariffing: optional
    exempts: [notice-period]
    remark: Retail service need not be tariffed if its prices are on the web.

  - kind: payment-period
    citation: 20 CSR 4240-13.015(1)(I), (J)
    edition: copy of 2024-09-03
    read: excerpt
    binds: {services: [electric, gas, water], customers: residential, unless: quarterly-billing}
    days: 21

  - kind: payment-period
    citation: 20 CSR 4240-13.015(1)(I), (J)
    edition: copy of 2024-09-03
    read: excerpt
    binds: {services: [electric, gas, water], customers: residential}
    days: 16
    remark: That is for quarterly bills; others are owed 21 days.

  - kind: rate-cap
    citation: RSMo 570.120
    edition: copy of 2026-02
    read: excerpt
    charge: returned-check
    max: "25.00"
    plus_bank_fees: true
    advisory: true
