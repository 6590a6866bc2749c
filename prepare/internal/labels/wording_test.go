package labels_test

import (
	"slices"
	"strings"
	"testing"
)

func TestLabelsFollowTheBooksWording(t *testing.T) {
	tests := []struct{ name, original, revised, wantFirst, wantNext string }{
		{"figures", "Original Page 1", "2nd Revised Page 2|Cancels 1st Revised Page 2",
			"1st Revised Page 1|Cancels Original Page 1", "3rd Revised Page 2|Cancels 2nd Revised Page 2"},
		{
			"words in capitals",
			"ORIGINAL LEAF NO. 1",
			"TWENTIETH REVISED LEAF NO. 2|REPLACES NINETEENTH REVISED LEAF NO. 2",
			"FIRST REVISED LEAF NO. 1|REPLACES ORIGINAL LEAF NO. 1",
			"TWENTY-FIRST REVISED LEAF NO. 2|REPLACES TWENTIETH REVISED LEAF NO. 2",
		},
		{"on one line", "Original Sheet 1", "1st Rev. Sheet 2, Canceling Original Sheet 2",
			"1st Rev. Sheet 1, Canceling Original Sheet 1", "2nd Rev. Sheet 2, Canceling 1st Rev. Sheet 2"},
		{"a verb on its own line", "Original Page 1", "First Revision of Page 2|Superseding|Original Page 2",
			"First Revision of Page 1|Superseding|Original Page 1",
			"Second Revision of Page 2|Superseding|First Revision of Page 2"},
		{"a form", "LEAF: 1|REVISION: 0|SUPERSEDING REVISION:", "LEAF: 2|REVISION: 3|SUPERSEDING REVISION: 2",
			"LEAF: 1|REVISION: 1|SUPERSEDING REVISION: 0", "LEAF: 2|REVISION: 4|SUPERSEDING REVISION: 3"},
		{"revision after the number", "Sheet 1 Rev. No. 0", "Sheet 2 Rev. No. 9|Cancels Rev. No. 8",
			"Sheet 1 Rev. No. 1|Cancels Rev. No. 0", "Sheet 2 Rev. No. 10|Cancels Rev. No. 9"},
		{"beside other text", "Elm Gas\tOriginal Page 1|Tariff No. 2",
			"Elm Gas\t1st Revised Page 2|Tariff No. 2\tCancels Original Page 2",
			"Elm Gas\t1st Revised Page 1|Tariff No. 2\tCancels Original Page 1",
			"Elm Gas\t2nd Revised Page 2|Tariff No. 2\tCancels 1st Revised Page 2"},
		{"no example", "Elm Gas\tOriginal Sheet No. 1", "Elm Gas\tOriginal Sheet No. 2",
			"Elm Gas\t1st Revised Sheet No. 1|Cancels Original Sheet No. 1",
			"Elm Gas\t1st Revised Sheet No. 2|Cancels Original Sheet No. 2"},
		{"no revisions counted", "Sheet No. 1", "Sheet No. 2", "Sheet No. 1", "Sheet No. 2"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			filed := bookOf(oldDates, test.original, test.revised)
			want := []string{test.wantFirst + "|" + newDates, test.wantNext + "|" + newDates}
			for _, keep := range []func(book) []byte{book.withHeaders, book.typed} {
				same(t, edges(t, revise(t, keep(filed.raising(1, 2)), keep(filed)).Tariff), want)
			}
		})
	}
}

func TestEditsAreRecorded(t *testing.T) {
	filed := bookOf(oldDates, "Original Leaf 1", "First Revised Leaf 2|Replaces Original Leaf 2")
	revision := revise(t, filed.raising(1).withHeaders(), filed.withHeaders())
	same(t, revision.Sheets[0].Printed, "First Revised Leaf 1")
	same(t, labelEdits(revision), []string{
		"1 label: Original Leaf 1 > First Revised Leaf 1",
		"1 cancels:  > Replaces Original Leaf 1",
		"1 issued: March 2, 2020 > January 4, 2027",
		"1 effective: April 1, 2020 > February 8, 2027",
	})
}

func TestABookThatNeverCancelsKeepsItsCustom(t *testing.T) {
	silent := bookOf(oldDates, "1st Revised Page 1", "2nd Revised Page 2", "1st Revised Page 3", "4th Revised Page 4")
	got := edges(t, revise(t, silent.raising(1).withHeaders(), silent.withHeaders()).Tariff)
	same(t, got[0], "2nd Revised Page 1|"+newDates)

	few := silent[:2]
	got = edges(t, revise(t, few.raising(1).withHeaders(), few.withHeaders()).Tariff)
	same(t, got[0], "2nd Revised Page 1|Cancels 1st Revised Page 1|"+newDates)
}

