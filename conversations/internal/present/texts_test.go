package present

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/messages"
)

var languages = []messages.Language{messages.English, messages.French}

func TestNeitherLanguageLacksAText(t *testing.T) {
	if err := texts.Verify(); err != nil {
		t.Error(err)
	}
	for _, input := range inputs.All() {
		all := []inputs.Text{input.Label, input.Question, input.Example, input.Default}
		for _, option := range input.Options {
			all = append(all, option.Label)
		}
		for _, text := range all {
			if (text.English == "") != (text.French == "") || input.Label.English == "" {
				t.Errorf("%s: %+v", input.ID, text)
			}
		}
	}
}

// TestEveryKeyHasAText finds the keys in the source: those written out, and those made from sizing's constants.
func TestEveryKeyHasAText(t *testing.T) {
	for _, source := range []struct{ files, pattern, prefix string }{
		{"*.go", `\.(?:say|warn)\("([\w.]+\w)"[,)]`, ""},
		{"news.go", `Note = "(\w+)"`, "note."},
		{"../request/*.go", `ClashKind = "(\w+)"`, "invalid."},
		{"../reading/claim/claim.go", `Class = "(\w+)"`, "unused."},
		{"*.go", `c\.(?:line|figure|screws)\("(\w+)"`, "card."},
		{"../../../sizing/*.go", `WarningKind = "(\w+)"`, "warning."},
		{"../../../sizing/*.go", `CheckKind = "(\w+)"`, "check."},
		{"../../../sizing/*.go", `Assumption = "(\w+)"`, "assumed."},
		{"../../../sizing/*.go", `Tradeoff = "(\w+)"`, "tradeoff."},
		{"../../../sizing/*.go", `\{"([\pL_]+)", [^{}]*, "[^"]*", [^{}]*\}`, "symbol."},
	} {
		names, _ := filepath.Glob(source.files)
		found := 0
		for _, name := range names {
			code, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			for _, match := range regexp.MustCompile(source.pattern).FindAllSubmatch(code, -1) {
				key := source.prefix + string(match[1])
				if found++; !strings.HasSuffix(name, "_test.go") && !strings.HasSuffix(key, "_") && key != "warning.erratum" && strings.Contains(texts.Say(messages.English, key), "⟦") {
					t.Errorf("%s: no text for %s", name, key)
				}
			}
		}
		if found == 0 {
			t.Errorf("nothing matches %s", source.pattern)
		}
	}
}

func TestEveryCommandWordIsUnderstood(t *testing.T) {
	for _, command := range []vocabulary.Command{vocabulary.Undo, vocabulary.Restart, vocabulary.Cancel, vocabulary.Help, vocabulary.Calculation, vocabulary.Alternatives,
		vocabulary.Sheet, vocabulary.ShowInputs, vocabulary.WorkItOut, vocabulary.Choose, vocabulary.ShowAnswer, vocabulary.Neither, vocabulary.Details} {
		for _, lang := range languages {
			if word := (Voice{lang}).button(command).Word; reading.Read(word, reading.Context{}).Command != command {
				t.Errorf("%q is not %s", word, command)
			}
		}
	}
}
