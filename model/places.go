package model

// Places locates the words of a header and footer that the next revision must change. Any of them may be unknown.
type Places struct {
	// Own is the sheet's label, and Cancelled that of the sheet which it replaces.
	Own, Cancelled LabelPlace
	// Verb is the word that leads from one to the other, such as "Cancels".
	Verb Position
	// Superseded is the date that Sheet.Superseded was read from.
	Superseded Position
	// Citations are the numbers of the letter, docket or order behind the sheet, each with its caption.
	Citations []Position
}

// LabelPlace locates the phrases of a label, each with its caption: "2nd Revised" or "Revision: 2", and "Sheet No. 14".
type LabelPlace struct{ Revision, Number Position }
