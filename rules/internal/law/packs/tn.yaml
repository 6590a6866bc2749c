version: 1
name: Tennessee
jurisdiction: TN
facts:
  elected-deregulation: the carrier has elected market regulation
  short-term: the tariff is valid for 180 days or less
entries:
  - kind: notice-period
    citation: Tenn. Code 65-5-101
    read: excerpt
    edition: copy of 2022-11
    binds: {services: telephone, classes: incumbent, unless: short-term}
    days: 21
    advisory: true

  - kind: notice-period
    citation: Tenn. Code 65-5-101
    read: excerpt
    edition: copy of 2022-11
    binds: {services: telephone, classes: incumbent, if: short-term}
    days: 1
    counting: business
    advisory: true

  - kind: exemption
    citation: Tenn. Code 65-5-109
    read: excerpt
    edition: copy of 2022-11
    binds: {services: telephone, if: elected-deregulation}
    exempts: notice-period
    tariffing: optional
    remark: The tariffs that a market-regulated carrier chooses to file need no notice.

  - kind: rate-cap
    citation: Tenn. Code 47-29-102
    read: whole
    edition: copy of 2026-02
    charge: returned-check
    max: "30.00"
    advisory: true
