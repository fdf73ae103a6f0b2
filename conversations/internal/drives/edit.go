package drives

import (
	"maps"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
	"couplingbot/conversations/messages"
)

// Corrected returns the drive with the difference between two readings of a message that it had taken.
// What the edit left alone stays as later messages left it.
func (d Drive) Corrected(was, now reading.Reading) Drive {
	held := d.Request.Facts
	said := reading.Reading{Facts: inputs.Facts{}}
	for id, value := range now.Facts {
		if old, had := was.Facts[id]; !had || !old.Equal(value) {
			said.Facts[id] = value
		}
	}
	said.Unitless = without(now.Unitless, func(id inputs.ID) bool { return !said.Facts.Answered(id) })
	changed := len(said.Facts) > 0
	for _, id := range slices.Sorted(maps.Keys(was.Facts)) {
		switch value, kept := now.Facts[id]; {
		case !held.Answered(id) || !held[id].Equal(was.Facts[id]):
		case !kept:
			said.Cleared = append(said.Cleared, id)
		case changed && value.Equal(held[id]) && slices.Contains(inputs.Loads, id):
			said.Facts[id] = held[id] // or a new power would retire the torque beside it
		}
	}
	isIn := func(points []inputs.Point) func(inputs.Point) bool {
		return func(p inputs.Point) bool {
			return slices.ContainsFunc(points, func(other inputs.Point) bool { return request.Key(other) == request.Key(p) })
		}
	}
	said.Points = without(now.Points, isIn(was.Points))
	d.Request.Points = without(d.Request.Points, isIn(without(was.Points, isIn(now.Points))))
	for _, problem := range now.Problems {
		if !slices.Contains(was.Problems, problem) {
			said.Problems = append(said.Problems, problem)
		}
	}
	said.Demands = without(now.Demands, func(demand string) bool { return slices.Contains(was.Demands, demand) })
	d.Request.Demands = without(d.Request.Demands, func(demand string) bool {
		return slices.Contains(was.Demands, demand) && !slices.Contains(now.Demands, demand)
	})
	if !slices.Equal(request.CodesOf(was.Parts), request.CodesOf(now.Parts)) {
		if said.Parts = now.Parts; len(now.Parts) == 0 {
			d.Request.Parts = nil
		}
	}
	if now.Ring != was.Ring {
		said.Ring, said.Coupling = now.Ring, !now.Ring
	}
	brief := d.Request.Brief
	d = d.taking(said)
	d.Request.Brief = brief
	return d
}

// Edited returns the list after an edit of a message that it had taken.
func (l *List) Edited(was, now string, lang messages.Language) List {
	next := *l
	next.Drives = slices.Clone(l.Drives)
	context := reading.Context{Language: lang}
	read := func(text string) reading.Reading { return reading.Read(text, context) }
	before, after := l.wordsByDrive(was), l.wordsByDrive(now)
	// A drive that was only renamed is the same drive.
	if len(before.pieces) == len(after.pieces) && len(after.added) > 0 {
		for i, place := range before.pieces {
			if place >= 0 && after.pieces[i] < 0 {
				after.own[place], after.added = after.added[0], after.added[1:]
			}
		}
	}
	sharedWas, sharedNow := read(before.shared), read(after.shared)
	var kept []Drive
	for i, drive := range next.Drives {
		old, fresh := read(before.own[i].Text), read(after.own[i].Text)
		if slices.Contains(before.pieces, i) && len(after.pieces) > 0 && after.own[i].Text == "" {
			continue
		}
		// A drive keeps a value of its own, whatever happens to the shared one.
		isOwn := func(id inputs.ID, _ inputs.Value) bool {
			value, has := drive.Request.Facts[id]
			return has && !value.Equal(sharedWas.Facts[id]) && !slices.Contains(drive.Borrowed, id) && (!after.all || fresh.Facts.Answered(id))
		}
		shared := sharedNow
		shared.Facts = shared.Facts.With(nil)
		maps.DeleteFunc(shared.Facts, isOwn)
		drive = drive.Corrected(sharedWas, shared).Corrected(old, fresh)
		if before.own[i].Quantity != after.own[i].Quantity {
			drive.Quantity = after.own[i].Quantity
		}
		kept = append(kept, drive.requoted(before.own[i], after.own[i]))
	}
	next.Shared = Drive{Request: request.Request{Facts: l.Shared}}.Corrected(sharedWas, sharedNow).Request.Facts
	for i := range after.added {
		kept = append(kept, readPiece(Drive{Request: request.Request{Facts: next.Shared, Brief: true}}, &after.added[i], context))
	}
	if len(kept) == 0 || len(kept) > split.MaxDrives {
		return *l
	}
	next.Drives = kept
	next.lendAgain(l)
	return next
}

