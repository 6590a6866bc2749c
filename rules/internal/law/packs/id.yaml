version: 1
name: Idaho
jurisdiction: ID
entries:
  - kind: notice-period
    citation: Idaho Code 61-307
    edition: Idaho Code, release 70 of 2020
    binds: {services: [electric, gas, water]}
    days: 30

  - kind: notice-period
    citation: Idaho Code 62-606(1)
    edition: Idaho Code, release 70 of 2020
    binds: {services: [interexchange, access], changes: [increase, terms, new]}
    days: 10
    remark: A nonrecurring service quoted at the time of order needs no notice.

  - kind: notice-period
    citation: Idaho Code 62-622
    edition: Idaho Code, release 70 of 2020
    binds: {services: local, changes: [increase, terms]}
    days: 10
    remark: A nonrecurring service quoted at the time of order needs no notice.

  - kind: notice-period
    citation: Idaho Code 62-606(1) and 62-622
    edition: Idaho Code, release 70 of 2020
    binds: {services: telephone, changes: reduction}
    days: 0

  - kind: notice-period
    citation: Idaho Code 62-622
    edition: Idaho Code, release 70 of 2020
    binds: {services: local, changes: new}
    days: 0

  - kind: rate-cap
    citation: Idaho Code 28-22-105
    edition: Idaho Code, release 70 of 2020
    charge: returned-check
    max: "20.00"
