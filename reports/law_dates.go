package reports

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/rules"
)

// dateSections has a section for each group of services.
func dateSections(all []rules.LawDates) (sections []LawSection) {
	for _, dates := range all {
		services := make([]string, len(dates.Services))
		for i, service := range dates.Services {
			services[i] = string(service)
		}
		sections = append(
			sections,
			LawSection{"Dates: " + strings.Join(services, ", "), deadlineItems(dates.Deadlines)},
		)
	}
	return sections
}

// deadlineItems puts together the kinds of change that have the same working.
func deadlineItems(deadlines []rules.Deadline) (items []LawItem) {
	for _, deadline := range deadlines {
		change, working := strings.ReplaceAll(deadline.Change, "-", " "), strings.Join(deadline.Working, " ")
		if i := slices.IndexFunc(items, func(item LawItem) bool { return item.Text == working }); i >= 0 {
			items[i].Heading += ", " + change
		} else {
			items = append(items, LawItem{Heading: change, Text: working})
		}
	}
	return items
}
