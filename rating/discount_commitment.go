package rating

import (
	"fmt"
	"strconv"
	"strings"
)

// Months is the length of a term commitment.
type Months int

// UnmarshalText reads "24", "24 months", "2y" or "2 years".
func (m *Months) UnmarshalText(text []byte) error {
	const longest = 1200
	lower := strings.ToLower(strings.TrimSpace(string(text)))
	unit := strings.TrimLeft(lower, "0123456789")
	n, err := strconv.Atoi(strings.TrimSuffix(lower, unit))
	per := monthsPer[strings.TrimSpace(unit)]
	if err != nil || per == 0 || n > longest {
		return fmt.Errorf("%q is not a number of months, such as 24, or of years, such as 2y", text)
	}
	*m = Months(n * per)
	return nil
}

var monthsPer = map[string]int{"": 1, "m": 1, "month": 1, "months": 1, "y": 12, "year": 12, "years": 12}
