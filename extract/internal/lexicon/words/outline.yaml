# The words of headings.

# A division that is cited by its bare number: Section 2 holds 2.1.
section: [section]
# Other divisions that are counted from one.
counted-division: [part, article, chapter, rule]
# Divisions whose number is a name, so that gaps and order mean nothing.
named-division: [rate schedule, schedule, rider, appendix, attachment, exhibit, service classification]
# The mark on a heading that is printed again.
continued: ["cont'd", contd, "con't", "con'd", "cont'ed", cont, continued, concluded, "concl'd"]
# In lower case after a decimal number, these make it a quantity and not a section.
quantity: [per, percent, cent(s), mhz, khz, kw, kwh, kv, kva, mw, mwh, therms, times, hour(s), minutes, seconds, miles,
  days, months, years, inch(es), feet, x, to, db, dth, mcf, ccf, gallons, barrels, pounds, psi, psig, volts, mills]
# These do so in any case.
speed: [mbps, kbps, gbps]
# After these a number is cited, and opens no paragraph.
citing: [section(s), subsection(s), paragraph(s), subparagraph(s), sec, rule(s), article(s), chapter(s), item(s), "no",
  nos, sheet(s), page(s), leaf, schedule(s)]
# After these a number at the start of a line is the end of a reference.
after-reference: [and, or, through, thru, above, below, preceding, following, herein, hereof, of (this|these|the)]
# Abbreviations whose point ends no sentence.
abbreviation: [inc, min, mo, co]
# A line with one of these labels a price, and heads no text.
rate-label: [per]

# The whole heading of the check sheet.
check-sheet: ["(tariff |price list |catalog |table of contents |)check (sheet|list|page)(s)",
  "(tariff |price list |catalog |table of contents |)check(sheet|list|page)(s)",
  "(list|listing|index|table) of (effective|current|currently effective) (tariff |)(pages|sheets|leaves)",
  "(list|listing) of (pages|sheets|leaves) in effect", "check (sheet|list) of (effective |)(pages|sheets|leaves)",
  "(page|sheet) (check list|checklist|revision list|revision index)"]
# The whole heading of the table of contents.
contents: ["(general |master |section |tariff |)(table of contents|contents|index)", table of content,
  "(contents|index) of (this |the |)(tariff|price list)", "index (of|to) (rate |)schedules",
  "table of contents (and |)index"]
# The start of the heading of the legend.
symbols: ["(explanation of |explanations of |key to |key of |list of |definition of |definitions of |meaning of |)\
  (tariff |change |margin |marginal |revision |)(change |revision |)symbol(s)"]
# Other whole headings of the legend.
legend: ["(explanation of |explanations of |key to |list of |definition of |definitions of |)\
  (tariff |change |margin |marginal |revision |)(legend|notations)",
  "(explanation of|key to) (margin|marginal|change|revision) (notes|marks|markings|codes|indicators)"]
# The whole heading of the part that explains the tariff's numbering.
format: ["(tariff|price list|catalog|schedule|price guide) format( sheet| sheets|)", "user(s|'s|) guide",
  "(explanation of |)(tariff|price list) (numbering|organization)", "format of (this |the |)(tariff|price list)",
  "how to use this (tariff|price list)"]
# The start of the heading that lists other carriers.
carriers: ["(list of |)(concurring|connecting|other participating|participating)"]
# The end of that heading.
carriers-end: [carriers]
# The whole heading of the part that says what the tariff applies to.
application: ["(application|applicability|scope) of (this |the |)(tariff|price list|catalog|price guide)",
  "(tariff|price list) (application|applicability)"]
# A word in the short heading of the definitions.
definitions: [definition(s), glossary, defined terms, "(technical|explanation of|meaning of) terms",
  "terms (and|&) abbreviations", "abbreviations (and|&) terms"]
# A word in the short heading of a list of abbreviations.
abbreviations: [abbreviations, acronyms]
# Whole headings of that list that would otherwise pass for the definitions.
abbreviations-defined: ["(definition|definitions|glossary) of (abbreviations|acronyms)"]
