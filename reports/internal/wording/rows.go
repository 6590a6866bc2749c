package wording

// UnlessBare returns nothing for a table that has only its headings.
func UnlessBare(rows [][]string) [][]string {
	if len(rows) == 1 {
		return nil
	}
	return rows
}

// TitledRows is a table with its title. The first row is the headings.
type TitledRows struct {
	Title string
	Rows  [][]string
}
