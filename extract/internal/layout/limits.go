package layout

import (
	"errors"
	"fmt"
)

// Limits bound the work that one file can cause.
type Limits struct {
	// FileSize and Unpacked are in bytes. Unpacked bounds a Word file, and each page of a PDF.
	FileSize, Unpacked int64
	// Depth bounds the nesting of Word elements, and of PDF forms and objects. LineLength is in bytes.
	Pages, Lines, Depth, LineLength int
}

// LimitError reports a file that is past a limit.
type LimitError struct {
	// Flag is the command-line flag that raises the limit.
	Flag    string
	message string
}

func (e *LimitError) Error() string { return e.message + "; raise the limit with --" + e.Flag }

// Cause says which limit was passed, without the remedy.
func (e *LimitError) Cause() string { return e.message }

// IsLimit reports whether an error is, or wraps, a LimitError.
func IsLimit(err error) bool {
	var limit *LimitError
	return errors.As(err, &limit)
}

const megabyte = 1 << 20

// TooLarge is the error for a file over FileSize.
func (l Limits) TooLarge() error {
	return &LimitError{"max-file-mb", fmt.Sprintf("the file is larger than %d MB", l.FileSize/megabyte)}
}

// TooMuchUnpacked is the error for content over Unpacked.
func (l Limits) TooMuchUnpacked() error {
	return &LimitError{"max-unpacked-mb", fmt.Sprintf("the file unpacks to more than %d MB", l.Unpacked/megabyte)}
}

// UnpackedInAll is how many bytes all the pages of a PDF of some size may unpack to.
func (l Limits) UnpackedInAll(fileSize int) int64 {
	// A large file that is packed no tighter than print usually is takes time only in step with its size.
	const fullPages, usualPacking = 4, 10
	return max(fullPages*l.Unpacked, usualPacking*int64(fileSize))
}

// TooMuchUnpackedInAll is the error for a PDF over UnpackedInAll.
func (l Limits) TooMuchUnpackedInAll(fileSize int) error {
	most := l.UnpackedInAll(fileSize) / megabyte
	return &LimitError{"max-unpacked-mb", fmt.Sprintf("the file's pages unpack to more than %d MB in all", most)}
}

// Amounts is how many amounts a file may hold. It follows Lines, since an amount is the work of a few lines.
func (l Limits) Amounts() int { return l.Lines / 2 }

// TooManyAmounts is the error for a file over Amounts.
func (l Limits) TooManyAmounts() error {
	const message = "the file has more than %d amounts, which is half of the limit on lines"
	return &LimitError{"max-lines", fmt.Sprintf(message, l.Amounts())}
}

// TooManyPages is the error for a file over Pages.
func (l Limits) TooManyPages() error {
	return &LimitError{"max-pages", fmt.Sprintf("the file has more than %d pages", l.Pages)}
}

// TooManyLines is the error for a file over Lines.
func (l Limits) TooManyLines() error {
	return &LimitError{"max-lines", fmt.Sprintf("the file has more than %d lines", l.Lines)}
}

// TooDeep is the error for nesting over Depth.
func (l Limits) TooDeep() error {
	return &LimitError{"max-depth", fmt.Sprintf("the file nests more than %d levels deep", l.Depth)}
}

// TooLongLine is the error for a line over LineLength.
func (l Limits) TooLongLine() error {
	return &LimitError{"max-line-length", fmt.Sprintf("a line is longer than %d bytes", l.LineLength)}
}
