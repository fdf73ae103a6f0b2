package present

import (
	"slices"
	"strings"

	"couplingbot/catalog"
	"couplingbot/sizing"
)

// trascoRange lists the sizes in which a hub, a spider or a spacer is made.
func (c *card) trascoRange(part catalog.Part) {
	v := c.voice
	c.Title = v.say("card.trasco_title")
	for _, size := range catalog.TrascoSizes() {
		if part.Size = size.Name; !part.Exists() {
			continue
		}
		first, last := size.Spiders[0], size.Spiders[len(size.Spiders)-1]
		hub := size.Hub(catalog.HubF, size.Name)
		if part.Kind == catalog.HubPart {
			hub = size.Hub(part.Hub, size.Name)
		}
		cells := []string{size.Name, v.span(first.NominalNm, last.NominalNm, "Nm"), v.bores(hub.MinBoreMM, hub.MaxBoreMM)}
		c.rating(v.say("card.trasco_size", cells...), []string{"size", "torque_by_spider", "bores"}, cells...)
	}
}

func (v Voice) bores(minMM, maxMM float64) string {
	if minMM == maxMM {
		return v.diameter(minMM)
	}
	return v.say("word.span", v.diameter(minMM), v.diameter(maxMM))
}

func (c *card) hub(part catalog.Part) {
	v, size := c.voice, catalog.Trasco(part.Size)
	hub := size.Hub(part.Hub, part.Size)
	keyed := part.Keyway || hub.Type == catalog.HubF && hub.TakesKeyway()
	c.Title = v.say("card.hub_title", v.hubKind(sizing.Hub{Type: hub.Type, Keyway: keyed}))
	switch {
	case part.BoreMM > 0 && (part.BoreMM < hub.MinBoreMM || part.BoreMM > hub.MaxBoreMM):
		c.warn("card.bore_outside", v.diameter(part.BoreMM))
	case keyed:
		c.warn("warning.key_pressure")
	case len(hub.Grip) == 0:
		c.warn("card.no_grip")
	default:
		c.grip(hub.Grip, part.BoreMM)
	}
	if c.screws("screws", hub.ScrewsAt(part.BoreMM)); part.BoreMM == 0 && hub.LargeBoreScrew != "" {
		c.Lines = append(c.Lines, v.pair(v.say("card.screws_above", v.diameter(hub.LargeBoreAboveMM)), v.screws(hub.ScrewsAt(hub.MaxBoreMM+1))))
	}
	c.figure("speed", hub.MaxRPM, "rpm")
	c.line("bores", v.bores(hub.MinBoreMM, hub.MaxBoreMM))
	c.line("dimensions", v.say("card.hub_dimensions", v.diameter(hub.OuterMM), v.amount(hub.HubLengthMM, "mm"), v.amount(hub.LengthMM, "mm"), v.amount(hub.GapMM, "mm"), v.amount(hub.ClearanceMM, "mm")))
	if c.figure("weight", hub.WeightKg, "kg"); hub.Type != catalog.HubMC {
		c.figure("inertia", hub.InertiaKgm2, "kg·m²")
	}
	for _, spider := range size.Spiders {
		if spindle := catalog.SpindleRating(hub.Name(), spider.Hardness); hub.Type == catalog.HubAP && spindle != nil {
			spider.NominalNm, spider.MaxNm = spindle.NominalNm, spindle.MaxNm
		} else if hub.Type == catalog.HubAP && (spider.Hardness == catalog.Blue || spider.Hardness == catalog.Yellow) {
			continue
		}
		c.spiderLine(spider)
	}
	if hub.Type == catalog.HubA || hub.Type == catalog.HubM || hub.Type == catalog.HubF {
		c.Lines = append(c.Lines, v.say("card.atex"))
	}
	if hub.Type == catalog.HubA || hub.Type == catalog.HubAP {
		c.mounting("ring_hub")
	} else {
		c.mounting("clamp_hub")
	}
}

func (c *card) spiderLine(spider catalog.Spider) {
	v := c.voice
	name, most := v.hardness(spider.Hardness), v.amount(spider.MaxNm, "Nm")
	line := v.say("card.with_spider", name, v.amount(spider.NominalNm, "Nm"), most, v.flex(sizing.Flex{AxialMM: spider.AxialMM, RadialMM: spider.RadialMM, AngularDeg: spider.AngularDeg}))
	c.rating(line, []string{"spider", "torques", "misalignment"}, name, v.number(spider.NominalNm)+" / "+most,
		v.amount(spider.AxialMM, "mm")+" · "+v.amount(spider.RadialMM, "mm")+" · "+v.amount(spider.AngularDeg, "°"))
	c.errata(catalog.Part{Kind: catalog.SpiderPart, Size: spider.Size, Hardness: spider.Hardness}.Errata())
}

