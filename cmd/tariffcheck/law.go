package main

import (
	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// lawIndex is the law of every jurisdiction.
type lawIndex struct {
	Jurisdictions []*rules.Law `json:"jurisdictions"`
}

func newLaw() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "law [ID]",
		Short: "List the law that is checked in a jurisdiction, and work out filing dates",
		Long: `List what is checked in a jurisdiction, with each citation and edition. This is not legal advice.
ID is a state's postal code or name, or US, FCC or FERC. With no ID, list the jurisdictions.`,
		Example: `  tariffcheck law
  tariffcheck law idaho --service local --carrier-class competitive
  tariffcheck law FERC --service pipeline --effective 2027-07-01`,
		Args:      needArgs(0, 1, "at most one jurisdiction; put a name of two words in quotes"),
		ValidArgs: lawIDs(),
	}
	out := addOutput(cmd, "text", "json", "markdown")
	in := &input{cmd: cmd}
	in.addConfigFlag()
	settings := addFiler(cmd, in, "list only what can bind this `KIND` of service")
	var filed, effective model.Date
	addTyped(cmd, &filed, "filed", "give the earliest effective dates of a filing made on this `DATE`")
	addTyped(cmd, &effective, "effective", "give the latest days to file, to take effect on this `DATE`")
	cmd.MarkFlagsMutuallyExclusive("filed", "effective")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		options, err := settings.optionsFor("filing")
		if err != nil {
			return err
		}
		options.Filed = filed
		if len(args) == 0 {
			if !filed.IsZero() || !effective.IsZero() {
				return needArgs(1, 1, "a jurisdiction, to work out dates")(cmd, args)
			}
			return writeLawIndex(cmd, out, options)
		}
		law, err := rules.LawOf(args[0], options, effective)
		if err != nil {
			return err
		}
		return out.write(cmd, writers{
			"text":     styled(reports.LawText, law),
			"markdown": bound(reports.LawMarkdown, law),
			"json":     jsonOf(law),
		})
	}
	return cmd
}

func lawIDs() []string {
	ids := []string{"FCC", "FERC"}
	for id := range model.States() {
		ids = append(ids, string(id))
	}
	return ids
}

func writeLawIndex(cmd *cobra.Command, out *output, options rules.Options) error {
	var all []*rules.Law
	for _, id := range lawIDs() {
		law, err := rules.LawOf(id, options, model.Date{})
		if err != nil {
			return err
		}
		all = append(all, law)
	}
	return out.write(cmd, writers{
		"text":     styled(reports.LawIndexText, all),
		"markdown": bound(reports.LawIndexMarkdown, all),
		"json":     jsonOf(lawIndex{all}),
	})
}
