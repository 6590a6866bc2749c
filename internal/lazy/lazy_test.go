package lazy

import "testing"

func TestRegexpIsCompiledOnceAndOnlyWhenUsed(t *testing.T) {
	Regexp(`(`) // would panic if it were compiled now
	figures := Regexp(`\d+`)
	first, second := figures(), figures()
	if first != second || first.FindString("sheet 14") != "14" {
		t.Errorf("got %p and %p, for %s", first, second, first)
	}
}
