package pdf

import (
	"reflect"
	"slices"

	lib "github.com/ledongthuc/pdf"
)

// catalog is what the file as a whole says about its layers and its form.
type catalog struct {
	form lib.Value
	// baseOff is set when layers start switched off. Those that differ are in switched, under their printed form.
	baseOff  bool
	switched map[string][]lib.Value
}

// readCatalog reads the catalog when a page first needs it.
func (p *painter) readCatalog() *catalog {
	if p.catalog != nil {
		return p.catalog
	}
	root := p.doc.root
	config := root.Key("OCProperties").Key("D")
	c := &catalog{
		form:     root.Key("AcroForm"),
		baseOff:  config.Key("BaseState").Name() == "OFF",
		switched: map[string][]lib.Value{},
	}
	list := config.Key("OFF")
	if c.baseOff {
		list = config.Key("ON")
	}
	for i := range list.Len() {
		p.spend(0)
		layer := list.Index(i)
		key := layer.String()
		c.switched[key] = append(c.switched[key], layer)
	}
	p.catalog = c
	return c
}

// layerPrints reports whether content prints that belongs to a layer, or to a combination of layers.
func (p *painter) layerPrints(v lib.Value) bool {
	switch v.Key("Type").Name() {
	case "OCG":
		return p.layerIsOn(v)
	case "OCMD":
		if expression := v.Key("VE"); expression.Len() > 1 {
			return p.evaluate(expression, 0)
		}
		return p.policyHolds(v.Key("P").Name(), v.Key("OCGs"))
	}
	return true
}

func (p *painter) layerIsOn(layer lib.Value) bool {
	usage := layer.Key("Usage")
	// A commission may stamp a filing's status on a layer of page furniture that shows only on the screen.
	isStamp := !usage.Key("PageElement").IsNull()
	if printState := usage.Key("Print").Key("PrintState").Name(); printState != "" && !isStamp {
		return printState != "OFF"
	}
	c := p.readCatalog()
	namesakes := c.switched[layer.String()]
	p.spend(len(namesakes) * objectCost)
	// Two layers can have the same entries. A value also holds its object's number, which tells them apart.
	switched := slices.ContainsFunc(namesakes, func(other lib.Value) bool { return reflect.DeepEqual(layer, other) })
	return switched == c.baseOff
}

func (p *painter) policyHolds(policy string, layers lib.Value) bool {
	members := []lib.Value{layers}
	for i := range layers.Len() {
		members = append(members, layers.Index(i))
	}
	var anyOn, anyOff bool
	for _, layer := range members {
		if layer.Kind() == lib.Dict {
			on := p.layerIsOn(layer)
			anyOn, anyOff = anyOn || on, anyOff || !on
		}
	}
	switch policy {
	case "AllOn":
		return !anyOff
	case "AnyOff":
		return anyOff || !anyOn
	case "AllOff":
		return !anyOn
	}
	return anyOn || !anyOff
}

// evaluate works out a visibility expression: a layer, or And, Or or Not followed by expressions.
func (p *painter) evaluate(expression lib.Value, depth int) bool {
	if depth > p.doc.limits.Depth {
		panic(p.doc.limits.TooDeep())
	}
	if expression.Kind() != lib.Array {
		return p.layerIsOn(expression)
	}
	p.spend(0)
	all, some := true, false
	for i := 1; i < expression.Len(); i++ {
		holds := p.evaluate(expression.Index(i), depth+1)
		all, some = all && holds, some || holds
	}
	switch expression.Index(0).Name() {
	case "And":
		return all
	case "Not":
		return !some
	}
	return some
}
