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

  - kind: payment-period
    citation: 170 IAC 4-1-13(c), 5-1-13(B)
    edition: copy of 2024-09-18
    read: excerpt
    binds: {services: [electric, gas]}
    days: 17

  - kind: reminder
    citation: 170 IAC 4-1-13(c), 5-1-13(B)
    edition: copy of 2024-09-18
    read: excerpt
    binds: {services: [electric, gas]}
    says: A late fee is at most 10% of the first $3 and 3% of the rest.

  - kind: rate-cap
    citation: Indiana law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "20.00"
    remark: Another table gives a different amount.
