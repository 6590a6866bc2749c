package pdf

import (
	"bytes"
	"fmt"
	"sync"
	"sync/atomic"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// document is a PDF opened by our own reader.
type document struct {
	data      []byte
	encrypted bool
	// sealedStrings is set when the strings outside streams do not come out as they were written.
	sealedStrings bool
	limits        layout.Limits
	// root is the catalog.
	root  lib.Value
	pages []pageNode
	// fonts holds a func() *font for each font object, so that each is decoded once.
	fonts sync.Map
	// unpacked is the bytes of content that all the pages have taken so far.
	unpacked atomic.Int64
}

// recovered turns a panic, which is how the library reports damage, into an error.
func recovered(err *error) {
	switch cause := recover().(type) {
	case nil:
	case error:
		*err = cause
	default:
		*err = fmt.Errorf("%v", cause)
	}
}

func open(data []byte, password string, limits layout.Limits) (d *document, err error) {
	defer recovered(&err)
	if err := checkSizes(data); err != nil {
		return nil, err
	}
	aes256 := bytes.Contains(data, []byte("/AESV3"))
	if aes256 {
		data, err = decryptAES256(data, password)
		if err != nil {
			return nil, err
		}
	}
	reader, err := lib.NewReaderEncrypted(newVersionless(data), int64(len(data)), func() (once string) {
		once, password = password, ""
		return once
	})
	if err != nil {
		return nil, err
	}
	d = &document{data: data, encrypted: !reader.Trailer().Key("Encrypt").IsNull(), limits: limits}
	d.sealedStrings = aes256 || d.encrypted // the library leaves the padding on a string
	table, anyPacked, err := checkedReferences(reader, data)
	if anyPacked && !d.encrypted {
		file := d.unpack(table, reader.Trailer().String())
		reader, err = lib.NewReader(file, file.length())
	}
	if err != nil {
		return nil, err
	}
	d.root = reader.Trailer().Key("Root")
	tree := d.root.Key("Pages")
	visits := 0
	d.collect(tree, pageNode{}, 0, &visits)
	if len(d.pages) == 0 || int64(len(d.pages)) != tree.Key("Count").Int64() {
		return nil, fmt.Errorf("the page tree is damaged")
	}
	return d, nil
}
