package grid

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// dropStrayNumbers takes the marker from each paragraph that starts with a price, a code or a cited statute.
// Such a number has no parent, child or neighbour among the other numbers.
func dropStrayNumbers(all []Paragraph) {
	f := family{numbers: map[string]bool{}, parents: map[string]bool{}}
	for i := range all {
		f.add(all[i].Marker)
	}
	for i := range all {
		p := &all[i]
		if needsKin(p) && !f.hasKin(p.Marker.Number) {
			p.Marker = scan.Marker{}
		}
	}
}

// needsKin reports whether a number could not be taken for a section's by itself, as on a single sheet.
func needsKin(p *Paragraph) bool {
	const highestFirst, highestLast = 99, 30
	number, rest := p.Marker.Number, p.Text[p.Marker.End:]
	if p.Marker.Level == model.LevelDivision {
		return scan.IsLetter(number[0]) && strings.HasPrefix(p.Text, number+".") // R1. could be a rate's code
	}
	if p.Marker.Level != model.LevelDecimal {
		return false
	}
	first, last, _ := strings.Cut(number, ".")
	titled := rest == "" || opensTitle(rest)
	if strings.Contains(last, ".") {
		return !titled
	}
	return !titled || scan.IsLetter(first[0]) || count(first) > highestFirst || count(last) > highestLast
}

// opensTitle reports whether some text starts as a section's title or first sentence can.
func opensTitle(text string) bool {
	return scan.IsUpper(text[0]) || scan.IsDigit(text[0]) || scan.HasAnyPrefix(text, "(", `"`)
}

// family is the numbers that open a document's paragraphs.
type family struct{ numbers, parents map[string]bool }

func (f family) add(m scan.Marker) {
	if m.Level == "" {
		return
	}
	f.numbers[m.Number] = true
	for i := range len(m.Number) {
		if m.Number[i] == '.' {
			f.parents[m.Number[:i]] = true
		}
	}
}

func (f family) hasKin(number string) bool {
	const mostSkipped = 2
	stem := strings.TrimRight(number, "0123456789")
	last := number[len(stem):]
	if f.parents[number] || count(last) == 1 && f.numbers[strings.TrimSuffix(stem, ".")] {
		return true
	}
	if !strings.Contains(number, ".") {
		return false
	}
	for step := -mostSkipped; step <= mostSkipped; step++ {
		if step != 0 && f.numbers[stem+strconv.Itoa(count(last)+step)] {
			return true
		}
	}
	return false
}

// count reads digits, and is 0 for anything else.
func count(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}
