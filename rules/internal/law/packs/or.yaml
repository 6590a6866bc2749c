version: 1
name: Oregon
jurisdiction: OR
facts:
  large-utility: the carrier is a large telecommunications utility
entries:
  - kind: notice-period
    citation: OAR 860-022-0015
    read: whole
    edition: copy of 2021-06-08
    binds: {services: [electric, gas]}
    days: 30
    advisory: true
    remark: Less notice is allowed on application.

  - kind: notice-period
    citation: OAR 860-022-0015
    read: whole
    edition: copy of 2021-06-08
    binds: {services: telephone, classes: incumbent, if: large-utility}
    days: 30
    advisory: true
    remark: Less notice is allowed on application.

  - kind: reminder
    citation: OAR 860-034-0300(2)(a)
    read: excerpt
    edition: copy of 2024-12-01
    binds: {services: telephone, classes: incumbent, unless: large-utility}
    says: >-
      Tariffs are numbered from "PUC Oregon No. 1". An inserted sheet takes a letter, as in 3A, and a revision reads
      "1st Revised Sheet No. 3".

  - kind: rate-cap
    citation: Oregon law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "35.00"
