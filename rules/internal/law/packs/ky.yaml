version: 1
name: Kentucky
jurisdiction: KY
entries:
  # Nonbasic telephone service is exempt (KRS 278.544), so this binds other utilities only.
  - kind: notice-period
    citation: KRS 278.180
    edition: copy of 2022-10
    binds: {services: [electric, gas, water], changes: [increase, reduction]}
    days: 30
    advisory: true
    remark: The commission may allow 20 days, or less for a reduction.
