package model

import (
	"cmp"
	"strconv"
	"strings"
)

// Label names one revision of one sheet.
type Label struct {
	// Section is set where each section numbers its pages from 1.
	Section  string      `json:"section,omitempty"`
	Number   SheetNumber `json:"number,omitempty"`
	Revision Revision    `json:"revision,omitzero"`
}

// Name gives the sheet without its revision: "14", or "5 of section 2".
func (l Label) Name() string {
	switch {
	case l.Section == "":
		return string(l.Number)
	case l.Section[0] > '9' && len(l.Section) > 4:
		return l.Section + " " + string(l.Number)
	}
	return string(l.Number) + " of section " + l.Section
}

// String gives the label as a tariff prints it: "2nd Revised Sheet 14".
func (l Label) String() string {
	return strings.TrimSpace(l.Revision.String() + " Sheet " + l.Name())
}

// SheetNumber is a sheet's number as printed: 14, 14.1, 44A, R226 or Title.
type SheetNumber string

// TitleSheet is the number of the title page.
const TitleSheet SheetNumber = "Title"

// Compare puts numbers in book order: Title, 2, 10, 10.2, 10.10, 10A, R1.
func (n SheetNumber) Compare(m SheetNumber) int {
	nTitle, mTitle := strings.HasPrefix(string(n), string(TitleSheet)), strings.HasPrefix(string(m), string(TitleSheet))
	switch {
	case nTitle && !mTitle:
		return -1
	case mTitle && !nTitle:
		return 1
	}
	a, b := n.Parts(), m.Parts()
	for i := range min(len(a), len(b)) {
		if c := comparePart(a[i], b[i]); c != 0 {
			return c
		}
	}
	return cmp.Compare(len(a), len(b))
}

// Parts splits the number into its runs of digits and of letters.
func (n SheetNumber) Parts() []string {
	var parts []string
	for s := strings.ToUpper(string(n)); s != ""; {
		class, end := classOf(s[0]), 1
		for end < len(s) && classOf(s[end]) == class {
			end++
		}
		if class != 0 {
			parts = append(parts, s[:end])
		}
		s = s[end:]
	}
	return parts
}

func classOf(c byte) byte {
	switch {
	case c >= '0' && c <= '9':
		return '0'
	case c >= 'A' && c <= 'Z':
		return 'A'
	}
	return 0
}

func comparePart(a, b string) int {
	if c := cmp.Compare(classOf(a[0]), classOf(b[0])); c != 0 {
		return c
	}
	a, b = strings.TrimLeft(a, "0"), strings.TrimLeft(b, "0")
	return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}

// Revision counts a sheet's reissues from 0, the Original. The zero Revision is unknown.
type Revision struct{ plusOne int }

// Rev returns revision n.
func Rev(n int) Revision { return Revision{n + 1} }

// IsZero reports whether the revision is unknown.
func (r Revision) IsZero() bool { return r.plusOne == 0 }

// Int returns the revision's number, or -1 when it is unknown.
func (r Revision) Int() int { return r.plusOne - 1 }

// String gives "Original" or "2nd Revised", or nothing when unknown.
func (r Revision) String() string {
	n := r.Int()
	switch n {
	case -1:
		return ""
	case 0:
		return "Original"
	}
	suffix := "th"
	if last := n % 10; n%100/10 != 1 && last >= 1 && last <= 3 {
		suffix = [...]string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + suffix + " Revised"
}

// MarshalJSON writes the number.
func (r Revision) MarshalJSON() ([]byte, error) { return []byte(strconv.Itoa(r.Int())), nil }

// UnmarshalJSON reads the number.
func (r *Revision) UnmarshalJSON(data []byte) error {
	n, err := strconv.Atoi(string(data))
	if err == nil {
		*r = Rev(n)
	}
	return err
}
