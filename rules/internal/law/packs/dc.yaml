version: 1
name: District of Columbia
jurisdiction: DC
entries:
  - kind: notice-period
    citation: D.C. Code 34-1127
    edition: copy of 2024-10-20
    read: whole
    binds: {services: [telephone, electric, gas, water]}
    days: 10
    advisory: true

  - kind: reminder
    citation: D.C. Code 34-901
    edition: copy of 2024-10-20
    read: excerpt
    binds: {services: [electric, gas, water]}
    says: A change of rates also goes to a hearing.

  - kind: exemption
    citation: D.C. Code 34-2002(f), (g)
    edition: copy of 2024-10-20
    read: excerpt
    binds: {services: local, classes: incumbent}
    tariffing: required
    remark: Every local exchange carrier files tariffs.

  - kind: exemption
    citation: D.C. Code 34-2002(f), (g)
    edition: copy of 2024-10-20
    read: excerpt
    binds: {services: [local, access], classes: competitive}
    tariffing: required
    exempts: [notice-period]
    remark: A competitor files tariffs, but the commission does not review them.

  - kind: reminder
    citation: D.C. Code 28-3152
    edition: copy of 2024-10-20
    read: excerpt
    says: Damages for a returned check follow a 30-day demand. The part read sets no cap on the fee.
