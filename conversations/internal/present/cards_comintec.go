package present

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/catalog"
)

func (c *card) gtr(part catalog.Part) {
	v, family := c.voice, cmp.Or(part.Family, catalog.GTRDouble)
	c.Source, c.Title = catalog.GTREdition, v.say("gtr_kind."+string(family))
	c.mounting("gtr")
	size := catalog.GTR(part.Size)
	if size == nil {
		for _, size := range catalog.GTRSizes() {
			cells := []string{size.Name, v.amount(size.Single.NominalNm, "Nm"), v.diameter(size.MaxBoreMM), v.amount(size.Single.MaxRPM, "rpm")}
			c.rating(v.say("card.gtr_size", cells...), []string{"size", "torque", "largest_bore", "speed"}, cells...)
		}
		c.Title = v.say("gtr_kind.all")
		return
	}
	if part.Family == "" {
		c.warn("card.gtr_version", size.Name)
	}
	rating := size.Rating(family)
	c.line("ratings", v.say("card.gtr_ratings", c.noted("nominal", rating.NominalNm, "Nm"), c.noted("max", rating.MaxNm, "Nm"), c.noted("alternating", rating.AlternatingNm, "Nm")))
	c.line("temperature", v.span(catalog.GTRMinTemperatureC, catalog.GTRMaxTemperatureC, "°C"))
	c.line("keyed_bores", v.say("part.bores_up_to", v.diameter(size.MaxBoreMM)))
	if len(size.Grip) > 0 {
		var clampedMM []float64
		if part.Hub != catalog.GTRKeyway {
			clampedMM = append(clampedMM, part.BoreMM)
		}
		if part.SecondHub != catalog.GTRKeyway {
			clampedMM = append(clampedMM, part.SecondBoreMM)
		}
		c.grip(size.Grip, clampedMM...)
		c.screws("clamp_screws", catalog.Screws{TighteningNm: rating.ClampTighteningNm})
	}
	if largest := max(part.BoreMM, part.SecondBoreMM); largest > size.MaxBoreMM {
		c.warn("card.bore_outside", v.diameter(largest))
	}
	c.screws("pack_screws", catalog.Screws{TighteningNm: rating.PackTighteningNm})
	c.figure("outer", size.OuterMM, "mm")
	c.figure("hub_outer", size.HubOuterMM, "mm")
	axial, angle := c.noted("axial", rating.AxialMM, "mm"), c.noted("angular", rating.AngularDeg, "°")
	if family == catalog.GTRSpacer {
		c.line("misalignment", v.say("card.gtr_spacer_flex", axial, angle))
		c.figure("min_distance", size.MinDBSEMM, "mm")
		c.figure("tube_weight", size.Tube.WeightKgM, "kg")
		c.figure("tube_stiffness", 1000*size.Tube.StiffnessKNm2Rad, "Nm/rad")
		c.warn("warning.bending_unknown")
		return
	}
	c.line("misalignment", v.say("card.gtr_flex", axial, c.noted("radial", rating.RadialMM, "mm"), angle))
	c.figure("speed", rating.MaxRPM, "rpm")
	if family == catalog.GTRDouble {
		c.figure("length", size.DoubleLengthMM, "mm")
	} else {
		c.figure("length", size.SingleLengthMM, "mm")
	}
	c.figure("stiffness", 1000*rating.StiffnessKNmRad, "Nm/rad")
	c.figure("weight", rating.WeightKg, "kg")
	c.figure("inertia", rating.InertiaKgm2, "kg·m²")
}

// gas lists the motors of a frame, or those that the table gives a size to.
func (c *card) gas(part catalog.Part) {
	v := c.voice
	c.Source, c.Title = catalog.GASEdition, v.say("card.gas_title")
	motors := catalog.Motors()
	if part.Kind == catalog.MotorPart {
		c.Title = v.say("card.motor_title")
		for i := range motors {
			if motor := &motors[i]; motor.Frame == part.Size {
				c.pair(v.motor(motor), v.gasSizes(motor))
				c.errata(motor.Errata())
			}
		}
		c.warn("gas.not_covered")
		return
	}
	for _, hardness := range catalog.Hardnesses() {
		var frames []string
		for i := range motors {
			if size := motors[i].GASSize(hardness); size != "" && (part.Size == "" || size == part.Size) && (part.Hardness == "" || part.Hardness == hardness) {
				frames = append(frames, motors[i].Frame)
			}
		}
		if len(frames) > 0 {
			c.Lines = append(c.Lines, v.say("card.gas_frames", v.hardness(hardness), strings.Join(slices.Compact(frames), ", ")))
		}
	}
	if len(c.Lines) == 0 {
		c.Lines = append(c.Lines, v.say("card.gas_unlisted"))
	}
	c.warn("card.gas_no_ratings")
	c.mounting("gas")
}
