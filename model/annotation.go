package model

// AnnotationKind is the way that an annotation shows on its page.
type AnnotationKind uint8

// The kinds of annotation.
const (
	// AnnotationHighlight tints the words in its boxes.
	AnnotationHighlight AnnotationKind = iota
	// AnnotationCaret points, from within its box, at the place where words were taken out.
	AnnotationCaret
	// AnnotationNote is about the whole page. It has no box, and stands in the margin.
	AnnotationNote
)

// Annotation is a mark to put on a page of a PDF, with the note that opens from it.
type Annotation struct {
	Kind                  AnnotationKind
	Page                  int
	Boxes                 []Box
	Author, Subject, Text string
}
