package rules

import (
	"reflect"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// LawDates holds the dates for each kind of change, which are the same for some kinds of service.
type LawDates struct {
	Services  []model.Service `json:"services"`
	Deadlines []Deadline      `json:"deadlines"`
}

// dates counts from the day of filing or to the effective day, for each service that the filer may have.
func (q *inquiry) dates(effective model.Date) (all []LawDates, err error) {
	options := q.options
	for _, options.Service = range q.services() {
		deadlines, err := Deadlines(options, options.Filed, effective)
		if err != nil {
			return nil, err
		}
		alike := slices.IndexFunc(all, func(d LawDates) bool { return reflect.DeepEqual(d.Deadlines, deadlines) })
		if alike >= 0 {
			all[alike].Services = append(all[alike].Services, options.Service)
		} else {
			all = append(all, LawDates{[]model.Service{options.Service}, deadlines})
		}
	}
	return all, nil
}
