package reports

import (
	"io"
	"slices"

	"github.com/tariffcheck/tariffcheck/reports/internal/docx"
)

// letterParts is the built-in letter. A part is left out if the placeholder that it is about has nothing to say.
var letterParts = []struct {
	about      string
	paragraphs []docx.Paragraph
}{
	{"", []docx.Paragraph{
		{Runs: docx.Plain("{{company}}"), Heading: true, Align: docx.Centre},
		{Runs: docx.Plain("{{company_address}}"), Spacing: docx.Close, Align: docx.Centre},
		letterParagraph("{{date}}"),
		letterParagraph("{{commission}}"),
		letterLine("{{commission_address}}"),
		{Runs: docx.Plain("Re: {{company}}, {{tariff}}"), Heading: true, Spacing: docx.Open},
		letterLine("{{reference}}"),
		letterParagraph("To the Commission:"),
		letterLeadIn("{{company}} submits the following revisions to its tariff, " +
			"issued on {{issued}}, to take effect on {{effective}}:"),
		letterList("{{sheets}}"),
	}},
	{"cancelled", []docx.Paragraph{letterLeadIn("The following are cancelled:"), letterList("{{cancelled}}")}},
	{"", []docx.Paragraph{letterParagraph("{{summary}} {{reason}}")}},
	{
		"prices",
		[]docx.Paragraph{
			letterLeadIn("The changes in rates are as follows:"),
			letterLeadLine(""),
			letterLine("{{prices}}"),
		},
	},
	{"changes", []docx.Paragraph{letterLeadIn("The changes in the text are as follows:"), letterList("{{changes}}")}},
	{"", []docx.Paragraph{
		letterParagraph("{{notice}} {{notice_rule}} {{customer_notice}}"),
		letterLeadIn("Clean and marked copies are enclosed. Please direct any questions to {{contact}}."),
		letterLeadIn("Respectfully submitted,"),
		letterLeadIn(""),
		letterLeadIn("{{signer}}"),
		letterLeadLine("{{company}}"),
		letterParagraph("Enclosures"),
	}},
}

func letterParagraph(text string) docx.Paragraph {
	return docx.Paragraph{Runs: docx.Plain(text), Spacing: docx.Open}
}

func letterLine(text string) docx.Paragraph {
	return docx.Paragraph{Runs: docx.Plain(text), Spacing: docx.Close}
}

func letterLeadIn(text string) docx.Paragraph {
	return docx.Paragraph{Runs: docx.Plain(text), Spacing: docx.Open, Leads: true}
}

func letterLeadLine(text string) docx.Paragraph {
	return docx.Paragraph{Runs: docx.Plain(text), Spacing: docx.Close, Leads: true}
}

func letterList(text string) docx.Paragraph { return docx.Paragraph{Runs: docx.Plain(text), Indent: 2} }

// LetterTemplate writes the built-in template of a transmittal letter, without the parts about some placeholders.
func LetterTemplate(w io.Writer, without ...string) error {
	var letter docx.Section
	for _, part := range letterParts {
		if slices.Contains(without, part.about) {
			continue
		}
		for _, p := range part.paragraphs {
			letter.Body = append(letter.Body, p)
		}
	}
	return docx.Document{Sections: []docx.Section{letter}}.Write(w)
}
