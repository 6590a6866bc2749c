package config

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/tariffcheck/tariffcheck/internal/yamlfile"
)

// Draft is a config that is edited in memory. An edit returns a new Draft, which keeps the comments and all else
// that the edit does not touch. The zero Draft is an empty config.
type Draft struct {
	// Config is what the text says.
	*Config
	text []byte
}

// Field is one "key: value" of a config.
type Field struct{ Key, Value string }

// List names one of a config's lists of entries.
type List string

// The lists that a Draft edits.
const (
	Waivers     List = "waivers"
	Corrections List = "corrections"
	overrides   List = "paths"
)

// Open reads a config to edit. It opens no file, whatever the config names.
func Open(name string, text []byte) (Draft, error) {
	c, err := Parse(name, text)
	if err != nil {
		return Draft{}, err
	}
	return Draft{Config: c, text: text}, nil
}

// Text is the config as a file.
func (d Draft) Text() []byte {
	if d.text == nil {
		return fmt.Appendf(nil, "version: %d\n", version)
	}
	return d.text
}

// Add puts an entry for one file at the end of a list.
func (d Draft) Add(list List, file string, fields ...Field) (Draft, error) {
	return d.edited(func(root *yaml.Node) {
		entries := listAt(root, string(list))
		entries.Content = append(entries.Content, mapping(append([]Field{{"path", string(only(file))}}, fields...)))
	})
}

// Remove takes out the entry at some place in a list.
func (d Draft) Remove(list List, place int) (Draft, error) {
	return d.edited(func(root *yaml.Node) {
		entries := listAt(root, string(list))
		entries.Content = slices.Delete(entries.Content, place, place+1)
		if len(entries.Content) == 0 {
			unset(root, string(list))
		}
	})
}

// Set gives one file a setting of its own. An empty value takes that away.
func (d Draft) Set(file string, field Field) (Draft, error) {
	return d.edited(func(root *yaml.Node) { set(ownEntry(root, file), field) })
}

// SetFact says, for one file, whether a fact holds. An empty value takes that away.
func (d Draft) SetFact(file string, fact Field) (Draft, error) {
	const key = "facts"
	return d.edited(func(root *yaml.Node) {
		own, facts := ownEntry(root, file), mapping(nil)
		if i := keyIn(own, key); i >= 0 {
			given := own.Content[i+1]
			facts.Content = slices.Clone(cmp.Or(given.Alias, given).Content)
		}
		set(facts, fact)
		unset(own, key)
		if len(facts.Content) > 0 {
			own.Content = append(own.Content, scalar(key), facts)
		}
	})
}

// AddPack gives one file another pack.
func (d Draft) AddPack(file, pack string) (Draft, error) {
	return d.edited(func(root *yaml.Node) {
		packs := listAt(ownEntry(root, file), "packs")
		packs.Content = append(packs.Content, scalar(pack))
	})
}

// edited returns the draft with its tree changed, provided that it is still a sound config.
func (d Draft) edited(change func(root *yaml.Node)) (Draft, error) {
	document, err := yamlfile.Tree(FileName, d.Text())
	if err != nil {
		return d, err
	}
	change(document.Content[0])
	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	if err := encoder.Encode(document); err != nil {
		return d, err
	}
	return Open(FileName, text.Bytes())
}

// literal escapes what a pattern would take for a wildcard, and stands in for what a config cannot spell.
var literal = strings.NewReplacer("[", "[[]", "*", "[*]", "?", "[?]",
	`\`, "?", "\u00a0", "?", "“", "?", "”", "?", "‘", "?", "’", "?")

// only returns the pattern for a file of some name.
func only(file string) Glob { return Glob(literal.Replace(file)) }

// ownEntry returns the settings that are for one file alone. They come last, so that they win.
func ownEntry(root *yaml.Node, file string) *yaml.Node {
	entries := listAt(root, string(overrides))
	if n := len(entries.Content); n > 0 {
		last := entries.Content[n-1]
		if i := keyIn(last, "match"); i >= 0 && Glob(last.Content[i+1].Value) == only(file) {
			return last
		}
	}
	own := mapping([]Field{{"match", string(only(file))}})
	entries.Content = append(entries.Content, own)
	return own
}

// listAt returns the list under a key, having made it if it was absent, or written some other way.
func listAt(parent *yaml.Node, key string) *yaml.Node {
	list := &yaml.Node{Kind: yaml.SequenceNode}
	i := keyIn(parent, key)
	if i < 0 {
		parent.Content = append(parent.Content, scalar(key), list)
		return list
	}
	switch value := parent.Content[i+1]; {
	case value.Kind == yaml.SequenceNode:
		return value
	case value.Kind == yaml.AliasNode && value.Alias.Kind == yaml.SequenceNode:
		list.Content = slices.Clone(value.Alias.Content)
	case value.Tag != "!!null":
		list.Content = []*yaml.Node{value} // one item needs no brackets
	}
	parent.Content[i+1] = list
	return list
}

func keyIn(parent *yaml.Node, key string) int {
	for i := 0; i+1 < len(parent.Content); i += 2 {
		if parent.Content[i].Value == key {
			return i
		}
	}
	return -1
}

func set(parent *yaml.Node, field Field) {
	unset(parent, field.Key)
	if field.Value != "" {
		parent.Content = append(parent.Content, scalar(field.Key), scalar(field.Value))
	}
}

func unset(parent *yaml.Node, key string) {
	if i := keyIn(parent, key); i >= 0 {
		parent.Content = slices.Delete(parent.Content, i, i+2)
	}
}

func mapping(fields []Field) *yaml.Node {
	node := &yaml.Node{Kind: yaml.MappingNode}
	for _, field := range fields {
		node.Content = append(node.Content, scalar(field.Key), scalar(field.Value))
	}
	return node
}

func scalar(text string) *yaml.Node {
	node := &yaml.Node{Kind: yaml.ScalarNode, Value: yamlfile.Straighten(text)}
	if node.ShortTag() == "!!null" {
		node.Style = yaml.DoubleQuotedStyle
	}
	return node
}
