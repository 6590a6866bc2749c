version: 1
name: FCC access charges
jurisdiction: US
agency: fcc
entries:
  # The Part 51 caps reach state access tariffs too (51.905(b)(2)). A competitive carrier follows its incumbent
  # within 15 days, so its caps here are the loosest that any incumbent has.
  - kind: rate-cap
    citation: 47 CFR 51.907(f)
    edition: eCFR, text of 2020-11
    read: whole
    from: 2016-07-01
    until: 2017-06-30
    binds: {services: access, classes: price-cap, states: true}
    charge: terminating-end-office
    max: "0.0007"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.907(g)(1)
    edition: eCFR, text of 2020-11
    read: whole
    from: 2017-07-01
    binds: {services: access, classes: price-cap, states: true}
    charge: terminating-end-office
    max: "0"

  # Terminating tandem transport is capped only where the terminating carrier or an affiliate owns the tandem.
  - kind: rate-cap
    citation: 47 CFR 51.907(g)(2)
    edition: eCFR, text of 2020-11
    read: excerpt
    from: 2017-07-01
    until: 2018-06-30
    binds: {services: access, classes: price-cap, states: true}
    charge: terminating-own-tandem
    max: "0.0007"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.907(h)
    edition: eCFR, text of 2020-11
    read: excerpt
    from: 2018-07-01
    binds: {services: access, classes: price-cap, states: true}
    charge: terminating-own-tandem
    max: "0"

  - kind: rate-cap
    citation: 47 CFR 51.909(f)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2016-07-01
    until: 2017-06-30
    binds: {services: access, classes: rate-of-return, states: true}
    charge: terminating-end-office
    max: "0.005"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.909(g)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2017-07-01
    until: 2018-06-30
    binds: {services: access, classes: rate-of-return, states: true}
    charge: terminating-end-office
    max: "0.003567"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.909(h)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2018-07-01
    until: 2019-06-30
    binds: {services: access, classes: rate-of-return, states: true}
    charge: terminating-end-office
    max: "0.002134"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.909(i)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2019-07-01
    until: 2020-06-30
    binds: {services: access, classes: rate-of-return, states: true}
    charge: terminating-end-office
    max: "0.0007"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.909(j)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2020-07-01
    binds: {services: access, classes: rate-of-return, states: true}
    charge: terminating-end-office
    max: "0"

  - kind: rate-cap
    citation: 47 CFR 51.911(c), with 51.909(f)
    edition: eCFR, text of 2020-11
    read: whole
    from: 2016-07-16
    until: 2017-07-15
    binds: {services: access, classes: competitive, states: true}
    charge: terminating-end-office
    max: "0.005"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.911(c), with 51.909(g)
    edition: eCFR, text of 2020-11
    read: whole
    from: 2017-07-16
    until: 2018-07-15
    binds: {services: access, classes: competitive, states: true}
    charge: terminating-end-office
    max: "0.003567"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.911(c), with 51.909(h)
    edition: eCFR, text of 2020-11
    read: whole
    from: 2018-07-16
    until: 2019-07-15
    binds: {services: access, classes: competitive, states: true}
    charge: terminating-end-office
    max: "0.002134"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.911(c), with 51.909(i)
    edition: eCFR, text of 2020-11
    read: whole
    from: 2019-07-16
    until: 2020-07-15
    binds: {services: access, classes: competitive, states: true}
    charge: terminating-end-office
    max: "0.0007"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.911(c), with 51.909(j)
    edition: eCFR, text of 2020-11
    read: whole
    from: 2020-07-16
    binds: {services: access, classes: competitive, states: true}
    charge: terminating-end-office
    max: "0"

  - kind: rate-cap
    citation: 47 CFR 51.909(o)(1)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2023-07-01
    binds: {services: access, classes: rate-of-return, states: true}
    charge: 8yy-end-office
    max: "0"

  - kind: rate-cap
    citation: 47 CFR 51.907(k)
    edition: FCC public notice DA 23-415
    read: whole
    from: 2023-07-01
    binds: {services: access, classes: price-cap, states: true}
    charge: 8yy-end-office
    max: "0"

  - kind: rate-cap
    citation: 47 CFR 51.911(c), with 51.907(k) and 51.909(o)(1)
    edition: FCC public notice DA 23-415
    read: whole
    from: 2023-07-18
    binds: {services: access, classes: competitive, states: true}
    charge: 8yy-end-office
    max: "0"

  - kind: rate-cap
    citation: 47 CFR 51.909(m)(3)-(5)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2021-07-01
    binds: {services: access, classes: rate-of-return, states: true}
    charge: 8yy-tandem
    max: "0.001"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.907(i) and FCC 20-143
    read: recalled
    from: 2021-07-01
    binds: {services: access, classes: [price-cap, competitive], states: true}
    charge: 8yy-tandem
    max: "0.001"
    sum: true

  - kind: rate-cap
    citation: 47 CFR 51.909(m)(6)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2021-07-01
    until: 2022-06-30
    binds: {services: access, classes: rate-of-return, states: true}
    charge: 8yy-query
    max: "0.004248"

  - kind: rate-cap
    citation: 47 CFR 51.909(n)(2)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2022-07-01
    until: 2023-06-30
    binds: {services: access, classes: rate-of-return, states: true}
    charge: 8yy-query
    max: "0.002224"

  - kind: rate-cap
    citation: 47 CFR 51.909(o)(2)
    edition: eCFR, text of 2024-04
    read: whole
    from: 2023-07-01
    binds: {services: access, classes: rate-of-return, states: true}
    charge: 8yy-query
    max: "0.0002"

  - kind: rate-cap
    citation: 47 CFR 51.907(i)
    read: recalled
    from: 2021-07-01
    until: 2022-06-30
    binds: {services: access, classes: price-cap, states: true}
    charge: 8yy-query
    max: "0.004248"

  - kind: rate-cap
    citation: 47 CFR 51.907(j)
    read: recalled
    from: 2022-07-01
    until: 2023-06-30
    binds: {services: access, classes: price-cap, states: true}
    charge: 8yy-query
    max: "0.002224"

  - kind: rate-cap
    citation: 47 CFR 51.907(k)
    edition: FCC public notice DA 23-415
    read: whole
    from: 2023-07-01
    binds: {services: access, classes: price-cap, states: true}
    charge: 8yy-query
    max: "0.0002"

  - kind: rate-cap
    citation: 47 CFR 51.911(e)
    read: recalled
    from: 2021-07-01
    until: 2022-07-17
    binds: {services: access, classes: competitive, states: true}
    charge: 8yy-query
    max: "0.004248"

  - kind: rate-cap
    citation: 47 CFR 51.911(e), with 51.907(j)
    read: recalled
    from: 2022-07-18
    until: 2023-07-17
    binds: {services: access, classes: competitive, states: true}
    charge: 8yy-query
    max: "0.002224"

  - kind: rate-cap
    citation: 47 CFR 51.911(e), with 51.907(k) and 51.909(o)(2)
    edition: FCC public notice DA 23-415
    read: whole
    from: 2023-07-18
    binds: {services: access, classes: competitive, states: true}
    charge: 8yy-query
    max: "0.0002"

  - kind: benchmark
    citation: 47 CFR 61.26(b), (c) and 51.911(c), (e)
    edition: eCFR, texts of 2019-10 and 2020-11
    read: whole
    from: 2013-07-01
    binds: {services: access, classes: competitive, states: true}
    advisory: true
    remark: The legal test also counts fixed charges, and a rural carrier may have a higher benchmark.
