// Package checklist brings a book's check sheet up to date.
package checklist

import "github.com/tariffcheck/tariffcheck/prepare/internal/job"

// Update makes the check sheet list and star the sheets of the filing.
func Update(j *job.Job) {
	if len(j.Draft.CheckSheet) > 0 {
		j.Leave(j.SheetAt(j.Draft.CheckSheet[0].At), "List and star the sheets of this filing.")
	}
}
