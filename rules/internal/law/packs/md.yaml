version: 1
name: Maryland
jurisdiction: MD
facts:
  rate-regulated: the commission regulates the carrier's rates
entries:
  - kind: notice-period
    citation: Md. Code, Pub. Util. 4-203(a)
    edition: copy of 2014-01
    read: whole
    binds: {services: [electric, gas, water], changes: [increase, reduction, new-service]}
    days: 30
    advisory: true

  # Whether telephone carriers are exempt was not read, so one is bound only if its rates are regulated.
  - kind: notice-period
    citation: Md. Code, Pub. Util. 4-203(a)
    edition: copy of 2014-01
    read: whole
    binds: {services: telephone, changes: [increase, reduction, new-service], if: rate-regulated}
    days: 30
    advisory: true

  - kind: rate-cap
    citation: Md. Code, Commercial Law article
    edition: copy of 2014-01
    read: excerpt
    charge: returned-check
    max: "35.00"
    advisory: true
    remark: The fee follows a notice of dishonor.
