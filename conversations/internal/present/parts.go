package present

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
	"couplingbot/sizing"
)

// coupling names a coupling in one line: size, spider and clamping.
func (v Voice) coupling(c *sizing.Coupling) string {
	name := string(c.Family) + " " + c.Size
	if c.Spacer != "" {
		name += " " + string(c.Spacer)
	}
	words := []string{name}
	if c.Family.IsGTR() {
		words = append(words, v.say("part.disc"))
	} else {
		words = append(words, v.say("part.spider", v.hardness(c.Hardness)))
	}
	switch {
	case len(c.Hubs) == 0:
	case c.Hubs[0].Type == c.Hubs[1].Type && c.Hubs[0].Keyway == c.Hubs[1].Keyway:
		words = append(words, v.say("part.hubs", v.hubKind(c.Hubs[0])))
	default:
		words = append(words, v.say("part.two_hubs", v.hubKind(c.Hubs[0]), v.hubKind(c.Hubs[1])))
	}
	return strings.Join(words, ", ")
}

func (v Voice) hubKind(hub sizing.Hub) string {
	key := "hub." + string(hub.Type)
	if hub.Keyway && hub.Type != catalog.GTRKeyway {
		key += "_keyed"
	}
	return v.say(key)
}

// partLines say what holds each shaft, and how to tighten it.
func (v Voice) partLines(o *request.Outcome) []string {
	if o.Ring != nil {
		return v.ringDetails(o.Ring.Choice)
	}
	c := o.Coupling.Coupling
	var lines []string
	for _, hub := range c.Hubs {
		lines = append(lines, v.hubLine(hub))
	}
	if len(lines) == 2 && lines[0] == lines[1] {
		lines = []string{v.pair(v.say("part.both_hubs"), lines[0])}
	} else {
		for i, hub := range c.Hubs {
			whose := string(hub.Side)
			if hub.Side == sizing.MotorSide && o.Request.Facts.AfterGearbox() || hub.Side == sizing.LoadSide && o.Values.Gearbox.Place == inputs.BeforeGearbox {
				whose = "gearbox"
			}
			lines[i] = v.pair(v.say("part."+whose+"_hub"), lines[i])
		}
	}
	switch {
	case c.Spacer == catalog.SpacerLR1:
		lr1 := catalog.Trasco(c.Size).LR1
		lines = append(lines, v.say("part.inner_hubs", v.screws(catalog.Screws{Thread: lr1.Screw, TighteningNm: lr1.TighteningNm})))
	case c.Family.IsGTR():
		lines = append(lines, v.say("part.pack_screws", v.amount(catalog.GTR(c.Size).Rating(c.Family).PackTighteningNm, "Nm")))
	case c.Family.IsGAS():
		lines = append(lines, v.say("gas.code"))
	}
	if c.Spacer != "" || c.Family.IsGTR() {
		lines = append(lines, capitalised(strings.Join(v.properties(c, false), " · ")))
	}
	return lines
}

func (v Voice) hubLine(hub sizing.Hub) string {
	bores := v.bores(cmp.Or(hub.BoreMM, hub.MinBoreMM), cmp.Or(hub.BoreMM, hub.MaxBoreMM))
	switch {
	case hub.Keyway:
		return v.say("part.keyed", bores, v.screws(hub.Screws))
	case hub.TorqueNm == 0:
		return v.say("part.grip_unknown", bores, v.screws(hub.Screws))
	case hub.BoreMM == 0 && hub.MinBoreMM < hub.MaxBoreMM:
		return v.say("part.holds_range", bores, v.amount(hub.TorqueNm, "Nm"), v.screws(hub.Screws))
	}
	return v.say("part.holds", v.amount(hub.TorqueNm, "Nm"), bores, v.screws(hub.Screws))
}

// properties lists the figures that are worked out for a coupling; all adds those that matter less.
func (v Voice) properties(c *sizing.Coupling, all bool) []string {
	var items []string
	item := func(shown bool, key string, value float64, unit string) {
		if shown && value > 0 {
			items = append(items, v.say("property."+key, v.amount(value, unit)))
		}
	}
	item(true, "length", c.LengthMM, "mm")
	item(all, "diameter", c.OuterMM, "mm")
	item(all && c.EnvelopeMM > c.OuterMM, "envelope", c.EnvelopeMM, "mm")
	item(all, "inertia", c.InertiaKgm2, "kg·m²")
	item(true, "weight", c.WeightKg, "kg")
	item(true, "radial", c.Flex.RadialMM, "mm")
	item(true, "stiffness", c.StiffnessNmRad, "Nm/rad")
	if c.TwistDeg > 0 {
		items = append(items, v.say("property.twist", v.roughly(c.TwistDeg, "°")))
	}
	item(all && c.ShaftsRigid, "resonance", c.ResonanceRPM, "rpm")
	item(all && !c.ShaftsRigid, "resonance_with_screw", c.ResonanceRPM, "rpm")
	item(all, "rim", c.RimSpeedMS, "m/s")
	if c.StiffnessNmRad == 0 && !c.Family.IsGAS() {
		items = append(items, v.say("property.no_stiffness"))
	}
	return items
}

