package intent

import (
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// pins are the choices that narrow what may be ordered. In a story they more often describe the part that failed.
var pins = []inputs.ID{inputs.Hardness, inputs.HubType, inputs.Family, inputs.Spacer, inputs.RingSeries}

// switches are the demands that "not" takes back.
var switches = []inputs.ID{inputs.Stainless, inputs.API610, inputs.Vertical, inputs.Starting}

// readChoices takes the options that a word names. Of two for one input, the first in its list wins; of two pins, the newer.
func (r *reader) readChoices(i int, taken map[inputs.ID]int) {
	for _, c := range r.Items[i].Choices {
		id := c.Input.ID
		if id == inputs.GearPlace || id == inputs.Machine || id == inputs.Driver {
			continue
		}
		if (r.isNegated(i) || r.isAnsweredNo(i)) && r.context.Known[id].Equal(c.Value()) && !r.IsProse() && slices.Contains(switches, id) {
			r.Cleared = append(r.Cleared, id)
		}
		if !r.means(i, id) {
			if strings.ContainsAny(r.Typed(i), "0123456789") || id == inputs.Hardness && r.scopes[i].OnPart {
				r.Unused[i] = true
			}
			continue
		}
		value := c.Value().From(r.Typed(i), inputs.Stated)
		rank, rival := taken[id]
		switch {
		case slices.Contains(pins, id) && rival && r.IsProse() && (r.isNegated(i) || r.scopes[i].Has(vocabulary.Change) && !r.scopes[i].Has(vocabulary.Wish)):
			r.Unused[i] = true // "I tried red"
		case rival && rank == c.Rank:
		case rival && id == inputs.Poles:
			delete(r.Facts, id) // two motors, or two speeds: the speed is then asked for
			r.Unused[i] = true
		case slices.Contains(pins, id) && (r.inStory(i) || rival && rank != c.Rank):
			r.Points = append(r.Points, inputs.Point{Kind: inputs.Spare, Text: r.Typed(i), Readings: []inputs.Facts{{id: c.Value()}}})
		case !rival || c.Rank < rank:
			if r.scopes[i].Has(vocabulary.Wish) && r.IsProse() {
				r.dropMentions(id)
			}
			taken[id], r.Facts[id] = c.Rank, value
		}
	}
}

// dropMentions takes back the points about a choice that a story only mentioned, once it says which one it wants.
func (r *reader) dropMentions(id inputs.ID) {
	r.Points = slices.DeleteFunc(r.Points, func(p inputs.Point) bool { return p.Kind == inputs.Spare && p.Readings[0].Known(id) })
}

// means reports whether a word that can name an option of an input does so here.
func (r *reader) means(i int, id inputs.ID) bool {
	s := r.scopes[i]
	switch {
	case r.isNegated(i) && !r.At(i-1).Is(vocabulary.Wish), r.isAnsweredNo(i), s.Header:
		return false
	case id == inputs.HubMaterial:
		// The ring catalogue's steels have names such as "A 50", which are too easily something else.
		return (r.AboutRing || r.Seen.Has(inputs.OfHub) && !r.IsProse()) && !r.isShaftsMaterial(i)
	case id == inputs.OtherMaterial:
		// Only the hub's counts, and not that of "a stainless shaft".
		return r.AboutRing && !r.isShaftsMaterial(i) && !r.At(i+1).Is(vocabulary.Ring)
	case id == inputs.Hollow:
		return r.AboutRing
	case id == inputs.Stainless:
		return r.wantsStainless(i)
	case id == inputs.Poles:
		return !s.Has(vocabulary.Old | vocabulary.Was)
	case !slices.Contains(pins, id):
		return true
	case s.Has(vocabulary.Wish):
		return id != inputs.Hardness || r.colourOfSpider(i)
	}
	return !r.describesOldPart(i) && (id != inputs.Hardness || r.colourOfSpider(i))
}

// isAnsweredNo finds a form's "ATEX: no".
func (r *reader) isAnsweredNo(i int) bool {
	after := r.At(i + 3)
	return r.Typed(i+1) == ":" && r.At(i+2).Is(vocabulary.Not) && !after.IsWord() && after.Quantity == nil
}

// isShaftsMaterial finds "a stainless shaft" and "shaft in 42CrMo4".
func (r *reader) isShaftsMaterial(i int) bool {
	before := r.At(r.Skip(i-1, -1, vocabulary.Filler|vocabulary.In))
	return (before.Concepts|r.At(i+1).Concepts)&(inputs.OfShaft|inputs.OfHub) == inputs.OfShaft
}

// colourOfSpider tells "a red spider" and "…, 40 C, red" from "a red motor".
func (r *reader) colourOfSpider(i int) bool {
	after := r.At(i + 1)
	if after.Kind == scan.UnknownItem || after.Concepts.HasAny(inputs.Sides) {
		return after.Kind == scan.UnknownItem && r.At(i-1).Is(vocabulary.Parts) || strings.ContainsAny(r.Typed(i), "0123456789")
	}
	return r.scopes[i].OnPart || after.Is(vocabulary.Parts) || r.At(i+2).Is(vocabulary.Parts) || after.Chooses(inputs.Hardness) || !r.IsProse() || strings.ContainsAny(r.Typed(i), "0123456789")
}

// describesOldPart reports whether a word stands in the tale of a part that is there, or that failed.
func (r *reader) describesOldPart(i int) bool {
	s := r.scopes[i]
	if s.Has(vocabulary.Old | vocabulary.Existing | vocabulary.Was | vocabulary.Trouble) {
		return !r.checksPart()
	}
	return r.Said&vocabulary.Trouble != 0 && !r.checksPart() && (!r.standsApart(i) || r.IsProse() && r.At(i+1).Is(vocabulary.Parts) && r.At(i+2).Kind == scan.CommaItem) && !s.Has(vocabulary.New)
}

// inStory is true for a pin in a story that nothing calls a wish, and that may be one all the same.
func (r *reader) inStory(i int) bool {
	told := r.Said&vocabulary.Trouble != 0 || r.IsProse() && !r.standsApart(i) && r.Typed(i-1) != ":"
	wishedAfter := false
	for at := i + 1; at < min(len(r.Items), i+12) && r.Items[at].Kind != scan.StopItem && !r.Items[at].Is(vocabulary.But) && !r.scopes[at].Has(vocabulary.Trouble); at++ {
		wishedAfter = wishedAfter || r.Items[at].Is(vocabulary.Wish)
	}
	return told && !r.checksPart() && !r.scopes[i].Has(vocabulary.Wish) && !wishedAfter
}

// standsApart reports whether an item is all of its clause, but for a word such as "spider" or "please".
func (r *reader) standsApart(i int) bool {
	return !r.At(i-1).IsWord() && !r.At(r.Skip(i+1, 1, vocabulary.Parts|vocabulary.Wish)).IsWord()
}

// checksPart is true where the part that the message describes is the one to be checked. In a story, "check" may be of anything.
func (r *reader) checksPart() bool {
	return r.Check && (!r.IsProse() || r.namesPart)
}
