package config_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
)

func TestADraftKeepsWhatItDoesNotEdit(t *testing.T) {
	const name = "rates [1]*.pdf"
	for about, text := range map[string]string{
		"no lists":    "",
		"empty lists": "waivers:\npaths:\n",
		"lone items":  "waivers: {rule: reference-missing, reason: Later}\npaths: {match: '*.pdf', service: gas}\n",
	} {
		draft, err := config.Open("ours.yaml", []byte("# House rules\nversion: 1\n"+text))
		if err != nil {
			t.Fatal(err)
		}
		before := len(draft.Waivers)
		for _, service := range []string{"electric", "water"} {
			if draft, err = draft.Set(name, config.Field{Key: "service", Value: service}); err != nil {
				t.Fatalf("%s: %v", about, err)
			}
		}
		draft, err = draft.Add(config.Waivers, name,
			config.Field{Key: "rule", Value: "sheet-duplicate"}, config.Field{Key: "reason", Value: "it’s: #1"})
		if err != nil {
			t.Fatalf("%s: %v", about, err)
		}
		written := string(draft.Text())
		if !strings.HasPrefix(written, "# House rules") || strings.Contains(written, "electric") {
			t.Errorf("%s: wrote\n%s", about, written)
		}
		own, others := draft.WaiversFor(name), draft.WaiversFor("rates 1.pdf")
		if len(own) != before+1 || own[before].Reason != "it's: #1" || len(others) != before {
			t.Errorf("%s: the waiver is not for one file in\n%s", about, written)
		}
		if draft.For(name).Service != "water" {
			t.Errorf("%s: the service does not win in\n%s", about, written)
		}
		if draft, err = draft.Remove(config.Waivers, before); err != nil || len(draft.Waivers) != before {
			t.Errorf("%s: the waiver was not removed: %v", about, err)
		}
	}
}
