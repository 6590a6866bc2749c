version: 1
name: Ohio
jurisdiction: OH
facts:
  listed-service: the service is one of those that OAC 4901:1-6-11(A) lists, such as basic local service
entries:
  - kind: approval
    citation: ORC 4909.18
    read: recalled
    binds: {services: [electric, gas]}
    remark: A change is made by application.

  - kind: reminder
    citation: OAC 4901:1-6-05
    read: whole
    edition: effective 2011-01-20
    binds: {services: telephone}
    says: >-
      A zero-day notice takes effect on filing. A filing under automatic approval takes effect the day after its period
      ends, so on day 31 of a 30-day process.

  - kind: reminder
    citation: ORC 4927.17(A)
    read: whole
    edition: effective 2019-03-20
    binds: {services: [local, interexchange]}
    says: >-
      Customers get 15 days' notice of a material change to a tariffed retail service, with two exceptions. This is not
      a filing period.

  - kind: exemption
    citation: ORC 4905.30(B) and OAC 4901:1-6-11(A)
    read: excerpt
    edition: effective 2024-09-29
    binds: {services: [local, interexchange], unless: listed-service}
    tariffing: forbidden
    remark: >-
      Only basic local service, carrier access, 9-1-1, N-1-1, poles and conduit, payphone lines, presubscription, inmate
      operator service and relay are tariffed.

  - kind: required-parts
    citation: OAC 4901:1-6-11(B)
    read: excerpt
    edition: effective 2024-09-29
    binds: {services: telephone}
    parts: [title-page, contents]

  - kind: page-elements
    citation: OAC 4901:1-6-11(B)
    read: excerpt
    edition: effective 2024-09-29
    binds: {services: telephone}
    elements: [issued, effective]
    remark: The issue date is the day of filing.

  - kind: rate-cap
    citation: OAC 4901:1-7-03
    read: excerpt
    edition: undated copy
    binds: {services: [local, access]}
    charge: pic-change-electronic
    max: "1.25"
    remark: The cap is for intraLATA changes, and a cost-based rate may be set instead.

  - kind: rate-cap
    citation: OAC 4901:1-7-03
    read: excerpt
    edition: undated copy
    binds: {services: [local, access]}
    charge: pic-change-manual
    max: "5.50"
    remark: The cap is for intraLATA changes, and a cost-based rate may be set instead.

  # That the rule is for water is inferred from its chapter.
  - kind: payment-period
    citation: OAC 4901:1-15-26
    read: whole
    edition: copy of 2012
    binds: {services: water}
    days: 14

  - kind: reminder
    citation: ORC 1319.16
    read: whole
    edition: copy of 2024-08-15
    says: >-
      A collection agency may charge at most $30 or 10% for a returned check, plus bank fees. This does not limit a
      utility's own fee.
