package conversations

import (
	"os"
	"slices"
	"testing"

	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/reference"
)

func (c *talk) refersTo(want string) *talk {
	c.t.Helper()
	if got := c.state.Reference(); got != want {
		c.t.Fatalf("reference %q, want %q:\n%s", got, want, c.last.PlainText())
	}
	return c
}

const nextCustomer = "new request: pump, 15 kW, 1450 rpm, 20 C, shafts 42 and 38 mm"

func TestAReferenceIsKeptAndEchoed(t *testing.T) {
	c := newTalk(t).say("ref Example Ltd, line 3").gets(Info, "“Example Ltd, line 3”")
	c.say(workedExample).gets(Recommended, "GESA 24/28 F24").refersTo("Example Ltd, line 3").say("45 C").refersTo("Example Ltd, line 3")
	revision := c.last.Revision
	if c.say("ref 4471").gets(Info, "“4471”").refersTo("4471"); c.last.Revision != revision {
		t.Error("a reference made the answer's buttons stale")
	}
	c.overhear("bystander", "ref 9000").refersTo("4471").overhear("asker", "ref 9001").refersTo("9001")
	c.say("pdf, ref Other Ltd").gets(SheetWanted, "“Other Ltd”").say("no ref").gets(Info, "removed").refersTo("")

	newTalk(t).oneLine("ref 4471, 10 Nm, 3000 rpm, 30 C").gets(Recommended, "“4471”").understands("torque_nm", 10).understands("speed_rpm", 3000).refersTo("4471")
	newTalk(t).oneLine("réf. Exemple SARL, ligne 3, couple 10 Nm, vitesse 3000 tr/min, 30 °C").gets(Recommended, "Référence client", "Exemple SARL, ligne 3")
	// It is no answer to the question that is open.
	newTalk(t).say("10 Nm").say("ref 3000").refersTo("3000").lacks("speed_rpm")
	newTalk(t).say("ref Example Ltd, line 3\n"+twoAxes).refersTo("Example Ltd, line 3").lists(xAlone, zAlone)
	newTalk(t).step(Input{Text: "size this", Thread: []Message{{Text: "ref Example Ltd, " + workedExample}}}).gets(Recommended).refersTo("Example Ltd")
	newTalk(t).step(Input{Enclosed: Enclosures{Forwards: []string{"Our ref. RFQ-0883.\n" + workedExample}}}).gets(Recommended).refersTo("RFQ-0883")
}

func TestAReferenceGoesAndComesBackWithItsRequest(t *testing.T) {
	for _, leaving := range []string{"restart", "cancel", nextCustomer, twoAxes} {
		newTalk(t).say("ref First Ltd, " + workedExample).say(leaving).refersTo("").say("undo").refersTo("First Ltd")
	}
	newTalk(t).say(workedExample).say(nextCustomer).say("ref Second Ltd").say("30 C").say("undo").refersTo("Second Ltd").say("undo").refersTo("")
	newTalk(t).say("ref First Ltd\n" + twoAxes).say("ref Second Ltd, " + nextCustomer).refersTo("Second Ltd").say("undo").refersTo("First Ltd")
}

func TestAReferenceWaitsToHearWhetherTheDriveIsTheSame(t *testing.T) {
	unsure := func() *talk {
		return newTalk(t).say("ref First Ltd, " + workedExample).say("8 Nm at 1450 rpm").asks("earlier")
	}
	unsure().press("Same drive").refersTo("First Ltd")
	unsure().say("same drive").refersTo("First Ltd")
	unsure().press("New request").refersTo("")
}

func TestAnEditCorrectsAReference(t *testing.T) {
	c := newTalk(t).step(Input{ID: "1", Text: "ref 4471, " + workedExample})
	c.edit("1", "ref 4471, "+workedExample, "ref 4417, "+workedExample).gets(Info, "“4417”").refersTo("4417").understands("torque_nm", 10)
	c.edit("1", "ref 4417, "+workedExample, workedExample).refersTo("")
}

// Each message that has a reference is read with and without setting it apart. One in ten of the others is given one.
func TestAReferenceChangesNoOrder(t *testing.T) {
	own := 0
	for _, path := range messageFiles() {
		for i, m := range linesOf[message](t, path) {
			texts := []string{m.Text}
			if _, found := reference.Cut(m.Text); found != nil {
				own++
			} else if texts = []string{"ref Example Ltd, line 3\n" + m.Text, m.Text + "\nréf. 4471"}; i%10 != 0 {
				continue
			}
			plain := &turn{input: Input{Text: m.Text, OneLine: true}, voice: State{}.voice()}
			content := intake.Gather(intake.Message{Text: m.Text})
			content.Typed = m.Text
			want := &talk{t: t, last: published(plain.take(&content))}
			for _, text := range texts {
				got := newTalk(t).oneLine(text)
				if got.last.Status != want.last.Status || !slices.Equal(orderedIn(got.state.record), orderedIn(plain.record)) {
					t.Errorf("%q gave:\n%s\nwant:\n%s", text, got.last.Headline, want.last.Headline)
				}
			}
		}
	}
	if own == 0 {
		t.Error("no message has a reference")
	}
}

func orderedIn(r record) (codes []string) {
	for _, part := range partsToOrder(r.Request.Evaluate()) {
		codes = append(codes, part.String())
	}
	return codes
}

// TestAStoredReferenceOpens holds the field "paper" of format 1. Never regenerate its file.
func TestAStoredReferenceOpens(t *testing.T) {
	stored, err := os.ReadFile("testdata/state_v1_paper.json")
	if err != nil {
		t.Fatal(err)
	}
	c := newTalk(t)
	if err := c.state.UnmarshalBinary(stored); err != nil {
		t.Fatal(err)
	}
	c.refersTo("Société Exemple, ligne 3").say("undo").gets(Recommended, "GESA 24/28 F24").refersTo("Example Ltd")
}
