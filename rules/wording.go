package rules

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

const withDefinitions = `
Idaho Tariff No. 1
SECTION 1 - DEFINITIONS
Commission - The Idaho Public Utilities Commission.
Business Day - Any weekday that is not a holiday.
Month - A period of thirty (30) days.
Issued: March 2, 2026   Effective: April 1, 2026`

var definitionDuplicate = Rule{
	Name: "definition-duplicate", Severity: Warning,
	Summary: "A term defined twice",
	Doc:     `One list of definitions gives a term two entries. Each schedule may define a term for itself.`,
	Example: example(withDefinitions, "Month -", "Business Day -"),
	run: func(p *pass) {
		if !p.needDefinitions() {
			return
		}
		type scoped struct {
			list model.SectionID
			term string
		}
		seen := map[scoped]*model.Definition{}
		for i := range p.doc.Definitions {
			d := &p.doc.Definitions[i]
			key := scoped{definitionList(p.doc, d.Section), words.Key(d.Term)}
			if first := seen[key]; first == nil {
				seen[key] = d
			} else {
				p.report(p.finding(d.At, "%q is defined twice", d.Term).
					fix("Keep one definition.").see(p.place(first.At), "its first definition"))
			}
		}
	},
}

// needDefinitions reports whether any definition was read, and tells an unread list of them from none.
func (p *pass) needDefinitions() bool {
	p.examinedAll(len(p.doc.Definitions), "definition")
	i := slices.IndexFunc(p.doc.Sections, func(s model.Section) bool { return s.Role == model.RoleDefinitions })
	if len(p.doc.Definitions) == 0 && i >= 0 {
		p.skip("could not read the definitions at %s", p.doc.Sections[i].At)
	}
	return len(p.doc.Definitions) > 0
}

// definitionList returns the list that a definition is in: its section of definitions, or an item's own parent.
func definitionList(doc *model.Document, id model.SectionID) model.SectionID {
	if s := doc.Section(id); s.Role == "" {
		return s.Parent
	}
	return id
}

var definitionCircular = Rule{
	Name: "definition-circular", Severity: Warning,
	Summary: "A term defined only by itself",
	Doc: `The definition adds no word to the term, or two entries each say only to see the other. Spelling out an
abbreviation is a definition.`,
	Example: example(withDefinitions, "Any weekday that is not a holiday", "A business day"),
	run: func(p *pass) {
		if !p.needDefinitions() {
			return
		}
		sees := map[string]string{}
		for _, d := range p.doc.Definitions {
			term := words.Key(d.Term)
			target, refers := strings.CutPrefix(words.Key(d.Text), "see ")
			if addsNothing(d) || refers && sees[target] == term {
				p.report(p.finding(d.At, "%q is defined only by itself", d.Term).fix("Say what it means."))
			}
			if refers {
				sees[term] = target
			}
		}
	},
}

var definingWords = words.Of("mean refer denote see term")

// addsNothing reports whether a definition only repeats its term.
func addsNothing(d model.Definition) bool {
	term, text := words.Keywords(d.Term, definingWords), words.Keywords(d.Text, definingWords)
	if len(text) == 0 || words.Shared(term, text) < len(text) {
		return false
	}
	// "POP (Point of Presence) - Point of Presence" at least spells the term out.
	first, _, _ := strings.Cut(d.Term, " ")
	return len(text) == len(term) || text.HasAny(words.Keywords(first, nil))
}

var numberWords = Rule{
	Name: "number-words", Severity: Error,
	Summary: "A number whose words and digits disagree",
	Doc: `"Ten (15) days" usually means that one half was amended and the other forgotten. Fractions count:
"one-tenth of one percent (0.1%)" agrees.`,
	Example: example(withDefinitions, "(30)", "(31)"),
	run: func(p *pass) {
		p.examinedAll(len(p.doc.Numerals), "spelled number")
		for _, n := range p.doc.Numerals {
			if !n.Words.Decimal().Equal(n.Digits.Decimal()) {
				p.report(p.finding(n.At, "The words say %s and the digits say %s", n.Words, n.Digits).
					fix("Correct whichever is wrong."))
			}
		}
	},
}

var wrongJurisdiction = Rule{
	Name: "wrong-jurisdiction", Severity: Warning,
	Summary: "Another state or regulator, left over from another tariff",
	Doc: `The tariff names another state's commission, tariff or law. Addresses, the state of incorporation and
passages about several states are left alone, as are federal tariffs. It also reports a regulator called by another
name than the one defined: "the Department", in a tariff that defines "Commission" and names no department.`,
	Example: example(withDefinitions, "(30) days.", "(30) days under the laws of the State of Utah."),
	run: func(p *pass) {
		p.examinedAll(len(p.doc.Blocks), "paragraph")
		reportMisnomers(p)
		switch p.doc.Jurisdiction {
		case "":
			p.needLaw()
		case model.Federal:
		default:
			reportOtherStates(p)
		}
	},
}

func reportOtherStates(p *pass) {
	own := p.doc.Jurisdiction
	var groups grouped
	for _, m := range p.doc.Mentions {
		if m.State != "" && m.State != own {
			groups.add(string(m.State), p.finding(m.At, "This %s tariff names %s", own.Name(), m.State.Name()).
				fix("Change it to %s, unless the other state is meant.", own.Name()))
		}
	}
	groups.report(p, "Another state is named")
}

func reportMisnomers(p *pass) {
	var groups grouped
	for _, m := range p.doc.Mentions {
		if name := m.Misnomer; name != nil {
			f := p.finding(m.At, "The regulator is called the %s here, but is defined as the %s",
				name.Used, name.Defined)
			groups.add(words.Key(name.Used), f.fix("Call it the %s, unless another body is meant.", name.Defined).
				see(p.place(name.DefinedAt), "the definition"))
		}
	}
	groups.report(p, "The regulator is misnamed")
}
