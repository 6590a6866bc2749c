package reports

import (
	"embed"
	"html/template"
	"io"
	"path/filepath"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/page"
)

//go:embed templates
var templateFiles embed.FS

var templates = sync.OnceValue(func() *template.Template {
	functions := template.FuncMap{"count": count, "sentence": sentence, "join": strings.Join, "base": filepath.Base}
	return template.Must(page.Templates().Funcs(functions).ParseFS(templateFiles, "templates/*.html"))
})

func writeHTML(w io.Writer, name string, view any) error {
	return templates().ExecuteTemplate(w, name, view)
}
