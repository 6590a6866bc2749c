package identity

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	federalTitle   = lexicon.Means("identity.federal-title")
	intrastate     = lexicon.Means("identity.intrastate")
	within         = lexicon.Means("identity.within")
	leaf           = lexicon.Means("identity.leaf")
	commissionTerm = lexicon.Means("identity.commission-term")
	stateOf        = lexicon.Means("identity.state-of")
)

// clue is a kind of evidence for a jurisdiction. Each kind counts once for a place, however often it is met.
type clue int

const (
	// clueNumber is the regulator in the tariff's own number.
	clueNumber clue = iota
	// clueDefinition is the definition of "Commission".
	clueDefinition
	// clueOfficial is a commission or "State of" on the title page or in a header, and clueRepeated a second one.
	clueOfficial
	clueRepeated
	// clueText is the state whose commission or law the text names most, or whose style of label it follows.
	clueText
	// clueMention is a state's bare name on the title page or in a header.
	clueMention
	// clueName is the state in a company's name. One that serves other states too says on each sheet which is meant.
	clueName
	// clueSharedForm is a short form that several states use, and clueInitials one that any may.
	clueSharedForm
	clueInitials
	// clueAddress is the state of a city, which may be that of a distant head office.
	clueAddress
	clues
)

var clueWeights = [clues]int{
	clueNumber: 40, clueDefinition: 20, clueOfficial: 10, clueRepeated: 10, clueText: 8, clueMention: 5,
	clueName: 3, clueSharedForm: 2, clueInitials: 1, clueAddress: 1,
}

// leastWeight is more than a shared form or an address gives alone.
const leastWeight = 3

// jurisdiction is empty unless one place clearly leads, because its law will be applied.
func jurisdiction(lex *lexicon.Lexicon, doc *model.Document, e Evidence, n numbers) model.Jurisdiction {
	if isFederal(lex, e, n) {
		return model.Federal
	}
	p := poll{lex: lex, found: map[model.Jurisdiction][clues]bool{}}
	lines := e.prominent(len(e.Front))
	leaves := slices.ContainsFunc(lines, func(l *layout.Line) bool { return lex.Has(leaf, l.Lower) })
	for _, own := range n.own {
		p.addNumber(own, leaves)
	}
	for _, line := range lines {
		p.addLine(line)
	}
	for _, d := range doc.Definitions {
		if lex.Is(commissionTerm, layout.Lower(d.Term)) {
			p.addDefinition(layout.Lower(d.Text))
		}
	}
	place, weight := p.leader()
	if weight < clueWeights[clueOfficial] {
		p.addText(e.All)
		place, _ = p.leader()
	}
	return place
}

// isFederal reports whether the document's own number or title is an FCC or FERC one.
func isFederal(lex *lexicon.Lexicon, e Evidence, n numbers) bool {
	head := first(e.Front, headLines)
	hasFederalTitle := func(line *layout.Line) bool {
		return lex.Starts(federalTitle, line.Lower) && isHeading(line.Lower)
	}
	if slices.ContainsFunc(head, hasFederalTitle) {
		return true
	}
	// A state tariff's title page may list the federal tariffs that it follows.
	ofState := slices.ContainsFunc(head, func(l *layout.Line) bool { return lex.Has(intrastate, l.Lower) })
	for i, own := range n.own {
		federal := slices.ContainsFunc(scan.Regulators(lex, own.caption()), func(m scan.RegulatorMatch) bool {
			return m.Places[0] == model.Federal
		})
		leads := i == 0 && (!ofState || own.line == head[0])
		if federal && (leads || own.running) {
			return true
		}
	}
	return false
}

// poll gathers the clues for each jurisdiction.
type poll struct {
	lex   *lexicon.Lexicon
	found map[model.Jurisdiction][clues]bool
}

func (p poll) add(place model.Jurisdiction, c clue) {
	found := p.found[place]
	if c == clueOfficial && found[c] {
		c = clueRepeated
	}
	found[c] = true
	p.found[place] = found
}

