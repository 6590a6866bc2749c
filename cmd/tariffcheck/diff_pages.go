package main

import (
	"io"

	"github.com/tariffcheck/tariffcheck/reports"
)

func (c comparison) writeHTML(w io.Writer) error { return reports.DiffHTML(w, c.result) }
