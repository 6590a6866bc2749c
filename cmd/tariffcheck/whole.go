package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// writeWhole writes beside the target and then renames, so that the file is whole or untouched.
func writeWhole(path string, write func(io.Writer) error) (err error) {
	defer func() {
		if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
			err = fmt.Errorf("cannot write %s: %w", path, pathErr.Err)
		}
	}()
	target, mode := path, fs.FileMode(0o644)
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	if info, err := os.Stat(path); err == nil {
		mode = info.Mode().Perm()
		if !info.Mode().IsRegular() {
			return writeThrough(path, write)
		}
	}
	temp, err := os.CreateTemp(filepath.Dir(target), ".tariffcheck-*")
	if err != nil {
		return err
	}
	unfinished.Store(temp.Name(), true)
	defer unfinished.Delete(temp.Name())
	err = errors.Join(write(temp), temp.Chmod(mode), temp.Close())
	if err == nil {
		err = os.Rename(temp.Name(), target)
	}
	if err != nil {
		_ = os.Remove(temp.Name())
	}
	return err
}

// writeThrough writes to a device or a pipe, which a rename would replace.
func writeThrough(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(write(file), file.Close())
}
