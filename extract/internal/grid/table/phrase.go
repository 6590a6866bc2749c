package table

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// joinContinued joins the lines of each caption or group.
func joinContinued(rows []*Row) (joined []*Row) {
	for _, r := range rows {
		if n := len(joined); n > 0 && goesOn(joined[n-1], r) {
			joined[n-1].Cells[0].extend(r.Cells[0])
			joined[n-1].last = r.last
			continue
		}
		joined = append(joined, r)
	}
	return joined
}

func goesOn(above, r *Row) bool {
	if len(above.Cells)+len(r.Cells) > 2 || r.exact || r.Marker != nil || r.Cells[0].Shared {
		return false
	}
	if r.counted() {
		return above.Marker == nil && (isUnfinished(above.text()) || strings.HasPrefix(r.text(), "("))
	}
	if r.spaced || strings.HasSuffix(above.text(), ":") {
		return false
	}
	return continues(above.text(), r.text()) || fillsLine(above, r)
}

// fillsLine reports whether a short line in the same type hangs under a long one, as the end of a title does.
func fillsLine(above, r *Row) bool {
	const fewestWords, deepestHang = 4, 12
	hangs := r.left() > above.left()+slack && r.left() < above.left()+deepestHang
	shorter := len(r.text()) < len(above.text())
	return hangs && shorter && r.first.Strong == above.first.Strong && scan.WordCount(above.text()) >= fewestWords
}

// continues reports whether the wording of two lines makes them one phrase.
func continues(above, below string) bool { return isUnfinished(above) || startsMidPhrase(below) }

func startsMidPhrase(text string) bool {
	isUnit := len(text) > 1 && scan.IsUpper(text[1]) // kWh
	return text != "" && scan.IsLower(text[0]) && !isUnit || scan.HasAnyPrefix(text, "(", "&")
}

func isUnfinished(text string) bool {
	if strings.HasSuffix(text, " A") {
		return false // the name of a class or a zone
	}
	switch layout.Lower(scan.LastWord(text)) {
	case "&", "and", "or", "of", "for", "to", "the", "-", "in", "with", "per", "by", "at", "than", "from", "a", "an":
		return true
	}
	return strings.HasSuffix(text, ",") || strings.Count(text, "(") > strings.Count(text, ")")
}

func hasCurrency(text string) bool { return strings.ContainsAny(text, "$¢%") }
