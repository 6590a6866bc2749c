package lexicon

import (
	"embed"
	"fmt"
	"slices"
	"strings"
	"sync"
)

//go:embed words/*.yaml
var files embed.FS

// entry is one key of a built-in file, as it is written there.
type entry struct{ comment, list string }

// topics holds each file's entries by key. A file is parsed when it is first needed.
var topics = func() map[string]func() map[string]entry {
	listed, _ := files.ReadDir("words") // the folder is embedded
	topics := map[string]func() map[string]entry{}
	for _, file := range listed {
		topic := strings.TrimSuffix(file.Name(), ".yaml")
		topics[topic] = sync.OnceValue(func() map[string]entry { return load(file.Name()) })
	}
	return topics
}()

func load(file string) map[string]entry {
	data, _ := files.ReadFile("words/" + file) // the name came from the folder
	entries, err := parse(string(data))
	if err != nil {
		panic(fmt.Sprintf("the built-in %s is damaged: %v", file, err))
	}
	return entries
}

// parse cuts a file into its entries. It knows only the YAML that these files use: comments, and keys with flow lists.
// A full parser would take a fifth of the time that checking one sheet does. A test holds the two to agree.
func parse(text string) (map[string]entry, error) {
	entries := map[string]entry{}
	// One comment can serve a run of keys, such as one for each state.
	var comment, key string
	var number, offset, commentStart, listStart int
	for line := range strings.Lines(text) {
		end := offset + len(line)
		number++
		switch {
		case line[0] == '#':
			comment = text[commentStart:end]
		case strings.TrimSpace(line) == "":
			commentStart = end // what stands above a blank line is about more than the next key
		case line[0] == ' ':
			entries[key] = entry{comment: entries[key].comment, list: text[listStart:end]}
			commentStart = end
		default:
			key, _, _ = strings.Cut(line, ":")
			if _, given := entries[key]; given {
				return nil, fmt.Errorf("line %d: %q is given twice", number, key)
			}
			listStart, commentStart = offset+len(key)+len(":"), end
			entries[key] = entry{comment: comment, list: text[listStart:end]}
		}
		offset = end
	}
	return entries, nil
}

func (e entry) description() string {
	var text []string
	for line := range strings.Lines(e.comment) {
		text = append(text, strings.Fields(strings.TrimPrefix(line, "#"))...)
	}
	return strings.Join(text, " ")
}

// wordings returns the items of the list, each of which is plain or in double quotes.
func (e entry) wordings() (all []string) {
	const between = "[], \r\n"
	for rest := strings.TrimLeft(e.list, between); rest != ""; rest = strings.TrimLeft(rest, between) {
		var item string
		if rest[0] == '"' {
			item, rest, _ = strings.Cut(rest[1:], `"`)
		} else {
			item, rest, _ = strings.Cut(rest, ",")
			item = strings.TrimRight(item, between)
		}
		all = append(all, unfold(item))
	}
	return all
}

// unfold joins the lines of an item with a space, or with nothing after a backslash.
func unfold(item string) string {
	first, rest, wrapped := strings.Cut(item, "\n")
	if !wrapped {
		return item
	}
	first, escaped := strings.CutSuffix(strings.TrimRight(first, " \r"), `\`)
	if !escaped {
		first += " "
	}
	return first + unfold(strings.TrimLeft(rest, " "))
}

func builtinEntry(name string) entry {
	topic, key, _ := strings.Cut(name, ".")
	if entries := topics[topic]; entries != nil {
		return entries()[key]
	}
	return entry{}
}

func builtinWordings(name string) []string { return builtinEntry(name).wordings() }

// Description says what the meaning's wordings stand for. It is the nearest comment above its key.
func (m Meaning) Description() string { return builtinEntry(m.name).description() }

// Names lists every group in the built-in files, whether or not a reader uses it.
func Names() (names []string) {
	for topic, entries := range topics {
		for key := range entries() {
			names = append(names, topic+"."+key)
		}
	}
	slices.Sort(names)
	return names
}