func (v Voice) flex(flex sizing.Flex) string {
	return v.say("property.flex", v.amount(flex.AxialMM, "mm"), v.amount(flex.RadialMM, "mm"), v.amount(flex.AngularDeg, "°"))
}

func (v Voice) ringHeadline(choice *sizing.RingChoice) string {
	switch choice.Ring.Series.Kind {
	case catalog.RigidSleeve:
		return v.say("ring.sleeve", request.RingCode(choice), v.diameter(choice.ShaftMM))
	case catalog.ShrinkDisc:
		return v.say("ring.shrink_disc", request.RingCode(choice), v.diameter(choice.MinHubMM))
	}
	return v.say("ring.headline", request.RingCode(choice), v.diameter(choice.MinHubMM))
}

func (v Voice) ringDetails(choice *sizing.RingChoice) []string {
	lines := []string{v.say("ring.holds", v.amount(choice.TorqueNm, "Nm"), v.diameter(choice.Ring.ShaftMM), v.amount(choice.RequiredNm, "Nm"))}
	if choice.ShaftPressureMPa > 0 {
		lines = append(lines, v.say("ring.shaft_pressure", v.amount(choice.ShaftPressureMPa, "N/mm²")))
	}
	if choice.ScrewKN > 0 {
		return append(lines, v.say("ring.screw_force", v.amount(choice.RequiredScrewKN, "kN"), v.screws(choice.Screws), v.amount(choice.ScrewKN, "kN")))
	}
	return append(lines, capitalised(v.screws(choice.Screws)))
}

// ringSummary is a ring on one line.
func (v Voice) ringSummary(choice *sizing.RingChoice) string {
	words := []string{request.RingCode(choice), v.amount(choice.TorqueNm, "Nm")}
	if choice.MinHubMM > 0 {
		words = append(words, v.say("ring.min_hub", v.diameter(choice.MinHubMM)))
	}
	return strings.Join(append(words, v.screws(choice.Screws)), ", ")
}

// distinctRings returns the rings beside a coupling, once each.
func distinctRings(result *sizing.Result) []*sizing.RingChoice {
	var choices []*sizing.RingChoice
	for i := range result.Rings {
		if choice := &result.Rings[i]; choice.Ring != nil && (i == 0 || choice.Ring != result.Rings[0].Ring) {
			choices = append(choices, choice)
		}
	}
	return choices
}

// ringLines gives the separate locking ring for each of a coupling's shafts.
func (v Voice) ringLines(result *sizing.Result) []string {
	var lines []string
	for i := range result.Rings {
		choice := &result.Rings[i]
		var text string
		switch {
		case choice.Ring != nil:
			text = v.ringSummary(choice)
		case choice.ShaftListed || choice.ShaftMM == 0:
			text = v.say("ring.none_holds")
		default:
			text = v.say("ring.no_bore")
		}
		if choice.FitsGTRHub != nil {
			text += v.say("ring.fits_gtr_" + strconv.FormatBool(*choice.FitsGTRHub))
		}
		shaft := v.diameter(choice.ShaftMM)
		if known := []float64{result.Duty.MotorShaftMM, result.Duty.LoadShaftMM}; !slices.Contains(known, choice.ShaftMM) {
			shaft = v.say("ring.if_shaft", shaft)
		} else if choice.ShaftMM == 0 {
			shaft = v.say("ring.any_shaft")
		}
		lines = append(lines, v.pair(shaft, text))
	}
	return slices.Compact(lines)
}

func (v Voice) motor(motor *catalog.Motor) string {
	return v.say("gas.motor", motor.Frame, v.amount(motor.PowerKW, "kW"), v.amount(motor.RPM, "rpm"), v.amount(motor.TorqueNm, "Nm"), v.diameter(motor.ShaftMM()))
}

func (v Voice) gasSizes(motor *catalog.Motor) string {
	var sizes []string
	for _, hardness := range catalog.Hardnesses() {
		if size := motor.GASSize(hardness); size != "" {
			sizes = append(sizes, catalog.Part{Kind: catalog.CouplingPart, Family: catalog.GAS, Size: size, Hardness: hardness}.String())
		}
	}
	if len(sizes) == 0 {
		return v.say("gas.no_size")
	}
	return v.either(sizes)
}

// gasLines says what the motor table offers, or else what to look for in the ratings that we lack.
func (v Voice) gasLines(result *sizing.Result) []string {
	advice := result.GAS
	if advice == nil {
		return nil
	}
	var lines []string
	if advice.Motor != nil {
		lines = append(lines, v.say("gas.row", v.motor(advice.Motor), v.gasSizes(advice.Motor)))
	}
	if advice.Covered {
		return lines
	}
	lines = append(lines, v.say("gas.not_covered"))
	var needs []string
	for _, check := range advice.Requirements.With(sizing.NotChecked) {
		needs = append(needs, v.checkName(check)+" "+v.amount(check.Required, check.Unit))
	}
	if len(needs) > 0 {
		lines = append(lines, v.say("gas.requires", strings.Join(needs, ", ")))
	}
	return lines
}
