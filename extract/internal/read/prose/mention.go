package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	officialCues      = lexicon.Means("prose.official")
	shortNames        = lexicon.Means("prose.regulator")
	fullNames         = lexicon.Means("prose.regulator-name")
	initials          = lexicon.Means("identity.commission-initials")
	federalRegulators = lexicon.Means("prose.federal-regulator")
	companyBoards     = lexicon.Means("prose.company-board")
	regulating        = lexicon.Means("prose.regulating")
	former            = lexicon.Means("prose.former")
)

// readStates finds the states whose commission, tariff or law a paragraph names.
func readStates(lex *lexicon.Lexicon, p *outline.Paragraph) (found []model.Mention) {
	if !lex.Has(officialCues, p.Lower) {
		return nil
	}
	states := scan.States(lex, p.Lower)
	for _, m := range states {
		// A passage about several states is about neighbours, not a leftover.
		alone := states[0].State == m.State && states[len(states)-1].State == m.State
		if m.Official && alone {
			found = append(found, model.Mention{State: m.State, At: p.Locate(m.Start, m.End)})
		}
	}
	return found
}

// use is one place where a word for a regulator stands.
type use struct {
	paragraph *outline.Paragraph
	lexicon.Span
}

func (u use) word() string   { return u.paragraph.Lower[u.Start:u.End] }
func (u use) before() string { return u.paragraph.Lower[:u.Start] }

// regulator is what a tariff's definitions say of its regulator.
type regulator struct {
	*model.Definition
	shortName string
	// fullName is a state regulator's name without the state, if the definition spells it out.
	fullName string
}

// readMisnomers finds where the regulator is called by another name than the one defined.
func readMisnomers(lex *lexicon.Lexicon, definitions []model.Definition, text []*outline.Paragraph) []model.Mention {
	defined, ok := definedRegulator(lex, definitions)
	if !ok {
		return nil
	}
	var found []model.Mention
	add := func(u use, name string) {
		misnomer := &model.Misnomer{Used: u.paragraph.Text[u.Start:u.End], Defined: name, DefinedAt: defined.At}
		found = append(found, model.Mention{Misnomer: misnomer, At: u.paragraph.Locate(u.Start, u.End)})
	}
	for _, u := range strayShortNames(lex, definitions, text) {
		add(u, defined.shortName)
	}
	for _, u := range strayFullNames(lex, defined, text) {
		add(u, defined.fullName)
	}
	return found
}

// definedRegulator returns the first definition of a word such as "Commission" that names a regulator.
func definedRegulator(lex *lexicon.Lexicon, definitions []model.Definition) (regulator, bool) {
	for i := range definitions {
		d := &definitions[i]
		term := shortTerm(d)
		if !lex.Is(shortNames, layout.Lower(term)) {
			continue
		}
		meaning := layout.Lower(d.Text)
		name, named := lex.Find(fullNames, meaning)
		switch {
		case lex.Has(federalRegulators, meaning), !named && lex.Has(initials, meaning):
			return regulator{Definition: d, shortName: term}, true
		case named:
			return regulator{Definition: d, shortName: term, fullName: d.Text[name.Start:name.End]}, true
		}
	}
	return regulator{}, false
}

// shortTerm returns a term without the initials in brackets after it.
func shortTerm(d *model.Definition) string {
	term, _, _ := strings.Cut(d.Term, " (")
	return term
}

// strayShortNames finds each "the Department" that can be short for no body that the tariff defines or names.
func strayShortNames(lex *lexicon.Lexicon, definitions []model.Definition, text []*outline.Paragraph) (strays []use) {
	explained := map[string]bool{}
	for i := range definitions {
		explained[words.Key(shortTerm(&definitions[i]))] = true
	}
	var bare []use
	ownBoard := map[string]*outline.Paragraph{}
	for _, p := range text {
		for _, span := range lex.All(shortNames, p.Lower) {
			switch u := (use{p, span}); {
			case lex.Starts(companyBoards, p.Lower[u.Start:]):
				ownBoard[u.word()] = p
			case !scan.IsUpper(p.Text[u.Start]):
			case !isBare(u):
				explained[u.word()] = true
			case ownBoard[u.word()] == nil || ownBoard[u.word()].Section != p.Section:
				bare = append(bare, u)
			}
		}
	}
	for _, u := range bare {
		mayBeOwnBoard := ownBoard[u.word()] != nil && !lex.Has(regulating, u.paragraph.Lower)
		if !explained[u.word()] && !mayBeOwnBoard {
			strays = append(strays, u)
		}
	}
	return strays
}

// isBare reports whether a word stands as a name by itself: "the Board", but not "the Board of Health".
func isBare(u use) bool {
	rest := u.paragraph.Text[u.End:]
	next := scan.FirstWord(strings.TrimPrefix(rest, " "))
	nameGoesOn := strings.HasPrefix(rest, " ") && next != "" && (next == "of" || scan.IsUpper(next[0]))
	introduced := strings.HasSuffix(u.before(), "(the ")
	return scan.LastWord(strings.TrimSuffix(u.before(), " ")) == "the" && !nameGoesOn && !introduced
}

// strayFullNames finds each "Public Service Commission" in a tariff that defines a Public Utilities Commission.
func strayFullNames(lex *lexicon.Lexicon, defined regulator, text []*outline.Paragraph) (strays []use) {
	if defined.fullName == "" {
		return nil
	}
	own := words.Keywords(defined.Text, nil)
	for _, p := range text {
		for _, span := range lex.All(fullNames, p.Lower) {
			name := words.Keywords(p.Lower[span.Start:span.End], nil)
			isOwn := words.Shared(name, own) == len(name)
			if !isOwn && scan.IsUpper(p.Text[span.Start]) && !namesAnotherBody(lex, defined, p) {
				strays = append(strays, use{p, span})
			}
		}
	}
	return strays
}

// namesAnotherBody reports whether a paragraph speaks of a federal or former regulator, or of another state's.
func namesAnotherBody(lex *lexicon.Lexicon, defined regulator, p *outline.Paragraph) bool {
	if lex.Has(federalRegulators, p.Lower) || lex.Has(former, p.Lower) {
		return true
	}
	if strings.Contains(p.Lower, layout.Lower(defined.fullName)) {
		return true // it names both
	}
	home := scan.States(lex, layout.Lower(defined.Text))
	for _, m := range scan.States(lex, p.Lower) {
		if len(home) == 0 || m.State != home[0].State {
			return true
		}
	}
	return false
}
