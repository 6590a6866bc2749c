package tariffcheck_test

import (
	"os"
	"testing"
)

// gapsVariable, if set, tries the known gaps too.
const gapsVariable = "TARIFFCHECK_GAPS"

func skipKnownGap(t *testing.T, r reading, aspect string) {
	if os.Getenv(gapsVariable) == "" {
		t.Skip()
	}
}
