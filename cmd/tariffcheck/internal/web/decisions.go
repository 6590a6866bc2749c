package web

import (
	"cmp"
	"errors"
	"fmt"
	"html/template"
	"net/http"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// decision is a waiver or a correction in the user's config.
type decision struct {
	Text string
	// Key stays the same while other entries come and go, so that a page left open undoes the right one.
	Key string

	list   config.List
	place  int
	waiver *rules.Waiver
}

// amending returns a handler that changes what was given for a result, and checks it again.
func (s *Server) amending(amend func(*job, posted) (form, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		j := s.finished(w, r)
		if j == nil {
			return
		}
		s.start(w, r, j, func() (form, error) {
			sent, err := s.receive(w, r)
			if err != nil {
				return form{}, err
			}
			return amend(j, sent)
		})
	}
}

func waive(j *job, sent posted) (f form, err error) {
	f = j.given
	isMeant := func(finding rules.Finding) bool { return finding.Fingerprint == sent.Get("finding") }
	i := slices.IndexFunc(j.result.Findings, isMeant)
	reason := strings.Join(strings.Fields(sent.Get("reason")), " ")
	switch {
	case i < 0:
		return f, errors.New("that finding is no longer in the result")
	case reason == "":
		return f, errors.New("a waiver needs a reason")
	}
	finding := j.result.Findings[i]
	f.config, err = f.config.Add(config.Waivers, f.filing.name,
		config.Field{Key: "rule", Value: string(finding.Rule)},
		config.Field{Key: "fingerprint", Value: finding.Fingerprint},
		config.Field{Key: "reason", Value: reason})
	return f, err
}

func undo(j *job, sent posted) (f form, err error) {
	f = j.given
	for _, d := range slices.Backward(f.decisions()) {
		if d.Key == sent.Get("decision") {
			f.config, err = f.config.Remove(d.list, d.place)
			return f, err
		}
	}
	return f, errors.New("that is no longer in the config")
}

// decisions lists the filing's waivers, then its corrections.
func (f form) decisions() (all []decision) {
	for place, w := range f.config.PlacedWaivers(f.filing.name) {
		text := fmt.Sprintf("Waived %s: %s", w.Rule, w.Reason)
		key := fmt.Sprintf("%q", []string{text, w.Fingerprint, w.Section, w.Sheet, w.Text})
		all = append(all, decision{Text: text, Key: key, list: config.Waivers, place: place, waiver: w})
	}
	for place, c := range f.config.PlacedCorrections(f.filing.name) {
		text := correctionText(c)
		key := fmt.Sprint(text, c.Line, c.Occurrence)
		all = append(all, decision{Text: text, Key: key, list: config.Corrections, place: place})
	}
	return all
}

func correctionText(c extract.Correction) string {
	where := "sheet " + string(c.Sheet)
	if at := (model.Position{Page: c.Page, Line: c.Line}); !at.IsZero() {
		where = at.String()
	}
	switch {
	case c.NoPrice:
		return fmt.Sprintf("Corrected %s: %s is no price", where, c.Price)
	case c.Price != "":
		now := model.Rate{Amount: c.Amount, Cents: c.Cents}
		return fmt.Sprintf("Corrected %s: %s is %s", where, c.Price, now.Price())
	}
	given := model.Sheet{Cancels: c.Cancels, CancelsNumber: c.CancelsNumber, Issued: c.Issued, Effective: c.Effective}
	given.Number, given.Revision = c.Number, c.Revision
	if c.Section != nil {
		given.Section = cmp.Or(*c.Section, "none")
	}
	var values []string
	for _, field := range sheetFields(&given) {
		if field.Value != "" {
			values = append(values, strings.ToLower(field.Label)+" "+field.Value)
		}
	}
	return fmt.Sprintf("Corrected %s: %s", where, strings.Join(values, ", "))
}

// findingControls offers to waive a finding, or to undo the waiver that was written for it alone.
func (j *job) findingControls(f *rules.Finding, accepted bool) (template.HTML, error) {
	var markup strings.Builder
	var err error
	if accepted {
		for _, d := range j.given.decisions() {
			if d.waiver != nil && d.waiver.Fingerprint == f.Fingerprint {
				err = render("undo", undoForm{"/results/" + j.id + "/undo", d})(&markup)
				break
			}
		}
	} else {
		err = render("waive", struct{ ID, Finding string }{j.id, f.Fingerprint})(&markup)
	}
	return template.HTML(markup.String()), err
}

type undoForm struct {
	Action string
	decision
}

// Undo gives the form that undoes a decision and comes back to the settings.
func (v settingsView) Undo(d decision) undoForm {
	return undoForm{"/results/" + v.ID + "/undo?" + settingsField, d}
}
