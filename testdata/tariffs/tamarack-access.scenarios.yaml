# Tamarack Bell is an invented carrier. Each charge is worked out by hand from its tariff.
#
# An originating minute at the end office costs, in common line, switching and information surcharge:
#   premium      0.002  + 0.008  + 0.02 / 100  = 0.0102
#   non-premium  0.0009 + 0.0036 + 0.009 / 100 = 0.00459
version: 1
tariff: tamarack-access.md
scenarios:
  - name: Direct to the end office, where zones make no difference
    access: {minutes: 100000, piu: 100, direction: originating, direct: true}
    total: 1020.00 # 100,000 x 0.0102
  - name: The interstate share
    access: {minutes: 100000, piu: 80, direction: originating, direct: true}
    total: 816.00 # 80,000 x 0.0102
  - name: The default PIU
    access: {minutes: 50000, direction: originating, direct: true}
    total: 306.00 # 30,000 x 0.0102
  - name: Intrastate VoIP minutes take interstate rates
    access: {minutes: 100000, piu: 50, pvu_a: 40, pvu_b: 10, direction: originating, direct: true}
    total: 744.60 # PVU 46%; (50,000 + 23,000) x 0.0102
  - name: Non-premium
    access: {minutes: 20000, piu: 100, direction: originating, direct: true, non_premium: true}
    total: 91.80 # 20,000 x 0.00459
  - name: Zone 1, at the top of the first band
    access: {minutes: 100000, piu: 100, direction: originating, territory: Zone 1, miles: 8, terminations: 2}
    total: 1204.00 # 0.0102 + 0.0001 + 8 x 0.00003 + 2 x 0.0002 + 0.0011 = 0.01204
  - name: Zone 2, in the second band, with one termination
    access: {minutes: 100000, piu: 100, direction: originating, territory: Zone 2, miles: 9, terminations: 1}
    total: 1213.00 # 0.0102 + 0.00015 + 9 x 0.00002 + 0.0003 + 0.0013 = 0.01213
  - name: Zone 3, in the open band
    access: {minutes: 12345, piu: 70, direction: originating, territory: Zone 3, miles: 40, terminations: 2}
    unrounded: 115.364025 # 8,641.5 x (0.0102 + 0.00025 + 40 x 0.00001 + 2 x 0.00045 + 0.0016 = 0.01335)
    total: 115.36
  - name: Toll free through the tandem, with queries
    access: {minutes: 40000, queries: 9000, piu: 100, direction: originating, toll_free: true, miles: 12}
    total: 41.80 # 40,000 x 0.001 + 9,000 x 0.0002
  - name: The interstate share of the queries
    access: {minutes: 40000, queries: 9000, piu: 25, direction: originating, toll_free: true, direct: true}
    total: 0.45 # 2,250 x 0.0002
  - name: Terminating minutes are free
    access: {minutes: 75000, piu: 100, direction: terminating, direct: true}
    total: 0.00
