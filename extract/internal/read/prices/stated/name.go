package stated

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	party      = lexicon.Means("sentences.party")
	pays       = lexicon.Means("sentences.pays")
	levied     = lexicon.Means("sentences.levied")
	condition  = lexicon.Means("sentences.condition")
	otherBound = lexicon.Means("sentences.other-bound")
	remark     = lexicon.Means("sentences.remark")
)

// mostWords is the most that a name takes from each of its subject, what follows the price, and its conditions.
const mostWords = 30

// opening is what a sentence says before a price.
type opening struct {
	// title is a heading that runs in with a colon.
	title   phrase
	subject phrase
	// conditions are the clauses before the subject that say when the price applies.
	conditions phrase
}

// name labels each price with its subject, the words after it, and then its conditions. An item of a list takes
// from the one before what it does not say itself.
func (s *sentence) name() {
	var last opening
	items := s.items()
	for i, it := range items {
		own := s.openingOf(it.lead).after(last)
		title := own.title
		if it.isDependent && title.isEmpty() && own.subject != last.subject {
			title = last.subject.withoutFirst(articles)
		}
		tail, basis := tailAndBasis(items, i)
		separator := " "
		if s.lex.Starts(condition, own.subject.lower) && !scan.HasVerb(own.subject.lower) {
			separator = ", "
		}
		main := join(separator, own.subject, s.tailOf(tail)).withoutFirst(articles)
		it.price.Label = tidy(join(": ", title, join(", ", main, own.conditions, basis)).text)
		last = own
	}
}

// after fills what an opening leaves out from that of the price before.
func (o opening) after(last opening) opening {
	return opening{cmp.Or(o.title, last.title), cmp.Or(o.subject, last.subject), cmp.Or(o.conditions, last.conditions)}
}

// tailAndBasis returns the words after the i-th price. A price and its variant share those on both sides of the
// brackets, and the basis is what the variant says within them.
func tailAndBasis(items []item, i int) (tail, basis phrase) {
	first := i
	if items[i].isVariant {
		first = i - 1
	}
	if first+1 == len(items) || !items[first+1].isVariant {
		return items[i].tail, phrase{}
	}
	variant := items[first+1].tail
	end := max(0, strings.IndexAny(variant.lower, ")]"))
	tail = join(" ", items[first].tail.trim(), variant.from(end).trim())
	if first == i {
		return tail, phrase{}
	}
	return tail, variant.upTo(end).trim()
}

func (s *sentence) openingOf(lead phrase) (o opening) {
	lead = lead.trim() // a semicolon just before the price does not part it from its words
	lead = lead.from(strings.LastIndex(lead.lower, ";") + 1).trim().withoutChoice(s.lex)
	if i := strings.LastIndex(lead.lower, ": "); i >= 0 {
		o.title, lead = s.titleOf(lead.upTo(i).trim()), lead.from(i).trim()
	}
	clauses := withoutMarks(lead).clauses()
	own := clauses[len(clauses)-1]
	earlier := slices.DeleteFunc(clauses[:len(clauses)-1], s.isRemark)
	opened := s.countConditions(earlier, own)
	o.conditions = lowerFirst(shorten(join(", ", earlier[:opened]...)))
	o.subject = s.subjectOf(earlier[opened:], own)
	return o
}

// titleOf returns the heading before a colon, or the charge that a sentence names there.
func (s *sentence) titleOf(p phrase) phrase {
	if !scan.HasVerb(p.lower) {
		return shorten(withoutMarks(p))
	}
	clauses := p.clauses()
	if named := s.subjectOf(nil, clauses[len(clauses)-1]); !scan.HasVerb(named.lower) {
		return named.withoutFirst(articles)
	}
	return phrase{}
}

