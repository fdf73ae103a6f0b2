package conversations

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"couplingbot/conversations/messages"
)

// labelledQuestion is one line of a file in testdata/questions. The questions are model-labelled, from the catalogues alone.
type labelledQuestion struct {
	Text string            `json:"text"`
	Lang messages.Language `json:"lang"`
	// Kind is figure, fact, failure, equivalent, bores or unknown, or sizing for one that gives a duty and is asked for the rest.
	Kind    string    `json:"kind"`
	Answer  string    `json:"answer"`
	Figures []float64 `json:"figures"`
	// Says are words that a right first line has, where the label has no figure.
	Says string `json:"says"`
}

var shownNumber = regexp.MustCompile(`-?\d+(?: \d{3})*(?:[.,]\d+)?(?:e-\d+)?`)

func shows(text string, figure float64) bool {
	return slices.ContainsFunc(shownNumber.FindAllString(text, -1), func(shown string) bool {
		number, err := strconv.ParseFloat(strings.NewReplacer(" ", "", ",", ".").Replace(shown), 64)
		return err == nil && math.Abs(number-figure) <= 1e-6*math.Abs(figure)
	})
}

func TestLabelledQuestions(t *testing.T) {
	paths, _ := filepath.Glob("testdata/questions/*.jsonl")
	if len(paths) == 0 {
		t.Fatal("no questions")
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range bytes.Lines(data) {
			var q labelledQuestion
			if err := json.Unmarshal(line, &q); err != nil {
				t.Fatal(err)
			}
			_, reply := Step(State{}, Input{Text: q.Text, OneLine: true})
			if fault := q.faultOf(reply); fault != "" {
				t.Errorf("%s: %q: %s. The label is %q, and the reply:\n%s", path, q.Text, fault, q.Answer, reply.PlainText())
			}
		}
	}
}

func (q labelledQuestion) faultOf(reply Reply) string {
	status, where := Found, reply.Headline
	if q.Kind == "unknown" || q.Kind == "equivalent" && len(q.Figures) == 0 {
		status = None
	}
	if q.Kind == "sizing" {
		status = Incomplete
	}
	if q.Kind != "figure" {
		where = reply.PlainText()
	}
	switch {
	case reply.Status != status:
		return "status " + string(reply.Status)
	case strings.Contains(reply.PlainText(), "⟦"), strings.Contains(reply.PlainText(), "%!"):
		return "a missing or misfilled text"
	case reply.Language != q.Lang:
		return "another language"
	case !strings.Contains(reply.Headline, q.Says):
		return "the first line lacks " + q.Says
	case status == Found && !strings.Contains(reply.PlainText(), "Sources"):
		return "no source"
	case slices.ContainsFunc(q.Figures, func(figure float64) bool { return !shows(where, figure) }):
		return "a figure is missing"
	}
	return ""
}
