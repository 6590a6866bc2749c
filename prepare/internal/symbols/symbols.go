// Package symbols puts change symbols in the margins of a filing's sheets, and clears the old ones.
//
// It finds the symbols that the book prints, learns from them how the book places one, and lists those that the changes
// call for. A printed symbol that answers a call is kept, the rest are cleared, and the calls that remain are placed.
package symbols

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// marker marks the sheets of one filing.
type marker struct {
	*job.Job
	pages  *pages
	habits habits
	heirs  map[*model.Sheet]*job.Sheet
}

// Place gives each change its symbol. Overrides is keyed by a choice's number, and one that fits none is an error.
func Place(j *job.Job, overrides map[int]model.Symbol) ([]Choice, error) {
	m := &marker{Job: j, pages: measure(j.Book), heirs: heirsOf(j)}
	calls := m.calls()
	if err := m.override(calls, overrides); err != nil {
		return nil, err
	}
	stamps := m.findStamps()
	m.habits = m.learn(stamps)
	stampsOn, callsOn := map[*job.Sheet][]*stamp{}, map[*job.Sheet][]*call{}
	for _, s := range stamps {
		sheet := j.SheetAt(s.at)
		stampsOn[sheet] = append(stampsOn[sheet], s)
	}
	for _, c := range calls {
		callsOn[c.sheet] = append(callsOn[c.sheet], c)
	}
	for _, sheet := range j.Sheets {
		m.markSheet(sheet, stampsOn[sheet], callsOn[sheet])
	}
	m.askForLegend(calls)
	return m.choices(calls), nil
}

func (m *marker) markSheet(sheet *job.Sheet, stamps []*stamp, calls []*call) {
	m.keep(sheet, stamps, calls)
	var fresh []*placement
	for _, p := range m.placements(calls) {
		if !m.reuse(stamps, p) {
			fresh = append(fresh, p)
		}
	}
	m.clearDrawnBars(sheet, stamps)
	for _, s := range stamps {
		m.record(sheet, s.at, s.symbols, s.kept)
	}
	// An edit moves only what comes after it in its paragraph.
	for _, s := range slices.Backward(stamps) {
		m.rewrite(s)
	}
	for _, p := range fresh {
		if m.put(p) {
			m.record(sheet, p.at, nil, p.symbols)
		} else {
			m.Leave(sheet, "Put %s beside %q.", round.spell(p.symbols), m.wordsAt(p.at))
		}
	}
}

// record notes that the symbols beside a line were changed, if they were.
func (m *marker) record(sheet *job.Sheet, at model.Position, before, after []model.Symbol) {
	if !slices.Equal(before, after) {
		m.Did(
			sheet,
			job.Edit{Kind: job.Symbol, Old: round.spell(before), New: round.spell(after), Beside: m.wordsAt(at)},
		)
	}
}

// mostWords is enough to know a line by.
const mostWords = 12

// wordsAt returns the opening words of a line.
func (m *marker) wordsAt(at model.Position) string {
	text := m.Book.Line(at).Text
	if block := m.Draft.BlockAt(at); block != nil {
		text = block.Text
	}
	return opening(text, mostWords)
}
