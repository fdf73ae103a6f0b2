package present

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/support"
)

func (c *card) ring(part catalog.Part) {
	v, rings := c.voice, part.Rings()
	ring, series := rings[0], rings[0].Series
	c.Source, c.Title = catalog.RingEdition, v.say("ring_kind."+string(series.Kind))
	if series.Kind == catalog.PlainRing && !series.SelfCentring {
		c.Title = v.say("ring_kind.not_centring")
	}
	if c.mounting(string(series.Kind)); ring.Nut != "" {
		c.mounting("nut")
	}
	if series.PositioningShare > 0 {
		c.line("positioning", v.say("card.positioning_share", v.number(100*series.PositioningShare)))
	}
	if ring.Part() != rings[len(rings)-1].Part() {
		var sizes []string
		for _, ring := range rings {
			sizes = append(sizes, strings.TrimPrefix(ring.Part().String(), series.Name+" "))
		}
		last := rings[len(rings)-1]
		c.line("sizes", strings.Join(slices.Compact(sizes), ", "))
		c.line("torque", v.span(ring.TorqueNm, last.TorqueNm, "Nm"))
		return
	}
	c.Code = ring.Part().String()
	for _, row := range rings {
		holds := v.say("card.on_bore", c.noted("torque", row.TorqueNm, "Nm"), v.diameter(row.ShaftMM))
		if series.Kind == catalog.OpenScrewsRing {
			c.line("torque", holds+" "+v.say("card.per_screw_force", v.amount(catalog.RatedScrewForceKN, "kN")))
		} else {
			c.line("torque", v.say("card.or_axial", holds, c.noted("axial_force", support.AxialKN(row), "kN")))
		}
	}
	c.ringScrews(ring)
	c.figure("hub_pressure", ring.HubPressureMPa, "N/mm²")
	c.figure("shaft_pressure", rings[len(rings)-1].ShaftPressureMPa, "N/mm²")
	var dimensions []string
	for i, value := range []float64{ring.InnerMM, ring.OuterMM, ring.D1, ring.D2, ring.A, ring.B, ring.C, ring.E, ring.F, ring.N1, ring.N2, ring.N3, ring.N4} {
		if value > 0 {
			dimensions = append(dimensions, strings.Fields("d D D1 D2 a b c e f N1 N2 N3 N4")[i]+" "+v.number(value))
		}
	}
	c.line("dimensions_mm", strings.Join(dimensions, " · "))
	c.errata(part.Errata())
	if part != ring.Part() {
		c.errata(ring.Part().Errata())
	}
}

func (c *card) ringScrews(ring *catalog.Ring) {
	v := c.voice
	if ring.Series.ScrewChoices() == nil {
		c.screws("screws", ring.Screws())
		return
	}
	var choices []string
	for _, screw := range ring.Series.ScrewChoices() {
		if screw.Thread == ring.Screw || ring.Screw == "" && screw.Class == "10.9" {
			choices = append(choices, v.say("card.screw_force", v.screws(catalog.Screws{Thread: screw.Thread, Class: screw.Class, TighteningNm: screw.TighteningNm}), v.amount(screw.ForceKN, "kN")))
		}
	}
	c.line("screw_choices", strings.Join(choices, " · "))
}
