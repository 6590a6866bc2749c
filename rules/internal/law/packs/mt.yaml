version: 1
name: Montana
jurisdiction: MT
entries:
  - kind: approval
    citation: MCA 69-3-302
    read: whole
    edition: 2017 code
    binds: {services: [telephone, electric, gas, water]}
    advisory: true
    remark: A change takes effect on approval, or after 9 months.

  - kind: rate-cap
    citation: Montana law on returned checks
    read: secondary
    edition: a payment processor's undated table
    charge: returned-check
    max: "30.00"
