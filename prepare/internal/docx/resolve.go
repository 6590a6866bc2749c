package docx

import (
	"bytes"
	"slices"
)

// Verdict is what to do with tracked changes.
type Verdict uint8

// The two verdicts.
const (
	Accept Verdict = iota
	Reject
)

var (
	insertions = []string{"ins", "moveTo", "cellIns"}
	deletions  = []string{"del", "moveFrom", "cellDel"}
	// formatChanges each hold the properties that their parent had before.
	formatChanges = []string{
		"pPrChange", "rPrChange", "sectPrChange", "tblPrChange", "tblPrExChange", "tblGridChange", "trPrChange",
		"tcPrChange", "numberingChange",
	}
	moveRanges = []string{"moveFromRangeStart", "moveFromRangeEnd", "moveToRangeStart", "moveToRangeEnd"}
	tracking   = slices.Concat(insertions, deletions, formatChanges, moveRanges)
)

// resolve accepts or rejects every tracked change under an element, and reports whether there were any.
func resolve(root *Element, verdict Verdict) bool {
	going := deletions
	if verdict == Reject {
		going = insertions
	}
	changes := Find(root, tracking...)
	var runningOn []*Element
	for _, change := range changes {
		switch holder := change.Parent(); {
		case Is(change, formatChanges...) && verdict == Reject:
			restoreFormat(change)
		case Is(change, formatChanges...):
			Remove(change)
		case !Is(change, going...):
			keep(change)
		case Is(holder, "trPr", "tcPr"):
			removeFromTable(holder.Parent())
		case Is(holder, "rPr") && Is(holder.Parent(), "pPr"):
			runningOn = append(runningOn, holder.Parent().Parent())
			Remove(change)
		default:
			Remove(change)
		}
	}
	for _, p := range runningOn {
		runOn(p)
	}
	return len(changes) > 0
}

// keep makes the content of a tracked change ordinary text.
func keep(change *Element) {
	for _, text := range Find(change, "delText") {
		text.Tag = "t"
	}
	for _, instruction := range Find(change, "delInstrText") {
		instruction.Tag = "instrText"
	}
	if change.Parent() != nil {
		unwrap(change)
	}
}

func restoreFormat(change *Element) {
	properties := change.Parent()
	former := Child(change, properties.Tag)
	Remove(change)
	if former == nil {
		return
	}
	for _, property := range properties.ChildElements() {
		isRecordedApart := Is(property, "rPr", "sectPr", "headerReference", "footerReference")
		if !isRecordedApart && !Is(property, tracking...) {
			Remove(property)
		}
	}
	for _, property := range former.ChildElements() {
		Add(properties, property)
	}
}

// removeFromTable removes a row or a cell, and the table if that was its last row.
func removeFromTable(e *Element) {
	table := e.Parent()
	Remove(e)
	if Is(table, "tbl") && len(Members(table, "tr")) == 0 {
		Remove(table)
	}
}

// runOn joins a paragraph that has lost its mark to the next.
func runOn(p *Element) {
	next := p.NextSibling()
	for next != nil && !Is(next, "p", "tbl", "sdt") {
		next = next.NextSibling()
	}
	if !Is(next, "p") {
		// Nothing can take its text. It stays if it has some, or if its container must end with it.
		if next != nil && IsBlank(p) {
			Remove(p)
		}
		return
	}
	at := 0
	if properties := Child(next, "pPr"); properties != nil {
		at = properties.Index() + 1
	}
	for _, content := range slices.Backward(p.ChildElements()) {
		if !Is(content, "pPr") {
			next.InsertChildAt(at, content)
		}
	}
	Remove(p)
}

// mayHaveTracking is false for a part that is not parsed yet, and whose bytes name no tracked change.
func (part *Part) mayHaveTracking() bool {
	if part.tree != nil {
		return true
	}
	isNamed := func(name string) bool { return bytes.Contains(part.Content(), []byte(":"+name+" ")) }
	return slices.ContainsFunc(tracking, isNamed)
}
