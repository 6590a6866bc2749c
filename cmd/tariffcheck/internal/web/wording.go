package web

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/rules"
)

// This file puts messages in the page's words.

// controls gives the label of each setting's control.
var controls = map[setting.Name]string{
	setting.Previous:     "The previous filing",
	setting.Jurisdiction: "Jurisdiction",
	setting.Service:      "Service",
	setting.CarrierClass: "Carrier class",
	setting.Fact:         "Facts",
	setting.Filed:        "Filing date",
	setting.AsOf:         "Caps as of",
	setting.Benchmark:    "Benchmark",
	setting.Pack:         "Rule pack",
	setting.Password:     "PDF password",
}

var pageWording = setting.Wording(func(name setting.Name) string { return "“" + controls[name] + "” in Settings" })

// askedFact matches the command line's way to settle one fact.
var askedFact = regexp.MustCompile(string(setting.Fact) + ` (\S+)=yes or no`)

// onPage returns a message that asks for each setting by its control.
func onPage(message string) string {
	return pageWording.Replace(askedFact.ReplaceAllString(message, "“$1” under "+string(setting.Fact)))
}

// raiseLimit follows the news of a limit. The page has no control for those, since they guard the computer.
const raiseLimit = "Whoever starts this page can raise the limit."

func plainly(err error) string {
	if errors.Is(err, context.Canceled) {
		return "The check was stopped, and nothing was changed."
	}
	message := "That did not work: " + strings.TrimSuffix(onPage(err.Error()), ".") + "."
	if errors.Is(err, extract.ErrNotTariff) {
		return message + " If it is one, tick “Read it even if it does not look like a tariff” and check it again."
	}
	if limit, past := errors.AsType[*extract.LimitError](err); past {
		return strings.Replace(message, limit.Error(), limit.Cause(), 1) + " " + raiseLimit
	}
	return message
}

// reworded returns a result in the page's words. What a finding quotes of the filing is left alone.
func reworded(result rules.Result) *rules.Result {
	result.NotChecked = slices.Clone(result.NotChecked)
	for i := range result.NotChecked {
		result.NotChecked[i].Reason = onPage(result.NotChecked[i].Reason)
	}
	result.Problems = slices.Clone(result.Problems)
	for i := range result.Problems {
		result.Problems[i].Message = onPage(result.Problems[i].Message)
	}
	result.Findings = slices.Clone(result.Findings)
	for i := range result.Findings {
		result.Findings[i].Fix = onPage(result.Findings[i].Fix)
	}
	return &result
}

// rewordedChanges tells of a partial filing without the offer to compare it whole, which the page cannot make.
func rewordedChanges(changes diff.Result) *diff.Result {
	if changes.Partial {
		const laidOver = "The new file holds only some sheets, so it was laid over the old one."
		changes.Partial, changes.Caveats = false, append([]string{laidOver}, changes.Caveats...)
	}
	return &changes
}
