package corpus

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Identity tells one tariff from another.
type Identity struct {
	Issuer       string             `json:"issuer,omitempty"`
	Jurisdiction model.Jurisdiction `json:"jurisdiction,omitempty"`
	TariffNumber string             `json:"tariff_number,omitempty"`
	Service      model.Service      `json:"service,omitempty"`
}

// IdentityOf returns what a document says of itself.
func IdentityOf(doc *model.Document) Identity {
	return Identity{doc.Issuer, doc.Jurisdiction, doc.TariffNumber, doc.Service}
}

var companyWords = words.Of("inc llc l c co company corp corporation incorporated ltd lp d b dba")

// Matches reports whether two identities agree wherever both are known.
func (a Identity) Matches(b Identity) bool {
	agree := func(x, y string) bool { return x == "" || y == "" || strings.EqualFold(x, y) }
	x, y := words.Keywords(a.Issuer, companyWords), words.Keywords(b.Issuer, companyWords)
	// A sheet of a numbered tariff may not show its service clearly, so that counts only where there is no number.
	return words.Shared(x, y) == min(len(x), len(y)) && agree(string(a.Jurisdiction), string(b.Jurisdiction)) && agree(a.TariffNumber, b.TariffNumber) &&
		(a.TariffNumber != "" && b.TariffNumber != "" && a.Service.IsTelephone() == b.Service.IsTelephone() && a.Service.IsTelephone() || agree(string(a.Service), string(b.Service)))
}

func (a Identity) known() (n int) {
	for _, field := range [...]string{a.Issuer, string(a.Jurisdiction), a.TariffNumber} {
		if field != "" {
			n++
		}
	}
	return n
}

// String names the tariff for a reader.
func (a Identity) String() string {
	parts := []string{cmp.Or(a.Issuer, "Unknown issuer"), strings.TrimSpace(a.Jurisdiction.Name() + " " + string(a.Service))}
	if a.TariffNumber != "" {
		parts = append(parts, "No. "+a.TariffNumber)
	}
	return strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), ", ")
}

// Book is every known revision of every sheet of one tariff.
type Book struct {
	Identity
	chains []*chain
	docs   []source
}

type source struct {
	file string
	doc  *model.Document
}

// Books groups the tariffs in some filings, whatever their files are called.
func Books(filings []*model.Filing) (books []*Book) {
	var docs []source
	for _, filing := range filings {
		for i := range filing.Documents {
			if doc := &filing.Documents[i]; doc.Kind == model.KindTariff {
				docs = append(docs, source{filing.File, doc})
			}
		}
	}
	// A sheet that names little of itself joins a book only when just one fits, so the best described go first.
	slices.SortStableFunc(docs, func(a, b source) int { return IdentityOf(b.doc).known() - IdentityOf(a.doc).known() })
	byIdentity := map[Identity]*Book{}
	for _, s := range docs {
		id := IdentityOf(s.doc)
		if byIdentity[id] == nil {
			if fits := slices.DeleteFunc(slices.Clone(books), func(b *Book) bool { return !b.Matches(id) }); len(fits) == 1 {
				byIdentity[id] = fits[0]
			} else {
				byIdentity[id] = &Book{Identity: id}
				books = append(books, byIdentity[id])
			}
		}
		byIdentity[id].docs = append(byIdentity[id].docs, s)
	}
	for _, b := range books {
		b.bind()
	}
	slices.SortStableFunc(books, func(a, b *Book) int { return strings.Compare(a.String(), b.String()) })
	return books
}

// chainKey identifies a sheet through its revisions.
type chainKey struct{ series, section, number string }

// bind sorts the book's pages into chains of revisions.
func (b *Book) bind() {
	var all []*version
	// Where each revision takes a new serial number, the number that it cancels is the link.
	replaces := map[model.SheetNumber]model.SheetNumber{}
	for _, s := range b.docs {
		all = append(all, versionsOf(s)...)
	}
	for _, v := range all {
		if v.Revision.Int() <= 0 && v.CancelsNumber != "" && v.CancelsNumber != v.Number && v.Cancels.Int() <= 0 && v.SaysCancels {
			replaces[v.Number] = v.CancelsNumber
		}
	}
	chains := map[chainKey]*chain{}
	for _, v := range all {
		number := v.Number
		for steps := 0; replaces[number] != "" && steps < len(replaces); steps++ {
			number = replaces[number]
		}
		key := chainKey{v.series, strings.ToLower(v.Section), strings.Join(number.Parts(), ".")}
		if chains[key] == nil {
			chains[key] = &chain{}
			b.chains = append(b.chains, chains[key])
		}
		chains[key].add(v)
	}
	for _, c := range b.chains {
		c.settle()
	}
	// A book that numbers its parts apart, or by serial, keeps the order in which it was printed.
	if len(replaces) == 0 && !slices.ContainsFunc(all, func(v *version) bool { return v.series != "" }) {
		slices.SortStableFunc(b.chains, func(x, y *chain) int {
			a, b := x.versions[0], y.versions[0]
			return cmp.Or(model.SheetNumber(a.Section).Compare(model.SheetNumber(b.Section)), a.Number.Compare(b.Number))
		})
	}
}

// versionsOf divides a document among its sheets. One whose labels are mostly lost is a single version.
func versionsOf(s source) (versions []*version) {
	series, restarts := map[model.Label]string{}, false
	labelled, whole := 0, &version{source: s}
	for i := range s.doc.Sheets {
		sheet := &s.doc.Sheets[i]
		if whole.Effective.Before(sheet.Effective) {
			whole.Effective = sheet.Effective
		}
		if key := (model.Label{Section: sheet.Section, Number: sheet.Number}); sheet.Number != "" {
			earlier, seen := series[key]
			labelled, restarts, series[key] = labelled+1, restarts || seen && earlier != sheet.Series, sheet.Series
		}
	}
	if labelled*2 <= len(s.doc.Sheets) {
		return []*version{whole}
	}
	for i, sheet := range s.doc.Sheets {
		if n := len(versions) - 1; n >= 0 && (sheet.Number == "" || sheet.Part > 1 && sheet.Label == versions[n].Label) {
			continue // more of the sheet before
		} else if n >= 0 {
			versions[n].end = sheet.Start
		}
		v := &version{source: s, Sheet: sheet}
		if v.begin = sheet.Start; i == 0 {
			v.begin = model.Position{}
		}
		if restarts {
			v.series = sheet.Series
		}
		versions = append(versions, v)
	}
	return slices.DeleteFunc(versions, func(v *version) bool { return v.Number == "" })
}
