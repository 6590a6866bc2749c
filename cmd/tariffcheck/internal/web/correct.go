package web

import (
	"errors"
	"fmt"
	"strings"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/internal/yamlfile"
	"github.com/tariffcheck/tariffcheck/model"
)

// sheetField is the control for one thing in a sheet's label or dates. Key names it in the form and the config alike.
type sheetField struct{ Key, Label, Type, Value string }

func sheetFields(s *model.Sheet) []sheetField {
	return []sheetField{
		{"number", "Sheet number", "text", string(s.Number)},
		{"revision", "Revision", "text", s.Revision.String()},
		{"section", "Section", "text", s.Section},
		{"cancels_number", "Cancels sheet number", "text", string(s.CancelsNumber)},
		{"cancels", "Cancels revision", "text", s.Cancels.String()},
		{"issued", "Issued", "date", s.Issued.String()},
		{"effective", "Effective", "date", s.Effective.String()},
	}
}

// correctSheet records each field that differs from what the page showed.
func correctSheet(j *job, sent posted) (form, error) {
	var changed []config.Field
	for _, field := range sheetFields(&model.Sheet{}) {
		value := strings.TrimSpace(sent.Get(field.Key))
		if value == sent.Get("was-"+field.Key) {
			continue
		}
		if value == "" && field.Key != "section" {
			return j.given, fmt.Errorf("“%s” can be given another value, but cannot be emptied", field.Label)
		}
		changed = append(changed, config.Field{Key: field.Key, Value: value})
	}
	if len(changed) == 0 {
		return j.given, errors.New("change what was misread, then press “Correct the sheet”")
	}
	return j.given.corrected(sent, changed...)
}

func correctPrice(j *job, sent posted) (form, error) {
	value := config.Field{Key: "amount", Value: strings.TrimSpace(sent.Get("amount"))}
	switch {
	case sent.Has("no_price"):
		value = config.Field{Key: "no_price", Value: "true"}
	case value.Value == "":
		return j.given, errors.New("give the true amount, or press “It is no price”")
	}
	return j.given.corrected(sent, value)
}

// corrected returns the form with a correction of the place that was sent.
func (f form) corrected(sent posted, values ...config.Field) (_ form, err error) {
	var fields []config.Field
	for _, key := range [...]string{"page", "line", "price", "occurrence"} {
		if value := sent.Get(key); value != "" && value != "0" {
			fields = append(fields, config.Field{Key: key, Value: value})
		}
	}
	f.config, err = f.config.Add(config.Corrections, f.filing.name, append(fields, values...)...)
	// She typed it in a form, so its line in the config would tell her nothing.
	if mistake, located := errors.AsType[*yamlfile.Mistake](err); located {
		err = errors.New(mistake.Cause)
	}
	return f, err
}
