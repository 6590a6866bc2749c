version: 1
name: FCC notice
jurisdiction: US
agency: fcc
facts:
  new-service: the new matter is a new service, and not a new regulation
  dominant: the carrier is dominant for this service
# Informational tariffs are outside subpart F (47 CFR 61.51). Incumbents are taken to file on the streamlined terms.
entries:
  - kind: notice-period
    citation: 47 CFR 61.58(f)
    edition: eCFR, as amended 2011-07-20
    read: whole
    binds: {services: telephone, classes: competitive, unless: informational}
    days: 1

  - kind: notice-period
    citation: 47 CFR 61.58(a)(2)(i)
    edition: eCFR, as amended 2011-07-20
    read: whole
    binds: {services: telephone, classes: incumbent, unless: informational}
    days: 15

  - kind: notice-period
    citation: 47 CFR 61.58(a)(2)(i)
    edition: eCFR, as amended 2011-07-20
    read: whole
    binds: {services: telephone, classes: incumbent, changes: reduction, only: true, unless: informational}
    days: 7

  - kind: notice-period
    citation: 47 CFR 61.58(a)(3)
    edition: eCFR, as amended 2011-07-20
    read: whole
    binds: {services: telephone, classes: incumbent, changes: correction, only: true, unless: informational}
    days: 3

  - kind: notice-period
    citation: 47 CFR 61.58(b)
    edition: eCFR, as amended 2011-07-20
    read: whole
    binds: {services: telephone, classes: price-cap, changes: new-service, only: true, unless: informational}
    days: 1

  - kind: least-in-effect
    citation: 47 CFR 61.59
    edition: eCFR, as amended 2011-07-20
    read: whole
    binds: {services: telephone, classes: incumbent, if: dominant, unless: informational}
    days: 30
