package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// sameCompany reports whether two names could be one company's: the shorter, abbreviated or misspelt, is in the longer.
func sameCompany(a, b string) bool {
	shorter, longer := nameWords(a), nameWords(b)
	if len(shorter) > len(longer) {
		shorter, longer = longer, shorter
	}
	if len(shorter) == 0 {
		return false
	}
	unmatched := func(word string) bool {
		return !slices.ContainsFunc(longer, func(other string) bool { return sameWord(word, other) })
	}
	return !slices.ContainsFunc(shorter, unmatched) || nearlyEqual(strings.Join(shorter, ""), strings.Join(longer, ""))
}

// sameOfficer also goes by the person alone, since the title that follows is often reworded.
func sameOfficer(a, b string) bool {
	personA, _, _ := strings.Cut(a, ",")
	personB, _, _ := strings.Cut(b, ",")
	return sameCompany(a, b) || sameCompany(personA, personB)
}

// sameTariffNumber lets one number be the other with something added, as a volume or a supplement is.
func sameTariffNumber(a, b string) bool {
	partsA, partsB := model.SheetNumber(a).Parts(), model.SheetNumber(b).Parts()
	common := min(len(partsA), len(partsB))
	return common > 0 && slices.Equal(partsA[:common], partsB[:common])
}

// nameWords returns the words of a name, less the initials and little words that come and go.
func nameWords(name string) []string {
	return slices.DeleteFunc(words.Split(name), func(word string) bool {
		return len(word) == 1 || word == "and" || word == "the" || word == "of"
	})
}

func sameWord(a, b string) bool {
	return strings.HasPrefix(a, b) || strings.HasPrefix(b, a) || nearlyEqual(a, b)
}

// nearlyEqual reports whether two texts of some length differ by one letter, or by two side by side.
func nearlyEqual(a, b string) bool {
	const shortest, mostChanged = 6, 2
	if min(len(a), len(b)) < shortest {
		return a == b
	}
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return max(len(a), len(b)) <= mostChanged
}
