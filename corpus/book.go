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

// Matches reports whether two identities agree wherever both are known.
func (a Identity) Matches(b Identity) bool {
	return words.SameCompany(a.Issuer, b.Issuer) &&
		agree(a.Jurisdiction, b.Jurisdiction) &&
		agree(a.TariffNumber, b.TariffNumber) &&
		(agree(a.Service, b.Service) || a.isNumberedTelephone() && b.isNumberedTelephone())
}

// isNumberedTelephone marks a tariff whose number tells more than its kind of service, which one sheet may not show.
func (a Identity) isNumberedTelephone() bool { return a.TariffNumber != "" && a.Service.IsTelephone() }

func agree[T ~string](a, b T) bool {
	return a == "" || b == "" || strings.EqualFold(string(a), string(b))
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
	scope := strings.TrimSpace(a.Jurisdiction.Name() + " " + string(a.Service))
	parts := []string{cmp.Or(a.Issuer, "Unknown issuer"), scope}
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
	// age is that of a PastVersion, and zero for a working file.
	age int
	// path is the file's place in the working folder, whether or not it is still there.
	path string
}

// PastFiling is what was read from a PastVersion.
type PastFiling struct {
	PastVersion
	Filing *model.Filing
}

// Books groups the tariffs in some filings, whatever their files are called.
func Books(filings []*model.Filing) []*Book { return BooksWithPast(filings, nil) }

// BooksWithPast adds the versions in git's history, the latest first. Of the texts that were committed under one
// label the latest counts, and the others are taken as its drafts.
func BooksWithPast(filings []*model.Filing, past []PastFiling) []*Book {
	var docs []source
	for _, filing := range filings {
		docs = append(docs, tariffsOf(filing, 0, filing.File)...)
	}
	for _, old := range past {
		docs = append(docs, tariffsOf(old.Filing, old.Age, old.Commit.WorkingPath(old.Path))...)
	}
	return group(docs)
}

func tariffsOf(filing *model.Filing, age int, path string) (docs []source) {
	path = resolved(path)
	for i := range filing.Documents {
		if doc := &filing.Documents[i]; doc.Kind == model.KindTariff {
			docs = append(docs, source{file: filing.File, doc: doc, age: age, path: path})
		}
	}
	return docs
}

func group(docs []source) (books []*Book) {
	// A sheet that names little of itself joins a book only when just one fits, so the best described go first.
	slices.SortStableFunc(docs, func(a, b source) int { return IdentityOf(b.doc).known() - IdentityOf(a.doc).known() })
	byIdentity := map[Identity]*Book{}
	for _, s := range docs {
		id := IdentityOf(s.doc)
		if byIdentity[id] == nil {
			fits := slices.DeleteFunc(slices.Clone(books), func(b *Book) bool { return !b.Matches(id) })
			if len(fits) == 1 {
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
