package model

// WordPage ties one page of a Word file to the XML that prints it, so that the file can be edited where it was read.
// A paragraph is known by its count, from 0, among all the paragraphs of its part.
type WordPage struct {
	// Number is what a PAGE field shows.
	Number int
	// Overflow is set on a page that began because the one before was full.
	Overflow bool
	// Paragraphs are those of the body that begin on the page, the empty ones too.
	Paragraphs []WordParagraph
	// Lines are in the order that Position.Line counts them.
	Lines []WordLine
}

// WordParagraph is a paragraph of the body.
type WordParagraph struct {
	Index  int
	Number WordNumber
}

// WordNumber is a number that Word works out and does not store.
type WordNumber struct {
	// Text is the number with the tab or space that follows it. It is empty on a paragraph that has none.
	Text string
	// Left and Hanging are the indents that its list gives the paragraph, in twentieths of a point.
	Left, Hanging int
}

// WordLine is a printed line. It has several paragraphs where it crosses a table or has a text box beside it.
type WordLine struct {
	Text string
	// Part is the name of the paragraphs' part, in lower case.
	Part       string
	Paragraphs []int
}
