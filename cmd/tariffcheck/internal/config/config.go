// Package config reads .tariffcheck.yaml, which says how to read and check the filings under its folder.
package config

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/yamlfile"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

const (
	// FileName is what a config file is called.
	FileName = ".tariffcheck.yaml"
	version  = 1
)

// Settings are what can be set for all filings, or for some by path.
type Settings struct {
	Jurisdiction model.Jurisdiction            `yaml:"jurisdiction"`
	Service      model.Service                 `yaml:"service"`
	CarrierClass model.CarrierClass            `yaml:"carrier_class"`
	Facts        map[rules.Fact]bool           `yaml:"facts"`
	Filed        model.Date                    `yaml:"filed"`
	AsOf         model.Date                    `yaml:"as_of"`
	Packs        []string                      `yaml:"packs"`
	Benchmark    string                        `yaml:"benchmark"`
	Severities   map[rules.Name]rules.Severity `yaml:"severities"`
	// AssumeTariff is nil where it is not given, so that a later entry can turn it off.
	AssumeTariff *bool                                     `yaml:"assume_tariff"`
	Lexicon      map[extract.MeaningName][]extract.Wording `yaml:"lexicon"`
}

// Override is the settings for the paths that match.
type Override struct {
	Match []Glob `yaml:"match"`
	Settings
}

// Validate implements yamlfile.Validator.
func (o *Override) Validate() error {
	if len(o.Match) == 0 {
		return errors.New("an entry under paths needs match")
	}
	return nil
}

// Waiver is a waiver for the paths that match, or for all.
type Waiver struct {
	rules.Waiver
	Path []Glob `yaml:"path"`
}

// Config is one config file. The nil Config sets nothing.
type Config struct {
	Version int `yaml:"version"`
	Settings
	// Baseline names a baseline that must exist.
	Baseline string `yaml:"baseline"`
	// Include and Exclude choose among the files found in a folder.
	Include []Glob     `yaml:"include"`
	Exclude []Glob     `yaml:"exclude"`
	Paths   []Override `yaml:"paths"`
	Waivers []Waiver   `yaml:"waivers"`
	// Corrections replace what is read of some sheets and prices.
	Corrections []Correction `yaml:"corrections"`

	path string
}

// Parse reads a config. Paths in it are relative to its own.
func Parse(path string, data []byte) (*Config, error) {
	c := &Config{path: path}
	if err := yamlfile.Decode(path, data, version, c); err != nil {
		return nil, err
	}
	for i := range c.Waivers {
		c.Waivers[i].File = path
	}
	return c, nil
}

// Load reads the config at a path.
func Load(path string) (*Config, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the config: %w", err)
	}
	return Parse(path, data)
}

