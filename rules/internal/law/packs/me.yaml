version: 1
name: Maine
jurisdiction: ME
facts:
  rate-regulated: the commission regulates the carrier's rates
entries:
  - kind: notice-period
    citation: 35-A M.R.S. 307(2)
    edition: copy of 2023
    read: excerpt
    binds: {services: [electric, gas, water]}
    days: 30
    advisory: true

  # Whether telephone carriers are exempt was not read, so one is bound only if its rates are regulated.
  - kind: notice-period
    citation: 35-A M.R.S. 307(2)
    edition: copy of 2023
    read: excerpt
    binds: {services: telephone, if: rate-regulated}
    days: 30
    advisory: true

  - kind: rate-cap
    citation: Maine law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "25.00"
