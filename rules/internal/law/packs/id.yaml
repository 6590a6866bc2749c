version: 1
name: Idaho
jurisdiction: ID
facts:
  elected-deregulation: the incumbent has elected to take the service out of Title 61
  price-regulated: the commission has set maximum rates for the incumbent's basic service
entries:
  - kind: notice-period
    citation: Idaho Code 61-307
    edition: Idaho Code, release 70 of 2020
    read: whole
    binds: {services: [electric, gas, water]}
    days: 30
    advisory: true
    remark: The commission may order otherwise.

  # Inferred from 62-604 and 62-622(1), by which an incumbent leaves Title 61.
  - kind: notice-period
    citation: Idaho Code 61-307
    edition: Idaho Code, release 70 of 2020
    read: whole
    binds: {services: [local, access], classes: incumbent, unless: [elected-deregulation, price-regulated]}
    days: 30
    advisory: true
    remark: The commission may order otherwise.

  - kind: notice-period
    citation: Idaho Code 62-606(1)
    edition: Idaho Code, release 70 of 2020
    read: whole
    binds: {services: [interexchange, access], changes: [increase, terms, new, text, correction]}
    days: 10
    advisory: true
    remark: A nonrecurring service quoted at the time of order needs no notice.

  - kind: notice-period
    citation: Idaho Code 62-622
    edition: Idaho Code, release 70 of 2020
    read: whole
    binds: {services: local, changes: [increase, terms, text, correction]}
    days: 10
    advisory: true
    remark: A nonrecurring service quoted at the time of order needs no notice.

  - kind: notice-period
    citation: Idaho Code 62-606(1) and 62-622
    edition: Idaho Code, release 70 of 2020
    read: whole
    binds: {services: telephone, changes: reduction}
    days: 0
    advisory: true

  - kind: notice-period
    citation: Idaho Code 62-622
    edition: Idaho Code, release 70 of 2020
    read: whole
    binds: {services: local, changes: new}
    days: 0
    advisory: true

  - kind: exemption
    citation: Idaho Code 62-606, 62-622
    edition: Idaho Code, release 70 of 2020
    read: whole
    binds: {services: [local, interexchange], customers: business}
    tariffing: optional
    remark: Services to business need not be filed.

  - kind: reminder
    citation: Idaho Code 61-307
    edition: Idaho Code, release 70 of 2020
    read: whole
    binds: {services: [electric, gas, water]}
    says: Each changed item is flagged with a character that the commission designates.

  - kind: reminder
    citation: IDAPA 31.01.01.132
    edition: copy of 2024-09-02
    read: whole
    binds: {services: [telephone, electric, gas, water]}
    says: A tariff is filed as a searchable PDF, or as an original and two copies.

  - kind: reminder
    citation: IDAPA 31.01.01.131, .133, .134
    read: recalled
    binds: {services: [telephone, electric, gas, water]}
    says: Each page leaves a blank space for the commission's stamp. A tariff advice takes 30 days.

  - kind: reminder
    citation: IDAPA 31.41.01.104, .201, .303
    edition: copy of 2024-09-02
    read: excerpt
    binds: {services: local}
    says: >-
      Deposits earn interest at a rate set each year. Residential and small-business bills show their dates of issue
      and payment. Ending service takes written notice 7 days ahead, and an attempt at contact 24 hours ahead.

  - kind: reminder
    citation: IDAPA 31.41.01.100 to .103
    read: recalled
    binds: {services: local}
    says: A deposit is at most two months of local service charges.

  - kind: rate-cap
    citation: Idaho Code 28-22-105
    edition: Idaho Code, release 70 of 2020
    read: whole
    charge: returned-check
    max: "20.00"
    advisory: true
