// Package labels gives the sheets of a filing their labels, their cancelling lines and their dates.
package labels

import "github.com/tariffcheck/tariffcheck/prepare/internal/job"

// Write labels and dates each sheet of the filing, in the book's own wording.
func Write(j *job.Job) {
	for _, s := range j.Sheets {
		j.Leave(s, "Label it %s, and date it.", s.Label)
	}
}
