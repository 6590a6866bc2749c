// Package diff compares two revisions of a filing: which prices and terms changed, and how.
//
// [Compare] returns a [Result], [Redlined] gives the changes that a redline itself shows, and [CheckSheet] works out
// the check sheet that a filing should have.
//
// # Layout
//
// A comparison takes these steps, in the files named:
//
//  1. Pair the tariffs of the two files (tariffs, issuer).
//  2. Pair their sheets, and tell a partial filing from a whole one (the sheets files, leftout).
//  3. Cut the text into paragraphs and rows (unit, token, aside).
//  4. Link old text to new, in order and then where it moved (align, link, match, moves).
//  5. Match the prices within each link (the rates files).
//  6. Write the changes and the redline (the describe files, words, meaning, summary, passage).
//  7. Compare headers and footers (the furniture files).
//  8. Price a standard month under each plan, before and after (impact).
package diff
