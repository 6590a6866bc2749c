package extract_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestWordBoxesTellARepeatedWordsPlacesApart(t *testing.T) {
	const first = "A deposit is held for one year, and the Company pays interest on it at the rate that is set for each"
	content := fixture.Text(400, 60, "Original Sheet No. 2") +
		fixture.Text(72, 150, first) + fixture.Text(72, 162, "deposit by the Commission.")
	file := fixture.PDF([]fixture.PDFPage{{Content: content}})
	document := func(measured bool) *model.Document {
		filing, err := extract.Read(
			t.Context(),
			"a.pdf",
			file,
			extract.Options{AssumeTariff: true, WordBoxes: measured},
		)
		if err != nil {
			t.Fatal(err)
		}
		return filing.Tariff()
	}
	if document(false).WordBoxes != nil {
		t.Error("words were measured unasked")
	}

	doc := document(true)
	block := &doc.Blocks[len(doc.Blocks)-1]
	start := strings.LastIndex(block.Text, "deposit")
	boxes := doc.WordBoxes.Of(block.Locate(start, start+len("deposit")))
	if len(boxes) != 1 {
		t.Fatalf("boxes: %v", boxes)
	}
	onSecondLine := boxes[0].Top > 150 && boxes[0].Bottom > 162
	oneWordWide := boxes[0].Left == 72 && boxes[0].Right < 110
	if !onSecondLine || !oneWordWide {
		t.Errorf("the second \"deposit\" is at %v", boxes[0])
	}
}
