version: 1
name: Arizona
jurisdiction: AZ
entries:
  - kind: maximum-rates
    citation: A.A.C. R14-2-1104(A)(3)
    edition: undated copy, read in part
    binds: {services: telephone, classes: competitive}
    advisory: true

  - kind: payment-period
    citation: A.A.C. R14-2-508(C)
    edition: copy of 2024-09-20, read in part
    binds: {services: telephone}
    days: 15

  - kind: rate-cap
    citation: A.R.S. 44-6852
    edition: undated reprint
    charge: returned-check
    max: "25.00"
    advisory: true
    remark: The bank's own charges may be added.

  - kind: rate-cap
    citation: A.A.C. R14-2-508
    unconfirmed: true
    binds: {services: telephone}
    charge: late-fee
    max: 1.5%

  - kind: notice-period
    citation: A.R.S. 40-367
    unconfirmed: true
    binds: {services: [telephone, electric, gas, water], changes: [increase, terms, new]}
    days: 30

  - kind: notice-period
    citation: A.A.C. R14-2-1109
    unconfirmed: true
    binds: {services: telephone, classes: competitive, changes: reduction}
    days: 0
