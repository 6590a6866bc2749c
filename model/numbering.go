package model

// Numbering is how one tariff counts its sheets, as shown by several of its filings together.
//
// A filing of one schedule cannot show that each schedule starts again from 1, so its sheets have no Series where
// those of the whole book do. A Numbering gives both the same key.
type Numbering struct {
	// seriesOf holds the series of each schedule, by folded name, in the filings that show series.
	seriesOf map[string]string
	// restarts is set if the schedules are known to count their own sheets.
	restarts bool
}

// NumberingOf learns from some filings of one tariff.
func NumberingOf(docs ...*Document) Numbering {
	n := Numbering{seriesOf: map[string]string{}}
	for _, doc := range docs {
		if !doc.hasSeries() {
			continue
		}
		for i := range doc.Sheets {
			n.learn(&doc.Sheets[i])
		}
	}
	n.restarts = n.restarts || schedulesShareANumber(docs)
	return n
}

func (n *Numbering) learn(s *Sheet) {
	schedule := foldName(s.Schedule)
	if schedule == "" {
		return
	}
	if earlier, known := n.seriesOf[schedule]; !known {
		n.seriesOf[schedule] = s.Series
	} else if s.Series != "" && foldName(earlier) != foldName(s.Series) {
		n.seriesOf[schedule] = "" // a name that several series use points to none of them
	}
	n.restarts = n.restarts || foldName(s.Series) == schedule
}

func (d *Document) hasSeries() bool {
	for i := range d.Sheets {
		if d.Sheets[i].Series != "" {
			return true
		}
	}
	return false
}

// schedulesShareANumber reports whether two schedules each have a sheet 1, or a sheet with one label.
// A later revision of any other sheet may only have been given over to another schedule.
func schedulesShareANumber(docs []*Document) bool {
	type printing struct {
		key      SheetKey
		revision Revision
	}
	scheduleOf := map[printing]string{}
	for _, doc := range docs {
		for i := range doc.Sheets {
			s := &doc.Sheets[i]
			if s.Schedule == "" || s.Number == "" || s.Serial {
				continue
			}
			p := printing{s.Key().Sheet(), s.Revision}
			if p.key.Number == "1" {
				p.revision = Revision{}
			}
			schedule := foldName(s.Schedule)
			if other, seen := scheduleOf[p]; seen && other != schedule {
				return true
			}
			scheduleOf[p] = schedule
		}
	}
	return false
}

// Series returns the name of the series that a sheet counts within, even if its own filing does not show it.
func (n Numbering) Series(s *Sheet) string {
	if s.Series != "" || s.Serial {
		return s.Series
	}
	if series, known := n.seriesOf[foldName(s.Schedule)]; known {
		return series
	}
	if n.restarts {
		return s.Schedule
	}
	return ""
}

// Key returns the key that a sheet has in every filing of the tariff.
func (n Numbering) Key(s *Sheet) SheetKey {
	key := s.Key()
	key.Series = foldName(n.Series(s))
	return key
}

// CancelledKey returns the key of the sheet that a sheet with a serial number replaces, if it names one.
func (n Numbering) CancelledKey(s *Sheet) (SheetKey, bool) {
	key := n.Key(s)
	cancelled := Label{Number: s.CancelsNumber}.Key().Number
	replaces := s.Serial && cancelled != "" && cancelled != key.Number
	key.Number = cancelled
	return key, replaces
}
