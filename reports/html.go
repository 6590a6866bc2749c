package reports

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"sync"
)

//go:embed assets
var assets embed.FS

func asset(name string) string {
	data, _ := assets.ReadFile("assets/" + name) // embedded, so it is there
	return string(data)
}

// Stylesheet returns the look that every HTML page shares.
func Stylesheet() string { return asset("style.css") }

func hashOf(source string) string {
	sum := sha256.Sum256([]byte(source))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// ContentPolicy is the content security policy of every HTML page: its own style, script and pictures, and nothing else.
func ContentPolicy() string {
	return "default-src 'none'; base-uri 'none'; img-src data:; style-src " + hashOf(Stylesheet()) + "; script-src " + hashOf(asset("page.js"))
}

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"policy": ContentPolicy,
		// The template package would strip the comments from these, and so change their hashes.
		"style":  func() template.HTML { return template.HTML("<style>" + Stylesheet() + "</style>") },
		"script": func() template.HTML { return template.HTML("<script>" + asset("page.js") + "</script>") },
		"count":  count,
	}).ParseFS(assets, "assets/*.html"))
})

func writeHTML(w io.Writer, name string, view any) error {
	return templates().ExecuteTemplate(w, name, view)
}
