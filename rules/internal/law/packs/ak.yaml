version: 1
name: Alaska
jurisdiction: AK
entries:
  - kind: notice-period
    citation: AS 42.05.411(a)
    edition: copy of 2022-06
    binds: {services: [telephone, electric, gas, water]}
    days: 45
    advisory: true
    remark: The commission may allow less for good cause.

  - kind: required-parts
    citation: 3 AAC 48.360(a)
    edition: copy of 2022-04-06, read in part
    binds: {services: [telephone, electric, gas, water]}
    parts: [title-page, contents, rates]
