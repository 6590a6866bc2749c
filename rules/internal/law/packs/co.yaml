version: 1
name: Colorado
jurisdiction: CO
facts:
  rate-regulated: the commission still regulates the service, under an exception for basic service
  special-access: the filing is for special access alone
entries:
  - kind: notice-period
    citation: C.R.S. 40-3-104(1); 4 CCR 723-1-1210(a)(VI)
    edition: copies of 2022-11 and 2024-06-10
    read: excerpt
    binds: {services: [telephone, electric, gas, water]}
    days: 30
    counting: clear
    advisory: true
    remark: Neither the day of filing nor the effective day counts.

  - kind: exemption
    citation: C.R.S. 40-15-401, -402
    edition: release 80 of 2022-11
    read: excerpt
    binds: {services: interexchange}
    tariffing: unregulated
    exempts: [notice-period]
    remark: Toll service is exempt.

  - kind: exemption
    citation: C.R.S. 40-15-401, -402
    edition: release 80 of 2022-11
    read: excerpt
    binds: {services: local, unless: rate-regulated}
    tariffing: unregulated
    exempts: [notice-period]
    remark: Basic service, with some exceptions, and VoIP are exempt.

  - kind: exemption
    citation: C.R.S. 40-15-401, -402
    edition: release 80 of 2022-11
    read: excerpt
    binds: {services: access, if: special-access}
    tariffing: unregulated
    exempts: [notice-period]
    remark: Special access is exempt.

  - kind: reminder
    citation: 4 CCR 723-1-1210(a)(IV)
    edition: copy of 2024-06-10
    read: excerpt
    binds: {services: [telephone, electric, gas, water]}
    says: Tariff pages use the commission's own form.

  - kind: rate-cap
    citation: Colorado law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "20.00"
