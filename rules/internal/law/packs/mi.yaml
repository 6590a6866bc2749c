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

  - kind: payment-period
    citation: Mich. Admin. Code R 460.123(1)
    edition: copy of 2024-12-01
    read: excerpt
    from: 2017-12-11
    binds: {services: [electric, gas]}
    days: 21
    remark: A customer may agree to another due date.

  - kind: rate-cap
    citation: Mich. Admin. Code R 460.125(2)
    edition: copy of 2024-12-01
    read: whole
    from: 2017-12-11
    binds: {services: [electric, gas], customers: residential}
    charge: late-fee
    max: 2%
    advisory: true
    remark: It may not be compounded or charged on taxes. The commission can waive the rule.

  - kind: rate-cap
    citation: MCL 600.2952(2)
    edition: undated reprint
    read: excerpt
    charge: returned-check
    max: "25.00"
    advisory: true
    remark: The fee rises to $35 if the check is not made good within 7 business days of a written demand.
