package extract

import (
	"slices"
	"strconv"

	"github.com/tariffcheck/tariffcheck/extract/internal/identity"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/listing"
	"github.com/tariffcheck/tariffcheck/extract/internal/margin"
	"github.com/tariffcheck/tariffcheck/extract/internal/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/prices"
	"github.com/tariffcheck/tariffcheck/extract/internal/prose"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/sheets"
	"github.com/tariffcheck/tariffcheck/extract/internal/terms"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// frontLines is about the length of a title page.
const frontLines = 40

func readDocument(p part) (model.Document, []model.Problem) {
	doc := model.Document{Kind: model.KindTariff, At: p.lines[0].At()}
	evidence := identity.Evidence{All: slices.DeleteFunc(slices.Clone(p.lines), func(l *layout.Line) bool { return len(l.Cells) == 0 })}
	evidence.Front = evidence.All[:min(len(evidence.All), frontLines)]
	doc.ImpossibleDates = prose.ImpossibleDates(p.lines)
	if p.letter {
		doc.Kind = model.KindCoverLetter
		identity.Read(&doc, evidence)
		doc.Title = ""
		return doc, nil
	}
	var pages [][]*layout.Line
	for _, leaf := range sheets.Read(p.lines) {
		doc.Sheets, pages = append(doc.Sheets, leaf.Sheets...), append(pages, leaf.Body)
		evidence.Furniture = append(evidence.Furniture, leaf.Furniture...)
	}
	doc.Running = runningLines(evidence.Furniture)
	doc.Marks, pages = margin.Tie(pages)
	listed := listing.Read(&doc, pages)
	sheets.Infer(doc.Sheets, doc.CheckSheet)
	paragraphs := outline.Build(&doc, pages, listed)
	prose.Read(&doc, paragraphs)
	problems := prices.Read(&doc, paragraphs)
	identity.Read(&doc, evidence)
	doc.Partial, doc.Numbered = isPartial(&doc), isNumbered(&doc)
	terms.Read(&doc, paragraphs)
	if doc.Numbered {
		prose.DescribeReferences(&doc, paragraphs)
	}
	if !isTariff(&doc, evidence.All) {
		doc.Kind = model.KindOther
	}
	return doc, problems
}

func runningLines(furniture []*layout.Line) (keys []string) {
	seen := map[string]bool{}
	for _, line := range furniture {
		if !seen[line.Lower] && scan.HasLetter(line.Lower) {
			seen[line.Lower], keys = true, append(keys, words.Key(line.Lower))
		}
	}
	return keys
}

// isTariff looks for a tariff's form, or failing that its language with its numbering or prices.
func isTariff(doc *model.Document, lines []*layout.Line) bool {
	formal := slices.ContainsFunc(doc.Sheets, func(s model.Sheet) bool {
		return s.Number != "" && (!s.Revision.IsZero() || !s.EffectiveAt.IsZero()) || !s.IssuedAt.IsZero() && !s.EffectiveAt.IsZero()
	})
	if formal || len(doc.CheckSheet) > 1 {
		return true
	}
	var named, parties int
	for _, line := range lines {
		if scan.ContainsAny(line.Lower, "this tariff", "this price list", "this schedule", "rate schedule", "this rider") ||
			scan.WordCount(line.Lower) <= 8 && scan.ContainsAny(line.Lower+" ", "tariff ", "price list ") {
			named++
		}
		if scan.ContainsAny(line.Lower, "the company", "customer", "subscriber", "the carrier") {
			parties++
		}
	}
	numbered := slices.ContainsFunc(doc.Sections, func(s model.Section) bool {
		return s.Level == model.LevelDecimal || s.Level == model.LevelDivision
	})
	priced := slices.ContainsFunc(doc.Rates, func(r model.Rate) bool { return r.Amount != "" && r.Kind != model.OtherCharge })
	return numbered && (priced && (named > 0 || parties > 0 || doc.Service != "") || named > 0 && parties > 0) || priced && named > 0 && (parties > 0 || doc.Service != "")
}

// isPartial reports whether sheets or sections show the document to be an extract from a larger tariff.
func isPartial(doc *model.Document) bool {
	distinct := map[model.Label]bool{}
	for _, s := range doc.Sheets {
		if s.Number != "" {
			distinct[model.Label{Section: s.Section, Number: s.Number}] = true
		}
	}
	if len(doc.CheckSheet) > 0 && len(doc.Sheets) > 0 {
		starred := 0
		for _, e := range doc.CheckSheet {
			if e.Starred {
				starred++
			}
		}
		// A filing of the starred sheets is partial however many they are.
		unstarredAbsent := starred > 0 && len(doc.Sheets) <= starred && len(doc.Sheets)+1 < len(doc.CheckSheet)
		return len(doc.Sheets)*10 < len(doc.CheckSheet)*7 || unstarredAbsent
	}
	if len(distinct)*2 > len(doc.Sheets) {
		return !opensBook(doc.Sheets) || len(doc.Sheets) == 1
	}
	i := slices.IndexFunc(doc.Headings, func(h model.Heading) bool {
		level := doc.Section(h.Section).Level
		return level == model.LevelDivision || level == model.LevelDecimal
	})
	if i < 0 || len(doc.CheckSheet) > 0 {
		return false
	}
	first, _ := strconv.Atoi(model.SheetNumber(doc.Section(doc.Headings[i].Section).Number).Parts()[0])
	return doc.Headings[i].Continued || first > 1 || len(doc.Sheets) == 1 && len(doc.Contents) == 0 && doc.Section(doc.Headings[i].Section).Ordinal > 1
}

// opensBook reports whether the sheets start where a book does, and mostly follow on.
func opensBook(all []model.Sheet) bool {
	var steps, jumps, previous int
	for _, s := range all {
		n := 0
		if parts := s.Number.Parts(); len(parts) > 0 {
			n, _ = strconv.Atoi(parts[0])
		}
		if n == 0 {
			continue
		}
		if previous == 0 && n > 2 {
			return false
		}
		if steps++; n > previous+1 {
			jumps++
		}
		previous = n
	}
	return jumps*3 <= steps || steps > 40
}

// isNumbered tells one outline from a book of schedules that each number their own paragraphs.
func isNumbered(doc *model.Document) bool {
	inOutline := make([]bool, len(doc.Sections)+1)
	seen := map[string]bool{}
	decimals := 0
	for i, s := range doc.Sections {
		if inOutline[i+1] = inOutline[s.Parent] || s.Level == model.LevelDecimal || s.Level == model.LevelDivision && scan.IsDigit(s.Number[0]); s.Level == model.LevelDecimal {
			decimals, seen[s.Number] = decimals+1, true
		}
	}
	var prose, inside int
	for _, b := range doc.Blocks {
		if b.Kind == model.BlockProse {
			if prose++; inOutline[b.Section] {
				inside++
			}
		}
	}
	const frontMatter = 25
	return decimals > 0 && decimals-len(seen) <= 4+decimals/20 && prose-inside <= frontMatter+prose/10
}
