version: 1
name: FCC notice
jurisdiction: US
agency: fcc
entries:
  - kind: notice-period
    citation: 47 CFR 61.58(f)
    edition: eCFR, as amended 2011-07-20
    binds: {services: telephone, classes: competitive}
    days: 1

  - kind: notice-period
    citation: 47 CFR 61.58(a)(2)(i)
    edition: eCFR, as amended 2011-07-20
    binds: {services: telephone, classes: incumbent, changes: reduction}
    days: 7

  - kind: notice-period
    citation: 47 CFR 61.58(a)(2)(i)
    edition: eCFR, as amended 2011-07-20
    binds: {services: telephone, classes: incumbent, changes: [increase, terms]}
    days: 15
    remark: A correction needs only 3 days.

  - kind: notice-period
    citation: 47 CFR 61.58(a)(2)(i)
    edition: eCFR, as amended 2011-07-20
    binds: {services: telephone, classes: rate-of-return, changes: new}
    days: 15

  - kind: notice-period
    citation: 47 CFR 61.58(b)
    edition: eCFR, as amended 2011-07-20
    binds: {services: telephone, classes: price-cap, changes: new}
    days: 1
