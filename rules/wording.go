package rules

import (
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
	Doc:     `One list of definitions gives a term two entries. Separate schedules may each define a term for themselves.`,
	Example: example(withDefinitions, "Month -", "Business Day -"),
	run: func(p *pass) {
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
			} else if !strings.HasPrefix(key.term, "note") && !strings.HasPrefix(key.term, "example") {
				p.report(p.finding(d.At, "%q is defined twice", d.Term).fix("Keep one definition.").see(p.place(first.At), "its first definition"))
			}
		}
	},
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
	Doc:     `The definition adds no word to the term, or two entries each say only to see the other. Spelling out an abbreviation is a definition.`,
	Example: example(withDefinitions, "Any weekday that is not a holiday", "A business day"),
	run: func(p *pass) {
		filler := words.Of("mean refer denote see term")
		sees := map[string]string{}
		for _, d := range p.doc.Definitions {
			term, text := words.Keywords(d.Term, filler), words.Keywords(d.Text, filler)
			target, refers := strings.CutPrefix(words.Key(d.Text), "see ")
			// "POP (Point of Presence) - Point of Presence" at least spells the term out.
			if len(text) > 0 && words.Shared(term, text) == len(text) && (len(text) == len(term) || words.Keywords(firstWord(d.Term), nil) != nil && text.HasAny(words.Keywords(firstWord(d.Term), nil))) ||
				refers && sees[target] == words.Key(d.Term) {
				p.report(p.finding(d.At, "%q is defined only by itself", d.Term).fix("Say what it means."))
			}
			if refers {
				sees[words.Key(d.Term)] = target
			}
		}
	},
}

var numberWords = Rule{
	Name: "number-words", Severity: Error,
	Summary: "A number whose words and digits disagree",
	Doc:     `"Ten (15) days" usually means that one half was amended and the other forgotten.`,
	Example: example(withDefinitions, "(30)", "(31)"),
	run: func(p *pass) {
		for _, n := range p.doc.Numerals {
			if !n.Words.Decimal().Equal(n.Digits.Decimal()) {
				p.report(p.finding(n.At, "The words say %s and the digits say %s", n.Words, n.Digits).fix("Correct whichever is wrong."))
			}
		}
	},
}

var wrongJurisdiction = Rule{
	Name: "wrong-jurisdiction", Severity: Warning,
	Summary: "Another state or regulator, left over from another tariff",
	Doc: `The tariff names another state's commission, tariff or law. Addresses, the state of incorporation and
passages about several states are left alone, as are federal tariffs.`,
	Example: example(withDefinitions, "Month - A period of thirty (30) days.", "Month - A period of thirty (30) days under the laws of the State of Utah."),
	run: func(p *pass) {
		if p.doc.Jurisdiction == "" {
			p.needLaw()
		}
		if p.doc.Jurisdiction == "" || p.doc.Jurisdiction == model.Federal {
			return
		}
		var groups grouped
		for _, m := range p.doc.Mentions {
			if m.State != p.doc.Jurisdiction {
				groups.add(string(m.State), p.finding(m.At, "This %s tariff names %s", p.doc.Jurisdiction.Name(), m.State.Name()).
					fix("Change it to %s, unless the other state is meant.", p.doc.Jurisdiction.Name()))
			}
		}
		groups.report(p, "Another state is named")
	},
}
