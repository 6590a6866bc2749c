version: 1
name: Wisconsin
jurisdiction: WI
entries:
  - kind: notice-period
    citation: Wis. Stat. 196.20
    read: excerpt
    edition: undated copy
    binds: {services: [electric, gas, water], changes: reduction}
    days: 10
    advisory: true

  - kind: reminder
    citation: Wis. Stat. 196.20
    read: excerpt
    edition: undated copy
    binds: {services: [electric, gas, water]}
    says: A rule that curtails service needs approval.

  - kind: exemption
    citation: Wis. Stat. 196.191(1)
    read: excerpt
    edition: undated copy
    binds: {services: access}
    tariffing: required
    remark: Switched access must be tariffed, and the tariff cannot be withdrawn.

  - kind: exemption
    citation: Wis. Stat. 196.191(1)
    read: excerpt
    edition: undated copy
    binds: {services: [local, interexchange]}
    tariffing: optional
    remark: Tariffs other than for switched access may be kept.

  - kind: rate-cap
    citation: Wisconsin law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "25.00"
