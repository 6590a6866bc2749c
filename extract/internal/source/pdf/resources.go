package pdf

import (
	"strings"
	"sync"

	lib "github.com/ledongthuc/pdf"
)

// resources finds what a content stream names. The library parses an object anew each time that it is asked for one,
// so every answer is kept.
type resources struct {
	value, fontList lib.Value
	// listing is the font dictionary as text, which shows the object behind each name.
	listing string

	fonts      named[*font]
	states     named[[]stateChange]
	spaces     named[colourSpace]
	objects    named[*xObject]
	properties named[properties]
	lists      named[lib.Value]
}

// named remembers what was made of each name.
type named[T any] map[string]T

func (n *named[T]) get(name []byte, read func(key string) T) T {
	if found, ok := (*n)[string(name)]; ok {
		return found
	}
	if *n == nil {
		*n = named[T]{}
	}
	key := string(name)
	(*n)[key] = read(key)
	return (*n)[key]
}

func (r *resources) find(kind, name string) lib.Value {
	return r.lists.get([]byte(kind), r.value.Key).Key(name)
}

func (r *resources) font(d *document, name []byte) *font {
	return r.fonts.get(name, func(key string) *font {
		if r.listing == "" {
			r.fontList = r.value.Key("Font")
			r.listing = r.fontList.String()
		}
		decode := sync.OnceValue(func() *font { return d.decodeFont(r.fontList.Key(key)) })
		_, rest, found := strings.Cut(r.listing, "/"+key+" ")
		if onlyReferences := strings.Count(r.listing, "<<") == 1; found && onlyReferences {
			object, _, _ := strings.Cut(rest, " R")
			shared, _ := d.fonts.LoadOrStore(object, decode)
			decode, _ = shared.(func() *font)
		}
		return decode()
	})
}

func (r *resources) changes(d *document, name []byte) []stateChange {
	return r.states.get(name, func(key string) []stateChange { return d.stateChanges(r.find("ExtGState", key)) })
}

func (r *resources) colourSpace(name []byte) colourSpace {
	switch string(name) {
	case "DeviceGray", "DeviceRGB", "DeviceCMYK":
		return plainSpace
	case "Pattern":
		return patternSpace
	}
	return r.spaces.get(name, func(key string) colourSpace { return colourSpaceOf(r.find("ColorSpace", key)) })
}

func (r *resources) object(p *painter, name []byte) *xObject {
	return r.objects.get(name, func(key string) *xObject { return p.readObject(r.find("XObject", key)) })
}
