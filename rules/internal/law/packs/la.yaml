version: 1
name: Louisiana
jurisdiction: LA
entries:
  - kind: rate-cap
    citation: Louisiana law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "25.00"
    or_percent: 5%
