version: 1
name: New York
jurisdiction: NY
facts:
  basic-service: the filing is for basic local service
entries:
  - kind: notice-period
    citation: N.Y. Pub. Serv. Law 66(12)
    read: recalled
    binds: {services: [electric, gas]}
    days: 30

  - kind: notice-period
    citation: N.Y. Pub. Serv. Law 92(2)
    read: recalled
    binds: {services: access}
    days: 30

  - kind: notice-period
    citation: N.Y. Pub. Serv. Law 92(2)
    read: recalled
    binds: {services: local, if: basic-service}
    days: 30

  - kind: notice-period
    citation: N.Y. Pub. Serv. Law 92(2)
    read: recalled
    binds: {services: [local, interexchange], unless: basic-service}
    days: 10
    counting: business

  - kind: exemption
    citation: N.Y. Pub. Serv. Law 92-g
    read: excerpt
    edition: copy of 2014
    binds: {services: [local, interexchange], unless: basic-service}
    tariffing: optional
    remark: >-
      Non-basic retail services may be posted on the web instead, and withdrawn from the tariff on 30 days' notice.
      Basic, access and wholesale services stay in it.

  - kind: reminder
    citation: 16 NYCRR 720-8.1
    read: whole
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    says: A change is advertised weekly for 4 weeks before it takes effect, unless that is waived.

  - kind: reminder
    citation: 16 NYCRR 720-5.5
    read: whole
    edition: undated copy
    binds: {services: [telephone, electric, gas, water]}
    says: >-
      A leaf that an order affects is marked SUSPENDED, VACATED or POSTPONED, so its printed effective date may not be
      the real one.

  - kind: rate-cap
    citation: N.Y. Gen. Oblig. Law 5-328(2)
    read: excerpt
    edition: 2021 code
    binds: {customers: residential}
    charge: returned-check
    max: "20.00"
    advisory: true
    remark: The limit is for consumer transactions.

  - kind: reminder
    citation: 16 NYCRR 271.3
    read: whole
    edition: copy of 2024-03-27
    binds: {services: gas}
    says: A one-time late fee is at most 10% of the first $10 of the bill and 3% of the rest.

  - kind: rate-cap
    citation: 16 NYCRR 11.15
    read: recalled
    binds: {services: [electric, gas], customers: residential}
    charge: late-fee
    max: 1.5%
    per: month

  - kind: late-fee-period
    citation: 16 NYCRR 11.15
    read: recalled
    binds: {services: [electric, gas], customers: residential}
    days: 20
