package law

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// Entry is one requirement.
type Entry struct {
	Kind     Kind   `yaml:"kind"`
	Citation string `yaml:"citation"`
	Edition  string `yaml:"edition"`
	// Read says how much of the law was read. The less it was, the less a finding can claim.
	Read Reading `yaml:"read"`
	// From is the first day in force and Until the last.
	From  model.Date `yaml:"from"`
	Until model.Date `yaml:"until"`
	Binds Binds      `yaml:"binds"`
	// Unconfirmed law gives only notes, and Advisory law only warnings.
	Unconfirmed bool `yaml:"unconfirmed"`
	Advisory    bool `yaml:"advisory"`
	// Remark is added to the finding's advice.
	Remark string `yaml:"remark"`

	Details
	pack *Pack
}

// Details are the fields that only some kinds take.
type Details struct {
	Timing
	Money
	Form
	Exempting
}

// Kind is one of the coded kinds of requirement.
type Kind string

// shape names the details that a kind needs, and those that it may also have.
type shape struct{ needs, takes []string }

func fields(names string) []string { return strings.Fields(names) }

// shapes holds every kind. Each subject's file lists its own.
var shapes = merged(timingShapes, moneyShapes, formShapes, exemptingShapes)

func merged(subjects ...map[Kind]shape) map[Kind]shape {
	all := map[Kind]shape{}
	for _, subject := range subjects {
		maps.Copy(all, subject)
	}
	return all
}

// Kinds lists the kinds by name.
func Kinds() []Kind { return slices.Sorted(maps.Keys(shapes)) }

// Validate implements yamlfile.Validator.
func (k Kind) Validate() error { return oneOf(k, Kinds()...) }

// Validate implements yamlfile.Validator.
func (e *Entry) Validate() error {
	switch {
	case e.Kind == "" || e.Citation == "":
		return errors.New("an entry needs a kind and a citation")
	case !e.Until.IsZero() && e.Until.Before(e.From):
		return errors.New("until is before from")
	}
	s, details := shapes[e.Kind], reflect.ValueOf(e.Details)
	for _, field := range detailFields {
		name := field.Tag.Get("yaml")
		given, needed := !details.FieldByIndex(field.Index).IsZero(), slices.Contains(s.needs, name)
		switch {
		case needed && !given:
			return fmt.Errorf("a %s entry needs %s", e.Kind, name)
		case given && !needed && !slices.Contains(s.takes, name):
			return fmt.Errorf("a %s entry does not take %s", e.Kind, name)
		}
	}
	return nil
}

var detailFields = slices.DeleteFunc(
	reflect.VisibleFields(reflect.TypeFor[Details]()),
	func(field reflect.StructField) bool { return field.Anonymous },
)

// Reading is how a provision is known.
type Reading string

// An excerpt may lack the exceptions. A secondary source is not the law's text.
const (
	Whole     Reading = "whole"
	Excerpt   Reading = "excerpt"
	Secondary Reading = "secondary"
	Recalled  Reading = "recalled"
)

// Validate implements yamlfile.Validator.
func (r Reading) Validate() error { return oneOf(r, Whole, Excerpt, Secondary, Recalled) }

// IsUnconfirmed reports whether the entry can give no more than a note.
func (e *Entry) IsUnconfirmed() bool {
	return e.Unconfirmed || e.Read == Secondary || e.Read == Recalled
}

// IsAdvisory reports whether the entry can give no more than a warning.
func (e *Entry) IsAdvisory() bool { return e.Advisory || e.Read == Excerpt }

// Source says what was read of the entry. It is empty in a pack that does not say.
func (e *Entry) Source() string {
	switch {
	case e.Read == Secondary:
		return "unconfirmed: from a secondary source, " + e.Edition
	case e.IsUnconfirmed():
		return "unconfirmed: recalled, not read in the source"
	case e.Read == Excerpt:
		return e.Edition + ", read in part"
	}
	return e.Edition
}

// Cite gives the citation with its source.
func (e *Entry) Cite() string {
	if source := e.Source(); source != "" {
		return e.Citation + " (" + source + ")"
	}
	return e.Citation
}

func oneOf[T ~string](value T, choices ...T) error {
	if slices.Contains(choices, value) {
		return nil
	}
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	return fmt.Errorf("%q is not one of %s", value, strings.Join(names, ", "))
}
