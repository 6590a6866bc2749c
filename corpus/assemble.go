package corpus

import (
	"cmp"

	"github.com/tariffcheck/tariffcheck/model"
)

// Assemble puts together the tariff as it stood on a day, or returns nil if no sheet was in force.
// Its pages are counted afresh, and its Problems are the doubts.
func (b *Book) Assemble(name string, day model.Date) *model.Filing {
	a := assembler{
		sections: map[sectionKey]model.SectionID{},
		filing:   &model.Filing{File: name, Format: model.FormatText},
		doc: model.Document{
			Kind:         model.KindTariff,
			Issuer:       b.Issuer,
			Jurisdiction: b.Jurisdiction,
			TariffNumber: b.TariffNumber,
			Service:      b.Service,
			At:           model.Position{Page: 1},
		},
	}
	for _, c := range b.chains {
		v, doubt := c.at(day)
		if doubt != "" {
			a.filing.Problems = append(a.filing.Problems, model.Problem{Message: doubt})
		}
		if v != nil {
			a.add(v, c.series)
		}
	}
	if a.filing.Pages == 0 {
		return nil
	}
	a.filing.Documents = []model.Document{a.doc}
	return a.filing
}

type assembler struct {
	filing   *model.Filing
	doc      model.Document
	sections map[sectionKey]model.SectionID
}

type sectionKey struct {
	parent model.SectionID
	name   string
}

// section finds or makes the assembled section for one of a source's, so that a section continued across files is one.
func (a *assembler) section(doc *model.Document, id model.SectionID, at model.Position) model.SectionID {
	if id == model.NoSection {
		return id
	}
	s := *doc.Section(id)
	s.Parent, s.Previous, s.At = a.section(doc, s.Parent, at), model.NoSection, at
	key := sectionKey{s.Parent, cmp.Or(s.Number, s.Title)}
	if a.sections[key] == model.NoSection {
		a.doc.Sections = append(a.doc.Sections, s)
		a.sections[key] = model.SectionID(len(a.doc.Sections))
	}
	return a.sections[key]
}

func (a *assembler) add(v *version, series string) {
	doc, from := &a.doc, v.doc
	sheets := within(v, from.Sheets, func(s *model.Sheet) model.Position { return s.Start })
	base, firstPage := a.filing.Pages+1, from.At.Page
	if len(sheets) > 0 {
		firstPage = sheets[0].Start.Page
	}
	move := func(at model.Position) model.Position {
		at.Page += base - firstPage
		a.filing.Pages = max(a.filing.Pages, at.Page)
		return at
	}
	for _, s := range sheets {
		s.At, s.Start = move(s.At), move(s.Start)
		s.IssuedAt, s.EffectiveAt = model.Position{}, model.Position{}
		s.CompanyAt, s.TariffAt, s.OfficerAt = model.Position{}, model.Position{}, model.Position{}
		s.Series = series
		doc.Sheets = append(doc.Sheets, s)
	}
	for _, b := range v.blocks() {
		lines := make([]model.BlockLine, len(b.Lines))
		for i, line := range b.Lines {
			lines[i] = model.BlockLine{Offset: line.Offset, At: move(line.At)}
		}
		b.At, b.Lines = move(b.At), lines
		b.Section = a.section(from, b.Section, b.At)
		doc.Blocks = append(doc.Blocks, b)
	}
	for _, r := range v.rates() {
		r.At = move(r.At)
		r.SectionID = a.section(from, r.SectionID, r.At)
		doc.Rates = append(doc.Rates, r)
	}
	for _, aside := range within(v, from.SetAside, func(s *model.SetAside) model.Position { return s.At }) {
		aside.At = move(aside.At)
		doc.SetAside = append(doc.SetAside, aside)
	}
	for _, t := range within(v, from.Terms, func(t *model.Term) model.Position { return t.At }) {
		t.At = move(t.At)
		t.SectionID = a.section(from, t.SectionID, t.At)
		doc.Terms = append(doc.Terms, t)
	}
	for _, m := range within(v, from.Marks, func(m *model.Mark) model.Position { return m.At }) {
		m.At, m.Through = move(m.At), model.Position{}
		doc.Marks = append(doc.Marks, m)
	}
	legend := within(v, from.Legend, func(e *model.LegendEntry) model.Position { return e.At })
	doc.Legend = append(doc.Legend, legend...)
	doc.Numbered = doc.Numbered || from.Numbered
}