// requoted follows an edit in the sentences that could not be applied.
func (d Drive) requoted(was, now split.Piece) Drive {
	for _, cell := range was.Unreadable {
		if !slices.Contains(now.Unreadable, cell) {
			d.Faults = without(d.Faults, func(f Fault) bool { return f == CellFault(cell) })
		}
	}
	for _, cell := range now.Unreadable {
		if !slices.Contains(was.Unreadable, cell) {
			d.Faults = append(slices.Clip(d.Faults), CellFault(cell))
		}
	}
	if !slices.Equal(was.Unheeded, now.Unheeded) {
		d.Unheeded = nil
		for _, sentence := range now.Unheeded {
			d.Unheeded = append(d.Unheeded, clipped(sentence, mostQuoted))
		}
	}
	return d
}

// lendAgain lets a borrowed value follow the one that it was borrowed from, in the list before an edit.
func (l *List) lendAgain(before *List) {
	for i := range l.Drives {
		d := &l.Drives[i]
		for _, id := range d.Borrowed {
			lender := slices.IndexFunc(before.Drives, func(other Drive) bool {
				return !slices.Contains(other.Borrowed, id) && other.Request.Facts[id].Equal(d.Request.Facts[id])
			})
			now := slices.IndexFunc(l.Drives, func(other Drive) bool { return lender >= 0 && other.Name == before.Drives[lender].Name })
			if now >= 0 && l.Drives[now].Request.Facts.Known(id) {
				d.Request.Facts = d.Request.Facts.With(inputs.Facts{id: l.Drives[now].Request.Facts[id]})
			}
		}
	}
}

// dealt is a message's words, by the drives that they are about.
type dealt struct {
	own    map[int]split.Piece
	shared string
	// all is true where the shared words say outright that they are for every drive.
	all bool
	// pieces holds the places of the drives that the message itself lists, or -1 for one that is among the added.
	pieces []int
	added  []split.Piece
}

func (l *List) wordsByDrive(text string) dealt {
	d, names := dealt{own: map[int]split.Piece{}}, split.NamesOf(l.Names())
	if content := intake.Gather(intake.Message{Text: text}); len(content.Drives) > 0 {
		taken := map[string]bool{}
		for i, drive := range content.Drives {
			drive.Name, drive.Row = uniqueName(drive.Name, i, taken), nil
			place, known := names.Place(drive.Name)
			if known {
				d.own[place] = drive.Piece
			} else {
				place, d.added = -1, append(d.added, drive.Piece)
			}
			d.pieces = append(d.pieces, place)
		}
		d.shared = content.Text
		return d
	}
	parts, _ := names.Address(text)
	for _, part := range parts {
		if len(part.Drives) == 0 && part.New == "" {
			d.shared, d.all = d.shared+part.Text+"\n", d.all || part.All
		}
		for _, i := range part.Drives {
			piece := d.own[i]
			words, quantity := part.Quantity()
			piece.Text, piece.Quantity = piece.Text+words+"\n", max(piece.Quantity, quantity)
			d.own[i] = piece
		}
	}
	return d
}
