package intent

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// named is one mention of a machine.
type named struct {
	*catalog.Machine
	item int
	// hasShaft is true where the mention gives it a shaft, which shows that it is the one at the coupling.
	hasShaft bool
	// isSite is true where every mention of it may be of the works that the drive is in.
	isSite bool
}

// roughness orders the classes.
var roughness = []catalog.LoadClass{catalog.SmoothLoad, catalog.UnevenLoad, catalog.RoughLoad, catalog.MotionLoad}

// readMachine finds what is driven. Machines of different classes that nothing tells apart are an open point.
func (r *reader) readMachine() {
	mentions := r.machinesNamed()
	// A fan has a spindle too.
	mentions = preferring(mentions, func(m named) bool { return m.Class != catalog.MotionLoad })
	// "A gear pump … the pump shaft" is one machine.
	for i, vague := range mentions {
		for j, precise := range mentions {
			if precise.Refines(vague.Machine) {
				mentions[j].hasShaft, mentions[i].hasShaft = precise.hasShaft || vague.hasShaft, false
			}
		}
	}
	all := slices.Clone(mentions)
	mentions = slices.DeleteFunc(mentions, func(m named) bool {
		return slices.ContainsFunc(all, func(other named) bool { return other.Refines(m.Machine) })
	})
	mentions = preferring(mentions, func(m named) bool { return m.hasShaft })
	mentions = preferring(mentions, func(m named) bool { return !m.isSite })

	slices.SortStableFunc(mentions, func(a, b named) int { return cmp.Compare(b.rank(), a.rank()) })
	mentions = slices.CompactFunc(mentions, func(a, b named) bool { return a.rank() == b.rank() })
	// A later "pump shaft 32" does not make a plain pump of the gear pump.
	if known := catalog.MachineNamed(r.context.Known[inputs.Machine].Choice); known != nil && !r.Amends {
		mentions = slices.DeleteFunc(mentions, func(m named) bool { return known.Refines(m.Machine) || m.Class == catalog.MotionLoad && m.hasShaft })
	}
	var items []int
	var options []string
	for _, m := range mentions {
		items, options = append(items, m.item), append(options, m.ID)
	}
	r.chooseAmong(inputs.Machine, items, options)
}

func (m named) rank() int {
	if m.Piston {
		return len(roughness)
	}
	return slices.Index(roughness, m.Class)
}

// preferring keeps the mentions that pass a test, if any does.
func preferring(mentions []named, test func(named) bool) []named {
	if !slices.ContainsFunc(mentions, test) {
		return mentions
	}
	return slices.DeleteFunc(mentions, func(m named) bool { return !test(m) })
}

// machinesNamed returns each machine once.
func (r *reader) machinesNamed() (mentions []named) {
	for i, it := range r.Items {
		machine := catalog.MachineNamed(it.Option(inputs.Machine))
		if machine == nil || !r.namesMachine(i) {
			continue
		}
		const shaft = inputs.OfShaft | inputs.OfEnd
		hasShaft := (it.Concepts | r.At(i+1).Concepts | r.At(r.Skip(i-1, -1, vocabulary.Filler)).Concepts).HasAny(shaft) || r.IsProse() && r.standsWithShaft(i)
		if at := slices.IndexFunc(mentions, func(m named) bool { return m.Machine == machine }); at >= 0 {
			mentions[at].hasShaft, mentions[at].isSite = mentions[at].hasShaft || hasShaft, mentions[at].isSite && r.isSite(i)
		} else {
			mentions = append(mentions, named{machine, i, hasShaft, r.isSite(i)})
		}
	}
	return mentions
}

