package drives

import (
	"maps"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
	"couplingbot/conversations/messages"
)

// Obstacle is why a message did not change a list. It names a text of package present.
type Obstacle string

// The obstacles.
const (
	WhichDrive Obstacle = "which"
	NoSuchName Obstacle = "no_such_name"
	LastDrive  Obstacle = "last"
	Full       Obstacle = "full"
)

// Amended is a list after a message, with what became of the message.
type Amended struct {
	List List
	// Obstacle is set where none of the message was taken; Name is then the name that the list lacks.
	Obstacle Obstacle
	Name     string
	// Unused quotes the figures that are no input.
	Unused []string
}

// Amend takes in a message that is cut by the drives it names. It takes all of it or none.
func (l *List) Amend(parts []split.Addressed, lang messages.Language) Amended {
	a := Amended{List: *l}
	a.List.Drives = slices.Clone(l.Drives)
	context, removed := reading.Context{Language: lang}, map[int]bool{}
	for _, part := range parts {
		switch {
		case part.New != "":
			a.add(part, context)
		case len(part.Drives) > 0 && part.Removes():
			for _, i := range part.Drives {
				removed[i] = true
			}
		default:
			a.change(part, context, len(parts) > 1)
		}
		if a.Obstacle != "" {
			return a
		}
	}
	if len(removed) == len(a.List.Drives) {
		a.Obstacle = LastDrive
	}
	for _, i := range slices.Backward(slices.Sorted(maps.Keys(removed))) {
		a.List.Drives = slices.Delete(a.List.Drives, i, i+1)
	}
	return a
}

// add takes a new name for a new drive only with a load. Any other is more likely mistyped.
func (a *Amended) add(part split.Addressed, context reading.Context) {
	piece := split.Piece{Name: clipped(part.New, mostName)}
	piece.Text, piece.Quantity = part.Quantity()
	switch {
	case !split.HasLoad(piece.Text):
		a.Obstacle, a.Name = NoSuchName, piece.Name
	case len(a.List.Drives) >= split.MaxDrives:
		a.Obstacle = Full
	default:
		a.List.Drives = append(a.List.Drives, readPiece(Drive{Request: request.Request{Facts: a.List.Shared, Brief: true}}, &piece, context))
	}
}

// change takes one part of a message. Among several, one that comes to nothing would go unnoticed, and is kept as a warning.
func (a *Amended) change(part split.Addressed, context reading.Context, several bool) {
	text, quantity := part.Quantity()
	targets := part.Drives
	if len(targets) == 0 && quantity > 0 && (part.All || split.SaysEach(part.Text)) {
		for i := range a.List.Drives {
			targets = append(targets, i)
		}
	}
	if len(targets) == 0 {
		var said reading.Reading
		if targets, said = a.List.Targets(text, part.All || quantity > 0 && text == "", context.Language); len(targets) == 0 {
			if !said.Empty() || quantity > 0 {
				a.Obstacle = WhichDrive
			}
			a.noteUnused(&said)
			return
		}
		if len(targets) == len(a.List.Drives) {
			a.List.Shared = Drive{Request: request.Request{Facts: a.List.Shared}}.taking(said).Request.Facts
		}
	}
	for _, i := range targets {
		drive := &a.List.Drives[i]
		if quantity > 0 {
			drive.Quantity, drive.Faults = quantity, without(drive.Faults, func(f Fault) bool { return f.Input == split.Quantity })
		}
		result, context := drive.Evaluate(), drive.context(context)
		context.Open = result.asked()
		said := reading.Read(text, context)
		a.noteUnused(&said)
		switch {
		case said.Command == vocabulary.Neither:
		case quantity > 0 || len(part.Drives) > 0 && len(said.Facts) > 0:
			drive.Faults = without(drive.Faults, Fault.isSentence)
		case len(part.Drives) > 0 && said.Empty() && len(said.Unused) == 0 && several && text != "":
			drive.Unheeded = append(slices.Clip(drive.Unheeded), clipped(text, mostQuoted))
		}
		if quantity > 0 {
			drive.Unheeded = without(drive.Unheeded, split.Counts)
		}
		said.Unused = nil
		if said.Command == vocabulary.Neither {
			*drive = result.dismissing(said.Point)
		} else {
			*drive = drive.taking(said)
		}
	}
}

func (a *Amended) noteUnused(said *reading.Reading) {
	for _, unused := range said.Unused {
		if !slices.Contains(a.Unused, unused.Text) {
			a.Unused = append(a.Unused, unused.Text)
		}
	}
}

