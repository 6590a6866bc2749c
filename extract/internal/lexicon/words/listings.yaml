# Words of check sheets, tables of contents and legends.

# Heads a column of sheet numbers, or stands before one such number.
sheet: [page(s), sheet(s), leaf, leaves]
# Stands between that noun and its number.
number: ["no", nos, number(s)]
# Heads a column of revisions.
revision: [rev, revision(s), revised]
# Heads a column of sections, or a run of one section's sheets.
section: [section(s)]
# Heads a column that says what each sheet is about. A list with one is an index.
subject: [title(s), subject(s), description(s), schedule(s), rate(s), tariff, rider(s)]
# Heads a column of the schedules that each number their own sheets.
series: [(rate |)schedule, rider]
# Heads a column of dates.
date: [effective, date(s), issued]
# The other words of column headings.
column: [item(s), issue, current, status, version, level, of, except as indicated, in effect]
# Introduces a sheet that is no longer in force.
former: [cancel(s|ed|led|ing|ling|), supersed(e|es|ed|ing), replac(es|ed|ing), withdraw(n|s|), previous, prior, former]
# Stands between a revision and its sheet, as in "First Revision of Original Sheet 4".
of-sheet: [of, of original]
# Stands between the first and last sheets of one row.
through: [through, thru, to]
# Shows that a row spells its revision out, so that a bare number in it is a sheet.
spelled-revision: [orig, original, rev, revised, revision, st, nd, rd, th, first, second, third]
# Marks a sentence that covers a run of sheets without listing them.
range: [inclusive]

# Ends the heading of a legend.
legend-heading:
  [reference mark(s), explanation(s) of (symbols|marks), abbreviations (and|&) symbols, letter designations,
   (reference|change|margin|marginal|revision|tariff) (symbols|codes|indicators|notations), symbol(s) (key|legend),
   symbols used, symbols and abbreviations, reference marks and (abbreviations|symbols|notes)]
# Opens the explanation of a symbol.
signifies: [to (signify|indicate|denote), signifies, indicates, denotes, designates,
  used to (signify|indicate|denote), signifying, indicating, denoting]
# Stands between two symbols that share an explanation.
either-symbol: [or, and]
# Opens the part of an explanation that says what the symbol does not mean.
denial: ["no", not, neither, without, other than]
# May stand beside a meaning in a short key such as "Change in wording only".
key-filler: [in, only, of, or, a, an, rate(s), charge(s), matter, material, language, item, provision(s)]

# What a symbol means. Where an explanation holds several of these, the first group here wins.
means-moved: [move(d|s|), relocat(e|ed|ion), transferred]
means-reissued: [reissue(d), re-issue(d)]
means-increase: [increase(d|s|)]
means-reduction: [reduc(e|ed|es|tion|tions), decrease(d|s|)]
means-discontinued:
  [discontinu(e|ed|ance|ation), delet(e|ed|ion|ions), remov(e|ed|al), cancel(s|ed|led|lation|), withdraw(n|al|)]
means-correction: [correct(ed|ion|ions|)]
means-new: [new, added, addition]
means-text: [text(ual), wording, clarif(y|ied|ication)]
means-unchanged: [unchanged]
means-changed: [change(d|s|)]
# Means unchanged only where it opens the explanation: "a change in text but no change in rate" does not.
no-change: [no change]