// namesMachine is false for "we saw", "the pump room", "Hartley Mill", the crusher of "crusher fan", and the spindle of "dynamo spindle 10 mm".
func (r *reader) namesMachine(i int) bool {
	it, before, after, s := r.Items[i], r.At(i-1), r.At(i+1), r.scopes[i]
	isName := r.IsProse() && r.isCapital(i) && r.isCapital(i-1) && before.Kind == scan.UnknownItem && !r.Dialect.DecimalComma
	leadsAnother := after.Option(inputs.Machine) != "" && !r.Dialect.DecimalComma && strings.TrimSpace(r.Text[it.End:after.Start]) == "" &&
		!catalog.MachineNamed(it.Option(inputs.Machine)).Refines(catalog.MachineNamed(after.Option(inputs.Machine))) && !after.Concepts.Has(inputs.OfEnd)
	isVerb := before.Is(vocabulary.Pronoun) && !before.Is(vocabulary.Filler) || r.IsProse() && after.Is(vocabulary.Indefinite|vocabulary.Definite) && strings.TrimSpace(r.Text[it.End:after.Start]) == ""
	isPlace := it.Concepts.Has(inputs.OfAmbient) || r.IsProse() && after.Concepts == inputs.OfAmbient && strings.TrimSpace(r.Text[it.End:after.Start]) == ""
	isShaft := r.IsProse() && it.Concepts.Has(inputs.OfEnd) && before.Concepts.HasAny(inputs.Sides) && r.standsWithShaft(i)
	return !isShaft && !s.Header && !r.isNegated(i) && !s.Has(vocabulary.Elsewhere) && !isName && !leadsAnother && !isVerb && !isPlace
}

// isSite finds "in the mill", "at a paper mill" and "Cold Mill Engineering".
func (r *reader) isSite(i int) bool {
	article := i - 1
	if !r.At(article).Is(vocabulary.Definite | vocabulary.Indefinite) {
		article--
	}
	within := r.At(article).Is(vocabulary.Definite|vocabulary.Indefinite) && r.At(article-1).Is(vocabulary.In|vocabulary.At)
	return r.IsProse() && !r.Dialect.DecimalComma && (within || r.isCapital(i) && r.isCapital(i-1) && r.isCapital(i+1))
}

func (r *reader) isCapital(i int) bool {
	first, _ := utf8.DecodeRuneInString(r.Typed(i))
	return unicode.IsUpper(first) && r.Typed(i) != strings.ToUpper(r.Typed(i))
}

// chooseAmong takes the one option that some items name, or else raises a point with each, the likeliest first.
func (r *reader) chooseAmong(id inputs.ID, items []int, options []string) {
	var words []string
	for _, i := range slices.Compact(items) {
		words = append(words, r.Quote(r.Items[i].Start, r.Items[i].End))
	}
	point := inputs.Point{Text: strings.Join(words, " / ")}
	for _, option := range options {
		point.Readings = append(point.Readings, inputs.Facts{id: {Choice: option}})
	}
	if len(options) == 1 {
		r.Facts[id] = inputs.Value{Choice: options[0]}.From(words[0], inputs.Stated)
	} else if len(options) > 1 {
		r.Points = append(r.Points, point)
	}
}

// standsWithShaft reports whether the figure nearest to a machine's name, in its clause, could be its shaft's size: "the pump's is 30 mm".
func (r *reader) standsWithShaft(i int) bool {
	const reach, thinnestMM, thickestMM = 5, 5, 150
	for _, step := range []int{1, -1} {
		at := i + step
		for at != i+step*reach && r.At(at).IsWord() && !r.At(at).Concepts.HasAny(inputs.Sides) && !r.At(at).Is(vocabulary.And) {
			at += step
		}
		q := r.At(at).Quantity
		if q == nil || q.Unit == nil && q.First.Denominator == 0 && !r.sentenceHas(at, inputs.OfShaft) {
			continue
		}
		if q.Unit == nil || q.Dimension() == units.Length && q.Unit.ToBase(q.First.Value) >= thinnestMM && q.Unit.ToBase(q.First.Value) <= thickestMM {
			return true
		}
	}
	return false
}