// asked is the input that a bare number would answer: the only one that the drive waits for.
func (r Result) asked() inputs.ID {
	switch {
	case len(r.Faults) == 1 && inputs.Named(r.Faults[0].Input) != nil:
		return r.Faults[0].Input
	case r.Open() && len(r.Faults) == 0 && (len(r.Outcome.Lacking) == 0 || len(r.Outcome.Lacking) == 1 && len(r.Outcome.Asked) == 0):
		return r.Outcome.Open
	}
	return ""
}

// dismissing sets aside the drive's faults, or else a point by its number.
func (r Result) dismissing(number int) Drive {
	drive := *r.Drive
	if len(drive.Faults) == 0 && len(r.Outcome.Asked) == 0 {
		drive.Unheeded = nil
	}
	if asked := r.Outcome.Asked; len(drive.Faults) == 0 && max(1, number) <= len(asked) {
		drive.Request = drive.Request.Dismiss(asked[max(1, number)-1])
	}
	drive.Faults = nil
	return drive
}

// Targets returns the drives that some words with no name are about, and the words as read. They are for the drives that
// wait for what they give, or else for all if drives have it in common. It returns none where that cannot be told.
func (l *List) Targets(text string, all bool, lang messages.Language) (targets []int, said reading.Reading) {
	var open []int
	asked, results := map[inputs.ID]bool{}, l.Evaluate(nil).All
	for i, result := range results {
		if result.Open() {
			open, asked[result.asked()] = append(open, i), true
		}
	}
	context := reading.Context{Language: lang}
	if len(asked) == 1 {
		context.Open = results[open[0]].asked()
	}
	if len(open) == 1 && !all {
		context = results[open[0]].context(context)
	}
	said = reading.Read(text, context)
	given := append(split.Given(&said), said.Cleared...)
	everyDrive := make([]int, len(l.Drives))
	for i := range everyDrive {
		everyDrive[i] = i
	}
	switch {
	case said.Empty():
		return nil, said
	case all:
		return everyDrive, said
	case said.Command == vocabulary.Neither && (len(open) == 1 || len(open) > 1 && !slices.ContainsFunc(open, func(i int) bool {
		return len(l.Drives[i].Faults) != 1 || !slices.Equal(l.Drives[i].Faults, l.Drives[open[0]].Faults)
	})):
		return open, said
	case said.Command != "" || len(said.Parts) > 0 || len(given) == 0 && len(said.Points) > 0:
		return nil, said
	}
	waiting := slices.DeleteFunc(open, func(i int) bool {
		return !slices.ContainsFunc(given, func(id inputs.ID) bool { return results[i].waitsFor(id, said.Facts) })
	})
	switch {
	case len(waiting) > 0:
		return waiting, said
	case !slices.ContainsFunc(given, func(id inputs.ID) bool { return !isCommon(id) || id == inputs.Speed && !l.Shared.Known(id) }):
		return everyDrive, said
	}
	return nil, said
}

func (r Result) waitsFor(id inputs.ID, given inputs.Facts) bool {
	return r.doubts(id) || slices.ContainsFunc(r.Outcome.Lacking, func(lacking inputs.ID) bool { return lacking == id || inputs.StandsInFor(lacking, given) }) ||
		slices.ContainsFunc(r.Outcome.Asked, func(p inputs.Point) bool {
			return slices.ContainsFunc(p.Readings, func(reading inputs.Facts) bool { return reading.Answered(id) })
		})
}

// With returns the list with another request for one drive.
func (l *List) With(place int, q request.Request) List {
	next := *l
	next.Drives = slices.Clone(l.Drives)
	next.Drives[place].Request = q
	return next
}

// InUnit settles each point of which one reading is in a unit, as "kW" does for a column of powers that has none.
func (l *List) InUnit(symbol string) List {
	next := *l
	next.Drives = slices.Clone(l.Drives)
	for i := range next.Drives {
		q := &next.Drives[i].Request
		for _, point := range q.Points {
			isIn := func(reading inputs.Facts) bool {
				return slices.ContainsFunc(slices.Collect(maps.Values(reading)), func(value inputs.Value) bool { return value.Unit == symbol })
			}
			if choice := slices.IndexFunc(point.Readings, isIn); choice >= 0 && len(point.Readings) > 1 && !slices.ContainsFunc(point.Readings[choice+1:], isIn) {
				*q = q.Pick(point, choice)
			}
		}
	}
	return next
}
