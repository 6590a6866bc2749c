package web_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/web"
	"github.com/tariffcheck/tariffcheck/rules"
)

const smallCarrierPack = `version: 1
name: House
facts: {small: the carrier is <b>small</b>}
entries:
  - {kind: notice-period, citation: Guide 4, binds: {unless: small}, days: 45}
`

func TestAFactIsAskedForAnsweredAndWithdrawn(t *testing.T) {
	d := sitDown(t, fields{
		"filing:water.md": waterBook, "pack:house.yaml": smallCarrierPack,
		"assume-tariff": "on", "jurisdiction": "PR", "service": "water",
	})
	const asking = "give “small” under “Facts” in Settings"
	d.wants(d.see(""), asking, "not --fact")
	d.wants(d.see("settings"), `name="fact-small"`)
	d.wants(d.outcome("settings", fields{"fact-small": "no"}), "not "+asking, "Guide 4")
	d.wants(d.see(".tariffcheck.yaml"), "small: no")
	d.wants(d.see("settings"), `value="no" selected`)
	d.wants(d.outcome("settings", fields{"fact-small": "perhaps"}), "“small”: ")
	d.wants(d.outcome("settings", fields{"fact-small": ""}), asking)
	d.wants(d.see(".tariffcheck.yaml"), "not facts")
}

func TestTheLawViewListsProvisionsAndDates(t *testing.T) {
	d := sitDown(t, fields{"filing:water.md": waterBook, "pack:house.yaml": smallCarrierPack, "assume-tariff": "on"})
	d.wants(d.see("law"), "give “Jurisdiction” in Settings")
	d.outcome("settings", fields{"jurisdiction": "PR", "service": "water"})
	mustSay(t, shown(get(t, d.server, d.address+"law").Body.String()), "Guide 4", "&lt;b&gt;small", "45 days")
	mustSay(t, shown(d.see("law?is=filed&day=2027-01-04")), "2027-02-18")
	mustSay(t, shown(d.see("law?is=effective&day=2027-02-18")), "2027-01-04")
	d.wants(d.see("law?day=soon"), "That did not work: the date", "Guide 4")
}

func TestPreparingAsksForTheFactsOfTheDraft(t *testing.T) {
	pack, err := rules.ParsePack("house.yaml", []byte(smallCarrierPack))
	if err != nil {
		t.Fatal(err)
	}
	withPack := func(string) (rules.Options, error) { return rules.Options{Packs: []*rules.Pack{pack}}, nil }
	server := web.New(t.Context(), web.Settings{UploadMB: 1, Rules: withPack})
	t.Cleanup(server.Wait)
	form := twoUploads()
	form.fields["jurisdiction"], form.fields["effective"] = "PR", ""
	address, page := form.submit(t, server, "/prepare")
	mustSay(t, page, `name="fact-small"`, "February 18, 2027")

	form.files, form.fields["fact-small"] = nil, "yes"
	_, page = form.submit(t, server, address)
	mustSay(t, page, `value="yes" selected`, "Give the effective date")
}
