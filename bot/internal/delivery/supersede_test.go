package delivery

import (
	"encoding/json"
	"os"
	"strconv"
	"testing"

	"couplingbot/bot/internal/blockkit"
)

// Replicas enter their replies in the background, so a later one can come first.
func TestAnAnswerIsSupersededInWhicheverOrderTheRepliesAreEntered(t *testing.T) {
	type reply struct {
		timestamp string
		standing  Standing
	}
	answer, question := reply{"100.000001", Standing{"E|1", "Superseded"}}, reply{"100.000002", Standing{Version: "E|2"}}
	for _, order := range [][2]reply{{answer, question}, {question, answer}} {
		l, early := ledger{}.with(order[0].timestamp, order[0].standing, blockkit.Notice("first"))
		l, late := l.with(order[1].timestamp, order[1].standing, blockkit.Notice("second"))
		if len(early) > 0 || len(late) != 1 || late[0].Timestamp != answer.timestamp || len(l.Answers) > 0 {
			t.Errorf("%v: superseded %v and then %v, and kept %v", order, early, late, l.Answers)
		}
	}
}

func TestTheLedgerIsBoundedAndKeepsTheFirstAnswer(t *testing.T) {
	var l ledger
	for i := 10; i < 30; i++ {
		l, _ = l.with(strconv.Itoa(i), Standing{"E|1", "Superseded"}, blockkit.Notice("answer"))
	}
	if len(l.Answers) != maxStanding || l.Answers[0].Timestamp != "10" || l.Answers[maxStanding-1].Timestamp != "29" {
		t.Errorf("kept %v", l.Answers)
	}
}

// Every later version must pass this with the file as it is.
func TestAStoredLedgerAndItsParcelsAreOpened(t *testing.T) {
	var stored struct {
		Ledger        ledger
		Reply, Update Parcel
	}
	data, err := os.ReadFile("../../testdata/format-1-answers.json")
	if err != nil || json.Unmarshal(data, &stored) != nil || stored.Reply.Standing == nil || stored.Update.Update == nil {
		t.Fatalf("%v: %+v", err, stored)
	}
	next, superseded := stored.Ledger.with("1800000000.000003", *stored.Reply.Standing, *stored.Reply.Message)
	if len(next.Answers) != 1 || len(superseded) != 1 || superseded[0].Timestamp != stored.Update.Update.Timestamp || superseded[0].Message.Text != "Superseded TRASCO ES 24/28" {
		t.Errorf("kept %+v, and superseded %+v", next, superseded)
	}
}
