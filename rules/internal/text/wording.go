package text

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

const withDefinitions = `
Idaho Tariff No. 1
SECTION 1 - DEFINITIONS
Commission - The Idaho Public Utilities Commission.
Business Day - Any weekday that is not a holiday.
Month - A period of thirty (30) days.
Issued: March 2, 2026   Effective: April 1, 2026`

// DefinitionDuplicate is the rule definition-duplicate.
var DefinitionDuplicate = engine.Rule{
	Name: "definition-duplicate", Severity: engine.Warning,
	Summary: "A term defined twice",
	Doc:     `One list of definitions gives a term two entries. Each schedule may define a term for itself.`,
	Example: engine.NewExample(withDefinitions, "Month -", "Business Day -"),
	Run: inPass(func(p *pass) {
		if !p.needDefinitions() {
			return
		}
		type scoped struct {
			list model.SectionID
			term string
		}
		seen := map[scoped]*model.Definition{}
		for i := range p.Doc.Definitions {
			d := &p.Doc.Definitions[i]
			key := scoped{definitionList(p.Doc, d.Section), words.Key(d.Term)}
			if first := seen[key]; first == nil {
				seen[key] = d
			} else {
				p.Report(p.Finding(d.At, "%q is defined twice", d.Term).
					WithFix("Keep one definition.").SeeAlso(p.Place(first.At), "its first definition"))
			}
		}
	}),
}

// needDefinitions reports whether any definition was read, and tells an unread list of them from none.
func (p *pass) needDefinitions() bool {
	p.ExaminedAll(len(p.Doc.Definitions), "definition")
	i := slices.IndexFunc(p.Doc.Sections, func(s model.Section) bool { return s.Role == model.RoleDefinitions })
	if len(p.Doc.Definitions) == 0 && i >= 0 {
		p.Skip("could not read the definitions at %s", p.Doc.Sections[i].At)
	}
	return len(p.Doc.Definitions) > 0
}

// definitionList returns the list that a definition is in: its section of definitions, or an item's own parent.
func definitionList(doc *model.Document, id model.SectionID) model.SectionID {
	if s := doc.Section(id); s.Role == "" {
		return s.Parent
	}
	return id
}

// DefinitionCircular is the rule definition-circular.
var DefinitionCircular = engine.Rule{
	Name: "definition-circular", Severity: engine.Warning,
	Summary: "A term defined only by itself",
	Doc: `The definition adds no word to the term, or two entries each say only to see the other. Spelling out an
abbreviation is a definition.`,
	Example: engine.NewExample(withDefinitions, "Any weekday that is not a holiday", "A business day"),
	Run: inPass(func(p *pass) {
		if !p.needDefinitions() {
			return
		}
		sees := map[string]string{}
		for _, d := range p.Doc.Definitions {
			term := words.Key(d.Term)
			target, refers := strings.CutPrefix(words.Key(d.Text), "see ")
			if addsNothing(d) || refers && sees[target] == term {
				p.Report(p.Finding(d.At, "%q is defined only by itself", d.Term).WithFix("Say what it means."))
			}
			if refers {
				sees[term] = target
			}
		}
	}),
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

// NumberWords is the rule number-words.
var NumberWords = engine.Rule{
	Name: "number-words", Severity: engine.Error,
	Summary: "A number whose words and digits disagree",
	Doc: `"Ten (15) days" usually means that one half was amended and the other forgotten. Fractions count:
"one-tenth of one percent (0.1%)" agrees.`,
	Example: engine.NewExample(withDefinitions, "(30)", "(31)"),
	Run: inPass(func(p *pass) {
		p.ExaminedAll(len(p.Doc.Numerals), "spelled number")
		for _, n := range p.Doc.Numerals {
			if !n.Words.Decimal().Equal(n.Digits.Decimal()) {
				p.Report(p.Finding(n.At, "The words say %s and the digits say %s", n.Words, n.Digits).
					WithFix("Correct whichever is wrong."))
			}
		}
	}),
}

// WrongJurisdiction is the rule wrong-jurisdiction.
var WrongJurisdiction = engine.Rule{
	Name: "wrong-jurisdiction", Severity: engine.Warning,
	Summary: "Another state or regulator, left over from another tariff",
	Doc: `The tariff names another state's commission, tariff or law. Addresses, the state of incorporation and
passages about several states are left alone, as are federal tariffs. It also reports a regulator called by another
name than the one defined: "the Department", in a tariff that defines "Commission" and names no department.`,
	Example: engine.NewExample(withDefinitions, "(30) days.", "(30) days under the laws of the State of Utah."),
	Run: inPass(func(p *pass) {
		p.ExaminedAll(len(p.Doc.Blocks), "paragraph")
		reportMisnomers(p)
		switch p.Doc.Jurisdiction {
		case "":
			p.NeedLaw()
		case model.Federal:
		default:
			reportOtherStates(p)
		}
	}),
}

func reportOtherStates(p *pass) {
	own := p.Doc.Jurisdiction
	var groups engine.ByCause
	for _, m := range p.Doc.Mentions {
		if m.State != "" && m.State != own {
			groups.Add(string(m.State), p.Finding(m.At, "This %s tariff names %s", own.Name(), m.State.Name()).
				WithFix("Change it to %s, unless the other state is meant.", own.Name()))
		}
	}
	groups.Report(p.Pass, "Another state is named")
}

func reportMisnomers(p *pass) {
	var groups engine.ByCause
	for _, m := range p.Doc.Mentions {
		if name := m.Misnomer; name != nil {
			f := p.Finding(m.At, "The regulator is called the %s here, but is defined as the %s",
				name.Used, name.Defined)
			groups.Add(words.Key(name.Used), f.WithFix("Call it the %s, unless another body is meant.", name.Defined).
				SeeAlso(p.Place(name.DefinedAt), "the definition"))
		}
	}
	groups.Report(p.Pass, "The regulator is misnamed")
}
