package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"couplingbot/conversations"
)

const batchUsage = `Usage: couplingbot batch [--json] [--out FILE [--prices]] FILE

Sizes every drive in a CSV, text, xlsx or eml file. For FILE, "-" reads a pipe.

  --json       print one JSON object, whatever the exit status
  --out FILE   write the file's rows with their results (.xlsx, .csv), or the calculation sheets (.pdf)
  --prices     put the stock list's prices on the sheets

Exit status, that of the worst drive: 0 recommended or passes; 1 nothing fits, or fails; 2 missing, ambiguous or invalid input.
`

type batchOptions struct {
	json, prices bool
	in, out      string
}

func parseBatchArgs(args []string) (options batchOptions, err error) {
	flags := flag.NewFlagSet("batch", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.BoolVar(&options.json, "json", false, "")
	flags.BoolVar(&options.prices, "prices", false, "")
	flags.StringVar(&options.out, "out", "", "")
	// Flags may also come after the file.
	var files []string
	for err = flags.Parse(args); err == nil && flags.NArg() > 0; err = flags.Parse(flags.Args()[1:]) {
		files = append(files, flags.Arg(0))
	}
	switch {
	case err != nil:
		options.json = slices.Contains(args, "--json")
		return options, err
	case len(files) != 1:
		return options, fmt.Errorf(`batch takes one file, and got %d; see "couplingbot batch --help"`, len(files))
	case options.out != "" && !slices.Contains([]string{".xlsx", ".csv", ".pdf"}, strings.ToLower(filepath.Ext(options.out))):
		return options, fmt.Errorf("--out %s: the name must end in .xlsx, .csv or .pdf", options.out)
	case options.prices && !strings.EqualFold(filepath.Ext(options.out), ".pdf"):
		return options, errors.New("--prices needs --out with a .pdf")
	}
	options.in = files[0]
	in, errIn := os.Stat(options.in)
	if out, errOut := os.Stat(options.out); errIn == nil && errOut == nil && os.SameFile(in, out) {
		return options, fmt.Errorf("--out %s would overwrite the file that is read", options.out)
	}
	return options, nil
}

func runBatch(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	options, err := parseBatchArgs(args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprint(stdout, batchUsage)
		return 0
	}
	var file conversations.File
	if err == nil {
		file, err = readFile(options.in, stdin)
	}
	if err != nil {
		if options.json {
			printReply(stdout, conversations.Reply{Status: conversations.Invalid, Headline: err.Error()}, true)
		}
		return fail(stderr, exitUsage, err)
	}
	input := conversations.Input{Enclosed: conversations.Enclosures{Files: []conversations.File{file}}, OneLine: true, Batch: true, Stock: terminalStock(stderr).Current()}
	if isTerminal(stderr) {
		input.Progress = progressOn(stderr)
	}
	state, reply := conversations.Step(conversations.State{}, input)
	if options.out != "" {
		err = writeResults(options.out, state, reply, conversations.SheetOptions{Stock: input.Stock, Prices: options.prices})
	}
	if options.out == "" || options.json || err != nil {
		printReply(stdout, reply, options.json)
	} else {
		printSummary(stdout, reply, options.out)
	}
	if err != nil {
		return fail(stderr, exitUsage, fmt.Errorf("%s was not written: %w", options.out, err))
	}
	return exitStatus(reply.Status)
}

// readFile reads one byte past the limit at most, which is enough to have the file refused.
func readFile(path string, stdin io.Reader) (conversations.File, error) {
	name, source := "stdin", stdin
	if path != "-" {
		opened, err := os.Open(path)
		if err != nil {
			return conversations.File{}, err
		}
		defer opened.Close()
		name, source = filepath.Base(path), opened
	}
	data, err := io.ReadAll(io.LimitReader(source, conversations.MaxFileSize+1))
	return conversations.File{Name: name, Data: data}, err
}

// progressOn counts the drives of a long file on one line, which it clears at the end.
func progressOn(terminal io.Writer) func(done, total int) {
	const longFrom, every = 100, 10
	return func(done, total int) {
		switch {
		case total < longFrom:
		case done == total:
			fmt.Fprint(terminal, "\r\033[K")
		case done%every == 0:
			fmt.Fprintf(terminal, "\rSizing drive %d of %d", done, total)
		}
	}
}

func writeResults(path string, state conversations.State, reply conversations.Reply, sheet conversations.SheetOptions) (err error) {
	var data []byte
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case reply.Attachment == nil:
		err = errors.New("no drive was read")
	case extension == ".pdf":
		_, data, err = terminalSheet(state, sheet)
	case extension == ".csv":
		data, err = reply.Attachment.CSV()
	default:
		data, err = reply.Attachment.Bytes()
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o644)
}

// printSummary leaves the table and the order to the file. It keeps what stands above them, which tells what was not read.
func printSummary(out io.Writer, reply conversations.Reply, path string) {
	if table := slices.IndexFunc(reply.Sections, func(s conversations.Section) bool { return s.Rows != nil }); table >= 0 {
		reply.Sections = reply.Sections[:table]
	}
	fmt.Fprintf(out, "%s\n→ %s\n", reply.PlainText(), path)
}
