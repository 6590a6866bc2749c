// Package heading reads what the headings over a price say of it: the part of a call that it buys, such as "each
// additional minute", and the choices that set it apart, such as "InterLATA" or "Zone 2".
package heading

import "strings"

// Join joins the parts of a path as a rate's name does.
func Join(parts []string) string { return strings.Join(parts, " / ") }

// Tidied clears the spaces and punctuation that are left when words are taken out of a heading.
func Tidied(heading string) string {
	heading = strings.ReplaceAll(heading, "()", "")
	return strings.Trim(strings.Join(strings.Fields(heading), " "), " ,:-/")
}
