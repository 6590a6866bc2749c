package csvfile

import (
	"bytes"
	"errors"
	"io"
)

const signatureLength = 8

// sniff returns the first bytes of a source, and a reader of the whole. That can seek if the source can.
func sniff(source io.Reader) (whole io.Reader, start []byte, err error) {
	start = make([]byte, signatureLength)
	n, err := io.ReadFull(source, start)
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, nil, err
	}
	start = start[:n]
	if seeker, ok := source.(io.Seeker); ok {
		if _, err := seeker.Seek(int64(-n), io.SeekCurrent); err == nil {
			return source, start, nil
		}
	}
	return io.MultiReader(bytes.NewReader(start), source), start, nil
}

// isZip reports whether content begins as a zip archive does, which a workbook is.
func isZip(content []byte) bool { return bytes.HasPrefix(content, []byte("PK\x03\x04")) }

// errNotWorkbook is the error for a zip archive of any other kind.
var errNotWorkbook = errors.New("it is not an .xlsx workbook (.ods, .xlsb and zipped files are not read); " + saveAs)

const saveAs = "save it as .xlsx or CSV"

func refuseOtherFormat(start []byte) error {
	switch {
	case bytes.HasPrefix(start, []byte("\xd0\xcf\x11\xe0")):
		return errors.New("it is an old .xls workbook, or one with a password; " + saveAs + ", with no password")
	case bytes.HasPrefix(start, []byte("%PDF-")):
		return errors.New("it is a PDF; the records are needed as .xlsx or CSV")
	case bytes.HasPrefix(start, []byte("\x1f\x8b")):
		return errors.New("it is compressed with gzip; unpack it first")
	}
	return nil
}
