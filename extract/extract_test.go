package extract_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

func sampleText() string {
	_, data := corpus.Sample()
	return string(data)
}

func TestSeveralDocuments(t *testing.T) {
	letter := "March 2, 2026\n\nDear Secretary:\n\nTwo tariffs are enclosed for filing.\n\n" +
		"Sincerely,\n\nTariff Desk\n\nEnclosures\n\n"
	second := strings.NewReplacer(
		"Arizona", "Idaho", "Tariff No. 2", "Tariff No. 5", "Larkspur Telephone", "Quillwort Telephone",
	).Replace(sampleText())
	expect(t, read(t, letter+sampleText()+"\n"+second).Documents, func(d model.Document) string {
		return fmt.Sprintln(d.Kind, d.Issuer, d.TariffNumber, d.Jurisdiction, d.Service,
			len(d.Sheets), len(d.CheckSheet), len(d.Legend))
	}, `
		cover-letter 0 0 0
		tariff Larkspur Telephone Company, LLC 2 AZ interexchange 15 15 7
		tariff Quillwort Telephone Company, LLC 5 ID interexchange 15 15 7`)
}

// gist is what must not depend on how a file was saved.
func gist(doc *model.Document) string {
	var text strings.Builder
	fmt.Fprintln(&text, doc.Issuer, doc.Jurisdiction, doc.Service)
	fmt.Fprintln(&text, len(doc.Definitions), len(doc.Marks), len(doc.Legend), len(doc.References))
	for _, s := range doc.Sheets {
		fmt.Fprintln(&text, describeSheet(s))
	}
	for _, e := range doc.CheckSheet {
		fmt.Fprintln(&text, describeEntry(e))
	}
	for _, s := range doc.Sections {
		fmt.Fprintln(&text, describeSection(s))
	}
	for _, r := range doc.Rates {
		fmt.Fprintln(&text, describeRate(r), r.Symbols)
	}
	return strings.ToLower(text.String())
}

func TestInputAsPeopleSaveIt(t *testing.T) {
	plain := sampleText()
	curly := strings.NewReplacer("'", "’", " - ", " – ", "Page ", "Page\u00a0").Replace(plain)
	must := func(s string, err error) string {
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	want := gist(readOne(t, plain))
	for name, text := range map[string]string{
		"BOM":          "\ufeff" + plain,
		"CRLF":         strings.ReplaceAll(plain, "\n", "\r\n"),
		"CR":           strings.ReplaceAll(plain, "\n", "\r"),
		"typography":   curly,
		"Windows-1252": must(charmap.Windows1252.NewEncoder().String(curly)),
		"UTF-16":       must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(curly)),
		"UTF-16 bare":  must(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(curly)),
		"upper case":   strings.ToUpper(plain),
		"lower case":   strings.ToLower(plain),
		"blank lines":  strings.ReplaceAll(plain, "\n", "\n\n"),
		"form feeds":   strings.ReplaceAll(plain, "\n---\n", "\f"),
	} {
		t.Run(name, func(t *testing.T) {
			expectText(t, gist(readOne(t, text)), want)
		})
	}
}

func squeezeLines(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		out.WriteString(strings.Join(strings.Fields(line), " ") + "\n")
	}
	return out.String()
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		" \n":                                 "empty",
		"\x7fELF\x02\x01\x01\x00\x00\x00\x03": "binary",
		"BURN PERMIT\nPage 1\n\nBurn only by day." + footer:      "does not look like a tariff",
		"# Soup\n\n1. Boil the water.\n2. Add $2.00 of leeks.\n": "does not look like a tariff",
	} {
		_, err := extract.Read(t.Context(), "x.txt", []byte(text), extract.Options{})
		if err == nil || !strings.HasPrefix(err.Error(), "x.txt: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error about %q", text, err, want)
		}
		if errors.Is(err, extract.ErrNotTariff) != strings.Contains(want, "tariff") {
			t.Errorf("%q: ErrNotTariff is misapplied: %v", text, err)
		}
	}
}

// Whatever is cut from or repeated in a tariff, each rate still points at its own digits.
func TestPositionsSurviveDamage(t *testing.T) {
	lines := strings.Split(sampleText(), "\n")
	rapid.Check(t, func(t *rapid.T) {
		damaged := rapid.SliceOfN(rapid.SampledFrom(lines), 20, 120).Draw(t, "lines")
		filing, err := extract.Read(t.Context(), "x.md", []byte(strings.Join(damaged, "\n")), extract.Options{})
		if err != nil {
			return
		}
		for _, doc := range filing.Documents {
			for _, r := range doc.Rates {
				digits := strings.TrimPrefix(string(r.Amount), "-")
				if !strings.Contains(damaged[r.At.Line-1], digits) || !strings.Contains(r.At.Excerpt.Words(), digits) {
					t.Fatalf("%s is not at line %d", r.Amount, r.At.Line)
				}
			}
		}
	})
}
