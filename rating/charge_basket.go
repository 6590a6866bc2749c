package rating

import "github.com/tariffcheck/tariffcheck/model"

// basket is the lengths of the standard month's calls, in seconds. Each is made basketRepeats times.
var basket = [...]Seconds{5, 12, 19, 26, 33, 40, 47, 55, 62, 74, 89, 104, 128, 157, 191, 243, 316, 445, 682, 1270}

const (
	basketRepeats = 5
	basketMiles   = 10
)

// Basket prices the standard month under a plan: 100 daytime calls of 10 miles, with the plan's monthly charge.
func (p *Plan) Basket() (model.Amount, error) {
	biller, miles := p.tariff.NewBiller(0), basketMiles
	for range basketRepeats {
		for _, seconds := range basket {
			if _, err := biller.Add(p, Call{Seconds: seconds, Miles: &miles}, ""); err != nil {
				return "", err
			}
		}
	}
	bill, err := biller.Finish()
	if err != nil {
		return "", err
	}
	return bill.Total, nil
}

// BasketSeconds is the time that the standard month's calls are billed for.
func (t Timing) BasketSeconds() (seconds int) {
	for _, length := range basket {
		seconds += t.Billed(int(length)) * basketRepeats
	}
	return seconds
}
