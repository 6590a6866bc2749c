package web

import (
	"archive/zip"
	"io"
	"net/http"
	"path"
	"slices"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
)

const zipName = "filing.zip"

var filedTypes = map[string]string{
	".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	".pdf":  "application/pdf",
	".zip":  "application/zip",
}

// whatFilesHold describes the files of a filing, by name. A PDF needs no words beside its Word file.
var whatFilesHold = map[string]string{
	"tariff.docx": "the whole book, to keep for your next filing",
	"sheets.docx": "only the sheets of this filing, clean",
	"marked.docx": "those sheets, with tracked changes against what is on file",
	"letter.docx": "the transmittal letter, with marked blanks for you to fill",
}

// sendFiled answers with one file of a filing, or with the zip of them all.
func sendFiled(w http.ResponseWriter, r *http.Request, f *filing.Filing, name string) {
	i := slices.IndexFunc(f.Files, func(file filing.File) bool { return file.Name == name })
	if i < 0 && name != zipName {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Disposition", `attachment; filename="`+name+`"`)
	send(w, http.StatusOK, filedTypes[path.Ext(name)], func(w io.Writer) error {
		if name == zipName {
			return writeZip(w, f)
		}
		_, err := w.Write(f.Files[i].Content)
		return err
	})
}

// writeZip dates each file by the day of issue, so that the bytes do not depend on the clock.
// The files are stored as they are, since each is compressed already.
func writeZip(w io.Writer, f *filing.Filing) error {
	archive := zip.NewWriter(w)
	for _, file := range f.Files {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: file.Name, Modified: f.Issued.Time()})
		if err != nil {
			return err
		}
		if _, err := entry.Write(file.Content); err != nil {
			return err
		}
	}
	return archive.Close()
}
