package main

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

// unfinished holds the names of the temporary files and folders being written.
var unfinished sync.Map

// interruptible returns a context that ends on Ctrl-C. Work that does not notice, such as a wait
// for standard input, gets a moment; then the program removes its unfinished files and exits.
func interruptible() context.Context {
	// The signals are caught for the life of the program.
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	context.AfterFunc(ctx, func() {
		time.Sleep(1500 * time.Millisecond)
		for name := range unfinished.Range {
			_ = os.RemoveAll(name.(string))
		}
		os.Exit(exitInterrupted)
	})
	return ctx
}
