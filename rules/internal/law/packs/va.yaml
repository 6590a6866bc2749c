version: 1
name: Virginia
jurisdiction: VA
facts:
  elected-detariffing: the carrier has chosen to offer the service without a tariff
entries:
  - kind: notice-period
    citation: Va. Code 56-237
    read: whole
    edition: copy of 2026-02
    binds: {services: [telephone, electric, gas, water]}
    days: 30
    advisory: true

  - kind: exemption
    citation: Va. Code 56-236
    read: excerpt
    edition: copy of 2026-02
    from: 2013-07-01
    binds: {services: local, if: elected-detariffing}
    exempts: notice-period
    tariffing: optional
    remark: Retail services need not be tariffed.

  - kind: exemption
    citation: Va. Code 56-481.1
    read: excerpt
    edition: copy of 2026-02
    binds: {services: interexchange, if: elected-detariffing}
    exempts: notice-period
    tariffing: optional
    remark: Long distance need not be tariffed.

  - kind: rate-cap
    citation: Va. Code 8.01-27.1
    read: excerpt
    edition: copy of 2026-02
    charge: returned-check
    max: "50.00"
    plus_bank_fees: true
    advisory: true
    remark: Interest may be added. Charging more carries a penalty.

  - kind: payment-period
    citation: 20VAC5-414-50
    read: whole
    edition: effective 2008-12-01
    binds: {services: local}
    days: 20
    remark: The days run from mailing.

  - kind: rate-cap
    citation: 20VAC5-414-50
    read: whole
    edition: effective 2008-12-01
    binds: {services: local}
    charge: late-fee
    max: 1.5%
    per: month
    remark: It may not be charged on local taxes.
