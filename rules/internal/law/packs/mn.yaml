version: 1
name: Minnesota
jurisdiction: MN
facts:
  rate-regulated: the commission regulates the carrier's rates
entries:
  - kind: notice-period
    citation: Minn. Stat. 216B.16, subd. 1
    edition: edition of 2007
    read: excerpt
    binds: {services: [electric, gas], changes: [increase, reduction]}
    days: 60
    advisory: true

  - kind: notice-period
    citation: Minn. Stat. 237.075, subd. 1
    edition: undated copy
    read: excerpt
    binds: {services: telephone, changes: [increase, reduction], if: rate-regulated}
    days: 60
    advisory: true

  - kind: notice-period
    citation: Minn. Stat. 237.63, subd. 2
    edition: edition of 1998
    read: excerpt
    binds: {services: telephone, changes: [text, correction], only: true, if: rate-regulated}
    days: 1
    advisory: true

  - kind: rate-cap
    citation: Minn. R. 7820.5500
    read: recalled
    binds: {services: [electric, gas]}
    charge: late-fee
    max: 1.5%
    per: month

  - kind: rate-cap
    citation: Minnesota law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "30.00"
