version: 1
name: Indiana
jurisdiction: IN
entries:
  - kind: notice-period
    citation: Ind. Code 8-1-2-42
    read: recalled
    binds: {services: [electric, gas, water]}
    days: 30

  - kind: exemption
    citation: Indiana law on telephone deregulation
    read: recalled
    binds: {services: [local, interexchange]}
    tariffing: unregulated
    remark: Retail telephone service is deregulated.

  - kind: rate-cap
    citation: Indiana law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "20.00"
    remark: Another table gives a different amount.
