version: 1
name: California
jurisdiction: CA
facts:
  rate-regulated: the commission regulates the carrier's rates
  tier-1: the filing is a Tier 1 advice letter under General Order 96-B
entries:
  - kind: notice-period
    citation: Cal. Pub. Util. Code 491
    edition: undated copy
    read: whole
    binds: {services: [electric, gas, water]}
    days: 30
    advisory: true
    remark: The commission may order otherwise.

  # Whether telephone carriers are exempt was not read, so one is bound only if its rates are regulated.
  - kind: notice-period
    citation: Cal. Pub. Util. Code 491
    edition: undated copy
    read: whole
    binds: {services: telephone, if: rate-regulated}
    days: 30
    advisory: true
    remark: The commission may order otherwise.

  - kind: exemption
    citation: CPUC General Order 96-B
    read: recalled
    binds: {services: [telephone, electric, gas, water], if: tier-1}
    exempts: [notice-period, approval]
    remark: Tier 1 takes effect on submission, Tier 2 after 30 days and Tier 3 by resolution.

  - kind: approval
    citation: Cal. Pub. Util. Code 454(a), 455
    edition: undated copy
    read: excerpt
    binds: {services: [electric, gas, water], changes: increase}
    advisory: true
    remark: The commission must find that the new rate is justified.

  - kind: exemption
    citation: CPUC General Order 96-B
    read: recalled
    binds: {services: [local, interexchange]}
    tariffing: optional
    remark: >-
      A carrier under the competitive framework may detariff all but basic service. It gives customers 30 days'
      notice of an increase.

  - kind: reminder
    citation: Cal. Pub. Util. Code 491
    edition: undated copy
    read: whole
    binds: {services: [telephone, electric, gas, water]}
    says: Each change carries a mark.

  # P, for matter subject to a pending filing, has no counterpart among the meanings.
  - kind: symbol-table
    citation: CPUC General Order 96-B
    read: recalled
    binds: {services: [telephone, electric, gas, water]}
    symbols: {C: changed, D: discontinued, I: increase, L: moved, N: new, R: reduction, T: text}

  - kind: reminder
    citation: CPUC General Order 96-B
    read: recalled
    binds: {services: [telephone, electric, gas, water]}
    says: Each sheet shows its "Cal. P.U.C. Sheet No." and the numbers of the advice letter and the decision.

  - kind: reminder
    citation: Cal. Civ. Code 1719(a)(1)
    edition: undated reprint
    read: excerpt
    says: A customer's first returned check may cost at most $25.

  - kind: rate-cap
    citation: Cal. Civ. Code 1719(a)(1)
    edition: undated reprint
    read: excerpt
    charge: returned-check
    max: "35.00"
    advisory: true
    remark: The first check may cost only $25.
