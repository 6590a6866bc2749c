package scope

import (
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// The sections of the book under test, which describes its plans in one chapter and prices them in the next.
const (
	rules model.SectionID = iota + 1
	timing
	descriptions
	heronDescribed
	prices
	heronPriced
	otterPriced
)

func book(terms ...model.Term) *model.Document {
	return &model.Document{
		Sections: []model.Section{
			{Title: "Rules"},
			{Title: "Timing of Calls", Parent: rules},
			{Title: "Description of Service"},
			{Title: "Heron Plan", Parent: descriptions},
			{Title: "Rates"},
			{Title: "Heron Plan", Parent: prices},
			{Title: "Otter Plan", Parent: prices},
		},
		Rates: []model.Rate{
			{SectionID: heronPriced, Bound: model.Current, At: model.Position{Page: 9}},
			{SectionID: otterPriced, Bound: model.Current, At: model.Position{Page: 10}},
		},
		Terms: terms,
	}
}

func increment(section model.SectionID, seconds model.Amount, subject string) model.Term {
	return model.Term{Kind: model.TermIncrementSeconds, SectionID: section, Value: seconds, Subject: subject}
}

func plansOf(doc *model.Document) (s *Index, heron, otter Plan) {
	s = New(doc, func(*model.Rate) bool { return true })
	plan := func(r *model.Rate, name string) Plan {
		return Plan{First: r, Keywords: words.Keywords(name, nil), Around: s.Around(r)}
	}
	return s, plan(&doc.Rates[0], "Heron Inbound"), plan(&doc.Rates[1], "Otter Outbound")
}

func TestNearest(t *testing.T) {
	general := increment(timing, "60", "Calls")
	for name, c := range map[string]struct {
		term         model.Term
		heron, otter model.Amount
	}{
		"beside the prices":      {increment(otterPriced, "6", "Calls"), "60", "6"},
		"in the description":     {increment(heronDescribed, "6", "Calls"), "6", "60"},
		"for one kind of call":   {increment(timing, "6", "Inbound calls"), "6", "60"},
		"for calls out of state": {increment(otterPriced, "6", "International calls"), "60", "60"},
	} {
		s, heron, otter := plansOf(book(general, c.term))
		ofHeron, _ := s.Nearest(heron, model.TermIncrementSeconds)
		ofOtter, _ := s.Nearest(otter, model.TermIncrementSeconds)
		if ofHeron.Value != c.heron || ofOtter.Value != c.otter {
			t.Errorf("%s: got %s and %s, want %s and %s", name, ofHeron.Value, ofOtter.Value, c.heron, c.otter)
		}
	}
}

func TestADescriptionRivalsItsOwnPricesOnly(t *testing.T) {
	doc := book(increment(heronDescribed, "6", ""), increment(heronPriced, "30", ""), increment(otterPriced, "30", ""))
	s, heron, otter := plansOf(doc)
	term, rivals := s.Rivals(heron, model.TermIncrementSeconds)
	if term != &doc.Terms[1] || !slices.Equal(rivals, []*model.Term{&doc.Terms[0]}) {
		t.Errorf("the described plan has %+v, with the rivals %+v", term, rivals)
	}
	if _, rivals := s.Rivals(otter, model.TermIncrementSeconds); rivals != nil {
		t.Errorf("the other plan has the rivals %+v", rivals)
	}
}

func TestAllRemarksCountButThoseForOtherServices(t *testing.T) {
	doc := book(
		model.Term{Kind: model.TermDiscount, SectionID: timing, Subject: "All usage is discounted"},
		model.Term{Kind: model.TermDiscount, SectionID: timing, Subject: "The Otter Plan is discounted"},
		model.Term{Kind: model.TermProviso, SectionID: heronDescribed, Subject: "A fee may apply"},
	)
	s, heron, _ := plansOf(doc)
	got := slices.Concat(NewRemarks(s).Of(heron, nil)...)
	if want := []*model.Term{&doc.Terms[2], &doc.Terms[0]}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
