package config

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// Correction is an extract.Correction as users write it, for the files that match.
type Correction struct {
	Path   []Glob      `yaml:"path"`
	Page   int         `yaml:"page"`
	AtLine int         `yaml:"line"`
	Sheet  sheetNumber `yaml:"sheet"`

	Number        sheetNumber `yaml:"number"`
	Section       *string     `yaml:"section"`
	Revision      revision    `yaml:"revision"`
	Cancels       revision    `yaml:"cancels"`
	CancelsNumber sheetNumber `yaml:"cancels_number"`
	Issued        model.Date  `yaml:"issued"`
	Effective     model.Date  `yaml:"effective"`

	Price      string `yaml:"price"`
	Occurrence int    `yaml:"occurrence"`
	Amount     amount `yaml:"amount"`
	NoPrice    bool   `yaml:"no_price"`

	// Line is where it stands in the config.
	Line int
}

// Validate implements yamlfile.Validator.
func (c *Correction) Validate() error {
	if len(c.Path) == 0 {
		return errors.New("a correction needs the path of the file that it is for")
	}
	return c.writtenIn("").Validate()
}

func (c *Correction) writtenIn(config string) extract.Correction {
	return extract.Correction{
		Source:        fmt.Sprintf("%s:%d", config, c.Line),
		Page:          c.Page,
		Line:          c.AtLine,
		Sheet:         model.SheetNumber(c.Sheet),
		Number:        model.SheetNumber(c.Number),
		Section:       c.Section,
		Revision:      c.Revision.value,
		Cancels:       c.Cancels.value,
		CancelsNumber: model.SheetNumber(c.CancelsNumber),
		Issued:        c.Issued,
		Effective:     c.Effective,
		Price:         c.Price,
		Occurrence:    c.Occurrence,
		Amount:        c.Amount.value,
		Cents:         c.Amount.cents,
		NoPrice:       c.NoPrice,
	}
}

// sheetNumber is a sheet's number without the rest of its label.
type sheetNumber string

var wholeLabel = regexp.MustCompile(`(?i)\b(?:sheet|page|leaf|original|revised)\b`)

// UnmarshalText refuses a whole label, which would otherwise pass for a number.
func (n *sheetNumber) UnmarshalText(text []byte) error {
	number := strings.TrimSpace(string(text))
	if wholeLabel.MatchString(number) {
		return fmt.Errorf("%q is not a sheet number; give the number alone, such as 14, 14.1 or Title", text)
	}
	if strings.EqualFold(number, string(model.TitleSheet)) {
		number = string(model.TitleSheet)
	}
	*n = sheetNumber(number)
	return nil
}

// revision is a count from 0, or the same as a tariff prints it.
type revision struct{ value model.Revision }

var revisionShape = regexp.MustCompile(`(?i)^(?:original|(\d{1,4})(?:st|nd|rd|th)?(?: revised)?)$`)

// UnmarshalText accepts 0, Original, 2 and 2nd Revised.
func (r *revision) UnmarshalText(text []byte) error {
	match := revisionShape.FindStringSubmatch(strings.TrimSpace(string(text)))
	if match == nil {
		return fmt.Errorf("%q is not a revision; write Original or 0, 2nd Revised or 2", text)
	}
	n, _ := strconv.Atoi(match[1]) // Original has no digits, and is 0
	r.value = model.Rev(n)
	return nil
}

// amount is in dollars, unless it ends in a cent or percent sign.
type amount struct {
	value model.Amount
	cents bool
}

// UnmarshalText accepts 1.75, $1,200.00, 3.28¢ and 1.5%.
func (a *amount) UnmarshalText(text []byte) error {
	digits, cents := strings.CutSuffix(strings.TrimSpace(string(text)), "¢")
	a.cents = cents
	if grouped.MatchString(digits) {
		digits = strings.ReplaceAll(digits, ",", "")
	}
	if a.value.UnmarshalText([]byte(digits)) != nil || a.value == "" {
		return fmt.Errorf("%q is not an amount, such as $1.75, 3.28¢ or 1.5%%", text)
	}
	return nil
}

var grouped = regexp.MustCompile(`^\$?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$`)

// CorrectionsFor returns the corrections of one filing.
func (c *Config) CorrectionsFor(file string) (corrections []extract.Correction) {
	for _, correction := range c.PlacedCorrections(file) {
		corrections = append(corrections, correction)
	}
	return corrections
}

// PlacedCorrections yields the corrections of one filing, each with its place in the config's list.
func (c *Config) PlacedCorrections(file string) iter.Seq2[int, extract.Correction] {
	return func(yield func(int, extract.Correction) bool) {
		for i := 0; c != nil && i < len(c.Corrections); i++ {
			if one := &c.Corrections[i]; c.matches(one.Path, file) && !yield(i, one.writtenIn(c.path)) {
				return
			}
		}
	}
}

// StrayCorrections tells of each correction that is for none of the files read, nor any in the config's folder.
func (c *Config) StrayCorrections(read []string) (notices []string) {
	stray := slices.Clone(c.Corrections)
	account := func(file string) {
		stray = slices.DeleteFunc(stray, func(s Correction) bool { return c.matches(s.Path, file) })
	}
	for _, file := range read {
		account(file)
	}
	// A folder that cannot be listed is passed over: at worst there is a notice too many.
	_ = fs.WalkDir(os.DirFS(c.Dir()), ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case len(stray) == 0:
			return fs.SkipAll
		case err == nil && entry.Name() == ".git" && entry.IsDir():
			return fs.SkipDir
		case err == nil && !entry.IsDir():
			account(filepath.Join(c.Dir(), path))
		}
		return nil
	})
	for _, s := range stray {
		const format = "%s:%d: the correction was not made: no file matches %q"
		notices = append(notices, fmt.Sprintf(format, c.path, s.Line, s.Path[0]))
	}
	return notices
}
