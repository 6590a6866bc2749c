package main

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// settings works out each filing's options from the flags and from its config.
type settings struct {
	in    *input
	flags config.Settings
	base  rules.Options

	packs      memo[*rules.Pack]
	benchmarks memo[*model.Filing]
}

// addFiler adds the flags that say who files, and under which packs.
func addFiler(cmd *cobra.Command, in *input, serviceUsage string) *settings {
	s := &settings{in: in, flags: config.Settings{Facts: map[rules.Fact]bool{}}}
	addTyped(cmd, &s.flags.Service, "service", serviceUsage,
		"access", "local", "interexchange", "telephone", "electric", "gas", "water", "pipeline")
	addTyped(cmd, &s.flags.CarrierClass, "carrier-class",
		"`CLASS`: competitive, incumbent, price-cap or rate-of-return",
		"competitive", "incumbent", "price-cap", "rate-of-return")
	addTyped(cmd, factsFlag(s.flags.Facts), "fact",
		"settle a fact that the law turns on, as `NAME=yes|no`; may be repeated")
	cmd.Flags().StringArrayVar(&s.flags.Packs, "pack", nil, "add the pack in `FILE`; may be repeated")
	return s
}

func addSettings(cmd *cobra.Command, in *input) *settings {
	s := addFiler(cmd, in, "`KIND` of service, in place of the one detected")
	s.base.Today = model.DateOf(time.Now())
	addTyped(cmd, &s.flags.Jurisdiction, "jurisdiction", "a state's postal code or US, in place of the `ID` detected")
	addTyped(cmd, &s.base.AsOf, "as-of", "apply the caps of this `DATE` (default: each sheet's effective date)")
	addTyped(cmd, &s.base.Filed, "filed", "the `DATE` of filing, from which notice runs (default: the issue date)")
	addTyped(cmd, &s.base.Today, "today", "the `DATE` by which waivers expire (default: today)")
	cmd.Flags().StringVar(&s.flags.Benchmark, "benchmark", "",
		"the incumbent's access rates, as its tariff or a CSV or Excel `FILE`")
	return s
}

func (s *settings) optionsFor(file string) (rules.Options, error) {
	options := s.base
	c, err := s.in.configs.governing(file)
	if err != nil {
		return options, err
	}
	own := c.For(file)
	options.Jurisdiction = cmp.Or(s.flags.Jurisdiction, own.Jurisdiction)
	options.Service = cmp.Or(s.flags.Service, own.Service)
	options.CarrierClass = cmp.Or(s.flags.CarrierClass, own.CarrierClass)
	options.Filed = cmp.Or(options.Filed, own.Filed)
	options.AsOf = cmp.Or(options.AsOf, own.AsOf)
	options.Facts = map[rules.Fact]bool{}
	maps.Copy(options.Facts, own.Facts)
	maps.Copy(options.Facts, s.flags.Facts)
	options.Severities = own.Severities
	options.Waivers = c.WaiversFor(file)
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
		options.Benchmark, err = s.benchmarks.get(path, s.loadBenchmark)
	}
	return options, err
}

func (s *settings) loadBenchmark(path string) (*model.Filing, error) {
	options, err := s.in.optionsFor(path)
	if err != nil {
		return nil, err
	}
	return s.in.reviewed(corpus.ReadBenchmark(s.in.cmd.Context(), path, options))
}

func (s *settings) loadPack(path string) (*rules.Pack, error) {
	data, err := corpus.Content(path, s.in.flags.Limits)
	if err != nil {
		return nil, err
	}
	return rules.ParsePack(path, data)
}
