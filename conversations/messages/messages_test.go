package messages

import (
	"strings"
	"testing"
	"testing/fstest"
)

func catalogueOf(english, french string) *Catalogue {
	return New(fstest.MapFS{"talk.en.toml": {Data: []byte("[talk]\n" + english)}, "talk.fr.toml": {Data: []byte("[talk]\n" + french)}})
}

func TestSayReordersArgumentsAndLeavesThemAlone(t *testing.T) {
	c := catalogueOf(`part = "%[1]s %[2]s"`, `part = "%[2]s %[1]s"`)
	if got := c.Say(French, "talk.part", "100 %d", "anneau"); got != "anneau 100 %d" {
		t.Errorf("got %q", got)
	}
	if got := c.Say(English, "talk.nothing"); got != "⟦talk.nothing⟧" {
		t.Errorf("an unknown key gave %q", got)
	}
}

func TestSayPassesOverArgumentsThatATextDoesNotTake(t *testing.T) {
	c := catalogueOf(`part = "100 %%"`, `part = "%[1]s %%"`)
	if got := c.Say(English, "talk.part", "80", "90") + ", " + c.Say(French, "talk.part", "80", "90"); got != "100 %, 80 %" {
		t.Errorf("got %q", got)
	}
}

func TestVerifyNamesEveryGap(t *testing.T) {
	err := catalogueOf("one = \"a\"\nboth = \"%[1]s\"", "other = \"b\"\nboth = \"%[2]s\"").Verify()
	for _, want := range []string{"talk.one has no French", "talk.other has no English", "talk.both takes other arguments"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("no %q in %v", want, err)
		}
	}
}
