package web

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"

	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// lawOf lists the law for whoever made a filing.
func lawOf(filing *model.Filing, options rules.Options, effective model.Date) (*rules.Law, error) {
	if doc := filing.Tariff(); doc != nil {
		options.Jurisdiction = cmp.Or(options.Jurisdiction, doc.Jurisdiction)
		options.Service = cmp.Or(options.Service, doc.Service)
		options.CarrierClass = cmp.Or(options.CarrierClass, doc.CarrierClass)
	}
	if options.Jurisdiction == "" {
		return nil, fmt.Errorf("the filing does not show its jurisdiction; give %s", setting.Jurisdiction)
	}
	return rules.LawOf(string(options.Jurisdiction), options, effective)
}

type lawView struct {
	reports.LawPage
	// Day is the date that was asked about, and IsEffective is set if it is not that of filing.
	Day         string
	IsEffective bool
	Message     string
}

func (j *job) lawView(asked url.Values) lawView {
	view := lawView{
		Day:         cmp.Or(asked.Get("day"), j.options.Filed.String()),
		IsEffective: asked.Get("is") == "effective",
	}
	var filed, effective model.Date
	day := &filed
	if view.IsEffective {
		day = &effective
	}
	dayErr := parseEntry("date", view.Day, day)
	options := j.options
	options.Filed = filed
	law, err := lawOf(j.review.Filing, options, effective)
	if err == nil {
		view.LawPage = reports.LawPageOf(law)
	}
	if err := errors.Join(dayErr, err); err != nil {
		view.Message = plainly(err)
	}
	return view
}
