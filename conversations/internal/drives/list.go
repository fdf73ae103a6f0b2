// Package drives is a request for several drives: a [List] in which each drive has a request of its own.
//
// [New] reads one from a message's content, [List.Amend] takes in a later message, and [List.Evaluate] sizes each drive
// just as if it were asked alone. It holds no wording.
package drives

import (
	"errors"
	"maps"
	"reflect"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/intake"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/internal/split"
)

// List is the drives of a request, in order. It is stored as JSON, and never changed in place.
type List struct {
	Drives []Drive `json:"drives"`
	// Shared is what was said of all of them. A drive that is added later starts from it.
	Shared inputs.Facts   `json:"shared,omitempty"`
	Tables []intake.Table `json:"tables,omitempty"`
	// File names the file that the drives came from, if any.
	File string   `json:"file,omitempty"`
	Past []change `json:"past,omitempty"`
}

// Drive is one drive of a list.
type Drive struct {
	Name    string          `json:"name"`
	Request request.Request `json:"request"`
	// Quantity is zero where it was not given, which counts as one.
	Quantity int `json:"quantity,omitempty"`
	// Faults keep the drive from being sized until each is put right or set aside.
	Faults []Fault `json:"faults,omitempty"`
	// Unused quotes the figures that are no input.
	Unused []string `json:"unused,omitempty"`
	// Unheeded quotes the sentences that may bear on the drive, and came to nothing.
	Unheeded []string `json:"unheeded,omitempty"`
	// Borrowed are the inputs that only another drive gave, and Unitless those that came with no unit.
	Borrowed []inputs.ID `json:"borrowed,omitempty"`
	Unitless []inputs.ID `json:"unitless,omitempty"`
	// Row is the drive as its sender wrote it, under the header of that Table.
	Row   []string `json:"row,omitempty"`
	Table int      `json:"table,omitempty"`
}

// Fault is a value that was refused, or a cell that could not be read.
type Fault struct {
	Input inputs.ID `json:"input"`
	Text  string    `json:"text,omitempty"`
	// Problem and Clash are both empty for a cell that could not be read.
	Problem claim.ProblemKind `json:"problem,omitempty"`
	Clash   request.ClashKind `json:"clash,omitempty"`
	Value   float64           `json:"value,omitempty"`
	Other   float64           `json:"other,omitempty"`
	Unit    string            `json:"unit,omitempty"`
}

// CellFault is the fault of a cell that could not be read.
func CellFault(cell split.Cell) Fault {
	return Fault{Input: cell.Input, Text: clipped(cell.Text, mostQuoted)}
}

// isSentence is true of a fault that only words about its drive can settle.
func (f Fault) isSentence() bool { return f.Input == split.Sentence || f.Input == split.Unapplied }

func faultOf(r request.Refusal) Fault {
	if r.Problem != nil {
		return Fault{Input: r.Input, Text: r.Problem.Text, Problem: r.Problem.Kind}
	}
	return Fault{Input: r.Input, Clash: r.Clash.Kind, Value: r.Clash.Value, Other: r.Clash.Other, Unit: r.Clash.Unit}
}

// Refusal returns the fault as the refusal that it was. It reports false for a cell that could not be read.
func (f Fault) Refusal() (request.Refusal, bool) {
	if f.Problem != "" {
		return request.Refusal{Input: f.Input, Problem: &claim.Problem{Kind: f.Problem, Input: f.Input, Text: f.Text}}, true
	}
	return request.Refusal{Input: f.Input, Clash: request.Clash{Kind: f.Clash, Value: f.Value, Other: f.Other, Unit: f.Unit}}, f.Clash != ""
}

// The longest name and quote that are kept, in characters.
const mostName, mostQuoted = 40, 100

func clipped(text string, most int) string {
	if letters := []rune(text); len(letters) > most {
		return string(letters[:most-1]) + "…"
	}
	return text
}

// Names returns the drives' names.
func (l *List) Names() []string {
	names := make([]string, len(l.Drives))
	for i := range l.Drives {
		names[i] = l.Drives[i].Name
	}
	return names
}

// context is what the drive's request knows that bears on a message about it.
func (d *Drive) context(base reading.Context) reading.Context {
	base.Known, base.Ring = d.Request.Facts, d.Request.Ring
	return base
}

