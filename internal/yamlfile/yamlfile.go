// Package yamlfile reads the YAML that users write: packs, config and scenarios.
// Nothing unknown is ignored, and every mistake is reported with its file and line.
package yamlfile

import (
	"encoding"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/tariffcheck/tariffcheck/internal/charset"
)

// Validator is a value that checks itself once it is filled in.
type Validator interface{ Validate() error }

// Decode fills the struct that target points to. The file must declare the given version.
// A struct field named Line receives the line on which that struct starts.
func Decode(name string, data []byte, version int, target any) error {
	root, err := Tree(name, data)
	if errors.Is(err, errEmpty) {
		return fmt.Errorf("%w; it should start with \"version: %d\"", err, version)
	}
	if err != nil {
		return err
	}
	d := decoder{name: name, budget: 1 << 20}
	if err := d.checkVersion(root.Content[0], version); err != nil {
		return err
	}
	return d.decode(root.Content[0], reflect.ValueOf(target).Elem())
}

// Tree parses a file's one document, with its comments.
func Tree(name string, data []byte) (*yaml.Node, error) {
	text, err := charset.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	text = Straighten(text)
	var root, second yaml.Node
	parser := yaml.NewDecoder(strings.NewReader(text))
	if err := parser.Decode(&root); errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%s: %w", name, errEmpty)
	} else if err != nil {
		return nil, syntaxError(name, text, err)
	}
	if !errors.Is(parser.Decode(&second), io.EOF) {
		return nil, fmt.Errorf("%s:%d: the file holds more than one YAML document", name, max(second.Line, 1))
	}
	return &root, nil
}

var errEmpty = errors.New("the file is empty")

var lookalikes = strings.NewReplacer("\u00a0", " ", "“", `"`, "”", `"`, "‘", "'", "’", "'")

// Straighten replaces the characters that word processors put in, which look like YAML's and are not.
func Straighten(text string) string { return lookalikes.Replace(text) }

// syntaxError names two common causes, for which the parser blames only "a character".
func syntaxError(name, text string, err error) error {
	message := strings.TrimPrefix(err.Error(), "yaml: ")
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimLeft(line, " ")
		switch {
		case !strings.Contains(message, "character"):
		case strings.HasPrefix(line, "\t"):
			return fmt.Errorf("%s:%d: the line is indented with a tab; use spaces", name, i+1)
		case strings.HasPrefix(line, "```"):
			return fmt.Errorf("%s:%d: the line is a Markdown code fence; remove it", name, i+1)
		}
	}
	if located, ok := strings.CutPrefix(message, "line "); ok {
		return fmt.Errorf("%s:%s", name, located)
	}
	return fmt.Errorf("%s: %s", name, message)
}

type decoder struct {
	name string
	// budget stops aliases from expanding without end.
	budget int
}

func (d *decoder) errorAt(node *yaml.Node, format string, args ...any) error {
	return &Mistake{File: d.name, Line: max(node.Line, 1), Cause: fmt.Sprintf(format, args...)}
}

// Mistake is something wrong in a file that is sound YAML.
type Mistake struct {
	File  string
	Line  int
	Cause string
}

func (m *Mistake) Error() string { return fmt.Sprintf("%s:%d: %s", m.File, m.Line, m.Cause) }

// checkVersion comes first, so that a newer file is not reported as full of unknown fields.
func (d *decoder) checkVersion(root *yaml.Node, version int) error {
	for i := 0; root.Kind == yaml.MappingNode && i+1 < len(root.Content); i += 2 {
		if value := root.Content[i+1]; root.Content[i].Value == "version" && value.Value != strconv.Itoa(version) {
			return d.errorAt(value, "this tariffcheck reads version %d, not version %s", version, value.Value)
		} else if root.Content[i].Value == "version" {
			return nil
		}
	}
	return d.errorAt(root, "the file must have the line \"version: %d\"", version)
}

