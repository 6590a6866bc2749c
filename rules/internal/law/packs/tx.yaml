version: 1
name: Texas
jurisdiction: TX
facts:
  dominant: the carrier is dominant
  elected-deregulation: the carrier is a deregulated or an exempt one
entries:
  - kind: notice-period
    citation: 16 TAC 22.243(a)
    read: excerpt
    edition: undated copy
    binds: {services: electric, changes: [increase, reduction]}
    days: 35
    advisory: true

  - kind: notice-period
    citation: 16 TAC 22.243(a)
    read: excerpt
    edition: undated copy
    binds: {services: telephone, changes: [increase, reduction], if: dominant}
    days: 35
    advisory: true

  - kind: notice-period
    citation: Tex. Util. Code 104.102
    read: recalled
    binds: {services: gas, changes: [increase, reduction]}
    days: 35

  - kind: exemption
    citation: 16 TAC chapter 26
    read: recalled
    binds: {services: telephone, unless: dominant}
    tariffing: optional
    remark: Nondominant carriers need not file tariffs.

  - kind: reminder
    citation: 16 TAC 26.207(d)(2)
    read: excerpt
    edition: copy of 2025-03-28
    binds: {services: telephone, if: dominant}
    says: Each revision has a cover page that lists the revised pages and describes each change.

  # The copy ends after E, so the other letters are in an entry of their own.
  - kind: symbol-table
    citation: 16 TAC 25.241(f)
    read: excerpt
    edition: copy of 2025-03-28
    binds: {services: electric}
    symbols: {C: changed, D: discontinued, E: correction}

  - kind: symbol-table
    citation: 16 TAC 25.241(f)
    read: recalled
    binds: {services: electric}
    symbols: {I: increase, M: moved, N: new, R: reduction, T: text}

  - kind: symbol-table
    citation: 16 TAC 26.207
    read: recalled
    binds: {services: telephone, if: dominant}
    symbols: {C: changed, D: discontinued, E: correction, I: increase, M: moved, N: new, R: reduction, T: text}

  - kind: rate-cap
    citation: Tex. Bus. & Com. Code 3.506(b)
    read: whole
    edition: copy made after 2019
    charge: returned-check
    max: "30.00"
    advisory: true
    remark: Other remedies by contract or statute remain.

  - kind: payment-period
    citation: 16 TAC 26.27
    read: excerpt
    edition: copy of 2025-03-28
    binds: {services: [local, interexchange], unless: elected-deregulation}
    days: 16
    remark: The days run from the issue of the bill.

  - kind: reminder
    citation: 16 TAC 26.27
    read: excerpt
    edition: copy of 2025-03-28
    binds: {services: [local, interexchange], unless: elected-deregulation}
    says: No late fee may be charged to the state.

  - kind: payment-period
    citation: 16 TAC 25.28
    read: excerpt
    edition: copy of 2025-03-28
    binds: {services: electric}
    days: 16

  - kind: rate-cap
    citation: 16 TAC 25.28
    read: excerpt
    edition: copy of 2025-03-28
    binds: {services: electric, customers: business}
    charge: late-fee
    max: 5%
    per: once

  - kind: payment-period
    citation: 16 TAC 24.165
    read: excerpt
    edition: undated copy
    binds: {services: water}
    days: 16

  - kind: rate-cap
    citation: 16 TAC 24.165
    read: excerpt
    edition: undated copy
    binds: {services: water}
    charge: late-fee
    max: "5.00"
    or_percent: 10%
    per: once
