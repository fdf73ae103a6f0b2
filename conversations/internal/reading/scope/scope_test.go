package scope

import (
	"slices"
	"testing"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// ofFigures returns the scope of each figure of a text.
func ofFigures(text string) (scopes []Scope) {
	message := scan.Scan(text, "", false)
	for i, s := range Of(message) {
		if message.Items[i].Quantity != nil {
			scopes = append(scopes, s)
		}
	}
	return scopes
}

func TestQuotedMailsLieDeeper(t *testing.T) {
	for text, want := range map[string][]int{
		"7 kW\n> 5 kW\n> > 4 kW\n6 kW":                          {0, 1, 2, 0},
		"Q: Power?\nA: 7 kW\nQ: Speed?\nA: 1450 rpm":            {0, 0},
		"7 kW\nFrom: Sam\nSubject: pump\n\n5 kW":                {0, 1},
		"7 kW\nOn Monday Sam wrote:\n5 kW\nSam wrote:\n4 kW":    {0, 1, 2},
		"7 kW\nSam a écrit :\n> 5 kW, arbre 24\nmerci, et 8 Nm": {0, 1, 1, 0},
	} {
		var got []int
		for _, s := range ofFigures(text) {
			got = append(got, s.Depth)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q gave %v, want %v", text, got, want)
		}
	}
}

func TestWhatASentenceIsAbout(t *testing.T) {
	got := ofFigures("The old coupling was rated 95 Nm. It had 19 mm bores. The motor gives 30 Nm. Correction: 35 Nm.")
	if !got[0].OnPart || !got[0].Has(vocabulary.Old) || !got[0].Has(vocabulary.Rated) {
		t.Errorf("the rating: %+v", got[0])
	}
	if !got[1].OnPart || got[1].Has(vocabulary.Rated) {
		t.Errorf("a part outlasts its sentence, and a mood does not: %+v", got[1])
	}
	if got[2].OnPart || got[2].Subject != inputs.OfMotor || got[2].Corrects {
		t.Errorf("the duty: %+v", got[2])
	}
	if !got[3].Corrects || got[3].Parties != 0 {
		t.Errorf("the correction: %+v", got[3])
	}
}
