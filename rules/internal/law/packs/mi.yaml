version: 1
name: Michigan
jurisdiction: MI
entries:
  - kind: exemption
    citation: Michigan Telecommunications Act
    read: recalled
    binds: {services: [local, interexchange]}
    tariffing: optional
    remark: Retail service need not be tariffed.

  - kind: reminder
    citation: MCL 484.2310
    read: recalled
    binds: {services: access}
    says: Access rates are at parity with interstate rates.

  - kind: rate-cap
    citation: Michigan law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "25.00"
    remark: MCL 600.2952 is recalled to allow $35 when payment comes later.
