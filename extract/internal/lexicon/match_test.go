package lexicon

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// trial has no built-in wordings, so each test supplies its own.
var trial = Means("test.trial")

func with(t interface{ Fatal(...any) }, wordings ...string) *Lexicon {
	lex, err := New(map[string][]string{trial.Name(): wordings})
	if err != nil {
		t.Fatal(err)
	}
	return lex
}

func TestWordingsMatchWholeWords(t *testing.T) {
	lex := with(t, "late", "free", "non-recurring charge(s)", "cancel(s|ling)", "¢", "per", "per call")
	for text, want := range map[string]string{
		"as calculated below":       "",
		"the freedom plan":          "",
		"a late fee":                "late",
		"toll-free":                 "free",
		"two non recurring charges": "non recurring charges",
		"cancel":                    "",
		"(cancelling)":              "cancelling",
		"3¢ a mile":                 "¢",
		"per call, or more":         "per call",
	} {
		span, _ := lex.Find(trial, text)
		if got := text[span.Start:span.End]; got != want {
			t.Errorf("%q: found %q, want %q", text, got, want)
		}
	}
}

func TestAnchoredMatches(t *testing.T) {
	lex := with(t, "on", "and after", "after all")
	for _, c := range []struct {
		text                   string
		starts, ends, is, only bool
	}{
		{"(on)", true, true, true, true},
		{"on and after:", true, true, false, true},
		{"on time", true, false, false, false},
		{"now and after all", false, true, false, false},
		{" - ", false, false, false, true},
	} {
		got := [...]bool{lex.Starts(trial, c.text), lex.Ends(trial, c.text), lex.Is(trial, c.text), lex.Only(trial, c.text)}
		if want := [...]bool{c.starts, c.ends, c.is, c.only}; got != want {
			t.Errorf("%q: starts, ends, is and only are %v, want %v", c.text, got, want)
		}
	}
}

func TestBadAdditionsAreNamed(t *testing.T) {
	for want, additions := range map[string]map[string][]string{
		`no meaning "test.other"`: {"test.other": {"word"}},
		"do not pair up":          {trial.Name(): {"charge(s"}},
		"too many choices":        {trial.Name(): {"a" + strings.Repeat("(b|c)", 40)}},
		"is longer than":          {trial.Name(): {strings.Repeat("(a)", 1000)}},
		"has no words":            {trial.Name(): {"--"}},
		"a | outside brackets":    {trial.Name(): {"fee|charge"}},
	} {
		if _, err := New(additions); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestChoicesNest(t *testing.T) {
	got := strings.Join(spellings("(fee(s)|(re)charge) due"), ", ")
	if want := "fees due, fee due, recharge due, charge due"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAdditionsStayInTheirLexicon(t *testing.T) {
	if !with(t, "folio").Has(trial, "folio 7") || Builtin().Has(trial, "folio 7") {
		t.Error("an addition must hold in its own lexicon and in no other")
	}
}

func TestBuiltinWordingsAreWellFormed(t *testing.T) {
	for _, name := range Names() {
		for _, wording := range builtinWordings(name) {
			if err := CheckWording(wording); err != nil {
				t.Errorf("%s: %q %v", name, wording, err)
			}
		}
	}
}

func TestMatchingAgreesWithPaddedSearch(t *testing.T) {
	phrase := rapid.StringMatching(`[ab]{1,2}( [ab]{1,2}){0,2}`)
	rapid.Check(t, func(t *rapid.T) {
		wording, text := phrase.Draw(t, "wording"), phrase.Draw(t, "start")+" "+phrase.Draw(t, "end")
		if got, want := with(t, wording).Has(trial, text), strings.Contains(" "+text+" ", " "+wording+" "); got != want {
			t.Fatalf("%q in %q: got %v", wording, text, got)
		}
	})
}
