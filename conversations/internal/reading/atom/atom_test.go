package atom

import (
	"strings"
	"testing"
)

func TestSplit(t *testing.T) {
	// A space parts two atoms, and a bar two that are glued.
	for text, want := range map[string]string{
		"Ø24h6, 1,5kW":    "ø|24|h|6|, 1,5|kw",
		"Température: .5": "temperature|: .5",
		"max.40 à Größe":  "max|.|40 à grosse",
	} {
		var got strings.Builder
		for _, a := range Split(text) {
			if a.Glued {
				got.WriteByte('|')
			} else if got.Len() > 0 {
				got.WriteByte(' ')
			}
			got.WriteString(a.Key)
		}
		if got.String() != want {
			t.Errorf("%q gave %q, want %q", text, got.String(), want)
		}
	}
}
