package model

import "slices"

// Evidence is how much is known of one field of a sheet.
type Evidence string

// Only Read and Blank are facts about the tariff. NotFound is a fact about the reader.
const (
	Read Evidence = "read"
	// Blank means that the field's place on the page was found, and is empty.
	Blank    Evidence = "blank"
	NotFound Evidence = "not-found"
)

// Field is one of the things that a sheet's header and footer state.
type Field string

// The fields of a sheet.
const (
	FieldNumber      Field = "number"
	FieldRevision    Field = "revision"
	FieldCancels     Field = "cancels"
	FieldIssued      Field = "issued"
	FieldEffective   Field = "effective"
	FieldCompany     Field = "company"
	FieldTariff      Field = "tariff"
	FieldOfficer     Field = "officer"
	FieldTransmittal Field = "transmittal"
	// FieldSection can be corrected by a user, but few books have one, so its absence is no evidence.
	FieldSection Field = "section"
	// FieldPrice is no field of a sheet, but marks the correction of a price.
	FieldPrice Field = "price"
)

// Evidence says whether a field was read, seen to be blank, or not found. An inferred label was not read.
func (s *Sheet) Evidence(field Field) Evidence {
	switch {
	case s.states(field):
		return Read
	case slices.Contains(s.Blank, field):
		return Blank
	}
	return NotFound
}

func (s *Sheet) states(field Field) bool {
	switch field {
	case FieldNumber:
		return s.Number != "" && !s.Inferred
	case FieldRevision:
		return !s.Revision.IsZero() && !s.Inferred
	case FieldCancels:
		return s.SaysCancels || s.CancelsNumber != "" || !s.Cancels.IsZero()
	case FieldIssued:
		return !s.Issued.IsZero() || !s.IssuedMonth.IsZero()
	case FieldEffective:
		return !s.Effective.IsZero() || !s.EffectiveMonth.IsZero()
	case FieldCompany:
		return s.Company != ""
	case FieldTariff:
		return s.Tariff != ""
	case FieldOfficer:
		return s.Officer != ""
	case FieldTransmittal:
		return s.Transmittal != ""
	}
	return false
}

// Extent is how much of a list was read.
type Extent string

// The extents. A list is unread when its heading was found and none of its rows.
const (
	ListWhole    Extent = "whole"
	ListPartial  Extent = "partial"
	ListUnread   Extent = "unread"
	ListNotFound Extent = "not-found"
)

// List says how the reading of the check sheet, the contents or the legend went.
type List struct {
	Role   Role   `json:"role"`
	Extent Extent `json:"extent"`
	// Selective marks a list that does not set out to name every sheet, such as an index with revisions.
	Selective bool `json:"selective,omitempty"`
	// Unread holds the rows that could not be read.
	Unread []Position `json:"unread,omitempty"`
	At     Position   `json:"at,omitzero"`
}

// List returns the evidence for the check sheet, the contents or the legend.
func (d *Document) List(role Role) List {
	if i := slices.IndexFunc(d.Lists, func(l List) bool { return l.Role == role }); i >= 0 {
		return d.Lists[i]
	}
	// A document that a program built has entries and no account of reading them.
	entries := map[Role]int{
		RoleCheckSheet: len(d.CheckSheet),
		RoleContents:   len(d.Contents),
		RoleSymbols:    len(d.Legend),
	}
	if entries[role] > 0 {
		return List{Role: role, Extent: ListWhole}
	}
	return List{Role: role, Extent: ListNotFound}
}

// Correction is a value that the user gave in place of what was read.
type Correction struct {
	Field Field `json:"field"`
	// Was is the value that was read, if any.
	Was string   `json:"was,omitempty"`
	Now string   `json:"now"`
	At  Position `json:"at"`
}
