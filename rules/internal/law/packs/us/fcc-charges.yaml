version: 1
name: FCC end user charges
jurisdiction: US
agency: fcc
entries:
  # The line charge ceilings move if inflation is negative or above 6.5%, so they give only warnings.
  - kind: rate-cap
    citation: 47 CFR 69.152(d)
    edition: eCFR, text of 2000-09-26
    read: whole
    from: 2003-07-01
    binds: {services: telephone, classes: price-cap}
    charge: line-charge-single
    max: "6.50"
    advisory: true

  - kind: rate-cap
    citation: 47 CFR 69.152(e)
    edition: eCFR, text of 2000-09-26
    read: whole
    from: 2003-07-01
    binds: {services: telephone, classes: price-cap}
    charge: line-charge-non-primary
    max: "7.00"
    advisory: true

  - kind: rate-cap
    citation: 47 CFR 69.152(k)
    edition: eCFR, text of 2000-09-26
    read: whole
    from: 2003-07-01
    binds: {services: telephone, classes: price-cap}
    charge: line-charge-multi-line
    max: "9.20"
    advisory: true

  - kind: rate-cap
    citation: 47 CFR 69.104(n)
    edition: eCFR, text of 2016-10-07
    read: whole
    from: 2003-07-01
    binds: {services: telephone, classes: rate-of-return}
    charge: line-charge-single
    max: "6.50"
    advisory: true

  - kind: rate-cap
    citation: 47 CFR 69.104(n)
    edition: eCFR, text of 2016-10-07
    read: whole
    from: 2003-07-01
    binds: {services: telephone, classes: rate-of-return}
    charge: line-charge-non-primary
    max: "6.50"
    advisory: true

  - kind: rate-cap
    citation: 47 CFR 69.104(o)
    edition: eCFR, text of 2016-10-07
    read: whole
    from: 2003-07-01
    binds: {services: telephone, classes: rate-of-return}
    charge: line-charge-multi-line
    max: "9.20"
    advisory: true

  - kind: rate-cap
    citation: FCC 05-32
    edition: the summary at 70 FR 12601
    read: secondary
    from: 2005-10-17
    binds: {services: telephone, classes: incumbent}
    charge: pic-change-electronic
    max: "1.25"
    remark: This is a safe harbour, and a higher charge may be justified by its cost.

  - kind: rate-cap
    citation: FCC 05-32
    edition: the summary at 70 FR 12601
    read: secondary
    from: 2005-10-17
    binds: {services: telephone, classes: incumbent}
    charge: pic-change-manual
    max: "5.50"
    remark: This is a safe harbour, and a higher charge may be justified by its cost.

  # A tariff seldom gives a facility's size, so these are the loosest caps: those of the smallest jails.
  - kind: rate-cap
    citation: 47 CFR 64.6030
    edition: a summary of the caps of 2021
    read: secondary
    from: 2021-10-26
    until: 2026-04-05
    binds: {services: telephone}
    charge: inmate-audio
    max: "0.21"
    remark: Prisons and larger jails have lower caps.

  - kind: rate-cap
    citation: FCC 25-75, 90 FR 56013
    edition: Prison Policy Initiative, 2025-11-07
    read: secondary
    from: 2026-04-06
    binds: {services: telephone}
    charge: inmate-audio
    max: "0.19"
    remark: Prisons and larger jails have lower caps.

  - kind: rate-cap
    citation: FCC 25-75, 90 FR 56013
    edition: Prison Policy Initiative, 2025-11-07
    read: secondary
    from: 2026-04-06
    binds: {services: telephone}
    charge: inmate-video
    max: "0.44"
    remark: Prisons and larger jails have lower caps.

  - kind: reminder
    citation: 47 CFR 61.19
    edition: eCFR, text of 2001-03-28
    read: whole
    binds: {services: interexchange}
    says: >-
      A nondominant carrier may not tariff interstate or international long distance, except dial-around 1+ calls,
      the first 45 days of a customer who signed up through the local carrier, inbound international collect calls
      and on-demand mobile satellite service.

  - kind: reminder
    citation: 47 CFR 61.203
    edition: eCFR, text of 2019-08-07
    read: whole
    from: 2020-08-01
    binds: {services: access, classes: competitive}
    says: A competitive carrier's business data services may not be in its interstate tariff.
