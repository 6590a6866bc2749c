package web

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/rules"
)

// This file lays the user's config over what the server was started with. A path in her config is never opened:
// its last part names a file that she has uploaded, or nothing.

func (f form) attachment(path string) (attached file, found bool) {
	attached.name = filepath.Base(path)
	attached.data, found = f.attached[attached.name]
	return attached, found
}

// readingOf returns the options for reading a file of some name.
func (f form) readingOf(settings Settings, name string) (extract.Options, error) {
	base, err := settings.Read(name)
	options := f.config.Reading(name, base)
	options.Password = cmp.Or(f.password, base.Password)
	options.Corrections = slices.Concat(base.Corrections, options.Corrections)
	for meaning, wordings := range base.Lexicon {
		if options.Lexicon == nil {
			options.Lexicon = map[extract.MeaningName][]extract.Wording{}
		}
		options.Lexicon[meaning] = slices.Concat(wordings, options.Lexicon[meaning])
	}
	if len(options.Lexicon) == 0 {
		options.Lexicon = nil
	}
	return options, err
}

// ruleOptions returns the options for checking the filing, but for the previous one.
func (f form) ruleOptions(ctx context.Context, settings Settings) (rules.Options, error) {
	options, err := settings.Rules(f.filing.name)
	if err != nil {
		return options, err
	}
	own := f.config.For(f.filing.name)
	options.Jurisdiction = cmp.Or(own.Jurisdiction, options.Jurisdiction)
	options.Service = cmp.Or(own.Service, options.Service)
	options.CarrierClass = cmp.Or(own.CarrierClass, options.CarrierClass)
	options.Filed = cmp.Or(own.Filed, options.Filed)
	options.AsOf = cmp.Or(own.AsOf, options.AsOf)
	options.Waivers = slices.Concat(options.Waivers, f.config.WaiversFor(f.filing.name))
	options.Facts = overlaid(options.Facts, own.Facts)
	options.Severities = overlaid(options.Severities, own.Severities)

	packs, err := f.packsAt(own.Packs)
	if err != nil {
		return options, err
	}
	options.Packs = slices.Concat(options.Packs, packs)

	benchmark, found := f.attachment(own.Benchmark)
	if !found {
		return options, nil
	}
	reading, err := f.readingOf(settings, benchmark.name)
	if err == nil {
		options.Benchmark, err = corpus.ParseBenchmark(ctx, benchmark.name, benchmark.data, reading)
	}
	return options, err
}

func (f form) packsAt(paths []string) (packs []*rules.Pack, err error) {
	for _, path := range slices.Compact(slices.Clone(paths)) {
		if attached, found := f.attachment(path); found {
			pack, err := rules.ParsePack(attached.name, attached.data)
			if err != nil {
				return nil, err
			}
			packs = append(packs, pack)
		}
	}
	return packs, nil
}

// unusedConfig tells of each file that the config names and the user has not uploaded.
func (f form) unusedConfig() (notices []string) {
	need := func(path string, control setting.Name) {
		const format = "The config names %s, which was not used: this page opens no file by its path. Upload it as %s."
		if _, found := f.attachment(path); !found && path != "" {
			notices = append(notices, fmt.Sprintf(format, path, onPage(string(control))))
		}
	}
	own := f.config.For(f.filing.name)
	need(own.Benchmark, setting.Benchmark)
	for _, path := range own.Packs {
		need(path, setting.Pack)
	}
	return notices
}
