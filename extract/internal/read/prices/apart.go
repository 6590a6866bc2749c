package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// details are words that a name leaves out unless it needs them.
type details struct {
	// block is the first row of the price's block, and trailing a long text after the amount.
	block, trailing string
	// sentence introduces the table, and number is that of the section.
	sentence, number string
}

// detail is one way to tell prices apart.
type detail struct {
	of func(details) string
	// inCaption is set for words that stand above the table, and last for those that stand after the amount.
	inCaption, last bool
}

// byNearness holds the details from the nearest out.
var byNearness = [...]detail{
	{of: func(d details) string { return d.trailing }, last: true},
	{of: func(d details) string { return d.block }},
	{of: func(d details) string { return briefly(d.sentence) }, inCaption: true},
	{of: func(d details) string { return d.number }, inCaption: true},
}

// briefly returns a sentence without its stop, or nothing if it is too long for a name.
func briefly(sentence string) string {
	const mostWords = 32
	if scan.WordCount(sentence) > mostWords {
		return ""
	}
	return strings.TrimRight(sentence, ".: ")
}

// tellApart adds to the names of the prices on a page that have the same one, whatever the page tells them apart by.
func tellApart(rates []model.Rate, prices []*price) {
	for _, d := range byNearness {
		for _, alike := range namesakes(rates, prices) {
			first := d.of(prices[alike[0]].details)
			if !slices.ContainsFunc(alike, func(i int) bool { return d.of(prices[i].details) != first }) {
				continue
			}
			for _, i := range alike {
				d.addTo(&rates[i], d.of(prices[i].details))
			}
		}
	}
}

// namesakes returns the indices of each set of tabled prices on one page that have one name.
func namesakes(rates []model.Rate, prices []*price) (sets [][]int) {
	type key struct {
		name    string
		page    int
		section model.SectionID
		bound   model.Bound
	}
	// setOf holds the first price of each name, and then its set.
	first, setOf := map[key]int{}, map[int]int{}
	for i := range rates {
		if prices[i].cell == nil {
			continue
		}
		k := key{name: rates[i].Name, page: rates[i].At.Page, bound: rates[i].Bound}
		if k.page == 0 {
			k.section = rates[i].SectionID
		}
		earlier, seen := first[k]
		if !seen {
			first[k] = i
			continue
		}
		if _, open := setOf[earlier]; !open {
			setOf[earlier], sets = len(sets), append(sets, []int{earlier})
		}
		sets[setOf[earlier]] = append(sets[setOf[earlier]], i)
	}
	return sets
}

func (d detail) addTo(rate *model.Rate, words string) {
	switch {
	case words == "", len(rate.RowPath) > 0 && strings.HasPrefix(words, rate.RowPath[len(rate.RowPath)-1]):
		return
	case d.inCaption:
		rate.Caption = slices.Insert(slices.Clone(rate.Caption), len(rate.Headings), words)
	case d.last:
		rate.RowPath = append(slices.Clip(rate.RowPath), words)
	default:
		rate.RowPath = slices.Insert(slices.Clone(rate.RowPath), max(len(rate.RowPath)-1, 0), words)
	}
	spell(rate)
}
