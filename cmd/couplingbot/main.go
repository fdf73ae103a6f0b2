// Command couplingbot sizes shaft couplings and locking rings, in Slack or in a terminal.
package main

import (
	"fmt"
	"io"
	"os"
)

const usage = `couplingbot sizes shaft couplings and locking rings.

Usage:
  couplingbot chat                               talk to it in this terminal
  couplingbot size [--json] [--pdf FILE] TEXT    answer one request
  couplingbot batch [--json] [--out FILE] FILE   size every drive in a CSV, text, xlsx or eml file
  couplingbot serve                              run the Slack bot; "serve --help" lists its settings
  couplingbot manifest [--url URL]               print the Slack app manifest
  couplingbot --version

Example:
  couplingbot size "10 Nm 3000 rpm Jm 58 kgcm2 Jl 38 kgcm2 40C"
`

const (
	exitFailure = 1
	// exitUsage is the exit status for a command line or a setting that is wrong.
	exitUsage = 2
)

func main() {
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	if len(args) == 0 {
		fmt.Fprint(stderr, usage)
		return exitUsage
	}
	switch command, rest := args[0], args[1:]; command {
	case "chat":
		return runChat(rest, stdin, stdout, stderr)
	case "size":
		return runSize(withPipedText(rest, stdin), stdout, stderr)
	case "batch":
		return runBatch(rest, stdin, stdout, stderr)
	case "serve":
		return runServe(rest, stdout, stderr)
	case "manifest":
		return runManifest(rest, stdout, stderr)
	case "version", "--version", "-version":
		fmt.Fprintln(stdout, "couplingbot", currentVersion())
		return 0
	case "help", "--help", "-help", "-h":
		fmt.Fprint(stdout, usage)
		return 0
	default:
		fmt.Fprintf(stderr, "couplingbot: there is no command %q\n\n%s", command, usage)
		return exitUsage
	}
}

// fail prints err as one line and returns status.
func fail(stderr io.Writer, status int, err error) int {
	fmt.Fprintln(stderr, "couplingbot:", err)
	return status
}
