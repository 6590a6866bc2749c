package main

import (
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/rating"
)

func addRouteFlags(cmd *cobra.Command, route *rating.Route) {
	flags := cmd.Flags()
	flags.BoolVar(&route.NonPremium, "non-premium", false, "the access minutes take non-premium rates")
	flags.IntVar(&route.Terminations, "terminations", 0, "`NUMBER` of transport terminations billed, if not 2")
}

// inThousands is a number whose commas can only be thousands separators.
var inThousands = regexp.MustCompile(`^\$?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$`)

type flagValue interface {
	Set(text string) error
	String() string
	Type() string
}

// groupedNumber is a numeric flag that may be written as 100,000.
type groupedNumber struct{ flagValue }

func (n groupedNumber) Set(text string) error {
	if inThousands.MatchString(text) {
		text = strings.ReplaceAll(text, ",", "")
	}
	return n.flagValue.Set(text)
}

func allowThousands(cmd *cobra.Command, names ...string) {
	for _, name := range names {
		flag := cmd.Flags().Lookup(name)
		flag.Value = groupedNumber{flag.Value}
	}
}
