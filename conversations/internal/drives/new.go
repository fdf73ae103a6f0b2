package drives

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
	"couplingbot/conversations/messages"
)

// Sharing is what became of the words that were about all drives.
type Sharing struct {
	// Unused quotes its figures that are no input.
	Unused []string
	// Overridden are its values that no drive took, since each has its own.
	Overridden inputs.Facts
}

// New reads each drive of a message after the words that they share, as a conversation would take one after the other.
func New(content *intake.Content, lang messages.Language) (*List, Sharing) {
	context := reading.Context{Language: lang}
	shared := reading.Read(content.Text, context)
	base := Drive{Request: request.Request{Brief: true}}.taking(shared)
	for _, cell := range content.Unreadable {
		base.Faults = append(base.Faults, CellFault(cell))
	}
	list := &List{Drives: make([]Drive, len(content.Drives)), Tables: content.Tables, File: content.File, Shared: base.Request.Facts.With(nil)}
	sharing := Sharing{Unused: base.Unused, Overridden: base.Request.Facts.With(nil)}
	base.Unused = nil
	taken := map[string]bool{}
	for i := range content.Drives {
		drive := readPiece(base, &content.Drives[i].Piece, context)
		drive.Name, drive.Table = uniqueName(drive.Name, i, taken), content.Drives[i].Table
		maps.DeleteFunc(sharing.Overridden, func(id inputs.ID, value inputs.Value) bool { return drive.Request.Facts[id].Equal(value) })
		list.Drives[i] = drive
	}
	maps.DeleteFunc(list.Shared, func(id inputs.ID, _ inputs.Value) bool { return sharing.Overridden.Answered(id) })
	list.doubt(sharing.Overridden)
	list.lend()
	return list, sharing
}

func readPiece(base Drive, piece *split.Piece, context reading.Context) Drive {
	drive := base
	drive.Name, drive.Quantity = piece.Name, piece.Quantity
	if choices := split.Choices(piece.Name); len(choices) > 0 {
		drive = drive.taking(reading.Reading{Facts: choices})
	}
	for _, text := range []string{piece.Text, piece.Later} {
		if text != "" {
			drive = drive.taking(reading.Read(text, drive.context(context)))
		}
	}
	for _, cell := range piece.Unreadable {
		drive.Faults = append(slices.Clip(drive.Faults), CellFault(cell))
	}
	for _, cell := range piece.Unused {
		drive.Unused = append(slices.Clip(drive.Unused), clipped(cell, mostQuoted))
	}
	for _, sentence := range piece.Unheeded {
		drive.Unheeded = append(slices.Clip(drive.Unheeded), clipped(sentence, mostQuoted))
	}
	drive.Row = piece.Row
	return drive
}

// uniqueName numbers a drive that has no name, and one whose name is taken.
func uniqueName(name string, place int, taken map[string]bool) string {
	stem := clipped(name, mostName)
	if stem == "" {
		stem = strconv.Itoa(place + 1)
	}
	name = stem
	for n := 2; taken[strings.ToLower(name)]; n++ {
		name = stem + " (" + strconv.Itoa(n) + ")"
	}
	taken[strings.ToLower(name)] = true
	return name
}

// isCommon is true of an input that drives often have alike. Any other belongs to one motor or one machine.
func isCommon(id inputs.ID) bool {
	return slices.Contains([]inputs.ID{inputs.Temperature, inputs.MinTemperature, inputs.Speed, inputs.Starts, inputs.ServiceFactor}, id) ||
		inputs.Named(id).Options != nil && id != inputs.Frame && id != inputs.GearPlace
}

// doubt makes an open point of a figure that is given for all drives, and differently for each: one of the two is out of date.
func (l *List) doubt(overridden inputs.Facts) {
	for _, id := range slices.Sorted(maps.Keys(overridden)) {
		value := overridden[id]
		if !isCommon(id) || value.Choice != "" || value.Unknown {
			continue
		}
		delete(overridden, id)
		for i := range l.Drives {
			q := &l.Drives[i].Request
			if own, given := q.Facts[id]; given {
				point := inputs.Point{Text: value.Words + " … " + own.Words, Readings: []inputs.Facts{{id: value}, {id: own}}}
				q.Facts, q.Points = q.Facts.With(nil), append(slices.Clip(q.Points), point.Bare())
				delete(q.Facts, id)
			}
		}
	}
}

// lend shares a temperature that a text gives once, and a speed that it ends on. An empty cell of a table stays empty,
// and so does the speed of a drive that is given by its power, whose torque would follow from it.
func (l *List) lend() {
	for _, id := range []inputs.ID{inputs.Temperature, inputs.Speed} {
		var givers []int
		for i := range l.Drives {
			if l.Drives[i].speaksOf(id) {
				givers = append(givers, i)
			}
		}
		if len(givers) != 1 {
			continue
		}
		giver := &l.Drives[givers[0]]
		if giver.Row != nil || !giver.Request.Facts.Known(id) || id == inputs.Speed && (givers[0] < len(l.Drives)-1 || giver.Request.Facts.HasGearbox()) {
			continue
		}
		lent := inputs.Facts{id: giver.Request.Facts[id]}
		if id == inputs.Temperature && giver.Request.Facts.Known(inputs.MinTemperature) {
			lent[inputs.MinTemperature] = giver.Request.Facts[inputs.MinTemperature]
		}
		for i := range l.Drives {
			d := &l.Drives[i]
			if facts := d.Request.Facts; d != giver && d.Row == nil && !d.Request.Ring && (id != inputs.Speed || facts.Known(inputs.Torque) && !facts.HasGearbox()) {
				d.Request.Facts, d.Borrowed = lent.With(facts), append(slices.Clip(d.Borrowed), id)
			}
		}
	}
}

// speaksOf reports whether the drive has a value for an input, even one in doubt or refused.
func (d *Drive) speaksOf(id inputs.ID) bool { return d.Request.Facts.Answered(id) || d.doubts(id) }

func (d *Drive) doubts(id inputs.ID) bool {
	return slices.ContainsFunc(d.Faults, func(f Fault) bool { return f.Input == id }) ||
		slices.ContainsFunc(d.Request.Points, func(p inputs.Point) bool {
			return slices.ContainsFunc(p.Readings, func(reading inputs.Facts) bool { return reading.Answered(id) })
		})
}