// Find returns the path of the nearest config in or above a folder, or nothing.
func Find(dir string) string {
	for {
		for _, name := range [...]string{FileName, ".tariffcheck.yml"} {
			if path := filepath.Join(dir, name); exists(path) {
				return path
			}
		}
		absolute, err := filepath.Abs(dir)
		if err != nil || filepath.Dir(absolute) == absolute {
			return ""
		}
		dir = filepath.Join(dir, "..")
	}
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// Path is the config's own file.
func (c *Config) Path() string { return c.path }

// Dir is the folder that the config governs.
func (c *Config) Dir() string { return filepath.Dir(c.path) }

// BaselinePath returns the usable path of the config's baseline, or nothing.
func (c *Config) BaselinePath() string {
	if c == nil || c.Baseline == "" {
		return ""
	}
	return c.resolve(c.Baseline)
}

// Inputs returns the usable paths of the packs, benchmarks and baseline that the config names.
func (c *Config) Inputs() (paths []string) {
	names := slices.Concat(c.Packs, []string{c.Benchmark, c.Baseline})
	for _, override := range c.Paths {
		names = slices.Concat(names, override.Packs, []string{override.Benchmark})
	}
	for _, name := range names {
		if name != "" {
			paths = append(paths, c.resolve(name))
		}
	}
	return paths
}

// Relative returns a path as seen from a folder, with forward slashes.
func Relative(dir, path string) string {
	from, fromErr := filepath.Abs(dir)
	to, toErr := filepath.Abs(path)
	relative, err := filepath.Rel(from, to)
	if cmp.Or(fromErr, toErr, err) != nil {
		return filepath.ToSlash(path)
	}
	return filepath.ToSlash(relative)
}

func (c *Config) matches(globs []Glob, file string) bool {
	relative := Relative(c.Dir(), file)
	return slices.ContainsFunc(globs, func(g Glob) bool { return g.Matches(relative) })
}

// Covers reports whether a file found in a folder is to be read.
func (c *Config) Covers(file string) bool {
	if c == nil {
		return true
	}
	included := len(c.Include) == 0 || c.matches(c.Include, file)
	return included && !c.matches(c.Exclude, file)
}

// For returns the settings of one filing, later entries over earlier, with usable paths.
func (c *Config) For(file string) Settings {
	if c == nil {
		return Settings{}
	}
	merged := Settings{
		Facts:      map[rules.Fact]bool{},
		Severities: map[rules.Name]rules.Severity{},
		Lexicon:    map[extract.MeaningName][]extract.Wording{},
	}
	c.overlay(&merged, c.Settings)
	for _, override := range c.Paths {
		if c.matches(override.Match, file) {
			c.overlay(&merged, override.Settings)
		}
	}
	return merged
}

// overlay lays later settings over earlier. Packs and wordings add up.
func (c *Config) overlay(s *Settings, later Settings) {
	s.Jurisdiction = cmp.Or(later.Jurisdiction, s.Jurisdiction)
	s.Service = cmp.Or(later.Service, s.Service)
	s.CarrierClass = cmp.Or(later.CarrierClass, s.CarrierClass)
	s.Filed = cmp.Or(later.Filed, s.Filed)
	s.AsOf = cmp.Or(later.AsOf, s.AsOf)
	s.AssumeTariff = cmp.Or(later.AssumeTariff, s.AssumeTariff)
	for _, pack := range later.Packs {
		s.Packs = append(s.Packs, c.resolve(pack))
	}
	if later.Benchmark != "" {
		s.Benchmark = c.resolve(later.Benchmark)
	}
	maps.Copy(s.Facts, later.Facts)
	maps.Copy(s.Severities, later.Severities)
	for meaning, wordings := range later.Lexicon {
		s.Lexicon[meaning] = append(s.Lexicon[meaning], wordings...)
	}
}

// Reading returns some options with what the config says of how to read one filing.
func (c *Config) Reading(file string, options extract.Options) extract.Options {
	own := c.For(file)
	if own.AssumeTariff != nil && *own.AssumeTariff {
		options.AssumeTariff = true
	}
	options.Lexicon = own.Lexicon
	options.Corrections = c.CorrectionsFor(file)
	return options
}

func (c *Config) resolve(path string) string {
	path = filepath.FromSlash(strings.ReplaceAll(path, `\`, "/"))
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(c.Dir(), path)
}

// WaiversFor returns the waivers that cover one filing.
func (c *Config) WaiversFor(file string) (waivers []*rules.Waiver) {
	for _, w := range c.PlacedWaivers(file) {
		waivers = append(waivers, w)
	}
	return waivers
}

// PlacedWaivers yields the waivers that cover one filing, each with its place in the config's list.
func (c *Config) PlacedWaivers(file string) iter.Seq2[int, *rules.Waiver] {
	return func(yield func(int, *rules.Waiver) bool) {
		for i := 0; c != nil && i < len(c.Waivers); i++ {
			w := &c.Waivers[i]
			covers := len(w.Path) == 0 || c.matches(w.Path, file)
			if covers && !yield(i, &w.Waiver) {
				return
			}
		}
	}
}
