# Quillwort is an invented carrier. Each charge is worked out by hand in its comment.
version: 1
tariff: quillwort.md
scenarios:
  # 66 seconds: 0.10 + 6 x 0.016 = 0.196, rounded up
  - name: A day call in the first band
    plan: Heron
    call: {seconds: 61, miles: 8, start: "2026-06-02 10:00"}
    total: 0.20
  # 126 seconds: 0.09 + 16 x 0.015
  - name: An evening call in the second band
    plan: Heron
    call: {seconds: 125, miles: 15, start: "2026-06-02 19:00"}
    total: 0.33
  # 30 seconds: 0.085, rounded up
  - name: A short Saturday call in the open band
    plan: Heron
    call: {seconds: 10, miles: 40, start: "2026-06-06 12:00"}
    total: 0.09
  # 0.12 + 5 x 0.02 by day, then 10 x 0.015
  - name: A call that runs into the evening
    plan: Heron
    call: {seconds: 120, miles: 11, start: "2026-06-02 16:59"}
    total: 0.37
  # (30 x 30 + 40 x 40) / 10 = 250, whose root rounds up to 16 miles: 0.12
  - name: A distance from coordinates
    plan: Heron
    call: {seconds: 30, from: "5000,1400", to: "5030,1440", start: "2026-06-02 10:00"}
    total: 0.12
  # At the evening rate: 0.08 + 5 x 0.012
  - name: Christmas morning
    plan: Heron
    call: {seconds: 60, miles: 10, start: "2026-12-25 10:00"}
    total: 0.14
  # 120 seconds: 0.21 + 2 x 0.14
  - name: An InterLATA call, chosen by its kind
    plan: Bittern
    call: {seconds: 100, kind: InterLATA}
    total: 0.49
  # 90 seconds: 0.18 + 0.11
  - name: An IntraLATA call, chosen by the plan's words
    plan: Bittern IntraLATA
    call: {seconds: 61}
    total: 0.29
  # 0.49 + 0.29 + 4.95
  - name: Calls of both kinds share one monthly charge
    plan: Bittern
    bill: {calls: [{seconds: 100, kind: InterLATA}, {seconds: 61, kind: IntraLATA}]}
    total: 5.73
  # 4 minutes: 0.08 + 3 x 0.04
  - name: A call to the second zone
    plan: Plover
    call: {seconds: 181, kind: Zone 2}
    total: 0.20
  # 3 units of time and 2 for the call: 5 x 0.25
  - name: A prepaid call
    plan: Bronze
    call: {seconds: 130}
    total: 1.25
  # 3 x 0.19 + 0.65
  - name: A prepaid call from a payphone
    plan: Gold
    call: {seconds: 60, kind: payphone}
    total: 1.22
  # 3 x 0.12 + 0.50
  - name: Half-minute units and a surcharge
    plan: Traveler
    call: {seconds: 61}
    total: 0.86
  # (3 + 4) x 0.12 + 0.50
  - name: Units for a payphone
    plan: Traveler
    call: {seconds: 61, kind: payphone}
    total: 1.34
  # No time, and so no surcharge
  - name: An unanswered call
    plan: Traveler
    call: {seconds: 45, unanswered: true}
    total: 0.00