func TestTheDraftersOwnLabelIsKeptOrPutRight(t *testing.T) {
	const right = "2nd Revised Page 2|Cancels 1st Revised Page 2"
	filed := bookOf(oldDates, "Original Page 1", "1st Revised Page 2|Cancels Original Page 2")
	for head, edits := range map[string]int{right: 0, "3rd Revised Page 2|Cancels Original Page 7": 2} {
		draft := filed.raising(2)
		draft[1].head, draft[1].foot = head, newDates
		revision := revise(t, draft.withHeaders(), filed.withHeaders())
		same(t, edges(t, revision.Tariff)[1], right+"|"+newDates)
		same(t, len(labelEdits(revision)), edits)
	}
}

func TestDatesKeepTheirForm(t *testing.T) {
	tests := []struct{ name, other, own, want string }{
		{"zeros", "", "Effective: 04/01/2020", "Effective: 02/08/2027"},
		{"a short year", "", "Effective: 4/1/20", "Effective: 2/8/27"},
		{"capitals", "", "EFFECTIVE OCT. 1, 2020", "EFFECTIVE FEB. 8, 2027"},
		{"a day of", "", "Effective: 1st day of April, 2020", "Effective: 8th day of February, 2027"},
		{"no room for a zero", "Effective: 4/1/2019", "Effective: 10/15/2020", "Effective: 2/8/2027"},
		{"a short month", "Effective: Nov. 1, 2019", "Effective: May 1, 2020", "Effective: Feb. 8, 2027"},
		{"under its caption", "", "Issued\tEffective|March 2, 2020\tApril 1, 2020",
			"Issued\tEffective|January 4, 2027\tFebruary 8, 2027"},
		{"one day twice", "", "Issued: April 1, 2020\tEffective: April 1, 2020", newDates},
		{"blanks", oldDates, "Issued: ________\tEffective: ________, 20__", newDates},
		{"nothing after the captions", oldDates, "Issued:\tEffective:", newDates},
		{"prompts", oldDates, "Issued: TBD\tEffective: TBD", newDates},
		{"over two lines", "", "Effective for service rendered on and after April|1, 2020",
			"Effective for service rendered on and after February|8, 2027"},
		{"a month", "", "Effective: April 2020", "Effective: February 2027"},
		{"the replaced sheet's", "", "Effective: April 1, 2020|Previous revision effective: June 3, 2011",
			"Effective: February 8, 2027|Previous revision effective: April 1, 2020"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			filed := bookOf(test.own, "Original Page 1", "Original Page 2")
			if test.other != "" {
				filed[0].foot = test.other
			}
			got := edges(t, revise(t, filed.raising(2).withHeaders(), filed.withHeaders()).Tariff)
			same(t, got[1], "1st Revised Page 2|Cancels Original Page 2|"+test.want)
		})
	}
}

func TestWhatCannotBeKnownIsLeftByHand(t *testing.T) {
	tasks := func(draft, filed book) (all []string) {
		for _, task := range revise(t, draft.withHeaders(), filed.withHeaders()).ByHand {
			if !strings.Contains(task.What, "(I)") {
				all = append(all, task.What)
			}
		}
		return all
	}
	filed := bookOf(oldDates+"|Advice Letter No. 41", "Original Page 1", "Original Page 2", "Original Page 3")
	same(t, tasks(filed.raising(1, 3), filed),
		[]string{`Put this filing's number in place of "Advice Letter No. 41" on sheets 1 and 3.`})

	draft := filed.raising(1)
	draft[0].foot = oldDates + "|Advice Letter No. 42"
	same(t, tasks(draft, filed), nil)

	filed = bookOf(oldDates, "Original Page 1", "Original Page 2")
	draft = filed.raising(2)
	draft[1].foot = "Issued: March 2, 2020\tEffective: when the Commission says"
	same(t, tasks(draft, filed), []string{"Give it the effective date February 8, 2027."})

	filed = bookOf(oldDates+"|Received: 03/03/2020\tStatus: EFFECTIVE",
		"Revised Cal. P.U.C. Sheet No. 4410-E|Cancelling Original Cal. P.U.C. Sheet No. 3020-E",
		"Revised Cal. P.U.C. Sheet No. 4411-E|Cancelling Original Cal. P.U.C. Sheet No. 3021-E")
	got := tasks(filed.raising(2), filed)
	for _, want := range []string{
		"Give sheet 4411-E the next of the commission's serial numbers, and cancel the number on file.",
		"Take the commission's stamp off sheet 4411-E.",
	} {
		if !slices.Contains(got, want) {
			t.Errorf("%q is not among %q", want, got)
		}
	}
}