// leader returns the place with half as much evidence again as any other, if there is one.
func (p poll) leader() (leader model.Jurisdiction, most int) {
	second := 0
	for place, found := range p.found {
		weight := 0
		for c, met := range found {
			if met {
				weight += clueWeights[c]
			}
		}
		if weight > most {
			leader, most, second = place, weight, most
		} else {
			second = max(second, weight)
		}
	}
	if most < leastWeight || most*2 < second*3 {
		return "", 0
	}
	return leader, most
}

func (p poll) addNumber(own ownNumber, leaves bool) {
	forms, states := scan.Regulators(p.lex, own.caption()), scan.States(p.lex, own.caption())
	for _, m := range states {
		p.add(m.State, clueNumber)
	}
	for _, m := range forms {
		p.addForm(m, clueNumber)
	}
	if !own.Regulated || len(forms)+len(states) > 0 {
		return
	}
	for state := range model.States() {
		p.add(state, clueInitials)
	}
	if leaves {
		p.add("NY", clueText)
	}
}

// addForm counts a short form as a clue if only one state uses it. State tariffs cite the federal regulators freely.
func (p poll) addForm(m scan.RegulatorMatch, c clue) {
	if len(m.Places) > 1 {
		c = clueSharedForm
	}
	for _, place := range m.Places {
		if place != model.Federal {
			p.add(place, c)
		}
	}
}

func (p poll) addLine(line *layout.Line) {
	names := namesIn(p.lex, line.Text, line.Lower)
	for _, m := range scan.States(p.lex, line.Lower) {
		inName := slices.ContainsFunc(names, func(n name) bool { return n.start <= m.Start && m.End <= n.end })
		switch {
		case inName:
			p.add(m.State, clueName)
		case m.Official:
			p.add(m.State, clueOfficial)
		case m.Address, endsInZipCode.Match(line.Lower):
			p.add(m.State, clueAddress)
		case opensName(p.lex, line, m.Start):
			p.add(m.State, clueName)
		case isHeading(line.Lower), p.lex.Ends(within, line.Lower[:m.Start]):
			p.add(m.State, clueMention)
		}
	}
	for _, m := range scan.Regulators(p.lex, line.Lower) {
		p.addForm(m, formClue(line, m))
	}
}

// opensName reports whether a company's name starts at an offset, in the middle of a sentence or not.
func opensName(lex *lexicon.Lexicon, line *layout.Line, start int) bool {
	n, found := nameAt(lex, line.Text, line.Lower, start)
	return found && n.formal
}

// formClue weighs a short form outside a tariff number. Three letters can stand for anything, such as a rider.
func formClue(line *layout.Line, m scan.RegulatorMatch) clue {
	const shortestInHeading, shortestInSentence = 4, 5
	shortest := shortestInSentence
	if isHeading(line.Lower) {
		shortest = shortestInHeading
	}
	if m.End-m.Start < shortest {
		return clueSharedForm
	}
	return clueOfficial
}

func (p poll) addDefinition(text string) {
	for _, m := range first(scan.States(p.lex, text), 1) {
		p.add(m.State, clueDefinition)
	}
}

// addText counts the state that the whole text names officially, if it is named twice as often as all the others.
func (p poll) addText(lines []*layout.Line) {
	counts, total := map[model.Jurisdiction]int{}, 0
	for i, line := range lines {
		if !p.lex.Has(commissionTerm, line.Lower) && !p.lex.Has(stateOf, line.Lower) {
			continue
		}
		for _, state := range officialStates(p.lex, lines, i) {
			counts[state]++
			total++
		}
	}
	for state, count := range counts {
		if count >= 2*(total-count) {
			p.add(state, clueText)
		}
	}
}

// officialStates returns the states named officially on or next to line i, as a commission's name often wraps.
func officialStates(lex *lexicon.Lexicon, lines []*layout.Line, i int) (states []model.Jurisdiction) {
	_, text := withNextLine(lines, i)
	if i > 0 && lines[i-1].Wraps {
		text = lines[i-1].Lower + " " + text
	}
	for _, m := range scan.States(lex, text) {
		if m.Official {
			states = append(states, m.State)
		}
	}
	return states
}
