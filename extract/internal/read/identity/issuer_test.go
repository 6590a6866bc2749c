package identity_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/model"
)

func issuerOf(id identity.Identity) string { return id.Issuer }

func TestIssuerIsNoOtherParty(t *testing.T) {
	expectEach(t, issuerOf, []example{
		{"parent in the signature", "BIRCH RUN PIPE LINE, L.P.", `
			BIRCH RUN PIPE LINE, L.P.
			LOCAL TARIFF
			^Issued by: | Compiled by:
			^Pat Doe, President | Sam Roe
			^Sorrel Partners GP LLC | Sorrel Partners GP LLC`},
		{"parent in every footer", "Birch Run Gas Company", `
			Birch Run Gas Company
			^Sorrel Holdings, Inc.
			---
			^Sorrel Holdings, Inc.
			---
			^Sorrel Holdings, Inc.`},
		{"parent's logo", "Birch Run Gas Company", `
			Sorrel Corporation
			Birch Run Gas Company
			---
			^Birch Run Gas Company | Sheet 2
			---
			^Birch Run Gas Company | Sheet 3`},
		{"connecting carrier", "Birch Run Pipeline LLC", `
			[W] Birch Run Pipeline LLC
			In Connection With
			Sorrel Pipeline LLC
			JOINT TARIFF`},
		{"former name", "Birch Run Telephone, LLC", `
			This tariff, issued by Birch Run Telephone, LLC, replaces that issued by Sorrel Telephone, Inc.`},
		{"former name first", "Birch Run Telephone, LLC", `
			This tariff replaces the one that was filed by Sorrel Telephone, Inc.
			Birch Run Telephone, LLC`},
		{"trading name", "Birch Run Light Company", `
			Birch Run Light Company d/b/a
			Sorrel Energy, Inc.`},
		{"customer in a table", "", `
			LOCAL TARIFF
			The rates are subject to the rules in the tariff that
			Sorrel Pipeline LLC has on file.`},
		{"one odd header", "Birch Run Gas Company", `
			GAS TARIFF
			---
			^Birch Run Gas Company
			---
			^Birch Run Gas Company
			---
			^Sorrel Gas Company`},
	})
}

func TestIssuerInAnyStyle(t *testing.T) {
	expectEach(t, issuerOf, []example{
		{"brand", "Birch Run Energy", "Birch Run Energy\nResidential Service"},
		{"brand over the parent's signature", "Birch Run Energy", "Birch Run Energy\nIssued by:\nSorrel Holdings LLC"},
		{"brand with its state", "Birch Gas of Ohio", "Birch Gas of Ohio | Sheet 4"},
		{"town", "TOWN OF ASH FLAT", "TOWN OF ASH FLAT\nWATER RATES"},
		{"schedule's title", "", "Large General Power\nOutdoor Light"},
		{"suffix on the next line", "BIRCH RUN PIPELINE COMPANY, LLC", "BIRCH RUN\nPIPELINE COMPANY, LLC"},
		{"beside a label", "Birch Edison Company", "Birch | Tariff No. 3\nEdison Company | Sheet 2"},
		{"joiner at the break", "Ash Flat Department of Water and Power", "Ash Flat Department of\nWater and Power"},
		{"place on the next line", "BOARD OF WATER AND LIGHT OF THE CITY OF ASH FLAT", `
			BOARD OF WATER AND LIGHT
			OF THE CITY OF ASH FLAT`},
		{"title above", "Birch Run Gas Company", "Natural Gas Service\nBirch Run Gas Company"},
		{"title below", "Ash Flat Electric Department", "Ash Flat Electric Department\nResidential Service"},
		{"under the commission", "Birch Run Water, Inc.", "PUBLIC SERVICE COMMISSION\nOF UTAH\nBirch Run Water, Inc."},
		{"after a caption", "Birch Run Water Works", "Name of Utility: Birch Run Water Works"},
		{"only in the signature", "Birch Run Gas Co.", "RATE G\nIssued by: Pat Doe\nBirch Run Gas Co."},
		{"named as the Carrier", "Birch Run Pipeline LLC", `Oil is moved by Birch Run Pipeline LLC ("Carrier").`},
	})
}

func TestIssuerFromItsDefinition(t *testing.T) {
	for term, want := range map[string]string{"Company or Carrier": "Birch Run Telecom, Inc.", "Carrier Code": ""} {
		definition := model.Definition{Term: term, Text: "Refers to Birch Run Telecom, Inc., the issuer."}
		if got := identityOf("ACCESS TARIFF", definition).Issuer; got != want {
			t.Errorf("%s: got %q, want %q", term, got, want)
		}
	}
}

func TestLetterIsFromTheClientNotTheAgent(t *testing.T) {
	e := evidenceOf("Sorrel Consulting, Inc.\nDear Clerk:\nWe file this on behalf of Birch Run Telecom, LLC today.")
	got := identity.Read(lexicon.Builtin(), &model.Document{Kind: model.KindCoverLetter}, e).Issuer
	if got != "Birch Run Telecom, LLC" {
		t.Errorf("got %q", got)
	}
}

func TestUsersCanAddASuffix(t *testing.T) {
	lex, err := lexicon.New(map[string][]string{"identity.company-suffix": {"mutual"}})
	if err != nil {
		t.Fatal(err)
	}
	if got := identity.Read(lex, &model.Document{}, evidenceOf("Birch Run Mutual")).Issuer; got != "Birch Run Mutual" {
		t.Errorf("got %q", got)
	}
}
