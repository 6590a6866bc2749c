version: 1
name: Oregon
jurisdiction: OR
entries:
  - kind: notice-period
    citation: OAR 860-022-0015
    edition: copy of 2021-06-08
    binds: {services: telephone, classes: incumbent}
    days: 30
    advisory: true
    remark: The rule binds large telecommunications utilities, and less notice is allowed on application.
