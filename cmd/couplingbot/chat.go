package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"couplingbot/conversations"
)

// runChat holds the dialogue in a terminal, one line to a message.
func runChat(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	if len(args) > 0 {
		return fail(stderr, exitUsage, errors.New(`chat takes no arguments; for one answer, use "couplingbot size TEXT"`))
	}
	var state conversations.State
	stock := terminalStock(stderr)
	say := func(text string) {
		var reply conversations.Reply
		state, reply = conversations.Step(state, conversations.Input{Text: text, Unabridged: true, Stock: stock.Current()})
		showInTerminal(stdout, stderr, state, reply, stock.Current())
	}
	// A pipe gets one reply to a line, and nothing else.
	prompt := ""
	if isTerminal(stdin) {
		prompt = "> "
		say("")
	} else {
		stdin = conversations.Decoded(stdin)
	}
	// A Reader, because a Scanner would stop at a long line and lose the conversation.
	for lines := bufio.NewReader(stdin); ; {
		fmt.Fprint(stdout, prompt)
		line, err := lines.ReadString('\n')
		if line = strings.TrimSpace(line); line != "" {
			say(line)
		}
		if errors.Is(err, io.EOF) {
			return 0
		}
		if err != nil {
			return fail(stderr, exitFailure, err)
		}
	}
}

func showInTerminal(stdout, stderr io.Writer, state conversations.State, reply conversations.Reply, stock conversations.Stock) {
	fmt.Fprintln(stdout, reply.PlainText())
	if reply.Status == conversations.SheetWanted {
		if path, err := saveSheet(state, conversations.SheetOptions{Stock: stock}, ""); err != nil {
			fail(stderr, exitFailure, err)
		} else {
			fmt.Fprintln(stdout, "→", path)
		}
	}
	var words []string
	for _, button := range reply.Buttons {
		words = append(words, "["+button.Word+"]")
	}
	fmt.Fprintf(stdout, "%s\n\n", strings.Join(words, " "))
}

func isTerminal[Stream any](stream Stream) bool {
	file, ok := any(stream).(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}
