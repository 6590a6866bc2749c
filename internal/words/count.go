package words

import "fmt"

// Counted gives a number with its noun: "1 day", "30 days".
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
