# Bitterbrush is an invented carrier. Each charge was worked out by hand from its tariff.
version: 1
tariff: bitterbrush.md
scenarios:
  # 23 hours is under the threshold of 24.
  - name: An outage too short for a credit
    outage: 23h
    set: {monthly: 33.75}
    total: 0.00
