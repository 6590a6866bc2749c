package main

import (
	"encoding"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

// schema is a JSON Schema, or a part of one.
type schema struct {
	Dialect     string             `json:"$schema,omitempty"`
	Title       string             `json:"title,omitempty"`
	Ref         string             `json:"$ref,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Const       int                `json:"const,omitempty"`
	Enum        []string           `json:"enum,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Required    []string           `json:"required,omitempty"`
	Additional  any                `json:"additionalProperties,omitempty"`
	Definitions map[string]*schema `json:"$defs,omitempty"`
}

// generator writes a schema from Go types: of results by their json tags, or of users' files by their yaml tags.
type generator struct {
	*testing.T
	tag         string
	definitions map[string]*schema
}

// openEnded types have constants for only some of their values.
var openEnded = []string{"Jurisdiction", "SheetNumber", "Unit", "Part"}

// mustBeGiven lists the fields that users' files cannot leave out.
var mustBeGiven = map[string][]string{
	"Pack": {"name", "entries"}, "Entry": {"kind", "citation"}, "Waiver": {"rule", "reason"}, "Override": {"match"},
	"Scenarios": {"tariff", "scenarios"}, "Scenario": {"name"}, "Correction": {"path"},
}

// constantsOf reads a named type's values from its package's source.
func (g *generator) constantsOf(t reflect.Type) (values []string) {
	dir, ours := strings.CutPrefix(t.PkgPath(), "github.com/tariffcheck/tariffcheck")
	paths, _ := filepath.Glob(root + dir + "/*.go")
	for i := 0; i < len(paths) && ours && !slices.Contains(openEnded, t.Name()); i++ {
		file, err := parser.ParseFile(token.NewFileSet(), paths[i], nil, parser.SkipObjectResolution)
		if err != nil {
			g.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.ValueSpec); ok && len(spec.Values) == 1 {
				name, _ := spec.Type.(*ast.Ident)
				if value, isLiteral := spec.Values[0].(*ast.BasicLit); isLiteral && name != nil &&
					name.Name == t.Name() {
					values = append(values, strings.Trim(value.Value, `"`))
				}
			}
		}
	}
	return values
}

func of(types ...string) *schema { return &schema{Type: types} }

func (g *generator) describe(t reflect.Type) *schema {
	written := g.tag == "yaml"
	switch kind := t.Kind(); {
	case kind == reflect.Pointer:
		return g.describe(t.Elem())
	case t == reflect.TypeFor[model.Date]():
		return &schema{Type: []string{"string"}, Pattern: `^\d{4}-\d\d-\d\d$`}
	case t == reflect.TypeFor[model.Month]():
		return &schema{Type: []string{"string"}, Pattern: `^\d{4}-\d\d$`}
	case t == reflect.TypeFor[model.Amount]() && !written:
		return &schema{Type: []string{"string"}, Pattern: `^-?\d*\.?\d+%?$`}
	case t == reflect.TypeFor[model.Revision]():
		return of("integer")
	case t.String() == "law.Fact":
		return of("string") // a pack names facts of its own, beside the constants
	case kind == reflect.String && g.constantsOf(t) != nil:
		return &schema{Enum: g.constantsOf(t)}
	case written && (kind == reflect.String || readsText(t)):
		return of("string", "number")
	case kind == reflect.Slice:
		list := &schema{Type: []string{"array"}, Items: g.describe(t.Elem())}
		if written {
			return &schema{AnyOf: []*schema{list, list.Items}} // one item needs no brackets
		}
		return list
	case kind == reflect.Map:
		return &schema{Type: []string{"object"}, Additional: g.describe(t.Elem())}
	case kind == reflect.Struct:
		name := filepath.Base(t.PkgPath()) + "." + t.Name()
		if g.definitions[name] == nil {
			g.definitions[name] = g.object(t)
		}
		return &schema{Ref: "#/$defs/" + name}
	default:
		return of(scalarTypes[kind])
	}
}

var scalarTypes = map[reflect.Kind]string{
	reflect.String: "string", reflect.Bool: "boolean", reflect.Int: "integer", reflect.Float32: "number",
}

func readsText(t reflect.Type) bool {
	return reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

// object allows further fields in a result, since later releases add them, and none in a user's file.
func (g *generator) object(t reflect.Type) *schema {
	s := &schema{Type: []string{"object"}, Properties: map[string]*schema{}}
	if g.tag == "yaml" {
		s.Additional, s.Required = false, mustBeGiven[t.Name()]
	}
	for _, field := range reflect.VisibleFields(t) {
		name, option, _ := strings.Cut(field.Tag.Get(g.tag), ",")
		if name == "" || name == "-" {
			continue
		}
		s.Properties[name] = g.describe(field.Type)
		if g.tag == "json" && option == "" {
			s.Required = append(s.Required, name)
		}
	}
	return s
}

// document describes a file that is any one of some types.
func (g *generator) document(title, versionField string, types ...reflect.Type) *schema {
	g.definitions = map[string]*schema{}
	var choices []*schema
	for _, t := range types {
		s := g.object(t)
		s.Properties[versionField] = &schema{Const: 1}
		s.Required = append(
			[]string{versionField},
			slices.DeleteFunc(slices.Clone(s.Required), func(name string) bool { return name == versionField })...)
		choices = append(choices, s)
	}
	s := choices[0]
	if len(choices) > 1 {
		s = &schema{AnyOf: choices}
	}
	s.Dialect, s.Title, s.Definitions = "https://json-schema.org/draft/2020-12/schema", title, g.definitions
	return s
}
