// Package page is the look that every HTML page shares, and the policy that keeps it from loading anything else.
package page

import (
	"crypto/sha256"
	_ "embed" // for the style, script and templates
	"encoding/base64"
	"html/template"
)

var (
	//go:embed style.css
	sharedStyle string
	//go:embed spreads.css
	spreadsStyle string
	//go:embed page.js
	sharedScript string
	//go:embed steps.js
	stepsScript string
	//go:embed parts.html
	parts string

	style  = sharedStyle + spreadsStyle
	script = sharedScript + stepsScript
)

func hashOf(source string) string {
	sum := sha256.Sum256([]byte(source))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// Policy is the content security policy: the page's own style, script and pictures, and nothing else.
func Policy() string {
	return "default-src 'none'; base-uri 'none'; img-src data:; " +
		"style-src " + hashOf(style) + "; script-src " + hashOf(script)
}

// Templates returns a new set that defines "head", "foot" and "table".
func Templates() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"policy": Policy,
		// The template package would strip the comments from these, and so change their hashes.
		"style":  func() template.HTML { return template.HTML("<style>" + style + "</style>") },
		"script": func() template.HTML { return template.HTML("<script>" + script + "</script>") },
	}).Parse(parts))
}
