version: 1
name: FCC form of tariffs
jurisdiction: US
agency: fcc
# Part 61 governs FCC tariffs only, and 61.51 leaves informational tariffs out of its rules of form.
# Nondominant carriers had form rules of their own until late 2011.
entries:
  - kind: required-parts
    citation: 47 CFR 61.54(a), (c), (e)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    parts: [title-page, check-sheet, contents, carriers, symbols, application, definitions, rates]
    ordered: true
    check_sheet_on: "1"
    states_range: true
    remark: A very small tariff may omit its table of contents.

  - kind: title-page
    citation: 47 CFR 61.54(b)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    elements: [tariff-number, cancelled-number, carrier, officer, address]

  - kind: page-elements
    citation: 47 CFR 61.52(a) and 61.54(c)(3)(ii)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    elements: [tariff-number, issued, effective, transmittal, carrier, address]

  - kind: symbol-table
    citation: 47 CFR 61.54(i)(1)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    symbols:
      {C: changed, D: discontinued, I: increase, M: moved, N: new, R: reduction, S: reissued, T: text, Z: correction}

  - kind: required-text
    citation: 47 CFR 61.54(b)(5)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    advisory: true
    on_page: revised-title
    any_of: [Original tariff effective, original tariff was effective, originally effective, original effective date]
    remark: Follow it with the day on which the tariff first took effect.

  - kind: required-text
    citation: 47 CFR 61.54(c)(4)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    on_page: moved
    any_of:
      [formerly appeared on, can now be found on, previously appeared, now appears, now appear, formerly found,
       previously found, now found, formerly located, previously located, now located, moved to, moved from,
       relocated to, relocated from]
    remark: The page that the matter left says where it "can now be found".

  # A list is known to be empty only where it says so in other words.
  - kind: required-text
    citation: 47 CFR 61.54(f)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    advisory: true
    if_says: [concurring carriers none, concurring carriers not applicable]
    any_of: [no concurring carriers]

  - kind: required-text
    citation: 47 CFR 61.54(g)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    advisory: true
    if_says: [connecting carriers none, connecting carriers not applicable]
    any_of: [no connecting carriers]

  - kind: required-text
    citation: 47 CFR 61.54(h)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    advisory: true
    if_says: [participating carriers none, participating carriers not applicable]
    any_of: [no participating carriers, no other participating carriers]

  - kind: reminder
    citation: 47 CFR 61.54(b)(2)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    says: The title page names each class of service, the area served and the kind of facilities.

  - kind: reminder
    citation: 47 CFR 61.54(i)(3)
    edition: eCFR, as amended 2019-11-26
    read: whole
    from: 2011-11-17
    binds: {services: telephone, unless: informational}
    says: Matter reissued after under 30 days in effect is marked S, with its first number and date. Older matter is not.

  - kind: reminder
    citation: 47 CFR 61.74
    edition: eCFR, as amended 2019-11-26
    read: whole
    binds: {services: telephone, unless: informational}
    says: >-
      A tariff refers to no other tariff or document, except the carrier's own and its affiliates' tariffs, those of
      partners in a joint service, concurrences, FCC tariffs for mileage, and technical publications that it says where
      to get.

  - kind: reminder
    citation: 47 CFR 61.15
    edition: eCFR, as amended 2011-07-20
    read: whole
    binds: {services: telephone, unless: informational}
    says: Transmittal letters are numbered in sequence from 1, give the FRN, and cite any special permission by number.

  - kind: reminder
    citation: 47 CFR 61.16
    edition: eCFR, as amended 2011-07-20
    read: whole
    binds: {services: telephone, unless: informational}
    says: After a month in which revisions took effect, the whole tariff is refiled within 5 business days.

  - kind: reminder
    citation: 47 CFR 61.19
    edition: eCFR, as amended 2001-03-28
    read: whole
    binds: {services: interexchange, unless: informational}
    says: >-
      A nondominant carrier files no tariff for long distance, except for dial-around calls, the first 45 days of a
      customer who signed up through the local carrier, inbound international collect calls and on-demand mobile
      satellite service.
