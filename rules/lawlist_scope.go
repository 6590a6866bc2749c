package rules

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// describeEntry says what an entry requires, of whom and when, what may lift it, and what a breach gives.
func describeEntry(pack *law.Pack, e *law.Entry, lifting []string, severity Severity) string {
	sentences := []string{kindWordings[e.Kind].demand(e), "Applies to " + conditionsInWords(pack, e), e.Remark}
	if len(lifting) > 0 {
		sentences = append(sentences, "An exemption may lift it: "+strings.Join(lifting, "; "))
	}
	switch severity {
	case "":
	case Error:
		sentences = append(sentences, "Can give an error")
	default:
		sentences = append(sentences, "Gives at most a "+string(severity))
	}
	var text []string
	for _, sentence := range sentences {
		sentence = strings.TrimSuffix(strings.TrimSpace(sentence), ".")
		if sentence != "" {
			text = append(text, sentence+".")
		}
	}
	return strings.Join(text, " ")
}

// conditionsInWords words an entry's conditions, to follow "applies to".
func conditionsInWords(pack *law.Pack, e *law.Entry) string {
	b := &e.Binds
	clauses := []string{filingsBound(pack, b)}
	if len(b.Customers) > 0 {
		clauses = append(clauses, "for "+seriesOf(b.Customers, "and", engine.InWords)+" customers")
	}
	switch {
	case len(b.Changes) > 0 && b.Only:
		clauses = append(clauses, "that hold nothing but "+seriesOf(b.Changes, "or", changesInWords))
	case len(b.Changes) > 0:
		clauses = append(clauses, "that hold "+seriesOf(b.Changes, "or", changesInWords))
	}
	clauses = []string{strings.Join(clauses, " ")}
	for _, fact := range b.If {
		clauses = append(clauses, "if "+pack.Explain(fact))
	}
	for _, fact := range b.Unless {
		clauses = append(clauses, "unless "+pack.Explain(fact))
	}
	if !e.From.IsZero() {
		clauses = append(clauses, "from "+e.From.String())
	}
	if !e.Until.IsZero() {
		clauses = append(clauses, "until "+e.Until.String())
	}
	return strings.Join(clauses, ", ")
}

// filingsBound gives such words as "local and access tariffs of competitive carriers".
func filingsBound(pack *law.Pack, b *law.Binds) string {
	services, forms := "all", "filings"
	switch {
	case len(b.Services) > 0:
		services = seriesOf(b.Services, "and", engine.InWords)
	case pack.Agency != "":
		services = strings.ToUpper(string(pack.Agency))
	}
	if len(b.Forms) > 0 {
		forms = seriesOf(b.Forms, "and", func(form model.Form) string { return engine.InWords(form) + "s" })
	}
	if len(b.Classes) == 0 {
		return services + " " + forms
	}
	return services + " " + forms + " of " + seriesOf(b.Classes, "and", verbatim) + " carriers"
}

var changeWords = map[law.Change]string{
	law.Increase:   "increases",
	law.Reduction:  "reductions",
	law.New:        "new matter",
	law.NewService: "new services",
	law.Terms:      "changed terms",
	law.Text:       "changes of text",
	law.Correction: "corrections",
	law.Promotion:  "promotions",
	law.Adoption:   "adoptions",
}

func changesInWords(change law.Change) string {
	if known := changeWords[change]; known != "" {
		return known
	}
	return engine.InWords(change)
}

func verbatim[T ~string](name T) string { return string(name) }

// seriesOf gives "a, b and c", with some conjunction.
func seriesOf[T any](items []T, conjunction string, word func(T) string) string {
	var text strings.Builder
	for i, item := range items {
		switch {
		case i == 0:
		case i == len(items)-1:
			text.WriteString(" " + conjunction + " ")
		default:
			text.WriteString(", ")
		}
		text.WriteString(word(item))
	}
	return text.String()
}
