version: 1
name: Iowa
jurisdiction: IA
facts:
  rate-regulated: the commission regulates the utility's rates
entries:
  - kind: approval
    citation: Iowa Code 476.6
    edition: code of 2024
    read: excerpt
    binds: {services: [electric, gas, water], if: rate-regulated}
    advisory: true
    remark: The commission approves the filing or dockets it within 30 days.

  - kind: exemption
    citation: Iowa Code 476.4
    edition: code of 2024
    read: excerpt
    from: 2015-01-01
    binds: {services: [local, interexchange]}
    tariffing: optional
    remark: Tariffs are filed for wholesale service only.

  # Chapter 20, on electric service, was proposed for replacement in ARC 8879C.
  - kind: symbol-table
    citation: 199 IAC 19.2, 20.2(3), 21.2(2)
    edition: copy of 2024
    read: excerpt
    binds: {services: [electric, gas, water]}
    symbols: {C: changed, D: discontinued, I: increase, N: new, R: reduction, T: text}

  - kind: required-parts
    citation: 199 IAC 19.2, 20.2(3), 21.2(2)
    edition: copy of 2024
    read: excerpt
    binds: {services: [electric, gas, water]}
    parts: [title-page]

  - kind: page-elements
    citation: 199 IAC 19.2, 21.2(2)
    edition: copy of 2024
    read: excerpt
    binds: {services: [gas, water]}
    elements: [carrier, sheet-number, issued, officer]

  - kind: left-blank
    citation: 199 IAC 19.2
    edition: copy of 2024
    read: excerpt
    binds: {services: gas, if: rate-regulated}
    dates: [effective]

  - kind: rate-cap
    citation: Iowa Code 554.3512
    edition: code of 2024
    read: whole
    charge: returned-check
    max: "30.00"
    advisory: true
    remark: The fee must be posted, or stated on the bill.
