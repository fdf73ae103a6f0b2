package reading

import (
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"slices"
	"testing"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/odds"
	"couplingbot/conversations/internal/reading/plain"
	"couplingbot/conversations/internal/reading/review"
	"couplingbot/conversations/internal/reading/settle"
)

// The review hides nothing: what it adds is not shown as stated, and what it takes away is named.
func TestTheReviewOwnsUpToItsChanges(t *testing.T) {
	data, err := os.ReadFile("../../testdata/messages/62.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	additions := 0
	for line := range bytes.Lines(data) {
		var m struct {
			Text string `json:"text"`
		}
		if err := json.Unmarshal(line, &m); err != nil {
			t.Fatal(err)
		}
		message, figures, placed, meant := claims(plain.Of(m.Text).Text, Context{})
		weighed := odds.Of(message, figures, &placed, &meant)
		if weighed == nil {
			continue
		}
		ruled := settle.Claims(message, &placed, &meant, Context{})
		reviewed := review.Against(weighed, message, ruled, meant.AboutRing)
		for id, value := range reviewed.Facts {
			if !ruled.Facts[id].Equal(value) {
				if additions++; value.Origin == inputs.Stated {
					t.Errorf("%q: the review's %s is shown as stated", m.Text, id)
				}
			}
		}
		for id, value := range ruled.Facts {
			has := func(facts inputs.Facts) bool {
				return slices.ContainsFunc(slices.Collect(maps.Values(facts)), value.Equal)
			}
			offers := func(p inputs.Point) bool { return slices.ContainsFunc(p.Readings, has) }
			if !has(reviewed.Facts) && !slices.ContainsFunc(reviewed.Points, offers) && !slices.Contains(reviewed.SetAside, value.Words) {
				t.Errorf("%q: %s is gone in silence", m.Text, id)
			}
		}
	}
	if additions == 0 {
		t.Error("the review added nothing")
	}
}
