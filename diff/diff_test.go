package diff_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/tariffcheck/tariffcheck"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

type fataler interface{ Fatal(...any) }

func read(t fataler, text string) *model.Filing {
	filing, err := tariffcheck.Read("tariff", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

func sample() string {
	_, data := corpus.Sample()
	return string(data)
}

// describe gives each change as "kind section symbol", with the amounts of a price.
func describe(r *diff.Result) (lines []string) {
	for _, c := range r.Changes {
		line := fmt.Sprintf("%s %s (%s)", c.Kind, c.Section, c.RequiredSymbol)
		if c.IsPrice() {
			line += fmt.Sprintf(" %s>%s", c.Old, c.New)
		}
		lines = append(lines, line)
	}
	return lines
}

func TestEdits(t *testing.T) {
	const use = "## 2.2 Use of Service\n\nA. The Customer may use the service for any lawful purpose.\n\n" +
		"B. The Customer may not resell the service without the written consent of the Company.\n"
	const returned = "A charge of $20.00 applies to each check that a bank returns unpaid."
	for name, c := range map[string]struct{ edits, want []string }{
		"nothing":        {},
		"reflowed":       {edits: []string{"may use the service", "may use  the\nservice"}},
		"quotes":         {edits: []string{"days' notice", "days’ notice"}},
		"hyphenation":    {edits: []string{"long distance calls", "long dis-\ntance calls"}},
		"margin symbol":  {edits: []string{"in writing. (C)", "in writing."}},
		"continued line": {edits: []string{"## 2.4 Billing and Payment (Cont'd.)\n", ""}},
		"shifted break": {
			edits: []string{
				"### 2.4.3 Returned Checks\n\n" + returned, "",
				"the bill.\n\nIssued",
				"the bill.\n\n### 2.4.3 Returned Checks\n\n" + returned + "\n\nIssued",
			},
		},
		"swapped rows": {
			edits: []string{
				"| New account | $15.00 |\n| Change of plan | $5.00 |",
				"| Change of plan | $6.00 |\n| New account | $15.00 |",
			},
			want: []string{"moved 4.4 (M)", "rate 4.4 (I) 5.00>6.00"},
		},
		"price in prose": {
			edits: []string{"$20.00 applies", "$18.00 applies"},
			want:  []string{"rate 2.4.3 (R) 20.00>18.00"},
		},
		"added price": {
			edits: []string{"| Change of plan | $5.00 |", "| Change of plan | $5.00 |\n| Paper bill | $2.00 |"},
			want:  []string{"added 4.4 (N) >2.00"},
		},
		"withdrawn price": {
			edits: []string{"| New account | $15.00 |\n", ""},
			want:  []string{"removed 4.4 (D) 15.00>"},
		},
		"changed rule":    {edits: []string{"may not resell", "may resell"}, want: []string{"text 2.2.B (C)"}},
		"punctuation":     {edits: []string{"at all hours,", "at all hours;"}, want: []string{"text 2.1 (T)"}},
		"renumbered":      {edits: []string{"## 2.7 Disc", "## 2.8 Disc"}, want: []string{"renumbered 2.8 (T)"}},
		"removed section": {edits: []string{use, ""}, want: []string{"removed 2.2 (D)"}},
		"moved and edited": {
			edits: []string{
				use, "",
				"2.4.7. (T)\n",
				"2.4.7.\n\n" + strings.NewReplacer("2.2", "2.8", "written", "prior written").Replace(use),
			},
			want: []string{"moved 2.8 (M)", "text 2.8.B (C)"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			revised := sample()
			for pair := range slices.Chunk(c.edits, 2) {
				if !strings.Contains(revised, pair[0]) {
					t.Fatalf("the sample does not hold %q", pair[0])
				}
				revised = strings.Replace(revised, pair[0], pair[1], 1)
			}
			if d := cmp.Diff(
				c.want,
				describe(diff.Compare(read(t, sample()), read(t, revised), diff.Options{})),
			); d != "" {
				t.Error(d)
			}
		})
	}
}

func TestRandomEditsComeBackExactly(t *testing.T) {
	old := read(t, sample())
	var rates []model.Rate
	var paragraphs []model.Block
	for _, b := range old.Tariff().Blocks {
		if b.Kind == model.BlockProse && old.Tariff().SectionNumber(b.Section) != "" && !strings.Contains(b.Text, "$") {
			paragraphs = append(paragraphs, b)
		}
	}
	for _, r := range old.Tariff().Rates {
		if !r.Amount.IsPercent() {
			rates = append(rates, r)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		lines := strings.Split(sample(), "\n")
		var want []string
		rateLine := func(r model.Rate) int { return r.At.Line }
		for _, r := range rapid.SliceOfNDistinct(rapid.SampledFrom(rates), 0, 5, rateLine).Draw(t, "rates") {
			amount := fmt.Sprint(rapid.IntRange(1, 9).Draw(t, "digit"), string(r.Amount))
			lines[r.At.Line-1] = strings.Replace(lines[r.At.Line-1], "$"+string(r.Amount), "$"+amount, 1)
			want = append(want, fmt.Sprint("rate ", r.At.Line, " ", r.Amount, ">", amount))
		}
		blockLine := func(b model.Block) int { return b.At.Line }
		for _, b := range rapid.SliceOfNDistinct(rapid.SampledFrom(paragraphs), 0, 4, blockLine).Draw(t, "paragraphs") {
			words := strings.Fields(lines[b.At.Line-1])
			lines[b.At.Line-1] = strings.Join(
				slices.Insert(words, rapid.IntRange(4, len(words)-2).Draw(t, "place"), "promptly"),
				" ",
			)
			want = append(want, fmt.Sprint("text ", b.At.Line, ` Added "promptly"`))
		}
		var got []string
		for _, c := range diff.Compare(old, read(t, strings.Join(lines, "\n")), diff.Options{}).Changes {
			if c.Kind == diff.Rate {
				c.Summary = c.Old + ">" + c.New
			}
			got = append(got, fmt.Sprint(c.Kind, " ", c.At.Line, " ", c.Summary))
		}
		slices.Sort(want)
		slices.Sort(got)
		if d := cmp.Diff(want, got); d != "" {
			t.Fatal(d)
		}
	})
}

func TestRedlineRebuildsBothSides(t *testing.T) {
	word := rapid.SampledFrom(
		strings.Fields(`the a Company shall may bill line calls of to service, month; (one) "two" 3`),
	)
	rapid.Check(t, func(t *rapid.T) {
		var sides [2]string
		var filings [2]*model.Filing
		for i := range sides {
			sides[i] = "The Customer shall pay " + strings.Join(rapid.SliceOfN(word, 1, 30).Draw(t, "words"), " ") + "."
			filings[i] = read(t, "Tariff No. 1\n\n2.1 Payment\n\n"+sides[i])
		}
		var rebuilt [2]string
		for _, p := range diff.Compare(filings[0], filings[1], diff.Options{}).Redline {
			if p.Kind == model.BlockProse {
				rebuilt[0] += p.Side(diff.Insert)
				rebuilt[1] += p.Side(diff.Delete)
			}
		}
		if rebuilt != sides {
			t.Fatalf("rebuilt %q from %q", rebuilt, sides)
		}
	})
}

func TestFormatsOfOneTariffDoNotDiffer(t *testing.T) {
	docx := fixture.Typeset([]byte(sample()))
	for name, content := range map[string]func(*testing.T) []byte{
		"docx": func(*testing.T) []byte { return docx },
		"pdf":  func(t *testing.T) []byte { return fixture.Convert(t, docx, "pdf") },
	} {
		t.Run(name, func(t *testing.T) {
			if r := diff.Compare(read(t, sample()), read(t, string(content(t))), diff.Options{}); r.Differs() {
				t.Errorf("changes %+v, sheets %+v", r.Changes, r.Sheets)
			}
		})
	}
}

func TestPartialFilingIsLaidOverTheOld(t *testing.T) {
	_, old := corpus.PreviousSample()
	pages := strings.Split(sample(), "\n---\n")
	partial := read(t, pages[12]+"\n---\n"+pages[14])
	r := diff.Compare(read(t, string(old)), partial, diff.Options{})
	want := []string{"rate 4.1 (I) 4.95>5.95", "rate 4.1 (R) 0.1100>0.1000", "rate 4.3 (I) 1.25>1.75"}
	if d := cmp.Diff(want, describe(r)); d != "" || !r.Partial || len(r.Sheets) != 2 {
		t.Errorf("partial %v with %d sheets: %s", r.Partial, len(r.Sheets), d)
	}
	r = diff.Compare(read(t, string(old)), partial, diff.Options{Scope: diff.Whole})
	if r.Partial || r.Count(func(c *diff.Change) bool { return c.Kind == diff.Removed }) < 10 {
		t.Errorf("as a whole tariff, the rest should be removed: %v", describe(r))
	}
}

func TestSiblingTariffsIgnoreNames(t *testing.T) {
	sibling := read(t, strings.NewReplacer("Arizona", "New Mexico", "$15.00", "$16.00").Replace(sample()))
	if got := describe(diff.Compare(read(t, sample()), sibling, diff.Options{})); len(got) < 3 {
		t.Errorf("the state's name should be a change: %v", got)
	}
	got := describe(
		diff.Compare(
			read(t, sample()),
			sibling,
			diff.Options{Ignore: []diff.Substitution{{Old: "Arizona", New: "New Mexico"}}},
		),
	)
	if d := cmp.Diff([]string{"rate 4.4 (I) 15.00>16.00"}, got); d != "" {
		t.Error(d)
	}
}

func TestClippedLabelNeedsNoSymbol(t *testing.T) {
	table := func(label string) *model.Filing {
		return read(
			t,
			"Tariff No. 1\nOriginal Page 4\n\n4.1 Rates\n\n"+label+"\t$4.00\nPaper bill, each month\t$1.00\n",
		)
	}
	old := table("Separately metered service credit")
	for label, want := range map[string]string{
		"Separately metered service cre": "text 4.1 ()",
		"Separately metered service":     "text 4.1 (C)",
	} {
		if d := cmp.Diff([]string{want}, describe(diff.Compare(old, table(label), diff.Options{}))); d != "" {
			t.Error(label, d)
		}
	}
}
