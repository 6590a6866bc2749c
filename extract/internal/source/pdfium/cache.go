package pdfium

import (
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	engine "github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// pool compiles PDFium on first use. That takes seconds, so the result is cached on disk.
var pool = sync.OnceValues(func() (engine.Pool, error) {
	dir, err := os.UserCacheDir()
	if err != nil {
		return compile("")
	}
	return cache(filepath.Join(dir, "tariffcheck")).start(compile)
})

// compile starts the sandbox, with its cache in a folder if one is named.
func compile(dir string) (engine.Pool, error) {
	// mostMemory bounds the sandbox, in bytes, so that a stream that unpacks without end fails there.
	const mostMemory, pageSize = 640 << 20, 1 << 16
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithMemoryLimitPages(mostMemory / pageSize)
	if dir != "" {
		compiled, err := wazero.NewCompilationCacheWithDir(dir)
		if err != nil {
			return nil, err
		}
		config = config.WithCompilationCache(compiled)
	}
	return webassembly.Init(webassembly.Config{
		Context: experimental.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0)),
		MaxIdle: 1, MaxTotal: runtime.GOMAXPROCS(0) + 1, RuntimeConfig: config,
		// An empty file system: the sandbox sees only the bytes that it is given.
		FSConfig: wazero.NewFSConfig(), Stdout: io.Discard, Stderr: io.Discard,
	})
}

// cache is the folder that holds the compiled code. Each file has its checksum beside it, since the runtime checks
// only a part, and damage in the rest would crash the program.
type cache string

const checksumSuffix = ".crc"

// start compiles with the cache, then with the cache emptied, and at last without it.
func (c cache) start(compile func(dir string) (engine.Pool, error)) (engine.Pool, error) {
	attempt := func() (engine.Pool, error) {
		if !c.isIntact() {
			return nil, errors.New("the cache is damaged")
		}
		return compile(string(c))
	}
	started, err := attempt()
	if err != nil && c.empty() {
		started, err = attempt()
	}
	if err != nil {
		return compile("")
	}
	c.seal()
	return started, nil
}

// entries lists the compiled files. Checksums, and files still being written, have an extension.
func (c cache) entries() (paths []string) {
	folders, _ := os.ReadDir(string(c)) // a folder that cannot be listed has no entries
	for _, folder := range folders {
		if !strings.HasPrefix(folder.Name(), "wazero-") {
			continue
		}
		files, _ := os.ReadDir(filepath.Join(string(c), folder.Name()))
		for _, file := range files {
			if filepath.Ext(file.Name()) == "" {
				paths = append(paths, filepath.Join(string(c), folder.Name(), file.Name()))
			}
		}
	}
	return paths
}

func (c cache) isIntact() bool {
	for _, path := range c.entries() {
		sealed, _ := os.ReadFile(path + checksumSuffix) // an entry that is not sealed yet is left to the runtime
		if len(sealed) > 0 && string(sealed) != checksum(path) {
			return false
		}
	}
	return true
}

// empty reports whether there were entries, and all could be removed.
func (c cache) empty() bool {
	paths := c.entries()
	for _, path := range paths {
		if errors.Join(os.RemoveAll(path+checksumSuffix), os.RemoveAll(path)) != nil {
			return false
		}
	}
	return len(paths) > 0
}

func (c cache) seal() {
	for _, path := range c.entries() {
		if _, err := os.Stat(path + checksumSuffix); err != nil {
			_ = os.WriteFile(path+checksumSuffix, []byte(checksum(path)), 0o600) // a read-only cache stays unsealed
		}
	}
}

// checksum is empty for a file that cannot be read.
func checksum(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = file.Close() }()
	sum := crc32.NewIEEE()
	if _, err := io.Copy(sum, file); err != nil {
		return ""
	}
	return fmt.Sprintf("%08x", sum.Sum32())
}
