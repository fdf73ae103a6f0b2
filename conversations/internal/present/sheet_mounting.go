package present

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/present/sheet"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

// hubName says whose shaft a hub is on.
func (v Voice) hubName(o *request.Outcome, hub sizing.Hub) string {
	if hub.Side == sizing.MotorSide && o.Request.Facts.AfterGearbox() || hub.Side == sizing.LoadSide && o.Values.Gearbox.Place == inputs.BeforeGearbox {
		return v.say("part.gearbox_hub")
	}
	return v.say("part." + string(hub.Side) + "_hub")
}

// sheetMounting has the steps of the part's card, with the figures that they call for.
func (v Voice) sheetMounting(o *request.Outcome) sheet.Mounting {
	m := sheet.Mounting{Title: v.say("title.mounting")}
	var kind string
	var errata []catalog.Erratum
	if o.Ring != nil {
		kind, errata = v.ringSettings(&m, o.Ring.Choice), o.Ring.Choice.Ring.Errata()
	} else {
		kind = v.couplingSettings(&m, o)
		for _, part := range o.Coupling.Coupling.Parts() {
			errata = append(errata, part.Errata()...)
		}
	}
	for _, erratum := range errata {
		if erratum.Field == "tightening" {
			m.Cautions = appendNew(m.Cautions, v.erratum(erratum))
		}
	}
	for step := range strings.SplitSeq(v.say("mounting."+kind), "\n") {
		m.Steps = append(m.Steps, strings.TrimLeft(step, "0123456789. "))
	}
	// The last step is about a middle piece.
	if c := o.ShownCoupling(); c != nil && c.Family == catalog.GTRSingle {
		m.Steps = m.Steps[:len(m.Steps)-1]
	}
	return m
}

// ringSettings and couplingSettings add the figures, and return which steps apply.
func (v Voice) ringSettings(m *sheet.Mounting, choice *sizing.RingChoice) (kind string) {
	ring := choice.Ring
	m.Settings = [][2]string{{v.say("paper.tightening"), capitalised(v.screws(choice.Screws))}}
	if ring.Series.Kind == catalog.PlainRing && !ring.Series.SelfCentring {
		m.Cautions = append(m.Cautions, v.say("paper.centre_hub"))
	}
	if ring.Nut != "" {
		return "nut"
	}
	return string(ring.Series.Kind)
}

func (v Voice) couplingSettings(m *sheet.Mounting, o *request.Outcome) (kind string) {
	c := o.Coupling.Coupling
	set := func(name, value string) { m.Settings = append(m.Settings, [2]string{name, capitalised(value)}) }
	for _, hub := range c.Hubs {
		set(v.hubName(o, hub), v.screws(hub.Screws))
		if c.Family != catalog.TrascoES || hub.BoreMM > 0 {
			continue
		}
		// Until the bore is known, so is not the screw.
		if row := catalog.Trasco(c.Size).Hub(hub.Type, hub.Part.Size); row.ScrewsAt(hub.MaxBoreMM) != row.ScrewsAt(hub.MinBoreMM) {
			m.Cautions = appendNew(m.Cautions, v.say("paper.large_bore", v.diameter(row.LargeBoreAboveMM), v.screws(row.ScrewsAt(hub.MaxBoreMM))))
		}
	}
	switch {
	case c.Family.IsGAS():
		m.Notes = append(m.Notes, v.say("paper.gas_figures"))
		return "gas"
	case c.Family.IsGTR():
		set(v.say("paper.pack_screws"), v.amount(catalog.GTR(c.Size).Rating(c.Family).PackTighteningNm, "Nm"))
		m.Notes = append(m.Notes, v.say("paper.gtr_screws"))
		return "gtr"
	case c.Spacer == catalog.SpacerLR1:
		lr1 := catalog.Trasco(c.Size).LR1
		set(v.say("paper.inner_hubs"), v.screws(catalog.Screws{Thread: lr1.Screw, TighteningNm: lr1.TighteningNm}))
	}
	row := catalog.Trasco(c.Size).Hub(c.Hubs[0].Type, c.Hubs[0].Part.Size)
	set(v.say("paper.clearance"), v.say("paper.clearance_gap", v.amount(row.ClearanceMM, "mm"), v.amount(row.GapMM, "mm")))
	if c.Spacer != "" {
		m.Notes = append(m.Notes, v.say("paper.both_ends"))
	}
	if slices.ContainsFunc(c.Hubs, func(hub sizing.Hub) bool { return hub.Type == catalog.HubA || hub.Type == catalog.HubAP }) {
		return "ring_hub"
	}
	return "clamp_hub"
}
