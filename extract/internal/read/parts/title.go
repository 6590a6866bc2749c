package parts

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	titlePage      = lexicon.Means("identity.title-page")
	thisBook       = lexicon.Means("identity.this-book")
	titleStatement = lexicon.Means("identity.title-statement")
)

// The most lines above a title page's telling line, and from it to the check sheet or the contents.
const (
	longestHead        = 12
	longestFrontMatter = 60
)

// splitTariffs starts a document at a title page that comes after numbered sections and before fresh front matter.
func splitTariffs(lex *lexicon.Lexicon, lines []*layout.Line) (parts []Part) {
	start, inBody := 0, false
	for i, line := range lines {
		inBody = inBody || opensProvision(lex, lines, i)
		if !inBody || !marksTitlePage(lex, line) {
			continue
		}
		next, fresh := nextStructure(lex, window(lines, i, longestFrontMatter))
		cut := pageStart(lex, lines, i, longestHead)
		if !fresh || cut <= start {
			continue
		}
		// One book has one check sheet, but each of its parts may have a title page and contents.
		if next != model.RoleCheckSheet && isSameBook(lex, lines[start:cut], lines[cut:]) {
			continue
		}
		parts = append(parts, Part{Lines: lines[start:cut]})
		start, inBody = cut, false
	}
	if start < len(lines) {
		parts = append(parts, Part{Lines: lines[start:]})
	}
	return parts
}

// opensProvision reports whether line i is a numbered heading with a sentence on or under it, as in no contents.
func opensProvision(lex *lexicon.Lexicon, lines []*layout.Line, i int) bool {
	const numberAndTitle = 2
	line := lines[i]
	marker, numbered := scan.MarkerAt(lex, line.Text, line.Lower)
	if !numbered || marker.Level == model.LevelItem || len(line.Cells) > numberAndTitle {
		return false
	}
	return i+1 < len(lines) && (scan.HasVerb(line.Lower) || scan.HasVerb(lines[i+1].Lower))
}

// marksTitlePage spots "Original Title Page" and "This tariff contains".
func marksTitlePage(lex *lexicon.Lexicon, line *layout.Line) bool {
	const opening, mostBytesBetween = 200, 80
	s := line.Lower[:min(len(line.Lower), opening)]
	if lex.Has(titlePage, s) {
		// A row of the contents has a page number after the words.
		const longestLabel = 4
		last := s[strings.LastIndexByte(s, '\t')+1:]
		return lex.Ends(titlePage, last) && scan.WordCount(last) <= longestLabel && !scan.HasVerb(last)
	}
	subject, found := lex.Find(thisBook, s)
	if !found {
		return false
	}
	verb, found := lex.Find(titleStatement, s[subject.End:])
	return found && verb.Start <= mostBytesBetween
}

// nextStructure reports whether the first structure in the lines is the opening of a tariff, and which list it is.
func nextStructure(lex *lexicon.Lexicon, lines []*layout.Line) (list model.Role, fresh bool) {
	for _, line := range lines {
		role, _ := scan.RoleOf(lex, line.Lower)
		if role == model.RoleCheckSheet || role == model.RoleContents {
			return role, true
		}
		marker, numbered := scan.MarkerAt(lex, line.Text, line.Lower)
		if numbered && marker.Level != model.LevelItem {
			first := marker.Number == "1" || marker.Number == "1.1"
			return "", first && scan.Continued(lex, line.Lower) == nil
		}
	}
	return "", false
}

// isSameBook reports whether two title pages give one tariff number, and agree in all else that both say.
func isSameBook(lex *lexicon.Lexicon, book, rest []*layout.Line) bool {
	a, b := titlePageIdentity(lex, book), titlePageIdentity(lex, rest)
	if a.TariffNumber == "" || a.TariffNumber != b.TariffNumber {
		return false
	}
	pairs := [][2]string{
		{a.Issuer, b.Issuer},
		{string(a.Jurisdiction), string(b.Jurisdiction)},
		{string(a.Service), string(b.Service)},
	}
	return !slices.ContainsFunc(pairs, func(p [2]string) bool {
		return p[0] != "" && p[1] != "" && !strings.EqualFold(p[0], p[1])
	})
}

func titlePageIdentity(lex *lexicon.Lexicon, lines []*layout.Line) identity.Identity {
	return identity.Read(lex, &model.Document{}, identity.Gather(window(lines, 0, longestHead), nil))
}
