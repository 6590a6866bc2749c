version: 1
name: Georgia
jurisdiction: GA
facts:
  rate-regulated: the commission regulates the carrier's rates
entries:
  - kind: notice-period
    citation: O.C.G.A. 46-2-25(a)
    edition: release 86 of 2023-03
    read: excerpt
    binds: {services: [electric, gas, water]}
    days: 30
    advisory: true
    remark: The public is owed the same notice.

  # Whether telephone carriers are exempt was not read, so one is bound only if its rates are regulated.
  - kind: notice-period
    citation: O.C.G.A. 46-2-25(a)
    edition: release 86 of 2023-03
    read: excerpt
    binds: {services: telephone, if: rate-regulated}
    days: 30
    advisory: true
    remark: The public is owed the same notice.

  - kind: exemption
    citation: O.C.G.A. 46-5-166
    edition: release 86 of 2023-03
    read: excerpt
    binds: {services: access}
    tariffing: required
    remark: Switched access is tariffed.

  - kind: reminder
    citation: O.C.G.A. 46-5-166
    edition: release 86 of 2023-03
    read: excerpt
    binds: {services: access}
    says: >-
      Access rates are at parity with interstate rates, by 2015-12-31 for Tier 2 local exchange carriers and by
      2020-12-31 for others.

  - kind: rate-cap
    citation: O.C.G.A. 13-6-15(b)
    edition: copy of 2026-02
    read: excerpt
    charge: returned-check
    max: "30.00"
    or_percent: 5%
    plus_bank_fees: true
    advisory: true
