package pdfium

import (
	"bytes"

	"github.com/klippa-app/go-pdfium/requests"
)

// Delete takes out page i, counted from 0.
func (d *Document) Delete(i int) error {
	_, err := d.instance.FPDFPage_Delete(&requests.FPDFPage_Delete{Document: d.handle, PageIndex: i})
	if err == nil {
		d.Pages--
	}
	return err
}

// Save returns the document as a file. One that was encrypted still is, under the same passwords.
func (d *Document) Save() ([]byte, error) {
	var file bytes.Buffer
	request := requests.FPDF_SaveAsCopy{Document: d.handle, Flags: requests.SaveFlagNoIncremental, FileWriter: &file}
	if _, err := d.instance.FPDF_SaveAsCopy(&request); err != nil {
		return nil, err
	}
	return file.Bytes(), nil
}
