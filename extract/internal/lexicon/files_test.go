package lexicon

import (
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

func TestADescriptionIsTheCommentAboveItsKey(t *testing.T) {
	entries, err := parse(`# About the file.

# About the first,
# on two lines.
first: [one,
  two]

# --- A heading

# About the second.
second: [three]
# About the last two.
third: [four]
fourth: [five]
`)
	if err != nil {
		t.Fatal(err)
	}
	for key, want := range map[string]string{
		"first":  "About the first, on two lines.",
		"second": "About the second.",
		"third":  "About the last two.",
		"fourth": "About the last two.",
	} {
		if got := entries[key].description(); got != want {
			t.Errorf("%s: got %q, want %q", key, got, want)
		}
	}
	if got := entries["first"].wordings(); !slices.Equal(got, []string{"one", "two"}) {
		t.Errorf("got the wordings %q", got)
	}
}

func TestAKeyGivenTwiceIsDamage(t *testing.T) {
	if _, err := parse("a: [one]\na: [two]\n"); err == nil || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("got %v", err)
	}
}

func TestEveryBuiltinMeaningIsDescribed(t *testing.T) {
	for _, name := range Names() {
		if builtinEntry(name).description() == "" {
			t.Errorf("%s needs a comment above its key: users see it in 'tariffcheck lexicon'", name)
		}
	}
}

func TestNearestNames(t *testing.T) {
	among := []Meaning{{name: "dates.lodged"}, {name: "dates.lapses"}, {name: "units.monthly"}}
	for mistake, want := range map[string]string{
		"dates.loged":   "dates.lodged dates.lapses",
		"Dates_Lapses":  "dates.lapses dates.lodged",
		"monthly":       "units.monthly",
		"units":         "units.monthly",
		"refrigeration": "",
	} {
		if got := strings.Join(nearest(mistake, among), " "); got != want {
			t.Errorf("%s: got %q, want %q", mistake, got, want)
		}
	}
}

func TestBuiltinFilesAreReadAsYAMLReadsThem(t *testing.T) {
	for topic, entries := range topics {
		data, err := files.ReadFile("words/" + topic + ".yaml")
		if err != nil {
			t.Fatal(err)
		}
		var lists map[string][]string
		if err := yaml.Unmarshal(data, &lists); err != nil || len(lists) != len(entries()) {
			t.Errorf("%s: we read %d keys, and YAML %d: %v", topic, len(entries()), len(lists), err)
		}
		for key, want := range lists {
			if got := entries()[key].wordings(); !slices.Equal(got, want) {
				t.Errorf("%s.%s: we read %q, and YAML %q; write it as a plain flow list", topic, key, got, want)
			}
		}
	}
}
