package calls

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

// outcome is what a status or a hangup cause says of a call.
type outcome int

const (
	unknown outcome = iota
	answered
	unanswered
)

var (
	unansweredWords = listOf("no answer, noanswer, not answered, unanswered, busy, failed, failure, congestion, " +
		"cancel, canceled, cancelled, missed, abandoned, rejected, declined, blocked, chanunavail, unavailable, " +
		"incomplete, not completed, uncompleted, not connected, unsuccessful, unallocated, no user response, " +
		"no route, invalid number, not registered, subscriber absent, out of order")
	answeredWords = listOf("answered, answer, completed, complete, connected, success, successful, ok, accepted")
	// unansweredCauses is Q.850's unallocated number, no route, busy, no response, no answer, rejected and congestion.
	unansweredCauses = []int{1, 3, 17, 18, 19, 21, 34}
)

// outcomes remembers what each cell meant, since a file has few.
type outcomes map[string]outcome

func (known outcomes) of(cell string, meaning func(string) outcome) outcome {
	if cell == "" {
		return unknown
	}
	result, found := known[cell]
	if !found {
		result = meaning(cell)
		if len(known) < mostKept {
			known[strings.Clone(cell)] = result
		}
	}
	return result
}

// statusOutcome reads a disposition, which may also be yes or no, or a SIP response.
func statusOutcome(cell string) outcome {
	const sipAnswered, firstSIPFailure, lastSIPFailure = 200, 400, 699
	code, _ := strconv.Atoi(cell)
	switch key := words.Key(cell); {
	case slices.Contains([]string{"no", "n", "false"}, key), words.Holds(cell, unansweredWords...):
		return unanswered
	case code >= firstSIPFailure && code <= lastSIPFailure:
		return unanswered
	case slices.Contains([]string{"yes", "y", "true"}, key), words.Holds(cell, answeredWords...), code == sipAnswered:
		return answered
	}
	return unknown
}

// causeOutcome reads a hangup cause. None shows an answer, since a caller who gives up also clears normally.
func causeOutcome(cell string) outcome {
	code, _ := strconv.Atoi(cell)
	if slices.Contains(unansweredCauses, code) || statusOutcome(cell) == unanswered {
		return unanswered
	}
	return unknown
}
