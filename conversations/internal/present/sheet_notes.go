package present

import "couplingbot/conversations/internal/request"

// WithReference echoes the customer's reference, or says that it was taken back. A reply with no headline gets it as that.
func (v Voice) WithReference(reply Reply, reference string) Reply {
	echo := v.say("paper.reference_removed")
	if reference != "" {
		echo = v.pair(v.say("paper.reference"), v.quote(reference))
	}
	switch {
	case reply.Status == request.SheetWanted:
		reply.Headline += " · " + echo
	case reply.Headline != "":
		reply.prepend(Prose, echo)
	case reference == "":
		reply.Headline = echo
	default:
		reply.Headline = v.say("paper.reference_noted", v.quote(reference))
	}
	return reply
}

// PriceNote is what became of a wish for prices on a sheet.
type PriceNote string

// The notes.
const (
	PricesShown    PriceNote = "with_prices"
	PricesWithheld PriceNote = "prices_withheld"
	NoPriceList    PriceNote = "no_price_list"
)

// WithPriceNote adds a note to the comment that goes with a sheet.
func (v Voice) WithPriceNote(reply Reply, note PriceNote) Reply {
	reply.Headline += " · " + v.say("paper."+string(note))
	return reply
}