func (d *decoder) decode(node *yaml.Node, v reflect.Value) error {
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	d.budget--
	if d.budget < 0 {
		return d.errorAt(node, "too many aliases")
	}
	if node.Tag == "!!null" && v.Kind() != reflect.Struct {
		return nil
	}
	if v.Kind() == reflect.Pointer {
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem()
	}
	if err := d.fill(node, v); err != nil {
		return err
	}
	if validator, ok := v.Addr().Interface().(Validator); ok {
		if err := validator.Validate(); err != nil {
			return d.errorAt(node, "%v", err)
		}
	}
	return nil
}

func (d *decoder) fill(node *yaml.Node, v reflect.Value) error {
	_, textual := v.Addr().Interface().(encoding.TextUnmarshaler)
	switch kind := v.Kind(); {
	case kind == reflect.Slice:
		items := node.Content
		if node.Kind != yaml.SequenceNode {
			items = []*yaml.Node{node} // one item needs no brackets
		}
		v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
		for i, item := range items {
			if err := d.decode(item, v.Index(i)); err != nil {
				return err
			}
		}
		return nil
	case !textual && (kind == reflect.Struct || kind == reflect.Map):
		return d.fillMapping(node, v)
	case node.Kind != yaml.ScalarNode:
		return d.errorAt(node, "expected a single value here")
	}
	if err := fillScalar(node.Value, v); err != nil {
		return d.errorAt(node, "%v", err)
	}
	return nil
}

func fillScalar(text string, v reflect.Value) error {
	if u, ok := v.Addr().Interface().(encoding.TextUnmarshaler); ok {
		return u.UnmarshalText([]byte(text))
	}
	switch v.Kind() {
	case reflect.Int:
		n, err := strconv.Atoi(text)
		if err != nil || n < 0 {
			return fmt.Errorf("%q is not a whole number", text)
		}
		v.SetInt(int64(n))
	case reflect.Bool:
		i := slices.Index([]string{"false", "true", "no", "yes"}, strings.ToLower(text))
		if i < 0 {
			return fmt.Errorf("%q is not true or false", text)
		}
		v.SetBool(i%2 == 1)
	default:
		v.SetString(text)
	}
	return nil
}

func (d *decoder) fillMapping(node *yaml.Node, v reflect.Value) error {
	if node.Kind != yaml.MappingNode {
		return d.errorAt(node, "expected \"name: value\" lines here")
	}
	if v.Kind() == reflect.Map {
		v.Set(reflect.MakeMap(v.Type()))
	} else if line := v.FieldByName("Line"); line.IsValid() {
		line.SetInt(int64(node.Line))
	}
	seen := map[string]bool{}
	for pair := range slices.Chunk(node.Content, 2) {
		key, value := pair[0], pair[1]
		if seen[key.Value] {
			return d.errorAt(key, "%q is given twice", key.Value)
		}
		seen[key.Value] = true
		if err := d.fillEntry(key, value, v); err != nil {
			return err
		}
	}
	return nil
}

var structFields sync.Map

// fieldsOf remembers each struct's fields: listing them for every key costs more than parsing the file.
func fieldsOf(t reflect.Type) []reflect.StructField {
	fields, known := structFields.Load(t)
	if !known {
		fields, _ = structFields.LoadOrStore(t, reflect.VisibleFields(t))
	}
	return fields.([]reflect.StructField)
}

func (d *decoder) fillEntry(key, value *yaml.Node, v reflect.Value) error {
	if v.Kind() == reflect.Map {
		k, item := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		if err := errors.Join(d.decode(key, k), d.decode(value, item)); err != nil {
			return err
		}
		v.SetMapIndex(k, item)
		return nil
	}
	var known []string
	for _, field := range fieldsOf(v.Type()) {
		if name := field.Tag.Get("yaml"); name == key.Value && name != "" {
			return d.decode(value, v.FieldByIndex(field.Index))
		} else if name != "" {
			known = append(known, name)
		}
	}
	return d.errorAt(key, "unknown field %q; the fields here are %s", key.Value, strings.Join(known, ", "))
}
