package law

import "slices"

// The kinds that demand nothing of their own.
const (
	// Exemption lifts other entries of its pack from the filings that it binds.
	Exemption Kind = "exemption"
	// Reminder is law that a tariff's text cannot show to be met. It is listed, and never checked.
	Reminder Kind = "reminder"
)

var exemptingShapes = map[Kind]shape{
	Exemption: {takes: fields("exempts tariffing")},
	Reminder:  {needs: fields("says")},
}

// Exempting holds the details of exemptions and reminders.
type Exempting struct {
	// Exempts names the kinds that are lifted.
	Exempts []Kind `yaml:"exempts"`
	// Tariffing says what becomes of the duty to file.
	Tariffing Tariffing `yaml:"tariffing"`
	Says      string    `yaml:"says"`
}

// Tariffing is whether a service has to be in a tariff.
type Tariffing string

// An Unregulated service is outside the commission's power, and a Forbidden one must be kept out of the tariff.
const (
	Required    Tariffing = "required"
	Optional    Tariffing = "optional"
	Unregulated Tariffing = "unregulated"
	Forbidden   Tariffing = "forbidden"
)

// Validate implements yamlfile.Validator.
func (t Tariffing) Validate() error { return oneOf(t, Required, Optional, Unregulated, Forbidden) }

// Exemptions returns the entries of the same pack that can lift this one.
func (e *Entry) Exemptions() (found []*Entry) {
	if e.pack == nil {
		return nil
	}
	for i := range e.pack.Entries {
		if other := &e.pack.Entries[i]; slices.Contains(other.Exempts, e.Kind) {
			found = append(found, other)
		}
	}
	return found
}
