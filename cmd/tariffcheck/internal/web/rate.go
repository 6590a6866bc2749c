package web

import (
	"errors"
	"net/url"
	"strconv"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

type rateView struct {
	File, Message string
	Asked         url.Values
	Plans         []*rating.Plan
	Plan          int
	Quote         *rating.Quote
	Problems      []model.Problem
}

// callPlans lists the plans that price calls. Other utilities bill by time too, but not for calls.
func callPlans(filing *model.Filing, service model.Service) []*rating.Plan {
	if service != "" && !service.IsTelephone() {
		return nil
	}
	return rating.New(filing.File, filing.Tariff(), rating.Options{}).Plans()
}

// priceCall reads the form. The plan is given by its place in the list.
func (j *job) priceCall(asked url.Values) rateView {
	filing := j.review.Filing
	view := rateView{File: filing.File, Asked: asked, Plans: j.plans(), Problems: filing.Problems}
	if !asked.Has("seconds") {
		return view
	}
	view.Plan, _ = strconv.Atoi(asked.Get("plan"))
	call, err := callOf(asked)
	if view.Plan < 0 || view.Plan >= len(view.Plans) {
		err = errors.New("choose a plan")
	}
	if err == nil {
		view.Quote, err = view.Plans[view.Plan].Price(call)
	}
	if err != nil {
		view.Message = plainly(err)
	}
	return view
}

func (j *job) plans() []*rating.Plan { return callPlans(j.review.Filing, j.service) }

func callOf(asked url.Values) (call rating.Call, err error) {
	err = call.Seconds.UnmarshalText([]byte(asked.Get("seconds")))
	if start := asked.Get("start"); start != "" {
		err = errors.Join(err, call.Start.UnmarshalText([]byte(start)))
	}
	if text := asked.Get("miles"); text != "" {
		miles, milesErr := strconv.Atoi(text)
		if milesErr != nil || miles < 0 {
			err = errors.Join(err, errors.New("the miles must be a whole number"))
		}
		call.Miles = &miles
	}
	return call, err
}
