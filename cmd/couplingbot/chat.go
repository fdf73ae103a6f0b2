package main

import (
	"fmt"
	"io"
)

func runChat(_ []string, _ io.Reader, _, stderr io.Writer) int {
	fmt.Fprintln(stderr, "couplingbot: chat is not built yet")
	return exitUsage
}
