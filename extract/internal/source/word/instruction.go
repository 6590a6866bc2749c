package word

import (
	"slices"
	"strings"
	"unicode"
)

// instruction is a field's code, such as `STYLEREF "Heading 1" \n \* MERGEFORMAT`.
type instruction struct {
	// name is in upper case.
	name      string
	arguments []string
	// switches holds the letters of those that take no value, in lower case.
	switches string
	// formats are the values of \*, picture that of \#, and font that of \f.
	formats       []string
	picture, font string
}

func (in instruction) has(letter string) bool { return strings.Contains(in.switches, letter) }

func parseInstruction(code string) instruction {
	words := splitInstruction(code)
	if len(words) == 0 {
		return instruction{}
	}
	in := instruction{name: strings.ToUpper(words[0])}
	for i := 1; i < len(words); i++ {
		letter, isSwitch := strings.CutPrefix(strings.ToLower(words[i]), `\`)
		hasValue := i+1 < len(words)
		switch {
		case !isSwitch:
			in.arguments = append(in.arguments, words[i])
		case letter == "*" && hasValue:
			i++
			in.formats = append(in.formats, words[i])
		case letter == "#" && hasValue:
			i++
			in.picture = words[i]
		case letter == "f" && hasValue:
			i++
			in.font = words[i]
		default:
			in.switches += letter
		}
	}
	return in
}

// splitter cuts an instruction into words. A quotation or a nested field's result is never cut.
type splitter struct {
	words []string
	word  []rune
	// begun is set once there is a word, even an empty one.
	begun, quoted bool
	depth         int
}

func splitInstruction(code string) []string {
	var s splitter
	for _, r := range code {
		s.read(r)
	}
	s.end()
	return s.words
}

func (s *splitter) read(r rune) {
	switch {
	case r == nestedOpen:
		s.depth++
		s.begun = true
	case r == nestedClose:
		s.depth--
	case s.depth > 0:
		s.add(r)
	case strings.ContainsRune(`"“”`, r):
		s.end()
		s.quoted = !s.quoted
		s.begun = s.quoted
	case s.quoted:
		s.add(r)
	case unicode.IsSpace(r):
		s.end()
	default:
		s.addBare(r)
	}
}

// addBare adds a character outside quotes, where a switch or a comparison needs no space around it.
func (s *splitter) addBare(r rune) {
	const comparing = "=<>"
	wasComparing := len(s.word) > 0 && strings.ContainsRune(comparing, s.word[len(s.word)-1])
	if r == '\\' || strings.ContainsRune(comparing, r) != wasComparing {
		s.end()
	}
	s.add(r)
	endsSwitch := slices.Equal(s.word, []rune{'\\', r})
	if endsSwitch || r == '=' {
		s.end()
	}
}

func (s *splitter) add(r rune) {
	s.word = append(s.word, r)
	s.begun = true
}

func (s *splitter) end() {
	if s.begun {
		s.words = append(s.words, string(s.word))
	}
	s.word, s.begun = s.word[:0], false
}
