package bot

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"couplingbot/conversations/messages"
)

func TestEveryTextExistsInBothLanguages(t *testing.T) {
	if err := catalogue().Verify(); err != nil {
		t.Error(err)
	}
	source, err := os.ReadFile("texts.go")
	keys := regexp.MustCompile(`textKey = "(.+)"`).FindAllSubmatch(source, -1)
	if err != nil || len(keys) == 0 {
		t.Fatalf("found no keys: %v", err)
	}
	for _, key := range keys {
		if text := say(messages.English, textKey(key[1])); strings.Contains(text, string(key[1])) {
			t.Errorf("%s has no text", key[1])
		}
	}
}
