package inserts

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// scheme is what a book adds to a number for the first sheet inserted after it: ".1", "A" or "-A".
type scheme string

const decimal scheme = ".1"

var (
	// letteredNumber captures the separator and the letter of a number such as 14-B.
	letteredNumber = regexp.MustCompile(`\d([.-]?)([A-Za-z])$`)
	// letteredExample is the same in a sentence on how the sheets are numbered.
	letteredExample = regexp.MustCompile(`\b\d+(-?)(A)\b`)
	lastFigures     = regexp.MustCompile(`\d+$`)
)

// schemeOf looks for letters in the numbers of the sheets, and in what the book says of its format.
func schemeOf(doc *model.Document) scheme {
	for i := range doc.Sheets {
		s := &doc.Sheets[i]
		if found := letteredNumber.FindStringSubmatch(string(s.Number)); found != nil && !s.Serial {
			return lettered(found[1], found[2])
		}
	}
	for i := range doc.Blocks {
		b := &doc.Blocks[i]
		if !isOnFormat(doc, b.Section) {
			continue
		}
		if found := letteredExample.FindStringSubmatch(b.Text); found != nil {
			return lettered(found[1], found[2])
		}
	}
	return decimal
}

func isOnFormat(doc *model.Document, id model.SectionID) bool {
	for s := doc.Section(id); s != nil; s = doc.Section(s.Parent) {
		if s.Role == model.RoleFormat {
			return true
		}
	}
	return false
}

func lettered(separator, letter string) scheme {
	if letter == strings.ToLower(letter) {
		return scheme(separator + "a")
	}
	return scheme(separator + "A")
}

// between returns a number after one and before the next, which is empty at the end of a count.
func (s scheme) between(before, next model.SheetNumber) model.SheetNumber {
	var candidates []model.SheetNumber
	// A whole number that is free amid the book may be that of a cancelled sheet.
	if next == "" || len(before.Parts()) > 1 {
		candidates = append(candidates, successorOf(before))
	}
	candidates = append(candidates, before+model.SheetNumber(s), before+model.SheetNumber(decimal))
	for _, number := range candidates {
		if before.Compare(number) < 0 && (next == "" || number.Compare(next) < 0) && !repeatsLetter(before, number) {
			return number
		}
	}
	return before + ".0" + model.SheetNumber(decimal)
}

// repeatsLetter reports whether a number adds a letter to one that ends in a letter, as 14AA does.
func repeatsLetter(before, number model.SheetNumber) bool {
	added, extends := strings.CutPrefix(string(number), string(before))
	return extends && !lastFigures.MatchString(string(before)) && !lastFigures.MatchString(added)
}

// successorOf counts the last part of a number on. It returns the number itself where that cannot be done.
func successorOf(number model.SheetNumber) model.SheetNumber {
	text := string(number)
	if figures := lastFigures.FindString(text); figures != "" {
		n, _ := strconv.Atoi(figures)
		return model.SheetNumber(strings.TrimSuffix(text, figures) + strconv.Itoa(n+1))
	}
	last := text[len(text)-1]
	if !letteredNumber.MatchString(text) || last == 'Z' || last == 'z' {
		return number
	}
	return model.SheetNumber(text[:len(text)-1] + string(rune(last+1)))
}
