package web

import (
	"cmp"
	"encoding"
	"errors"
	"fmt"
	"maps"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// symbolField begins the name of the control for a choice, and its number ends it.
const symbolField = "symbol-"

// entries are what the drafter has entered so far. They are kept as she typed them, so that a form can be shown
// again with its mistake. The page calls the draft "filing" and the tariff on file "previous", as a check does.
type entries struct {
	draft, filed, letter file
	issued, effective    string
	author, password     string
	// jurisdiction, service and carrierClass are empty to go by what the tariff says.
	jurisdiction, service, carrierClass string
	assumeTariff                        bool
	symbols                             map[int]model.Symbol
	// asked are the facts that the draft's packs turn on, once it has been read, and facts are her answers.
	asked []rules.LawFact
	facts map[rules.Fact]bool
	// finish asks for the files to download, in place of a review.
	finish bool
}

// with returns the entries as a form leaves them. A file or a symbol that it does not give is kept.
func (e entries) with(sent posted) entries {
	e.issued, e.effective, e.author = sent.Get("issued"), sent.Get("effective"), sent.Get("author")
	e.jurisdiction, e.service = sent.Get("jurisdiction"), sent.Get("service")
	e.carrierClass, e.facts = sent.Get("carrier_class"), factsSent(sent)
	e.assumeTariff, e.finish = sent.Get("assume-tariff") != "", sent.Get("finish") != ""

	if sent.Get("no-letter") != "" {
		e.letter = file{}
	}
	e.password = cmp.Or(sent.Get("password"), e.password)
	e.letter = e.letter.replacedBy(sent.files["letter"])
	e.draft, e.filed = e.draft.replacedBy(sent.files["filing"]), e.filed.replacedBy(sent.files["previous"])
	if e.filed.name != "" && e.filed.name == e.draft.name {
		e.filed.name = "filed " + e.filed.name
	}

	if sent.files["filing"].name != "" || sent.files["previous"].name != "" {
		// Choices go by number, and other files have other choices, which she has yet to review.
		e.symbols, e.finish = nil, false
		return e
	}
	symbols := map[int]model.Symbol{}
	maps.Copy(symbols, e.symbols)
	for name := range sent.Values {
		digits, isSymbol := strings.CutPrefix(name, symbolField)
		if number, err := strconv.Atoi(digits); isSymbol && err == nil {
			symbols[number] = model.Symbol(sent.Get(name))
		}
	}
	e.symbols = symbols
	return e
}

func (f file) replacedBy(upload file) file {
	if upload.name == "" {
		return f
	}
	return upload
}

// request returns what is asked for, with the tariffs yet to be read. The entries override the server's options.
func (e entries) request(options rules.Options) (filing.Request, error) {
	r := filing.Request{
		Rules: options, Symbols: e.symbols, Author: e.author, LetterTemplate: e.letter.data, Render: e.finish,
	}
	r.Rules.Facts = overlaid(options.Facts, e.facts)
	r.Draft.Content, r.Filed.Content = e.draft.data, e.filed.data
	switch {
	case e.filed.name == "":
		return r, errors.New("choose the tariff on file")
	case e.draft.name == "":
		return r, errors.New("choose your draft")
	case e.issued == "":
		return r, errors.New("give the issue date")
	case e.letter.name != "" && len(e.letter.data) == 0:
		return r, fmt.Errorf("the letter template %s is empty", e.letter.name)
	}
	return r, cmp.Or(
		parseEntry("issue date", e.issued, &r.Issued),
		parseEntry("effective date", e.effective, &r.Effective),
		parseEntry("jurisdiction", e.jurisdiction, &r.Rules.Jurisdiction),
		parseEntry("service", e.service, &r.Rules.Service),
		parseEntry("carrier class", e.carrierClass, &r.Rules.CarrierClass),
	)
}

// parseEntry leaves the value as it is where nothing was entered.
func parseEntry(control, text string, value encoding.TextUnmarshaler) error {
	if text == "" {
		return nil
	}
	if err := value.UnmarshalText([]byte(text)); err != nil {
		return fmt.Errorf("the %s: %w", control, err)
	}
	return nil
}
