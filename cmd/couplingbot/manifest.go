package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"net/url"

	"couplingbot/bot"
)

func runManifest(args []string, stdout, stderr io.Writer) int {
	flags := flag.NewFlagSet("couplingbot manifest", flag.ContinueOnError)
	flags.SetOutput(stderr)
	baseURL := flags.String("url", "", "the bot's public https `address`, for HTTP mode; without it the manifest is for Socket Mode")
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return exitUsage
	}
	if flags.NArg() > 0 {
		return fail(stderr, exitUsage, fmt.Errorf("manifest takes only --url, not %q", flags.Arg(0)))
	}
	if *baseURL != "" {
		if address, err := url.Parse(*baseURL); err != nil || address.Scheme != "https" || address.Host == "" {
			return fail(stderr, exitUsage, fmt.Errorf("--url must look like https://bot.example.com, not %q", *baseURL))
		}
	}
	manifest, err := bot.Manifest(*baseURL)
	if err != nil {
		return fail(stderr, exitFailure, err)
	}
	fmt.Fprintf(stdout, "%s\n", manifest)
	return 0
}
