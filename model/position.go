package model

import (
	"cmp"
	"fmt"
)

// Position is a place in a source file.
//
// Text and Markdown have a Line, counted through the file, and a Page too when
// form feeds divide them. PDF and Word have a Page, and a Line within it.
type Position struct {
	Page int `json:"page,omitempty"`
	Line int `json:"line,omitempty"`
	Box  Box `json:"box,omitzero"`
	// OCR marks text that was recognised from an image, and may be misread.
	OCR     bool    `json:"ocr,omitempty"`
	Excerpt Excerpt `json:"-"`
}

// Box is a rectangle in points from the top left corner of the page as displayed.
type Box struct {
	Left   float32 `json:"left"`
	Top    float32 `json:"top"`
	Right  float32 `json:"right"`
	Bottom float32 `json:"bottom"`
}

// Excerpt is the passage around a position. Text[Start:End] is the words meant.
type Excerpt struct {
	Text       string
	Start, End int
}

// Words returns the part of the passage that the position points at.
func (e Excerpt) Words() string { return e.Text[e.Start:e.End] }

// IsZero reports whether the position is unknown.
func (p Position) IsZero() bool { return p.Page == 0 && p.Line == 0 }

// Compare orders positions by page, then line.
func (p Position) Compare(q Position) int {
	return cmp.Or(cmp.Compare(p.Page, q.Page), cmp.Compare(p.Line, q.Line))
}

// String gives "page 4" where pages are known, and "line 12" otherwise.
func (p Position) String() string {
	if p.Page > 0 {
		return fmt.Sprintf("page %d", p.Page)
	}
	return fmt.Sprintf("line %d", p.Line)
}

// Picture is a page as an image, with its size in points.
type Picture struct {
	PNG           []byte
	Width, Height float32
}
