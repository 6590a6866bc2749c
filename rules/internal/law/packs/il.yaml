version: 1
name: Illinois
jurisdiction: IL
facts:
  competitive-service: the service is competitive, and not among the few that must still be tariffed
entries:
  - kind: notice-period
    citation: 220 ILCS 5/9-201(a)
    edition: undated copy
    read: excerpt
    binds: {services: [telephone, electric, gas, water]}
    days: 45
    advisory: true

  - kind: exemption
    citation: 220 ILCS 5/13-501, 13-503
    edition: undated copy
    read: excerpt
    until: 2029-12-31
    binds: {services: telephone, if: competitive-service}
    tariffing: optional
    exempts: [notice-period]
    remark: The service may be offered on the carrier's website in place of a tariff.

  - kind: reminder
    citation: 83 Ill. Adm. Code 255.30
    edition: undated copy
    read: excerpt
    binds: {services: [telephone, electric, gas, water]}
    says: >-
      Schedules take an "Ill. C. C. No." in sequence, and inserted pages take decimals. Any marks will do if the
      schedule explains them.

  - kind: payment-period
    citation: 83 Ill. Adm. Code 735.160(a)
    edition: undated copy
    read: excerpt
    binds: {services: local}
    days: 21

  - kind: rate-cap
    citation: 810 ILCS 5/3-806
    edition: undated copy
    read: whole
    charge: returned-check
    max: "25.00"
    advisory: true
    remark: Higher costs of collection may be recovered after a demand by certified mail.
