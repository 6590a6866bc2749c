package main

import (
	"cmp"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// memo loads each path once, however many workers ask.
type memo[T any] struct{ loaded sync.Map }

func (m *memo[T]) get(path string, load func(string) (T, error)) (T, error) {
	once, _ := m.loaded.LoadOrStore(path, sync.OnceValues(func() (T, error) { return load(path) }))
	return once.(func() (T, error))()
}

// settings works out each filing's options from the flags and from its config.
type settings struct {
	in         *input
	flags      config.Settings
	base       rules.Options
	configPath string

	found      memo[string]
	configs    memo[*config.Config]
	packs      memo[*rules.Pack]
	benchmarks memo[*model.Filing]
}

func addSettings(cmd *cobra.Command, in *input) *settings {
	s := &settings{in: in, base: rules.Options{Today: model.DateOf(time.Now())}}
	addTyped(cmd, &s.flags.Jurisdiction, "jurisdiction", "a state's postal code or US, in place of the `ID` detected")
	addTyped(cmd, &s.flags.Service, "service", "`KIND` of service, in place of the one detected", "access", "local", "interexchange", "telephone", "electric", "gas", "water", "pipeline")
	addTyped(cmd, &s.flags.CarrierClass, "carrier-class", "`CLASS`: competitive, incumbent, price-cap or rate-of-return", "competitive", "incumbent", "price-cap", "rate-of-return")
	addTyped(cmd, &s.base.AsOf, "as-of", "apply the caps of this `DATE` (default: each sheet's effective date)")
	addTyped(cmd, &s.base.Filed, "filed", "the `DATE` of filing, from which notice runs (default: the issue date)")
	addTyped(cmd, &s.base.Today, "today", "the `DATE` by which waivers expire (default: today)")
	cmd.Flags().StringArrayVar(&s.flags.Packs, "pack", nil, "add the pack in `FILE`; may be repeated")
	cmd.Flags().StringVar(&s.flags.Benchmark, "benchmark", "", "the incumbent's access rates, as its tariff or a CSV `FILE`")
	cmd.Flags().StringVar(&s.configPath, "config", "", "use this config `FILE` (default: the nearest "+config.FileName+")")
	return s
}

// configFor returns the config that governs a file, or nil.
func (s *settings) configFor(file string) (*config.Config, error) {
	path := s.configPath
	if path == "" {
		path, _ = s.found.get(filepath.Dir(file), func(dir string) (string, error) { return config.Find(dir), nil })
	}
	if path == "" {
		return nil, nil
	}
	return s.configs.get(path, config.Load)
}

func (s *settings) optionsFor(file string) (rules.Options, error) {
	options := s.base
	c, err := s.configFor(file)
	if err != nil {
		return options, err
	}
	own := c.For(file)
	options.Jurisdiction, options.Service = cmp.Or(s.flags.Jurisdiction, own.Jurisdiction), cmp.Or(s.flags.Service, own.Service)
	options.CarrierClass, options.Severities, options.Waivers = cmp.Or(s.flags.CarrierClass, own.CarrierClass), own.Severities, c.WaiversFor(file)
	for _, path := range slices.Concat(own.Packs, s.flags.Packs) {
		pack, err := s.packs.get(filepath.Clean(path), s.loadPack)
		if err != nil {
			return options, err
		}
		if !slices.Contains(options.Packs, pack) {
			options.Packs = append(options.Packs, pack)
		}
	}
	if path := cmp.Or(s.flags.Benchmark, own.Benchmark); path != "" {
		options.Benchmark, err = s.benchmarks.get(path, func(path string) (*model.Filing, error) {
			return corpus.ReadBenchmark(s.in.cmd.Context(), path, s.in.options())
		})
	}
	return options, err
}

func (s *settings) loadPack(path string) (*rules.Pack, error) {
	data, err := corpus.Content(path, s.in.flags.Limits)
	if err != nil {
		return nil, err
	}
	return rules.ParsePack(path, data)
}
