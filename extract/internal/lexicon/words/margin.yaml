# Words that tell a change symbol from a letter that only looks like one.

# Change symbols of two letters. Any single capital in brackets may be a symbol.
two-letter-symbol: [at, cp, cr, ct, dr, fc, mt, nr, rt]
# Is followed by the letter of a paragraph or column, as in "see paragraph (C)".
citing:
  [paragraph(s), subparagraph, section, subsection, item, clause, part, column, note, line, rule,
   in, and, or, to, through, of, see, under]
# Heads a column of change symbols. Under any other heading a letter with no brackets is a value, such as a zone.
symbol-heading: [(rate |)change(s), symbol(s), change (code|symbol)(s), margin]
