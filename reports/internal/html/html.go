// Package html writes the self-contained pages: the report of a check, a comparison and a history.
package html

import (
	"embed"
	"html/template"
	"io"
	"path/filepath"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/page"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

//go:embed templates
var templateFiles embed.FS

var templates = sync.OnceValue(func() *template.Template {
	functions := template.FuncMap{
		"count": phrase.Count, "sentence": phrase.Sentence, "join": strings.Join, "base": filepath.Base,
	}
	return template.Must(page.Templates().Funcs(functions).ParseFS(templateFiles, "templates/*.html"))
})

func writeHTML(w io.Writer, name string, view any) error {
	return templates().ExecuteTemplate(w, name, view)
}