// taking returns the drive with what a message says of it. A drive is named, so nothing starts afresh.
func (d Drive) taking(said reading.Reading) Drive {
	merged := d.Request.Submit(said)
	d.Request = merged.Request
	given := append(split.Given(&said), said.Cleared...)
	isGiven := func(id inputs.ID) bool { return slices.Contains(given, id) || inputs.StandsInFor(id, said.Facts) }
	d.Faults = without(d.Faults, func(f Fault) bool {
		// Two figures that clashed may be put right by either, but the refused one must be given again.
		return isGiven(f.Input) || inputs.Named(f.Input) == nil && f.Input != split.Quantity && !f.isSentence() && len(said.Facts) > 0
	})
	for _, refusal := range merged.Refusals {
		d.Faults = append(d.Faults, faultOf(refusal))
	}
	d.Borrowed, d.Unitless = without(d.Borrowed, isGiven), append(without(d.Unitless, isGiven), said.Unitless...)
	for _, unused := range merged.Unused {
		const most = 8
		if len(d.Unused) < most && !slices.Contains(d.Unused, unused.Text) {
			d.Unused = append(slices.Clip(d.Unused), unused.Text)
		}
	}
	return d
}

// without returns a new slice, which is nil when nothing is left.
func without[T any](all []T, drop func(T) bool) (kept []T) {
	for _, item := range all {
		if !drop(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func (d *Drive) same(other *Drive) bool {
	return d.Name == other.Name && d.Quantity == other.Quantity && d.Request.Same(other.Request) &&
		slices.Equal(d.Faults, other.Faults) && slices.Equal(d.Unheeded, other.Unheeded) && slices.Equal(d.Borrowed, other.Borrowed) && reflect.DeepEqual(d.Row, other.Row)
}

// change is how to get back the list before a step: the drives that differed, by their places, and how many there were.
type change struct {
	Count  int           `json:"count"`
	Drives map[int]Drive `json:"drives,omitempty"`
	Shared inputs.Facts  `json:"shared,omitempty"`
}

// Becomes returns next, with the step to it in its past. It returns l itself where nothing changed.
func (l *List) Becomes(next List) *List {
	step := change{Count: len(l.Drives), Drives: map[int]Drive{}, Shared: l.Shared}
	for i := range l.Drives {
		if i >= len(next.Drives) || !l.Drives[i].same(&next.Drives[i]) {
			step.Drives[i] = l.Drives[i]
		}
	}
	if len(step.Drives) == 0 && len(next.Drives) == len(l.Drives) {
		return l
	}
	// The bounds keep a stored list within about twice its own size.
	const mostSteps, mostDrives = 10, 200
	past := append(slices.Clip(l.Past), step)
	from, weight := len(past)-1, len(step.Drives)
	for ; from > 0 && len(past)-from < mostSteps; from-- {
		if weight += len(past[from-1].Drives); weight > mostDrives {
			break
		}
	}
	next.Past = past[from:]
	return &next
}

// Undo returns the list before its last change, or nil where there is none to take back.
func (l *List) Undo() *List {
	if len(l.Past) == 0 {
		return nil
	}
	before, step := *l, l.Past[len(l.Past)-1]
	before.Drives, before.Shared, before.Past = make([]Drive, step.Count), step.Shared, l.Past[:len(l.Past)-1]
	copy(before.Drives, l.Drives)
	for i, drive := range step.Drives {
		before.Drives[i] = drive
	}
	return &before
}

// Validate keeps a damaged record from reaching code that trusts it.
func (l *List) Validate() error {
	all := slices.Clone(l.Drives)
	all = append(all, Drive{Request: request.Request{Facts: l.Shared}})
	for _, step := range l.Past {
		for i := range step.Drives {
			if i < 0 || i >= step.Count {
				return errors.New("an earlier drive has no place in its list")
			}
		}
		if step.Count < 1 || step.Count > split.MaxDrives {
			return errors.New("an earlier list has no drives, or too many")
		}
		all = append(slices.AppendSeq(all, maps.Values(step.Drives)), Drive{Request: request.Request{Facts: step.Shared}})
	}
	if len(l.Drives) == 0 {
		return errors.New("a list has no drives")
	}
	unknown := func(id inputs.ID) bool { return inputs.Named(id) == nil }
	for _, drive := range all {
		if err := drive.Request.Validate(); err != nil {
			return err
		}
		if drive.Row != nil && (drive.Table < 0 || drive.Table >= len(l.Tables)) || slices.ContainsFunc(slices.Concat(drive.Borrowed, drive.Unitless), unknown) ||
			slices.ContainsFunc(drive.Faults, func(f Fault) bool { return f.Problem != "" && unknown(f.Input) }) {
			return errors.New("a drive's table or input is unknown")
		}
	}
	return nil
}

// KeptPlaces reports whether no drive has been added or removed of late, so that an earlier button's place still means its drive.
func (l *List) KeptPlaces() bool {
	return len(l.Past) > 0 && !slices.ContainsFunc(l.Past, func(step change) bool { return step.Count != len(l.Drives) })
}
