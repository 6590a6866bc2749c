package checklist

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

func rowOfRuns(texts ...string) *row {
	p := docx.New("p")
	for _, text := range texts {
		p.AddChild(docx.NewRun(nil, text))
	}
	docx.New("body").AddChild(p)
	return &row{paragraphs: []*docx.Element{p}}
}

func TestWriteGivesAnyText(t *testing.T) {
	piece := rapid.SampledFrom([]string{"1", "14", "st", " ", "\t", "Revised", "*", "†", "."})
	pieces := rapid.SliceOfN(piece, 0, 8)
	rapid.Check(t, func(t *rapid.T) {
		r, want := rowOfRuns(pieces.Draw(t, "runs")...), strings.Join(pieces.Draw(t, "wanted"), "")
		r.write(want)
		if got := r.drafted(); got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestWriteKeepsARaisedEnding(t *testing.T) {
	r := rowOfRuns("4\t1", "st", " Revised")
	docx.Ensure(docx.Runs(r.paragraphs[0])[1], "rPr", "vertAlign")
	r.write("4\t2nd Revised*")
	var raised string
	for _, run := range docx.Runs(r.paragraphs[0]) {
		if docx.Child(run, "rPr", "vertAlign") != nil {
			raised += docx.TextOfRuns([]*docx.Element{run})
		}
	}
	if raised != "nd" {
		t.Errorf("raised %q of %q", raised, r.drafted())
	}
}

func TestARepeatedRowEndsTheSection(t *testing.T) {
	r := rowOfRuns("4\tOriginal")
	docx.Ensure(r.paragraphs[0], "pPr", "sectPr")
	docx.Ensure(r.paragraphs[0], "bookmarkStart")
	added := r.repeat().paragraphs[0]
	if ends := docx.Find(added.Parent(), "sectPr"); len(ends) != 1 || ends[0] != docx.Child(added, "pPr", "sectPr") {
		t.Error("want the section to end once, with the new row")
	}
	if docx.Child(added, "bookmarkStart") != nil {
		t.Error("the bookmark was repeated")
	}
}