// countConditions says how many of the clauses before a price's own are conditions, and not its subject.
func (s *sentence) countConditions(earlier []phrase, own phrase) int {
	count := 0
	for count < len(earlier) && s.lex.Starts(condition, earlier[count].lower) {
		count++
	}
	switch {
	case count > 0 && s.standsAlone(own):
		return len(earlier)
	case count == len(earlier) && scan.HasVerb(scan.FirstWord(own.lower)):
		return max(0, count-1) // the last holds the subject of that verb
	}
	return count
}

func (s *sentence) isRemark(clause phrase) bool { return s.lex.Starts(remark, clause.lower) }

// standsAlone reports whether a clause brings its own subject.
func (s *sentence) standsAlone(clause phrase) bool {
	return clause.isEmpty() || articles.Has(scan.FirstWord(clause.lower)) || s.lex.Starts(party, clause.lower)
}

// subjectOf joins the clauses that lead to a price, less the words that only say that it is paid.
func (s *sentence) subjectOf(earlier []phrase, own phrase) phrase {
	if rest := own.from(s.lex.Prefix(remark, own.lower)).trim(); !joiners.Has(scan.FirstWord(rest.lower)) {
		own = rest
	}
	own = s.withoutPayer(withoutMarks(own).withoutEnding(s.lex, link).withoutLast(conjunctions))
	own = s.bracketCap(own)
	// The first clause holds the subject, so those between it and the price give way.
	for len(earlier) > 1 && scan.WordCount(join(" ", earlier...).lower)+scan.WordCount(own.lower) > mostWords {
		earlier = earlier[:len(earlier)/2]
	}
	return join(", ", shorten(join(", ", earlier...)), shortenMiddle(own))
}

// bracketCap keeps the words that cap a price from reading as if they capped what follows it in the name.
func (s *sentence) bracketCap(p phrase) phrase {
	capped := p.withoutEnding(s.lex, capping)
	if capped == p || capped.isEmpty() || scan.HasVerb(scan.LastWord(capped.lower)) {
		return p
	}
	words := p.from(len(capped.lower)).trim()
	return join(" ", capped.withoutLast(joiners), phrase{"(" + words.text + ")", "(" + words.lower + ")"})
}

// withoutPayer takes "the customer shall pay" from before the name of a charge.
func (s *sentence) withoutPayer(p phrase) phrase {
	verb := p.from(s.lex.Prefix(party, p.lower))
	object := verb.from(s.lex.Prefix(pays, verb.lower))
	first := scan.FirstWord(object.trim().lower)
	namesCharge := first == "a" || first == "an" || first == "the" && s.lex.Has(chargeNoun, object.lower)
	if verb == p || object == verb || !namesCharge {
		return p
	}
	return object.trim()
}

// tailOf returns the words after a price, as far as they say what it is for.
func (s *sentence) tailOf(tail phrase) phrase {
	if i := strings.IndexByte(tail.lower, ';'); i >= 0 {
		tail = tail.upTo(i)
	}
	tail = tail.upTo(len(strings.TrimRightFunc(tail.text, isClosing))).trim()
	if strings.HasPrefix(tail.lower, "/") {
		tail = join(" ", phrase{"per", "per"}, tail.from(1).trim().withoutFirst(joiners))
	}
	if span, found := s.lex.Find(otherBound, tail.lower); found {
		tail = tail.upTo(span.Start).trim()
	}
	clauses := tail.clauses()
	if i := slices.IndexFunc(clauses, s.isRemark); i >= 0 {
		clauses = clauses[:i]
	}
	tail = s.withoutLevy(join(", ", clauses...))
	return shorten(tail).withoutLast(articles).withoutLast(joiners)
}

func isClosing(r rune) bool { return r == '.' || r == ' ' || layout.IsNoteMark(r) }

// withoutLevy takes "will be charged" from a phrase that reads as well without it.
func (s *sentence) withoutLevy(p phrase) phrase {
	span, found := s.lex.Find(levied, p.lower)
	if !found {
		return p
	}
	rest := p.from(span.End).trim()
	if !rest.isEmpty() && !s.lex.Starts(condition, rest.lower) {
		return p
	}
	return join(" ", p.upTo(span.Start).trim(), rest)
}
