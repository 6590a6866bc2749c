package main

import (
	"testing"

	"github.com/spf13/cobra"
)

func TestCommasInACountOnlyPartThousands(t *testing.T) {
	for text, want := range map[string]int{"1,250,000": 1250000, "900": 900, "12,50": -1, "0,500": -1, ",100": -1} {
		cmd := &cobra.Command{}
		flags := addRateFlags(cmd)
		err := cmd.Flags().Set("queries", text)
		if (err != nil) != (want < 0) || err == nil && flags.access.Queries != want {
			t.Errorf("%q gave %d and %v, want %d", text, flags.access.Queries, err, want)
		}
	}
}
