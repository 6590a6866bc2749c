version: 1
name: FERC notice
jurisdiction: US
agency: ferc
# FERC can waive each period, so each is advisory.
entries:
  - kind: notice-period
    citation: 18 CFR 341.2(b)
    edition: eCFR, as amended 2013-05-29
    read: whole
    advisory: true
    binds: {services: pipeline}
    days: 30
    most_days: 60
    counting: clear
    short_notice: {citation: 18 CFR 341.14, any_of: ["341.14"]}

  - kind: notice-period
    citation: 18 CFR 341.2(b)
    edition: eCFR, as amended 2013-05-29
    read: whole
    advisory: true
    binds: {services: pipeline, changes: adoption, only: true}
    days: 0

  - kind: notice-period
    citation: 18 CFR 154.207
    edition: eCFR, undated
    read: whole
    advisory: true
    binds: {services: gas}
    days: 30
    most_days: 60
    remark: FERC may waive the period.

  - kind: notice-period
    citation: 18 CFR 35.3(a)(1)
    edition: eCFR, as amended 2008-10-03
    read: whole
    advisory: true
    binds: {services: electric}
    days: 60
    most_days: 120
    remark: FERC may allow otherwise, and a service agreement may be filed up to 30 days after service starts.
