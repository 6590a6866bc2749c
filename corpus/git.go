package corpus

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/internal/program"
)

// Commit is one commit of the git repository around some folder.
type Commit struct {
	// Ref is the name that it was asked for by.
	Ref string

	git, root, id string
}

// gitTimeout allows for a large file that git has to fetch.
const gitTimeout = 5 * time.Minute

func (c *Commit) run(ctx context.Context, args ...string) ([]byte, error) {
	return program.Command{Path: c.git, Args: args, Dir: c.root, Timeout: gitTimeout}.Output(ctx)
}

// fields runs a command whose paths are no patterns, and whose output is parted by zero bytes.
func (c *Commit) fields(ctx context.Context, args ...string) ([]string, error) {
	out, err := c.run(ctx, append([]string{"--literal-pathspecs"}, args...)...)
	return strings.FieldsFunc(string(out), func(r rune) bool { return r == 0 }), err
}

func (c *Commit) line(ctx context.Context, args ...string) (string, error) {
	out, err := c.run(ctx, args...)
	return strings.TrimRight(string(out), "\r\n"), err
}

// openRepository returns a Commit that has yet to be moved to one.
func openRepository(ctx context.Context, dir string) (*Commit, error) {
	c := &Commit{git: program.Find("git"), root: dir}
	if c.git == "" {
		return nil, errors.New("reading an earlier version needs git; install it and put it on PATH")
	}
	root, err := c.line(ctx, "rev-parse", "--show-toplevel")
	if err != nil {
		return nil, fmt.Errorf("%s is not in a git repository that can be read: %w", dir, err)
	}
	c.root = resolved(root)
	return c, nil
}

// moveTo reports whether git knows a commit by some name.
func (c *Commit) moveTo(ctx context.Context, ref string) bool {
	id, err := c.line(ctx, "rev-parse", "--verify", "--quiet", "--end-of-options", ref+"^{commit}")
	c.Ref, c.id = ref, id
	return err == nil
}

func (c *Commit) isShallow(ctx context.Context) bool {
	answer, _ := c.line(ctx, "rev-parse", "--is-shallow-repository")
	return answer == "true"
}

// OpenCommit finds a commit by any name that git knows.
func OpenCommit(ctx context.Context, dir, ref string) (*Commit, error) {
	c, err := openRepository(ctx, dir)
	if err != nil {
		return nil, err
	}
	if c.moveTo(ctx, ref) {
		return c, nil
	}
	if c.isShallow(ctx) {
		return nil, fmt.Errorf(`git does not know %q, and this clone is shallow: run "git fetch --unshallow", `+
			`or check out with "fetch-depth: 0" (GitHub) or "GIT_DEPTH: 0" (GitLab)`, ref)
	}
	return nil, fmt.Errorf(`git does not know %q: check the spelling, `+
		`or get it with "git fetch" and name it as origin/BRANCH`, ref)
}

// resolved gives one spelling for a path, whether or not its file still exists.
func resolved(path string) string {
	path, _ = filepath.Abs(path) // fails only without a working folder, and then so does git
	if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		return filepath.Join(dir, filepath.Base(path))
	}
	return path
}

// Content returns a file as it was. The path is from the top of the repository.
func (c *Commit) Content(ctx context.Context, path string) ([]byte, error) {
	// Filters turn a large-file pointer back into the file.
	data, err := c.run(ctx, "cat-file", "--filters", c.id+":"+filepath.ToSlash(path))
	if err != nil {
		return nil, fmt.Errorf("%s has no file %s: %w", c.Ref, path, err)
	}
	return data, nil
}

// PathOf turns a path from the working folder into one from the top of the repository.
func (c *Commit) PathOf(path string) string {
	relative, err := filepath.Rel(c.root, resolved(path))
	if err != nil {
		return path
	}
	return filepath.ToSlash(relative)
}

// WorkingPath is the reverse of PathOf.
func (c *Commit) WorkingPath(path string) string {
	absolute := filepath.Join(c.root, filepath.FromSlash(path))
	here, _ := filepath.Abs(".") // fails only without a working folder, and then so does git
	if target, err := filepath.EvalSymlinks(here); err == nil {
		here = target
	}
	relative, err := filepath.Rel(here, absolute)
	if err != nil {
		return absolute
	}
	return relative
}

// Changes is how the working tree differs from a commit. Paths are from the top of the repository.
type Changes struct {
	// Earlier maps each changed file to its earlier path, or to nothing if it is new.
	Earlier map[string]string
	Deleted []string
}

// Changes first steps back to where the current branch left the commit, so that others' later work does not
// count as changes.
func (c *Commit) Changes(ctx context.Context) (*Changes, error) {
	if base, err := c.line(ctx, "merge-base", c.id, "HEAD"); err == nil {
		c.id = base
	}
	tracked, err := c.run(ctx, "diff", "--name-status", "--find-renames", "--no-ext-diff", "-z", c.id, "--")
	if err != nil {
		return nil, err
	}
	untracked, err := c.run(ctx, "ls-files", "--others", "--exclude-standard", "-z")
	changes := &Changes{Earlier: map[string]string{}}
	for path := range strings.SplitSeq(string(untracked), "\x00") {
		changes.Earlier[path] = ""
	}
	for fields := strings.Split(string(tracked), "\x00"); len(fields) > 2; fields = fields[2:] {
		switch status, path := fields[0][0], fields[1]; status {
		case 'A':
			changes.Earlier[path] = ""
		case 'D':
			changes.Deleted = append(changes.Deleted, path)
		case 'R', 'C':
			changes.Earlier[fields[2]], fields = path, fields[1:]
		default:
			changes.Earlier[path] = path
		}
	}
	return changes, err
}
