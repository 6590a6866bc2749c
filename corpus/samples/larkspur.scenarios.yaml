# What the invented Larkspur tariff should charge. Run it with: tariffcheck test corpus/samples
version: 1
tariff: larkspur-2026.md
scenarios:
  - name: A business call just over a minute
    plan: Summit InterLATA
    call: {seconds: 61}
    unrounded: 0.0825
    total: 0.09
  - name: Half a month at home, with a new account
    plan: Meadow IntraLATA
    bill:
      days: 15
      calls: [{seconds: 61}, {seconds: "0:10:00"}]
    set: {add: New account}
    total: 19.06
  - name: The late fee on a large balance
    late: 1000
    total: 15.00
  - name: Nine hours out of service
    plan: Summit InterLATA
    outage: 9h
    total: 0.15
