package csvfile

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
)

// Limits, in bytes, on what is held in memory and on what is streamed.
const (
	largestHeld      = 256 << 20
	largestStyles    = 32 << 20
	largestWorksheet = 2 << 30
)

// workbook is what the worksheets of an .xlsx file share.
type workbook struct {
	parts   map[string]*zip.File
	sheets  []string
	strings []string
	// styles says, for each cell style, what its numbers stand for.
	styles   []numberKind
	from1904 bool
}

func (s search) inWorkbook(source io.Reader) (*Reader, error) {
	book, err := openWorkbook(source)
	if err != nil {
		return nil, err
	}
	for _, name := range book.sheets {
		part, err := book.open(name, largestWorksheet)
		if err != nil {
			return nil, err
		}
		r, err := s.inWorksheet(&worksheet{book: book, xml: part})
		if r != nil || err != nil {
			return r, err
		}
	}
	return nil, s.notFound()
}

// inWorksheet returns nil for a worksheet without the header.
func (s search) inWorksheet(sheet *worksheet) (*Reader, error) {
	for range headerReach {
		cells, line, err := sheet.next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if r := s.try(cells, line, sheet); r != nil {
			sheet.width = len(r.Header)
			return r, nil
		}
	}
	return nil, nil
}

func damaged(cause error) error { return fmt.Errorf("the workbook is damaged: %w", cause) }

// unzip reads a file where it lies, and holds in memory only what comes through a pipe.
func unzip(source io.Reader) (*zip.Reader, error) {
	if file, ok := source.(interface {
		io.ReaderAt
		io.Seeker
	}); ok {
		size, err := file.Seek(0, io.SeekEnd)
		if err != nil {
			return nil, err
		}
		return zip.NewReader(file, size)
	}
	data, err := io.ReadAll(io.LimitReader(source, largestHeld))
	if err != nil {
		return nil, err
	}
	if len(data) == largestHeld {
		return nil, fmt.Errorf("only its first %d MB can come through a pipe", largestHeld>>20)
	}
	return zip.NewReader(bytes.NewReader(data), int64(len(data)))
}

func openWorkbook(source io.Reader) (*workbook, error) {
	archive, err := unzip(source)
	if err != nil {
		return nil, damaged(err)
	}
	book := &workbook{parts: map[string]*zip.File{}}
	for _, part := range archive.File {
		book.parts[strings.ToLower(part.Name)] = part
	}
	if book.parts["xl/workbook.xml"] == nil {
		return nil, errNotWorkbook
	}
	for _, read := range []func() error{book.readSheets, book.readStyles, book.readStrings} {
		if err := read(); err != nil {
			return nil, err
		}
	}
	return book, nil
}

// open streams a part. The zip package stops a part that outgrows its stated size.
func (b *workbook) open(name string, limit uint64) (*xml.Decoder, error) {
	part := b.parts[strings.ToLower(name)]
	if part == nil {
		return nil, damaged(fmt.Errorf("it has no %s", name))
	}
	if part.UncompressedSize64 > limit {
		return nil, fmt.Errorf("the workbook's %s unpacks to more than %d MB; save it as CSV", name, limit>>20)
	}
	content, err := part.Open()
	if err != nil {
		return nil, damaged(err)
	}
	return xml.NewDecoder(content), nil
}

func (b *workbook) decode(name string, limit uint64, into any) error {
	part, err := b.open(name, limit)
	if err != nil {
		return err
	}
	if err := part.Decode(into); err != nil {
		return damaged(err)
	}
	return nil
}

// readSheets lists the worksheets that are not hidden, in the order of their tabs.
func (b *workbook) readSheets() error {
	var book struct {
		Properties struct {
			From1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			ID    string `xml:"id,attr"`
			State string `xml:"state,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := b.decode("xl/workbook.xml", largestStyles, &book); err != nil {
		return err
	}
	if err := b.decode("xl/_rels/workbook.xml.rels", largestStyles, &links); err != nil {
		return err
	}
	targets := map[string]string{}
	for _, link := range links.All {
		target, isAbsolute := strings.CutPrefix(link.Target, "/")
		if !isAbsolute {
			target = path.Join("xl", target)
		}
		targets[link.ID] = target
	}
	b.from1904 = book.Properties.From1904
	for _, sheet := range book.Sheets {
		if sheet.State == "" || sheet.State == "visible" {
			b.sheets = append(b.sheets, targets[sheet.ID])
		}
	}
	return nil
}

func (b *workbook) readStyles() error {
	const name = "xl/styles.xml"
	if b.parts[name] == nil {
		return nil
	}
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
	}
	if err := b.decode(name, largestStyles, &styles); err != nil {
		return err
	}
	custom := map[int]numberKind{}
	for _, f := range styles.Formats {
		custom[f.ID] = kindOfCode(f.Code)
	}
	for _, style := range styles.Cells {
		kind, isCustom := custom[style.ID]
		if !isCustom {
			kind = builtinKinds[style.ID]
		}
		b.styles = append(b.styles, kind)
	}
	return nil
}

func (b *workbook) readStrings() error {
	const name = "xl/sharedstrings.xml"
	if b.parts[name] == nil {
		return nil
	}
	part, err := b.open(name, largestHeld)
	if err != nil {
		return err
	}
	for {
		token, err := part.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return damaged(err)
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "si" {
			text, err := valueOf(part, "si")
			if err != nil {
				return err
			}
			b.strings = append(b.strings, text)
		}
	}
}
