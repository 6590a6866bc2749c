package web

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// factField begins the name of the control for a fact, and the fact's name ends it.
const factField = "fact-"

// factView is the control of one fact. Its Value is yes, no, or empty for unknown.
type factView struct{ Field, Name, Whether, Value string }

// factsAsked returns the facts that a filing's packs turn on.
func factsAsked(filing *model.Filing, options rules.Options) []rules.LawFact {
	options.Facts, options.Filed = nil, model.Date{}
	law, err := lawOf(filing, options, model.Date{})
	if err != nil {
		return nil // the jurisdiction is unknown, and the report asks for it
	}
	return law.Facts
}

func factViews(asked []rules.LawFact, given map[rules.Fact]bool) (views []factView) {
	for _, fact := range asked {
		name := string(fact.Name)
		views = append(views, factView{factField + name, name, fact.Whether, answerTo(fact.Name, given)})
	}
	return views
}

func answerTo(fact rules.Fact, given map[rules.Fact]bool) string {
	switch holds, known := given[fact]; {
	case !known:
		return ""
	case holds:
		return "yes"
	}
	return "no"
}

// factsSent returns the facts that a form says are so, or are not.
func factsSent(sent posted) map[rules.Fact]bool {
	facts := map[rules.Fact]bool{}
	for field := range sent.Values {
		name, isFact := strings.CutPrefix(field, factField)
		if answer := sent.Get(field); isFact && (answer == "yes" || answer == "no") {
			facts[rules.Fact(name)] = answer == "yes"
		}
	}
	return facts
}

// withFacts returns the config with each answer that differs from the one shown.
func (f form) withFacts(sent posted, shown map[rules.Fact]bool) (_ config.Draft, err error) {
	draft := f.config
	for _, field := range slices.Sorted(maps.Keys(sent.Values)) {
		name, isFact := strings.CutPrefix(field, factField)
		fact, answer := rules.Fact(name), sent.Get(field)
		if !isFact || answer == answerTo(fact, shown) {
			continue
		}
		draft, err = draft.SetFact(f.filing.name, config.Field{Key: name, Value: answer})
		if err != nil {
			return f.config, fmt.Errorf("“%s”: %w", name, err)
		}
		if left := answerTo(fact, draft.For(f.filing.name).Facts); answer == "" && left != "" {
			return f.config, fmt.Errorf("“%s”: the config says %s for other files too, so choose yes or no", name, left)
		}
	}
	return draft, nil
}

// overlaid returns some values with others in their place, and changes neither.
func overlaid[K comparable, V any](under, over map[K]V) map[K]V {
	all := map[K]V{}
	maps.Copy(all, under)
	maps.Copy(all, over)
	return all
}
