package conversations

import (
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
)

func (t *turn) press(press Press) present.Reply {
	verb, argument, _ := strings.Cut(string(press.Action), ":")
	command := vocabulary.Command(verb)
	if verb == present.PointAction {
		return t.pressPoint(argument)
	}
	if verb == present.AsideAction {
		return t.pressAside(argument)
	}
	if press.Revision != t.Revision && command != vocabulary.Help && command != vocabulary.ShowAnswer {
		return t.voice.Stale()
	}
	next := t.Request
	index, _ := strconv.Atoi(argument)
	id, option, _ := strings.Cut(argument, ":")
	input := inputs.Named(inputs.ID(id))
	switch {
	case verb == present.PickAction && len(next.Points) > 0 && index >= 0 && index < len(next.Points[0].Readings):
		return t.advance(next.Pick(next.Points[0], index))
	case verb == present.CardAction && index >= 0 && index < len(t.Suggested):
		return t.lookUp(request.ScanCodes(t.Suggested[index:index+1]), nil)
	case verb == present.SetAction && input != nil && input.Option(option) != nil:
		return t.absorb(reading.Reading{Facts: inputs.Facts{input.ID: {Choice: option}}})
	case verb == present.UnknownAction && input != nil:
		return t.absorb(reading.Reading{Facts: inputs.Facts{input.ID: {Unknown: true}}})
	case verb == present.FixAction:
		for _, suspect := range next.Evaluate().Suspects {
			if suspect.ID == inputs.ID(id) && suspect.Likely != nil {
				return t.absorb(reading.Reading{Facts: inputs.Facts{suspect.ID: *suspect.Likely}})
			}
		}
	}
	return t.obey(command)
}

// pressPoint takes an answer to one of several points, whichever of the others have been answered since.
func (t *turn) pressPoint(argument string) present.Reply {
	key, choice, _ := strings.Cut(argument, ":")
	index, err := strconv.Atoi(choice)
	for _, point := range slices.Concat(t.Request.Evaluate().Asked, t.Request.Points) {
		switch {
		case request.Key(point) != key:
		case choice == present.Dismissed:
			return t.advance(t.Request.Dismiss(point))
		case err == nil && index >= 0 && index < len(point.Readings):
			return t.advance(t.Request.Pick(point, index))
		}
	}
	return t.voice.Stale()
}

// dismiss sets aside a point, by its number in the question.
func (t *turn) dismiss(number int) present.Reply {
	o := t.Request.Evaluate()
	if o.Sized() && o.AwaitsConfirmation() {
		return t.absorb(reading.Reading{Facts: inputs.Facts{inputs.ShaftConfirmed: {Choice: inputs.Yes}}})
	}
	asked := o.Asked
	if len(asked) == 0 {
		asked = t.Request.Points
	}
	if number < 1 || number > len(asked) {
		return t.advance(t.Request)
	}
	return t.advance(t.Request.Dismiss(asked[number-1]))
}

// pickByRank takes "the first" or "the bigger one" as the answer to the one point that is asked about.
func (t *turn) pickByRank(rank vocabulary.Command) present.Reply {
	if asked := t.Request.Evaluate().Asked; len(asked) == 1 {
		if index, found := request.Ranked(asked[0], rank); found {
			return t.advance(t.Request.Pick(asked[0], index))
		}
	}
	t.note(present.NoValue)
	return t.advance(t.Request)
}

// obey carries out a command, whether typed or pressed.
func (t *turn) obey(command vocabulary.Command) present.Reply {
	next := t.Request
	earlier := slices.IndexFunc(next.Points, func(p inputs.Point) bool { return p.Kind == inputs.Earlier })
	switch command {
	case vocabulary.Help:
		return t.voice.Help()
	case vocabulary.WorkItOut:
		return t.voice.InertiaHelp()
	case vocabulary.ShowInputs:
		return t.voice.ListInputs(t.Request)
	case vocabulary.English, vocabulary.French, vocabulary.ShowAnswer:
		t.Request.Open = t.Request.Evaluate().Open
		return State{t.record}.current()
	case vocabulary.Undo:
		return t.undo()
	case vocabulary.Restart:
		if earlier >= 0 {
			return t.advance(next.Dismiss(next.Points[earlier])) // it answers "is this a new request?"
		}
		t.note(present.Restarted)
		return t.advance(request.Request{})
	case vocabulary.Cancel:
		t.commit(request.Request{})
		t.Closed = true
		return t.voice.Cancelled()
	case vocabulary.Choose:
		next.Parts, next.Ring = nil, next.Ring && len(next.Parts) > 0
		return t.advance(next)
	case vocabulary.Neither:
		return t.dismiss(1)
	case vocabulary.PickFirst, vocabulary.PickSecond, vocabulary.PickLast, vocabulary.PickHigher, vocabulary.PickLower:
		return t.pickByRank(command)
	case vocabulary.Same:
		if earlier >= 0 {
			next = next.Pick(next.Points[earlier], 0)
		}
		return t.advance(next)
	case vocabulary.Details, vocabulary.Calculation, vocabulary.Alternatives, vocabulary.Sheet:
		return t.detail(command)
	}
	return t.voice.Stale()
}

// detail gives what sits behind an answer's buttons.
func (t *turn) detail(command vocabulary.Command) present.Reply {
	o := t.Request.Evaluate()
	switch {
	case !o.Sized():
		return t.voice.Outcome(o, present.News{Notes: []present.Note{present.NoAnswerYet}})
	case command == vocabulary.Details && !t.input.Unabridged:
		return t.voice.FullAnswer(o)
	case command == vocabulary.Details, command == vocabulary.Calculation: // a terminal has shown the full answer already
		return t.voice.Calculation(o)
	case command == vocabulary.Alternatives:
		return t.voice.Alternatives(o)
	}
	return t.voice.SheetWanted(o)
}

func (t *turn) undo() present.Reply {
	if len(t.History) == 0 {
		return t.voice.Outcome(t.Request.Evaluate(), present.News{Notes: []present.Note{present.NothingToUndo}})
	}
	t.Request, t.History = t.History.Undo(t.Request)
	t.Closed = false
	t.Revision++
	t.note(present.Undone)
	return t.respond()
}
