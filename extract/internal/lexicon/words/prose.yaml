# The words of running text.

# A noun before a cited number.
section: [section(s), subsection(s), sub-section(s), sec]
# A noun before a number that is counted within the citing section.
paragraph: [paragraph(s), subparagraph(s)]
# After a reference, these place it near the sentence that makes it.
nearby: [above, below, preceding, following, herein, hereof]
# After a reference, these place it in this tariff.
inward: ["(of|in) (this|these)"]
# These do too, unless they start another tariff's name.
the-tariff: ["(of|in) the (company's |)(tariff|price list|catalog)"]
# After a reference, these place it in the schedule that cites it.
local: ["(of|in) this (rate |)(schedule|rider|rule|article|chapter|part|appendix|agreement|service classification)"]
# Documents other than this tariff, whose sections a tariff cites.
other-document: [act, code, statute(s), stat(s), law(s), rule(s), regulations, agreement, contract, order, constitution,
  guide(lines), guidebook, handbook, manual, standard(s), ordinance, title, chapter, part, article, fcc, f.c.c, federal,
  interstate, rider, schedule, form, docket, decision, tariff(s)]
# Documents that are never part of a tariff. A sentence that names one may be citing it.
law: [act, code, statute(s), stats, constitution, ordinance, docket, fcc, f.c.c, "commission('s|) (rule|regulation)(s)"]
# The short names of codes of law, which stand before or after a section's number.
code: [cfr, c.f.r, usc, u.s.c, a.r.s, c.r.s, k.r.s, n.r.s, o.r.s, o.r.c, a.a.c, o.a.c, n.j.a.c, n.j.s.a, g.l, nycrr,
  idapa, kar, krs, ors, oar, orc, oac, wac, rcw, rsa, mca, arm, arsd, sdcl, tac, comar, dcmr, cmr, csr, ilcs, et seq]
# Words that say nothing of which section a sentence is about.
commonplace: [customer(s), company, companies, carrier(s), service(s), tariff(s), price(s), list(s), set(s), forth,
  described, defined, specified, provided, stated, noted, found, shown, listed, contained, pursuant, accordance,
  according, see, please, refer(s), subject(s), except, otherwise, above, below, following, preceding, section(s),
  subsection(s), paragraph(s), herein, also, all, other(s), "no", term(s), condition(s), provision(s), requirement(s),
  regulation(s), general, rule(s), made, apply, applies, applicable, used, use(s), using, given, full, description(s),
  basis, will, shall, under]

# Before a quoted term that is being defined.
term: [the term]
# After a quoted term that is being defined.
means: [shall mean, means, denotes, refers to, is defined as]
# Entries in a list of definitions that define nothing.
aside: [note(s), example(s), exception(s)]

# Before digits that are meant as a date.
date-cue: [effective, issue(d), date(d), filed, after, before, until, through, "on", from, since, as of, expires]

# A paragraph with one of these may name a state officially.
official: [state of, commonwealth of, commission(s), commission(er|ers), tariff no, price list no, p.u.c, p.s.c, p.u.c.o]
# What a tariff calls its regulator for short.
regulator: [commission, department, board, authority]
# The full names of state regulators, without the state.
regulator-name: ["public (service|utility|utilities|regulation) (commission|board)",
  "(corporation|commerce|utilities|regulatory|railroad) commission", "(utilities|utility) board",
  "utility regulatory commission", "utilities (and|&) transportation commission", board of public utilities,
  "department of public (utilities|service|utility control)", "department of telecommunications (and|&) (cable|energy)",
  "(public utilities |)regulatory authority"]
# The names of federal regulators.
federal-regulator: ["federal (communications|energy regulatory|power|trade) commission",
  "(nuclear regulatory|interstate commerce) commission"]
# A company's own governing body.
company-board: ["board of (directors|trustees|managers)"]
# What only a regulator has or does.
regulating: [rule(s), regulation(s), complaint(s), order(s|ed|), jurisdiction, filed with, docket]
# Before a name that is no longer in use.
former: [formerly, predecessor, successor, previously]
