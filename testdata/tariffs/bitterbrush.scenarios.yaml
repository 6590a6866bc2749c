# Bitterbrush is an invented carrier. Each charge was worked out by hand from its tariff.
version: 1
tariff: bitterbrush.md
scenarios:
  # The table's price.
  - name: A residence line alone
    plan: group 2 residence
    bill: {}
    total: 16.80
  # 33.75 + 2.40 + 5.70
  - name: A business line with two features
    plan: group 3 business
    bill: {}
    set: {add: [call waiting, caller identification]}
    total: 41.85
  # 12/30 of 29.10 = 11.64, and of 1.95 = 0.78; then 4.00 + 18.00 + 32.00 once
  - name: A new business customer's first twelve days
    plan: group 2 business
    bill: {days: 12}
    set: {add: [call forwarding monthly, call forwarding nonrecurring, service order, line connection]}
    total: 66.42
  # 19.50 - 5.25
  - name: Lifeline for voice
    plan: group 3 residential
    bill: {}
    set: {add: lifeline voice}
    total: 14.25
  # 9.25 + 25.00 is more than the line's 14.20, which falls to nothing. Call waiting is still 2.40.
  - name: Lifeline on Tribal lands
    plan: group 1 residence
    bill: {}
    set: {add: [lifeline broadband, tribal, call waiting]}
    total: 2.40
  # 10/30 of 16.80 = 5.60, less 10/30 of 9.25 = 3.08, and 12.00 once
  - name: Ten days of Lifeline
    plan: group 2 residence
    bill: {days: 10}
    set: {add: [lifeline broadband, service order]}
    total: 14.52
  # 23 hours is under the threshold of 24.
  - name: An outage too short for a credit
    plan: group 3 business
    outage: 23h
    total: 0.00
  # 2 days and 13 hours count as 3 days: 3/30 of 29.10
  - name: An outage that ends in a major fraction
    plan: group 2 business
    outage: 61h
    total: 2.91
  # 2 days and 12 hours count as 2 days: 2/30 of 29.10
  - name: An outage that ends in half a day
    plan: group 2 business
    outage: 60h
    total: 1.94
  # 2/30 of 14.20 = 0.947, which is under a dollar.
  - name: A credit too small to give
    plan: group 1 residence
    outage: 48h
    total: 0.00
  # 35/30 of 19.50 is more than the month's charge.
  - name: An outage of five weeks
    plan: group 3 residence
    outage: 840h
    total: 19.50
  # 1.000329^20 - 1 = 0.00658 + 190 x 0.000329^2 + ... = 0.0066006; times 2,500 = 16.5015
  - name: A balance twenty days late
    late: 2500
    days_late: 20
    total: 16.50
