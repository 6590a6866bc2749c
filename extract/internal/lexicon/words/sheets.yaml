# Words of sheet labels, headers and footers.

# What a sheet is called, before its number: "Sheet No. 14".
noun: [page, sheet, leaf, pg]
# What may stand between a noun and its number.
number: ["no", number, num, nbr, "#"]
# The first issue of a sheet.
original: [original, orig]
# What follows an ordinal to make a revision: "2nd Revised".
revised: [revised, amended, reissued, reissue, revision, rev]
# What comes before a revision's number: "Revision 12".
revision: [revision, rev, revision level]
# A whole book, whose own revision is not a sheet's: "First Revised Volume No. 1".
volume: [volume, vol, tariff]
# What leads from a sheet's label to the one that it replaces.
cancels: [cancel(s), cancel(l)ing, super(s|c)ed(es|ing), replac(es|ing)]
# A sheet that stands in for one that never took effect.
substitute: [sub, substitute]
# What leads from a substitute's label to the sheet that it stands in for.
in-lieu: [in lieu of, in place of]
# A part of the book that numbers its own sheets, before its number: "Section 4".
section: [section, sec, sect]
# A part of the book that numbers its own sheets and has a name in place of a number.
named-section: [preface]
# A part of the book that numbers its own sections: "Part 4".
division: [part]
# The title page, before a noun: "Title Page".
title: [title]
# What a schedule is called, before its name: "Rate Schedule 21".
schedule: [(rate |price |tariff |)schedule, rider, rule, rate, (service |)classification, price plan, appendix, attachment]
# Words that show a sheet to be mentioned in a sentence, and not labelled.
mention: [the, see, is, are, be, shall, will, continued, cont(')d, cont, from, example, refer, formerly, moved,
  appear(s|ed), found, per, this, that, by, through, thru, "on", in, at, to]
# Words that point to another sheet, wherever they stand beside a whole label.
pointer: [see, refer, example, formerly, previously, moved, transferred, appear(s|ed), found, through, thru]

# Captions of the day on which a sheet was issued.
issued: [date of issu(e|ance), date issued, issu(ance|e|ed|ing) date, issued, issue]
# Captions of the day on which a sheet was filed. It serves where there is no issue date.
filed: [date (submitted|filed|of filing), fil(e|ed|ing) date, filed, submitted]
# Captions of the day on which a sheet takes effect.
effective: [(proposed |)effective( date), date effective, eff( date), in effect, takes effect,
  for (service|bills|usage) (rendered|furnished), (applicable|applies) to (service|bills|usage), on (and|or) after]
# Captions of the effective date as filed, where a commission's stamp gives another.
first-effective: [initial effective date]
# Captions of the day on which a sheet lapses.
expires: [expir(es|ing|y|ation)( date), through, thru, until, terminat(es|ing|ion date)]
# Captions of the other dates in a header or footer.
other-date: [dated, adopted, approved, accepted, received, published, edition, revised, updated, printed, order date,
  decision date, approval date, issued]
# Words before a caption that give its date to the sheet which this one replaces.
previous: [previous(ly), prior, former(ly), super(s|c)eded, original(ly)]
# Words that may stand before a caption: "This Filing Effective".
before-caption: [this, rate(s), price(s), filing, schedule, sheet, page, date]
# Words that may stand between a caption and its date.
before-date: [for, service(s), furnished, rendered, provided, "on", and, or, after, with, bill(s), billing(s), billed,
  usage, meter(s), reading(s), read, beginning, starting, commencing, as, of, date, consumption, gas, electric,
  electricity, water, energy, taken, used, delivered, deliveries, all, the, in, first, cycle( 1), month, period, from, to]
# Words that make "1 June 2026" the first bills of a month, and not a day.
billing-cycle: [cycle]

# Captions of the officer who issues a sheet.
officer: [issued by, issuing officer, (issued and compiled|compiled and issued) by, filed by, by]
# Titles of the officers who issue sheets.
officer-title: [(vice |)president, vp, treasurer, counsel, director, manager, secretary, officer, administrator, cfo, ceo,
  chairman, regulatory affairs]
# Words that open a citation of the order or letter behind a sheet.
authority: [advice, transmittal, docket, decision, case no, order no, amendment no, resolution, to be inserted, stamps,
  printed in, issued (under|pursuant|in compliance|in accordance|by authority|per),
  filed (pursuant|in compliance|in accordance|under|by authority), this page filed, pursuant to,
  continued (on|to|from), effective in all]
# Captions of a number that belongs to one filing, so that the next has another.
filing-number: [advice, transmittal, docket, decision, case no, order no, amendment no, resolution]
# Words that say that a sheet was filed under an order or special permission.
by-order: [order(s) dated, order no, special permission,
  (pursuant to|compliance with|authority of) (the |an |)(commission |commission's |finding and |)(order|orders|decision)]
# Captions of the number of a commission's decision. A sheet that fills one in was filed under it.
decision-number: [decision, proceeding, resolution]
# Words that put a condition on a sheet's rates, even in a line that cites the authority for it.
condition: [subject to (refund|true up|investigation|adjustment|review)]
# The letter that a sheet was filed with, before its number.
transmittal: [transmittal]
# Words of a street address or a commission's name, which keep company with a footer.
address: [street, st, avenue, ave, road, rd, place, drive, dr, boulevard, blvd, way, parkway, pkwy, lane, plaza, center,
  circle, court, suite, p o box, po box, office of,
  (public utility|public utilities|public service|corporation|commerce) commis(s)ion]

# Words that open a commission's stamp of receipt or approval.
stamp: [administratively, accepted, approved, received, filed]
# What may follow those words on a stamp.
stamp-purpose: [for (filing|processing)]
# The caption of a sheet's standing, on a commission's stamp.
stamp-status: [status]
# A stamp's word for the day on which the commission received a sheet.
stamp-received: [received]
# Words that open a stamp which ends a sheet.
stamp-cancelled: [cancel(l)ed, withdrawn, rejected]
# Words that open a stamp which suspends a sheet to a date.
stamp-suspended: [suspended (to|until)]
# Words that open a stamp which postpones a sheet to a date.
stamp-postponed: [effective date postponed (to|until)]
