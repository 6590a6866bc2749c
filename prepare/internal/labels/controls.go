package labels

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// releaseControl readies the content control around a span for new text. Word would otherwise fill it again from the
// value that it shares with other sheets.
func releaseControl(span docx.Span, date model.Date) {
	for _, run := range span.Stretch() {
		properties := docx.Child(docx.Enclosing(run, "sdt"), "sdtPr")
		docx.Remove(docx.Child(properties, "dataBinding"))
		if prompt := docx.Child(properties, "showingPlcHdr"); prompt != nil {
			docx.Remove(prompt)
			docx.Remove(docx.Child(run, "rPr", "rStyle"))
		}
		if picker := docx.Child(properties, "date"); picker != nil && !date.IsZero() {
			docx.Set(picker, "fullDate", date.String()+"T00:00:00Z")
		}
	}
}
