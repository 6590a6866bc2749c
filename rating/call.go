package rating

// Call is one call. Start and the distance matter only to plans that vary by them.
type Call struct {
	Seconds Seconds `yaml:"seconds"`
	Start   Moment  `yaml:"start"`
	Miles   *int    `yaml:"miles"`
	From    *Point  `yaml:"from"`
	To      *Point  `yaml:"to"`
	// Kind holds the words that choose among a plan's prices, such as "InterLATA" or "Zone 2".
	Kind string `yaml:"kind"`
	// Account is whose bill the call goes on.
	Account string `yaml:"account"`
	// Unanswered is set on a call that was busy or not answered. Its Seconds are those of the attempt.
	Unanswered bool `yaml:"unanswered"`
}

func (c *Call) miles() (miles int, known bool) {
	switch {
	case c.Miles != nil:
		return *c.Miles, true
	case c.From != nil && c.To != nil:
		return airlineMiles(*c.From, *c.To), true
	}
	return 0, false
}
