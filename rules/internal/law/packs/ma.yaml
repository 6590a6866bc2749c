version: 1
name: Massachusetts
jurisdiction: MA
entries:
  - kind: notice-period
    citation: Mass. Gen. Laws c. 159, s. 19
    read: recalled
    binds: {services: telephone}
    days: 30

  - kind: exemption
    citation: Mass. Gen. Laws c. 159, s. 19
    edition: undated copy
    read: excerpt
    binds: {services: telephone}
    tariffing: required
    remark: A common carrier files its rates and terms. What the department has since excused was not read.

  - kind: rate-cap
    citation: Massachusetts law on returned checks
    edition: a payment processor's undated table
    read: secondary
    charge: returned-check
    max: "25.00"
