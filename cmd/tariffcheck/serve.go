package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/web"
)

func newServe() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Check, compare and rate filings on a page in your browser",
		Long: "Serve a page that only this computer can reach. " +
			"Filings are held in memory, and forgotten when it stops.",
		Example: "  tariffcheck serve\n  tariffcheck serve --port 0",
		Args:    needArgs(0, 0, "no arguments"),
	}
	in := addInput(cmd)
	out := addOutput(cmd, "text", "json")
	settings := addSettings(cmd, in)
	port := cmd.Flags().Int("port", 8614, "listen on this port; 0 takes any that is free")
	uploadMB := cmd.Flags().Int("max-upload-mb", 100, "refuse an upload larger than this")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		ctx := cmd.Context()
		if _, err := settings.optionsFor("filing"); err != nil {
			return err
		}
		listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(*port)))
		if err != nil {
			return fmt.Errorf("%w; choose another with --port", err)
		}
		address := struct {
			URL string `json:"url"`
		}{"http://" + listener.Addr().String() + "/"}
		if err := out.write(cmd, writers{"json": jsonOf(address), "text": plain(func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "Open %s in your browser. Press Ctrl-C here to stop.\n", address.URL)
			return err
		})}); err != nil {
			return errors.Join(err, listener.Close())
		}
		handler := web.New(ctx, web.Settings{Read: in.optionsFor, UploadMB: *uploadMB, Rules: settings.optionsFor})
		server := &http.Server{
			Handler:           handler,
			ReadHeaderTimeout: 10 * time.Second,
			ReadTimeout:       2 * time.Minute,
			IdleTimeout:       time.Minute,
		}
		context.AfterFunc(ctx, func() { _ = server.Close() })
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			return err
		}
		handler.Wait()
		return nil
	}
	return cmd
}
