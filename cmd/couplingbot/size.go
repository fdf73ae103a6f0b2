package main

import (
	"fmt"
	"io"
)

func runSize(_ []string, _, stderr io.Writer) int {
	fmt.Fprintln(stderr, "couplingbot: size is not built yet")
	return exitUsage
}
