package model

// SectionID is a section's place in Document.Sections, counted from 1.
type SectionID int

// NoSection is the ID of text that precedes every heading.
const NoSection SectionID = 0

// Level is the way a section is numbered.
type Level string

// The levels of an outline.
const (
	LevelDivision Level = "division" // SECTION 2, SCHEDULE 89
	LevelDecimal  Level = "decimal"  // 2.1, 2.1.1
	LevelItem     Level = "item"     // A., 1., (a), I.
	LevelCaption  Level = "caption"  // a heading with no number
)

// Role is the part that a section plays in every tariff.
type Role string

// The standard parts of a tariff.
const (
	RoleCheckSheet  Role = "check-sheet"
	RoleContents    Role = "contents"
	RoleSymbols     Role = "symbols"
	RoleFormat      Role = "format"
	RoleCarriers    Role = "carriers"
	RoleApplication Role = "application"
	RoleDefinitions Role = "definitions"
	// RoleAbbreviations is a list of abbreviations that stands apart from the definitions.
	RoleAbbreviations Role = "abbreviations"
)

// Section is one node of the outline. Continuation pages are merged into it.
type Section struct {
	// Number is the whole path, such as 2.1.1.A.1.(a). Captions have none.
	Number string `json:"number,omitempty"`
	Title  string `json:"title,omitempty"`
	Level  Level  `json:"level"`
	Role   Role   `json:"role,omitempty"`
	// Depth is 1 for the outermost sections.
	Depth  int       `json:"depth"`
	Parent SectionID `json:"-"`
	// Ordinal is the last part of the number as a count: 3 for C or 2.1.3.
	Ordinal int `json:"-"`
	// Previous is the section before this one in the same list.
	Previous SectionID `json:"-"`
	// Outline counts the times that the numbering has started afresh, as it may in each schedule.
	Outline int `json:"-"`
	// Named is set where the number is a name and not a count, so that its order means nothing: Schedule 89.
	Named bool `json:"-"`
	// OutOfStep is set on the first section of each break in a list's count.
	OutOfStep bool `json:"-"`
	// AfterLostNumber is set when the number before this one seems to be printed, but was not read as a section.
	AfterLostNumber bool `json:"-"`
	// Doubtful is set when the number is out of step, and the reading is as likely at fault as the tariff.
	Doubtful bool     `json:"-"`
	At       Position `json:"at"`
}

// Heading is one printing of a section's heading.
type Heading struct {
	Section SectionID
	Title   string
	// WrongNumber is the number printed, where a continued heading does not give its section's.
	WrongNumber string
	// Continued is set by "(Cont'd.)".
	Continued bool
	// Repeat is set on every printing after the first.
	Repeat bool
	At     Position
}

// BlockKind tells what a block of the body is.
type BlockKind string

// The kinds of block.
const (
	BlockHeading  BlockKind = "heading"
	BlockRepeat   BlockKind = "repeat" // a heading printed again on a later page
	BlockProse    BlockKind = "prose"
	BlockRow      BlockKind = "row" // a table row or a label line
	BlockFootnote BlockKind = "footnote"
	BlockListing  BlockKind = "listing" // a row of the check sheet or the contents
)

// Block is one paragraph, heading or table row, with wrapped lines joined.
type Block struct {
	Kind BlockKind
	// Text has a tab between cells, and no margin symbols.
	Text string
	// Body is the offset in Text after the section marker.
	Body    int
	Section SectionID
	At      Position
	// Lines gives the source of each stretch of Text.
	Lines []BlockLine
	// Cells says where each cell of Text stands across the page.
	Cells []Edges
	// Measured is set where Cells are true distances. Otherwise they only tell one column from another.
	Measured bool
	// HeadsColumns is set on a row of a table's headings.
	HeadsColumns bool
}

// Edges are the left and right of some text, as the text reads.
type Edges struct{ Left, Right float32 }

// BlockLine is where the text from Offset onward was printed.
type BlockLine struct {
	Offset int
	At     Position
}

// Locate returns the position of Text[start:end].
func (b *Block) Locate(start, end int) Position {
	at := b.At
	for _, line := range b.Lines {
		if line.Offset > start {
			break
		}
		at = line.At
	}
	at.Excerpt = Excerpt{Text: b.Text, Start: start, End: end}
	return at
}

// ContentsEntry is one row of the table of contents.
type ContentsEntry struct {
	Section  string      `json:"section,omitempty"`
	Title    string      `json:"title"`
	Page     SheetNumber `json:"page,omitempty"`
	Revision Revision    `json:"revision,omitzero"`
	At       Position    `json:"at"`
}

// Definition is a defined term.
type Definition struct {
	Term    string    `json:"term"`
	Text    string    `json:"text"`
	Section SectionID `json:"-"`
	At      Position  `json:"at"`
}

// Footnote is a note at the foot of a page or table.
type Footnote struct {
	Mark string   `json:"mark"`
	Text string   `json:"text"`
	At   Position `json:"at"`
}

// Reference is a cross-reference to another part of the same tariff.
type Reference struct {
	// Target is the number as cited, such as "2.9.1 (b)".
	Target string `json:"target"`
	// Relative marks a reference such as "paragraph B above".
	Relative bool `json:"relative,omitempty"`
	// To is the section cited, or NoSection when none such was read.
	To   SectionID `json:"-"`
	From SectionID `json:"-"`
	// Unverified is set when no section was found, but it may be in another document or among what was misread.
	Unverified bool `json:"-"`
	// Nearest is the deepest part of the cited number that does exist.
	Nearest SectionID `json:"-"`
	// Describes is another section that the sentence is plainly about, if there is one.
	Describes SectionID `json:"-"`
	// Subject is the words that lead up to the reference.
	Subject string   `json:"-"`
	At      Position `json:"at"`
}

// StruckText is text that a redline crosses out. It is no part of the tariff.
type StruckText struct {
	Text string `json:"text"`
	// At is where it stands. Its excerpt is the live line around it, with an empty stretch at its place.
	At Position `json:"at"`
}
