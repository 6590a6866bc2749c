package lexicon

import (
	"cmp"
	"embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"
)

//go:embed words/*.yaml
var files embed.FS

// entry is one key of a built-in file.
type entry struct {
	description string
	wordings    []string
}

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
	entries, err := parse(data)
	if err != nil {
		panic(fmt.Sprintf("the built-in %s is damaged: %v", file, err))
	}
	return entries
}

func parse(data []byte) (map[string]entry, error) {
	var document yaml.Node
	if err := yaml.Unmarshal(data, &document); err != nil || len(document.Content) == 0 {
		return nil, err
	}
	entries := map[string]entry{}
	description := ""
	for pair := range slices.Chunk(document.Content[0].Content, 2) {
		key, value := pair[0], pair[1]
		if _, given := entries[key.Value]; given {
			return nil, fmt.Errorf("line %d: %q is given twice", key.Line, key.Value)
		}
		// One comment can serve a run of keys, such as one for each state.
		description = cmp.Or(describe(key.HeadComment), description)
		e := entry{description: description}
		if err := value.Decode(&e.wordings); err != nil {
			return nil, err
		}
		entries[key.Value] = e
	}
	return entries, nil
}

// describe returns the text of the comment just above a key. What stands above a blank line is about more than it.
func describe(comment string) string {
	paragraphs := strings.Split(comment, "\n\n")
	var text []string
	for line := range strings.Lines(paragraphs[len(paragraphs)-1]) {
		text = append(text, strings.Fields(strings.TrimPrefix(line, "#"))...)
	}
	return strings.Join(text, " ")
}

func builtinEntry(name string) entry {
	topic, key, _ := strings.Cut(name, ".")
	if entries := topics[topic]; entries != nil {
		return entries()[key]
	}
	return entry{}
}

func builtinWordings(name string) []string { return builtinEntry(name).wordings }

// Description says what the meaning's wordings stand for. It is the nearest comment above its key.
func (m Meaning) Description() string { return builtinEntry(m.name).description }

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
