package checklist

import (
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

func followInContents(j *job.Job) {}
