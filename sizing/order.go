package sizing

import (
	"slices"

	"couplingbot/catalog"
)

// stage is one round of the search: the smallest size that passes in any of
// its shapes wins, and a later stage runs only if this one finds nothing.
type stage struct {
	shapes []shape
	// keyedToo lets keyed hubs stand in where friction hubs do not hold.
	keyedToo bool
	// eased holds the hubs that cannot have a key against the peak without its stiffness factor.
	eased bool
}

var (
	plainTrasco = shape{family: catalog.TrascoES}
	gessTrasco  = shape{catalog.TrascoES, catalog.SpacerGESS}
	lr3Trasco   = shape{catalog.TrascoES, catalog.SpacerLR3}
	lr1Trasco   = shape{catalog.TrascoES, catalog.SpacerLR1}
	singleGTR   = shape{family: catalog.GTRSingle}
	doubleGTR   = shape{family: catalog.GTRDouble}
	spacerGTR   = shape{family: catalog.GTRSpacer}
)

// stages returns the order of choice.
func (c *conditions) stages() []stage {
	var stages []stage
	for _, shapes := range slices.Concat(c.trascoShapes(), c.gtrShapes()) {
		stages = append(stages, stage{shapes: shapes})
		eased := shapes[0].family == catalog.TrascoES && (c.keyless(0) || c.keyless(1))
		if eased {
			stages = append(stages, stage{shapes: shapes, eased: true})
		}
		// A general drive has its keyed hubs from the start, and a checked part must not turn into another.
		if c.Application != GeneralDrive && !c.checking {
			stages = append(stages, stage{shapes: shapes, keyedToo: true, eased: eased})
		}
	}
	return stages
}

func (c *conditions) wantsGTR() bool {
	return (c.Stainless || c.API610) && c.Wish.Family == "" || c.Wish.Rigid || c.Wish.Family.IsGTR() || c.Wish.Hub == catalog.GTRClamp || c.Wish.Hub == catalog.GTRKeyway
}

func (c *conditions) trascoShapes() [][]shape {
	switch {
	case c.wantsGTR():
		return nil
	case c.Wish.Spacer != "" || c.checking:
		return [][]shape{{{catalog.TrascoES, c.Wish.Spacer}}}
	case c.DistanceMM > 0:
		return [][]shape{{plainTrasco, gessTrasco, lr3Trasco, lr1Trasco}}
	case c.misalignmentGiven():
		return [][]shape{{plainTrasco}, {gessTrasco}}
	}
	return [][]shape{{plainTrasco}}
}

func (c *conditions) gtrShapes() [][]shape {
	wish := c.Wish
	wantsTrasco := wish.Family == catalog.TrascoES || wish.Spacer != "" || wish.Hardness != "" || wish.Hub != "" || wish.Spindle != ""
	switch {
	case wantsTrasco && !c.wantsGTR():
		return nil
	case wish.Family.IsGTR():
		return [][]shape{{{family: wish.Family}}}
	}
	// Real shafts are always a little offset, which a single disc pack cannot take.
	shapes := []shape{doubleGTR, singleGTR}
	if c.RadialMM != nil && *c.RadialMM == 0 {
		shapes = []shape{singleGTR, doubleGTR}
	}
	if c.DistanceMM > 0 {
		shapes = append(shapes, spacerGTR)
	}
	return [][]shape{shapes}
}

var (
	servoSpiders = []catalog.Hardness{catalog.Red, catalog.Green, catalog.Yellow, catalog.Blue}
	driveSpiders = []catalog.Hardness{catalog.Yellow, catalog.Red, catalog.Green, catalog.Blue}
	// Green damps least.
	dampedServoSpiders = []catalog.Hardness{catalog.Red, catalog.Yellow, catalog.Blue}
	dampedDriveSpiders = []catalog.Hardness{catalog.Yellow, catalog.Red, catalog.Blue}
)

func (c *conditions) hardnessOrder() []catalog.Hardness {
	switch {
	case c.Wish.Hardness != "":
		return []catalog.Hardness{c.Wish.Hardness}
	case c.Application == GeneralDrive && c.needsDamping:
		return dampedDriveSpiders
	case c.Application == GeneralDrive:
		return driveSpiders
	case c.needsDamping:
		return dampedServoSpiders
	}
	return servoSpiders
}

// The hubs in order of preference. Those that come on request only are last.
var (
	servoFixings = []fixing{{hubType: catalog.HubA}, {hubType: catalog.HubM}, {hubType: catalog.HubMC},
		{hubType: catalog.HubM, keyway: true}, {hubType: catalog.HubF, keyway: true}}
	driveFixings = []fixing{{hubType: catalog.HubF, keyway: true}, {hubType: catalog.HubA}, {hubType: catalog.HubM},
		{hubType: catalog.HubMC}, {hubType: catalog.HubM, keyway: true}}
	requestedFixings = []fixing{{hubType: catalog.HubAP}, {hubType: catalog.Hub2M}, {hubType: catalog.Hub2M, keyway: true}, {hubType: catalog.HubF}}
	servoGTRFixings  = []fixing{{hubType: catalog.GTRClamp}, {hubType: catalog.GTRKeyway, keyway: true}}
	driveGTRFixings  = []fixing{{hubType: catalog.GTRKeyway, keyway: true}, {hubType: catalog.GTRClamp}}
)

// fixingOrder returns the kinds of hub that one side may have.
func (c *conditions) fixingOrder(s shape, side int, keyedToo bool) []fixing {
	wish, general := c.hubWishes[side], c.Application == GeneralDrive
	var order []fixing
	switch {
	case s.family.IsGTR() && general:
		order = driveGTRFixings
	case s.family.IsGTR():
		order = servoGTRFixings
	case general:
		order = driveFixings
	default:
		order = servoFixings
	}
	if s.family.IsGTR() && wish.hubType != catalog.GTRClamp && wish.hubType != catalog.GTRKeyway {
		wish.hubType = ""
	}
	if s.spacer == catalog.SpacerLR3 && wish.hubType == "" {
		wish.hubType = catalog.Hub2M
	}
	if wish.hubType != "" {
		order = slices.Concat(order, requestedFixings)
	}
	alwaysKeyed := wish.alwaysKeyed()
	keyedToo = alwaysKeyed || (keyedToo || general && (!c.checking || wish.hubType == "")) && !c.lacksKey(side) && !c.tooThinForKey(side)
	return slices.DeleteFunc(slices.Clone(order), func(f fixing) bool {
		switch {
		case wish.hubType != "" && f.hubType != wish.hubType, !s.takes(f.hubType):
			return true
		case wish.keyway != nil && !alwaysKeyed:
			return f.keyway != *wish.keyway
		}
		return f.keyway && !keyedToo
	})
}

func (w hubWish) alwaysKeyed() bool {
	return w.hubType == catalog.HubF || w.hubType == catalog.GTRKeyway
}

// takes reports whether the maker's configurator offers a hub type with the spacer.
func (s shape) takes(hubType catalog.HubType) bool {
	switch s.spacer {
	case catalog.SpacerLR3:
		return hubType == catalog.Hub2M
	case catalog.SpacerLR1:
		return hubType == catalog.HubA || hubType == catalog.HubM || hubType == catalog.HubF
	}
	return true
}
