version: 1
name: FCC Lifeline support
jurisdiction: US
agency: fcc
entries:
  # The first amount is for broadband, and the second for voice alone.
  - kind: set-amount
    citation: 47 CFR 54.403(a)
    edition: eCFR, text of 2023-05-31
    read: whole
    from: 2016-12-02
    until: 2019-11-30
    binds: {services: telephone, states: true}
    charge: lifeline-credit
    amounts: ["9.25"]
    advisory: true

  - kind: set-amount
    citation: 47 CFR 54.403(a)
    edition: eCFR, text of 2023-05-31
    read: whole
    from: 2019-12-01
    until: 2020-11-30
    binds: {services: telephone, states: true}
    charge: lifeline-credit
    amounts: ["9.25", "7.25"]
    advisory: true

  - kind: set-amount
    citation: 47 CFR 54.403(a)
    edition: eCFR, text of 2023-05-31
    read: whole
    from: 2020-12-01
    until: 2021-11-30
    binds: {services: telephone, states: true}
    charge: lifeline-credit
    amounts: ["9.25", "5.25"]
    advisory: true

  - kind: set-amount
    citation: 47 CFR 54.403(a)
    edition: eCFR, text of 2023-05-31
    read: whole
    from: 2021-12-01
    binds: {services: telephone, states: true}
    charge: lifeline-credit
    amounts: ["9.25", "5.25"]
    advisory: true
    remark: >-
      Voice alone earns $5.25 only for a census block's one provider, or under the FCC's yearly waivers,
      which are unconfirmed.

  # A tariff may state the Tribal credit with the basic one included.
  - kind: rate-cap
    citation: 47 CFR 54.403(a)
    edition: eCFR, text of 2023-05-31
    read: whole
    from: 2016-12-02
    binds: {services: telephone, states: true}
    charge: lifeline-tribal-credit
    max: "34.25"
    advisory: true
    remark: Tribal lands earn up to $25 more than the basic $9.25.
