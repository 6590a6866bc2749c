version: 1
name: FCC form of tariffs
jurisdiction: US
agency: fcc
entries:
  # Part 61 governs FCC tariffs only. Nondominant carriers had form rules of their own until late 2011.
  - kind: required-parts
    citation: 47 CFR 61.54(a), (c), (e)
    edition: eCFR, as amended 2019-11-26
    from: 2011-11-17
    binds: {services: telephone}
    parts: [title-page, check-sheet, contents, carriers, symbols, application, definitions, rates]
    ordered: true
    remark: A very small tariff may omit its table of contents.

  - kind: page-elements
    citation: 47 CFR 61.52(a) and 61.54(c)(3)(ii)
    edition: eCFR, as amended 2019-11-26
    from: 2011-11-17
    binds: {services: telephone}
    elements: [tariff-number, issued, effective, transmittal]

  - kind: symbol-table
    citation: 47 CFR 61.54(i)(1)
    edition: eCFR, as amended 2019-11-26
    from: 2011-11-17
    binds: {services: telephone}
    symbols: {C: changed, D: discontinued, I: increase, M: moved, N: new, R: reduction, S: reissued, T: text, Z: correction}
