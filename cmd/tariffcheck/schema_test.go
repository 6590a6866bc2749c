package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules"
)

const (
	samples   = root + "/corpus/samples"
	oldSample = samples + "/larkspur-2024.md"
	newSample = samples + "/larkspur-2026.md"
)

func TestSchemasAreCurrent(t *testing.T) {
	write := func(name string, s *schema) {
		data, err := json.MarshalIndent(s, "", "  ")
		if err != nil {
			t.Fatal(err)
		}
		// A short list or object reads best on one line.
		for range 2 {
			data = regexp.MustCompile(`[\[{]\n([^\[\]{}]|\[[^\[\]\n]*\]|\{[^{}\n]*\}){1,160}?[\]}]`).
				ReplaceAllFunc(data, func(block []byte) []byte {
					return bytes.Join(bytes.Fields(block), []byte(" "))
				})
		}
		requireCurrent(t, "schemas/"+name+".schema.json", append(data, '\n'))
	}
	for name, values := range map[string][]any{
		"check":      {rules.Result{}},
		"extract":    {model.Filing{}},
		"diff":       {diff.Result{}},
		"rate":       {rating.Quote{}, rating.Catalog{}, rating.Audit{}, rating.UsageAudit{}},
		"in-effect":  {corpus.Snapshot{}},
		"history":    {corpus.History{}},
		"rates":      {ratesResult{}},
		"checksheet": {checkSheetResult{}},
		"rules":      {rulesResult{}},
		"lexicon":    {lexiconResult{}},
		"prepare":    {filing.Filing{}},
		"law":        {rules.Law{}, lawIndex{}},
	} {
		var types []reflect.Type
		for _, value := range values {
			types = append(types, reflect.TypeOf(value))
		}
		write(name, (&generator{T: t, tag: "json"}).document("The result of tariffcheck "+name, "schema", types...))
	}
	for name, file := range map[string]reflect.Type{
		"config":    reflect.TypeFor[config.Config](),
		"pack":      reflect.TypeFor[rules.Pack]().Field(0).Type.Elem(),
		"scenarios": reflect.TypeFor[rules.Scenarios](),
	} {
		write(name, (&generator{T: t, tag: "yaml"}).document("A tariffcheck "+name+" file", "version", file))
	}
	write(
		"baseline",
		(&generator{T: t, tag: "json"}).document(
			"A tariffcheck baseline file",
			"version",
			reflect.TypeFor[config.Baseline](),
		),
	)
}

func validate(t *testing.T, name string, data []byte) error {
	t.Helper()
	compiled, err := jsonschema.NewCompiler().Compile(root + "/schemas/" + name + ".schema.json")
	if err != nil {
		t.Fatal(err)
	}
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return compiled.Validate(value)
}

// everyResult lists commands that between them give every kind of result. $TARIFFCHECK_FILINGS can name a folder of
// real filings to add.
func everyResult(t *testing.T) [][]string {
	calls := fixture.Write(
		t,
		t.TempDir(),
		"calls.csv",
		[]byte("date,seconds,billed\n2026-04-01,61,0.15\n2026-04-02,soon,0.15\n"),
	)
	commands := [][]string{
		{
			"check",
			newSample,
			"--previous",
			oldSample,
		},
		{"check", samples},
		{"extract", newSample},
		{"diff", oldSample, newSample},
		{
			"rate",
			newSample,
		},
		{"rate", newSample, "--plan", "Summit InterLATA", "--seconds", "61"},
		{"rate", newSample, "--late", "10"},
		{"rate", newSample, "--plan", "Summit InterLATA", "--calls", calls},
		{
			"in-effect",
			samples,
			"--date",
			"2026-06-01",
		},
		{"history", samples},
		{"rates", samples},
		{"checksheet", newSample},
		{"rules"},
		{"lexicon"},
		{"law"},
		{"law", "ID", "--filed", "2026-06-01"},
		{"law", "FCC", "--effective", "2026-06-01"},
	}
	if dir := os.Getenv("TARIFFCHECK_FILINGS"); dir != "" {
		commands = append(
			commands,
			[]string{"check", dir},
			[]string{"history", dir},
			[]string{"in-effect", dir, "--date", "2020-01-01"},
		)
		files, _ := corpus.Find(dir)
		for _, file := range files {
			commands = append(commands, []string{"extract", file.Path})
		}
	}
	return commands
}

func TestResultsFitTheirSchemasOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, args := range everyResult(t) {
		args = append(args, "--format", "json")
		runtime.GOMAXPROCS(1)
		alone := outputOf(t, args...)
		runtime.GOMAXPROCS(4)
		if !bytes.Equal(alone, outputOf(t, args...)) {
			t.Errorf("%v differs between one core and several", args)
		}
		if err := validate(t, args[0], alone); err != nil {
			t.Errorf("%v: %v", args, err)
		}
	}
	result := outputOf(t, "check", newSample, "--format", "json")
	if validate(t, "check", bytes.Replace(result, []byte(`"error"`), []byte(`"fatal"`), 1)) == nil {
		t.Error("the schema accepts an unknown severity")
	}
}

// asJSON converts YAML, keeping dates as the text that they were written in.
func asJSON(t *testing.T, text string) []byte {
	t.Helper()
	var value any
	err := yaml.Unmarshal([]byte(text), &value)
	data, marshalErr := json.Marshal(value)
	if err != nil || marshalErr != nil {
		t.Fatal(err, marshalErr)
	}
	return bytes.ReplaceAll(data, []byte("T00:00:00Z"), nil)
}

func TestUsersFilesFitTheirSchemas(t *testing.T) {
	baseline := filepath.Join(t.TempDir(), "baseline.json")
	outputOf(t, "check", newSample, "--baseline", baseline)
	// The starter config's examples are comments; here they are switched on.
	examples := regexp.MustCompile(`(?m)^# ([a-z_]+:|  )`).
		ReplaceAllString(string(fixture.Read(t, "starter/config.yaml")), "$1")
	if _, err := config.Parse("config.yaml", []byte(examples)); err != nil {
		t.Error(err)
	}
	files := map[string][]string{
		"config":    {examples},
		"scenarios": {string(fixture.Read(t, samples, "larkspur.scenarios.yaml"))},
		"baseline":  {string(fixture.Read(t, baseline))},
	}
	packs, _ := filepath.Glob(root + "/rules/internal/law/packs/*.yaml")
	for _, path := range packs {
		files["pack"] = append(files["pack"], string(fixture.Read(t, path)))
	}
	for name, texts := range files {
		for _, text := range texts {
			if err := validate(t, name, asJSON(t, text)); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
		if validate(t, name, asJSON(t, strings.ReplaceAll(texts[0], "version", "edition"))) == nil {
			t.Errorf("the %s schema accepts a file with no version", name)
		}
	}
}