// spiders is the card of one spider, or of a whole size.
func (c *card) spiders(part catalog.Part) {
	v, size := c.voice, catalog.Trasco(part.Size)
	c.Title = v.say("card.trasco_title")
	c.mounting("spider")
	if spider := size.Spider(part.Hardness); spider == nil {
		for _, spider := range size.Spiders {
			c.spiderLine(spider)
		}
	} else {
		if part.Kind == catalog.SpiderPart {
			c.Title = v.say("card.spider_title", v.hardness(spider.Hardness))
		}
		c.line("ratings", v.say("card.spider_ratings", c.noted("nominal", spider.NominalNm, "Nm"), c.noted("max", spider.MaxNm, "Nm")))
		if low, high, printed := spider.Hardness.TemperatureRange(); printed {
			c.noted("min_temperature", low, "°C")
			c.line("temperature", v.say("word.span", v.number(low), "+"+c.noted("max_temperature", high, "°C")))
		} else {
			c.line("temperature", v.say("card.not_printed"))
		}
		c.line("misalignment", v.say("property.flex", c.noted("axial", spider.AxialMM, "mm"), c.noted("radial", spider.RadialMM, "mm"), c.noted("angular", spider.AngularDeg, "°")))
		c.figure("stiffness", spider.StaticStiffnessNmRad, "Nm/rad")
		c.figure("dynamic_stiffness", spider.DynamicStiffnessNmRad, "Nm/rad")
		c.figure("radial_stiffness", spider.RadialStiffnessNmm, "N/mm")
		c.errata(catalog.Part{Kind: catalog.SpiderPart, Size: spider.Size, Hardness: spider.Hardness}.Errata())
	}
	if part.Kind == catalog.SpiderPart {
		return
	}
	for _, hub := range size.Hubs {
		code := catalog.Part{Kind: catalog.HubPart, Hub: hub.Type, Size: hub.Name()}
		c.pair(code.String(), strings.Join([]string{v.bores(hub.MinBoreMM, hub.MaxBoreMM), v.amount(hub.MaxRPM, "rpm"), v.screws(hub.ScrewsAt(0))}, ", "))
		c.errata(slices.DeleteFunc(code.Errata(), func(e catalog.Erratum) bool { return e.Field != "tightening" }))
	}
}

func (c *card) spacer(part catalog.Part) {
	v, size := c.voice, catalog.Trasco(part.Size)
	c.Title = v.say("card.spacer_" + string(part.Spacer))
	switch part.Spacer {
	case catalog.SpacerGESS:
		c.line("bores", v.bores(size.GESS.MinBoreMM, size.GESS.MaxBoreMM))
		c.figure("hub_distance", size.GESS.HubDistanceMM, "mm")
		c.figure("weight", size.GESS.WeightKg, "kg")
		c.figure("inertia", size.GESS.InertiaKgm2, "kg·m²")
	case catalog.SpacerLR1:
		lr1 := size.LR1
		c.line("bores", v.bores(lr1.MinBoreMM, lr1.MaxBoreMM))
		c.figure("inner_grip", lr1.InnerGripNm, "Nm")
		c.screws("inner_screws", catalog.Screws{Thread: lr1.Screw, TighteningNm: lr1.TighteningNm})
		c.figure("min_distance", lr1.MinDistanceMM, "mm")
		c.line("tube", v.diameter(lr1.TubeOuterMM)+" × "+v.amount(lr1.TubeWallMM, "mm"))
		c.warn("warning.bending_unknown")
	default:
		lr3 := size.LR3
		c.grip(lr3.Grip)
		c.screws("screws", size.Hub(catalog.Hub2M, size.Name).ScrewsAt(0))
		c.figure("min_distance", lr3.MinDistanceMM, "mm")
		c.figure("max_distance", catalog.LR3MaxDistanceMM, "mm")
		c.line("tube", v.diameter(lr3.TubeOuterMM))
		c.figure("tube_stiffness", lr3.TubeStiffnessNm2Rad, "Nm/rad")
		c.warn("warning.bending_unknown")
	}
	c.Lines = append(c.Lines, v.say("card.spacer_flex"))
	for _, spider := range size.Spiders {
		c.spiderLine(spider)
	}
	c.mounting("spider")
}
