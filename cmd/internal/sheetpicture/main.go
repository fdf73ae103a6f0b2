// Command sheetpicture renders the first page of a real sheet as docs/images/sheet.png.
// Run it from the repository's root. It needs pdftoppm, which is in Debian's poppler-utils.
package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"time"

	"couplingbot/conversations"
)

// request is SIT's worked example.
const request = "ref Example Ltd, line 3, torque 10 Nm, peak 22 Nm, speed 3000 rpm, motor inertia 0.0058 kgm2, load inertia 0.0038 kgm2, " +
	"temperature 40 C, motor shaft 24 mm, load shaft 20 mm, 600 starts/h, light shocks, stiffness factor 4"

// date is fixed, so that the picture changes only with the sheet.
var date = time.Date(2026, time.December, 1, 0, 0, 0, 0, time.UTC)

func main() {
	if err := render("docs/images/sheet.png"); err != nil {
		fmt.Fprintln(os.Stderr, "sheetpicture:", err)
		os.Exit(1)
	}
}

func render(path string) error {
	head, err := conversations.NewLetterhead("Example Transmissions")
	if err != nil {
		return err
	}
	state, _ := conversations.Step(conversations.State{}, conversations.Input{Text: request, OneLine: true})
	_, pdf, err := state.SheetWith(date, conversations.SheetOptions{Letterhead: head})
	if err != nil {
		return err
	}
	pdftoppm := exec.Command("pdftoppm", "-png", "-r", "110", "-singlefile", "-")
	pdftoppm.Stdin, pdftoppm.Stderr = bytes.NewReader(pdf), os.Stderr
	picture, err := pdftoppm.Output()
	if err != nil {
		return fmt.Errorf("pdftoppm, from poppler-utils, is needed: %w", err)
	}
	return os.WriteFile(path, picture, 0o644)
}
