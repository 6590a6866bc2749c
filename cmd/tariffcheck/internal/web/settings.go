package web

import (
	"encoding"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/model"
)

// settingView is the control of one setting that the config holds. Key names it in the form and the config alike.
// One without Options is a date.
type settingView struct {
	Key, Label, Value string
	Options           []option
	// parser tells a good value from a bad one.
	parser encoding.TextUnmarshaler
}

type option struct{ Value, Text string }

func optionsOf[T ~string](values ...T) (options []option) {
	for _, value := range values {
		options = append(options, option{string(value), strings.ReplaceAll(string(value), "-", " ")})
	}
	return options
}

func settingViews(own config.Settings) []settingView {
	places := []option{{"US", "Federal"}}
	for code, name := range model.States() {
		places = append(places, option{string(code), name})
	}
	services := optionsOf(model.ServiceAccess, model.ServiceLocal, model.ServiceInterexchange, model.ServiceTelephone,
		model.ServiceElectric, model.ServiceGas, model.ServiceWater, model.ServicePipeline)
	classes := optionsOf(model.Competitive, model.Incumbent, model.PriceCap, model.RateOfReturn)
	return []settingView{
		{"jurisdiction", controls[setting.Jurisdiction], string(own.Jurisdiction), places, &own.Jurisdiction},
		{"service", controls[setting.Service], string(own.Service), services, &own.Service},
		{"carrier_class", controls[setting.CarrierClass], string(own.CarrierClass), classes, &own.CarrierClass},
		{"filed", controls[setting.Filed], own.Filed.String(), nil, &own.Filed},
		{"as_of", controls[setting.AsOf], own.AsOf.String(), nil, &own.AsOf},
	}
}

// controlNamed gives a template the labels of the controls that are not among the settingViews.
func controlNamed(field string) string {
	return controls[map[string]setting.Name{
		"previous": setting.Previous, "benchmark": setting.Benchmark,
		"pack": setting.Pack, "password": setting.Password, "facts": setting.Fact,
	}[field]]
}

func changeSettings(j *job, sent posted) (form, error) { return j.given.withSettings(sent) }

// withSettings returns the form with what the user changed. A control that she left alone yields to a new config.
func (f form) withSettings(sent posted) (_ form, err error) {
	before := f.config.For(f.filing.name)
	shown := settingViews(before)
	if uploaded, found := sent.files["config"]; found {
		// Its own name is for its mistakes. Its patterns start beside the filing, wherever it was.
		f.config, err = config.Open(uploaded.name, uploaded.data)
		if err != nil {
			return f, fmt.Errorf("the config was not taken: %w", err)
		}
	}
	for i, control := range shown {
		if value := sent.Get(control.Key); sent.Has(control.Key) && value != control.Value {
			f.config, err = f.setTo(i, control, value)
			if err != nil {
				return f, fmt.Errorf("“%s”: %w", control.Label, err)
			}
		}
	}
	f.config, err = f.withFacts(sent, before.Facts)
	if err != nil {
		return f, err
	}
	if password := sent.Get("password"); password != "" {
		f.password = password
	}
	return f.withFiles(sent)
}

// setTo returns the config with a new value for the control at some place.
func (f form) setTo(place int, control settingView, value string) (config.Draft, error) {
	if value != "" {
		if err := control.parser.UnmarshalText([]byte(value)); err != nil {
			return f.config, err
		}
	}
	draft, err := f.config.Set(f.filing.name, config.Field{Key: control.Key, Value: value})
	if left := settingViews(draft.For(f.filing.name))[place].Value; value == "" && left != "" {
		return draft, fmt.Errorf("the config sets it to %s for other files too, so choose a value", left)
	}
	return draft, err
}

// withFiles returns the form with the other files that were sent, and a config that names them.
func (f form) withFiles(sent posted) (_ form, err error) {
	if previous, found := sent.files["previous"]; found {
		f.previous = previous
		if previous.name == f.filing.name {
			f.previous.name = "previous " + previous.name
		}
	}
	set := func(name, key, value string) {
		if err == nil {
			f.config, err = f.config.Set(name, config.Field{Key: key, Value: value})
		}
	}
	if sent.Has("assume-tariff") {
		if f.previous.name != "" {
			set(f.previous.name, "assume_tariff", "true")
		}
		set(f.filing.name, "assume_tariff", "true")
	}
	own := f.config.For(f.filing.name)
	if sent.Has("no-benchmark") {
		set(f.filing.name, "benchmark", "")
		f.attached = maps.Clone(f.attached)
		delete(f.attached, filepath.Base(own.Benchmark))
	}
	if benchmark, found := sent.files["benchmark"]; found {
		f.attached = withFile(f.attached, benchmark)
		if !benchmark.isAt(f.config.For(f.filing.name).Benchmark) {
			set(f.filing.name, "benchmark", benchmark.name)
		}
	}
	if pack, found := sent.files["pack"]; found && err == nil {
		f.attached = withFile(f.attached, pack)
		if !slices.ContainsFunc(own.Packs, pack.isAt) {
			f.config, err = f.config.AddPack(f.filing.name, pack.name)
		}
	}
	return f, err
}

func (f file) isAt(path string) bool { return filepath.Base(path) == f.name }

func withFile(files map[string][]byte, added file) map[string][]byte {
	all := map[string][]byte{}
	maps.Copy(all, files)
	all[added.name] = added.data
	return all
}

type settingsView struct {
	ID, File, Previous, Benchmark, Message string
	Packs                                  []string
	Settings                               []settingView
	Facts                                  []factView
	Decisions                              []decision
	// Others counts the waivers and corrections that are for other files.
	Others int
}

func (j *job) settingsView(message string) settingsView {
	f := j.given
	own := f.config.For(f.filing.name)
	view := settingsView{
		ID: j.id, File: f.filing.name, Previous: f.previous.name, Message: message,
		Benchmark: own.Benchmark, Packs: own.Packs, Settings: settingViews(own), Decisions: f.decisions(),
		Facts: factViews(factsAsked(j.review.Filing, j.options), own.Facts),
	}
	if c := f.config.Config; c != nil {
		view.Others = len(c.Waivers) + len(c.Corrections) - len(view.Decisions)
	}
	return view
}
