package main

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"slices"
	"strings"

	"couplingbot/conversations"
)

const sizeUsage = `Usage: couplingbot size [--json] [--why] [--pdf FILE [--prices]] TEXT

Answers any text that /coupling takes. With no TEXT, or with "-", it reads a pipe.

  --json       print one JSON object, whatever the exit status
  --why        print the calculation after the answer
  --pdf FILE   write the calculation sheet
  --prices     put the stock list's prices on it

Exit status: 0 recommended, found or passes; 1 nothing fits, or fails; 2 missing, ambiguous or invalid input.
`

type sizeOptions struct {
	json, why, prices, help bool
	pdfFile, text           string
}

// parseSizeArgs is by hand because package flag would take the "-10" of "-10 C" for a flag.
func parseSizeArgs(args []string) (sizeOptions, error) {
	var options sizeOptions
	var words []string
	var err error
	for i := 0; i < len(args); i++ {
		name, value, hasValue := strings.Cut(args[i], "=")
		switch {
		case name == "--":
			words, i = append(words, args[i+1:]...), len(args)
		case name == "--json" || name == "-json":
			options.json = true
		case name == "--why" || name == "-why":
			options.why = true
		case name == "--prices" || name == "-prices":
			options.prices = true
		case name == "--help" || name == "-help" || name == "-h":
			options.help = true
		case name == "--pdf" || name == "-pdf":
			if !hasValue && i+1 < len(args) {
				i++
				value = args[i]
			}
			if options.pdfFile = value; value == "" {
				err = errors.New("--pdf needs a file name")
			}
		case strings.HasPrefix(name, "--"):
			err = fmt.Errorf("size has no flag %s", name)
		default:
			words = append(words, args[i])
		}
	}
	if err == nil && options.prices && options.pdfFile == "" {
		err = errors.New("--prices needs --pdf")
	}
	options.text = strings.Join(words, " ")
	return options, err
}

// withPipedText adds what is piped in to arguments that have no text of their own.
func withPipedText(args []string, stdin io.Reader) []string {
	options, err := parseSizeArgs(args)
	if err != nil || options.help || stdin == nil || options.text != "-" && (options.text != "" || isTerminal(stdin)) {
		return args
	}
	// A pipe that fails gives what had come, and one that is too long is refused for its length.
	text, _ := io.ReadAll(conversations.Decoded(io.LimitReader(stdin, conversations.MaxFileSize)))
	return append(slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "-" || arg == "--" }), "--", string(text))
}

func runSize(args []string, stdout, stderr io.Writer) int {
	options, err := parseSizeArgs(args)
	if options.help {
		fmt.Fprint(stdout, sizeUsage)
		return 0
	}
	if err != nil {
		if options.json {
			printReply(stdout, conversations.Reply{Status: conversations.Invalid, Headline: err.Error()}, true)
		}
		return fail(stderr, exitUsage, err)
	}
	// One answer needs a few megabytes, and collecting them would take a third of its time.
	if len(options.text) <= conversations.MaxTextLength {
		defer debug.SetGCPercent(debug.SetGCPercent(-1))
	}
	stock := terminalStock(stderr).Current()
	state, reply := conversations.Step(conversations.State{}, conversations.Input{Text: options.text, OneLine: true, Unabridged: true, Stock: stock})
	printReply(stdout, reply, options.json)
	if options.why && !options.json && reply.Status.Answered() && reply.Status != conversations.Found {
		_, working := conversations.Step(state, conversations.Input{Text: "why"})
		fmt.Fprintln(stdout)
		printReply(stdout, working, false)
	}
	if options.pdfFile != "" {
		if _, err := saveSheet(state, conversations.SheetOptions{Stock: stock, Prices: options.prices}, options.pdfFile); err != nil {
			return fail(stderr, exitUsage, err)
		}
	}
	return exitStatus(reply.Status)
}

func exitStatus(status conversations.Status) int {
	switch status {
	case conversations.Recommended, conversations.Found, conversations.Pass:
		return 0
	case conversations.None, conversations.Fail:
		return exitFailure
	}
	return exitUsage
}

func printReply(out io.Writer, reply conversations.Reply, asJSON bool) {
	if asJSON {
		_, _ = out.Write(reply.JSON()) // as with Fprintln, there is nowhere to report a closed output
		return
	}
	fmt.Fprintln(out, reply.PlainText())
}
