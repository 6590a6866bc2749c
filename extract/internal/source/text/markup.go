package text

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

// stripBlockMarkup removes heading signs, quote signs and bullets from the start of a line.
func stripBlockMarkup(raw string) (body string, indent int, heading, bullet bool) {
	body = raw
	for {
		body = strings.TrimLeft(body, " ")
		afterHashes := strings.TrimLeft(body, "#")
		switch {
		case afterHashes != body && strings.HasPrefix(afterHashes, " "):
			body, heading = afterHashes, true
		case strings.HasPrefix(body, "> "):
			body = body[2:]
		case strings.HasPrefix(body, "- "), strings.HasPrefix(body, "+ "), strings.HasPrefix(body, "-\t"):
			body, bullet = body[2:], true
		case strings.HasPrefix(body, "•"):
			body, bullet = body[len("•"):], true
		case starBullet.Match(body):
			body, bullet = body[2:], true
		default:
			return body, len(raw) - len(body), heading, bullet
		}
	}
}

// A star is a footnote mark unless a paragraph number follows it.
var starBullet = scan.NewPattern(`^\* +(\*\*|\(?[A-Za-z0-9]{1,2}[.)] |\d+\.\d)`)

var emphasisPairs = [...][2]string{
	{"**", "**"}, {"<u>", "</u>"}, {"<b>", "</b>"}, {"<strong>", "</strong>"}, {"__", "__"},
}

// emphasis returns the first bold or underlined phrase near the start, and whether it is the whole line.
func emphasis(s string) (lead string, whole bool) {
	for _, pair := range emphasisPairs {
		before, rest, opened := strings.Cut(s, pair[0])
		inner, after, closed := strings.Cut(rest, pair[1])
		if opened && closed && len(before) <= flow.MarkerRoom && !strings.HasSuffix(before, `\`) {
			return stripInline(inner), before == "" && strings.TrimSpace(after) == ""
		}
	}
	return "", false
}

var (
	superscript = scan.NewPattern(`(?i)<sup>(.*?)</sup>|\^\{([^}]*)\}`)
	tag         = scan.NewPattern(`(?i)</?(u|b|i|em|strong|span|sub|sup|p|div|center|font|mark|ins|a)( [^<>]*)?>`)
	lineBreak   = scan.NewPattern(`(?i)<br ?/?>`)
	image       = scan.NewPattern(`!\[[^\]]*\]\([^)]*\)`)
	link        = scan.NewPattern(`\[([^\]]+)\]\((?:https?:|#|mailto:)[^)]*\)`)
	italic      = scan.NewPattern(`(^|\s)[*_]([A-Za-z(][^*_]*[^*_\s\\])[*_]($|[\s.,;:])`)
)

// Escaped stars are set aside while the stars that mean emphasis are removed.
const literalStar = "\x01"

// stripInline reduces one cell to its words.
func stripInline(s string) string {
	if !strings.ContainsAny(s, `\*_<$&^[`) {
		return layout.Squeeze(s)
	}
	s = stripMath(s)
	s = strings.ReplaceAll(s, `\*`, literalStar)
	s = superscript.ReplaceFunc(s, func(groups []string) string {
		return layout.Superscript(strings.ReplaceAll(groups[1]+groups[2], "*", literalStar))
	})
	s = tag.Replace(lineBreak.Replace(s, " "), "")
	s = link.Replace(image.Replace(s, ""), "$1")
	s = italic.Replace(stripBold(s), "$1$2$3")
	s = strings.ReplaceAll(unescape(s), literalStar, "*")
	if strings.Contains(s, "&") && strings.Contains(s, ";") {
		s = layout.Normalize(flow.Entities(s))
	}
	return layout.Squeeze(s)
}

// stripBold removes paired double stars. An odd pair is a footnote mark, and stays.
func stripBold(s string) string {
	var out strings.Builder
	for {
		before, rest, opened := strings.Cut(s, "**")
		inner, after, closed := strings.Cut(rest, "**")
		enclosesWords := inner != "" && inner[0] != ' ' && inner[0] != '*'
		if !opened || !closed || !enclosesWords {
			return out.String() + s
		}
		out.WriteString(before)
		out.WriteString(inner)
		s = after
	}
}

func unescape(s string) string {
	if !strings.Contains(s, `\`) {
		return s
	}
	var out strings.Builder
	for i := 0; i < len(s); i++ {
		if s[i] == '\\' && i+1 < len(s) && strings.IndexByte(`$_#%&.-+()[]{}<>|!\`, s[i+1]) >= 0 {
			i++
		}
		out.WriteByte(s[i])
	}
	return out.String()
}
