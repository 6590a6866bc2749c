package reports

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"path/filepath"
	"strings"
	"sync"
)

//go:embed assets
var assets embed.FS

func asset(name string) string {
	data, _ := assets.ReadFile("assets/" + name) // embedded, so it is there
	return string(data)
}

func hashOf(source string) string {
	sum := sha256.Sum256([]byte(source))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// ContentPolicy is the content security policy of every HTML page: its own style, script and pictures, and nothing else.
func ContentPolicy() string {
	return "default-src 'none'; base-uri 'none'; img-src data:; style-src " + hashOf(asset("style.css")) + "; script-src " + hashOf(asset("page.js"))
}

var templates = sync.OnceValue(PageTemplates)

// PageTemplates returns a new set of the templates, so that another page can use "head" and "foot" and share the look.
func PageTemplates() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"policy": ContentPolicy,
		// The template package would strip the comments from these, and so change their hashes.
		"style":  func() template.HTML { return template.HTML("<style>" + asset("style.css") + "</style>") },
		"script": func() template.HTML { return template.HTML("<script>" + asset("page.js") + "</script>") },
		"count":  count, "sentence": sentence, "join": strings.Join, "base": filepath.Base,
	}).ParseFS(assets, "assets/*.html"))
}

func writeHTML(w io.Writer, name string, view any) error {
	return templates().ExecuteTemplate(w, name, view)
}
