package request

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/sizing"
)

// missing returns the next input without which there is no answer.
func (q Request) missing(values *inputs.Request, parts []catalog.Part) inputs.ID {
	facts := q.Facts
	switch id := q.missingAfterGearbox(values); {
	case id != "":
		return id
	case values.NominalTorqueNm() == 0 && (values.SpeedRPM > 0 || !facts.Known(inputs.Power) && !facts.Known(inputs.Frame)):
		return inputs.Torque
	case values.SpeedRPM == 0 && (!q.Ring || values.TorqueNm == 0):
		return inputs.Speed
	case facts.Known(inputs.GearRatio) && values.Gearbox.Place == "" && (!facts.Known(inputs.Torque) || values.LoadInertiaKgm2 == 0):
		return inputs.GearPlace
	case q.Ring:
		return q.missingForRing(values, parts)
	}
	if id := q.missingForInertia(values, parts); id != "" {
		return id
	}
	cutToLength := values.Wish.NeedsDistance() || slices.ContainsFunc(parts, func(part catalog.Part) bool {
		return sizing.Wish{Family: part.Family, Spacer: part.Spacer}.NeedsDistance()
	})
	switch {
	case !facts.Known(inputs.Temperature):
		return inputs.Temperature
	case cutToLength && values.DistanceMM == 0 && !slices.ContainsFunc(parts, func(part catalog.Part) bool { return part.DistanceMM > 0 }):
		return inputs.Distance
	}
	return ""
}

// missingAfterGearbox returns what it takes to bring the motor's figures to the gearbox's output.
func (q Request) missingAfterGearbox(values *inputs.Request) inputs.ID {
	facts := q.Facts
	lost := values.TorqueNm == 0 || values.SpeedRPM == 0 && !q.Ring || facts.Known(inputs.Peak) && values.PeakTorqueNm == 0
	switch {
	case values.Gearbox.Place != inputs.AfterGearbox || !lost:
		return ""
	case !slices.ContainsFunc(inputs.Loads, facts.Known) && !facts.Known(inputs.Frame):
		return inputs.Torque
	case values.Gearbox.Ratio > 0 && values.SpeedRPM == 0:
		return inputs.Speed
	case values.Gearbox.Ratio > 0:
		return inputs.Torque
	case facts.Known(inputs.Speed) || facts.Known(inputs.OutputSpeed):
		return inputs.GearRatio
	}
	return inputs.OutputSpeed
}

func (q Request) missingForRing(values *inputs.Request, parts []catalog.Part) inputs.ID {
	switch {
	case len(parts) == 0 && values.MotorShaftMM+values.LoadShaftMM == 0:
		return inputs.MotorShaft
	case q.Facts.Known(inputs.OtherMaterial) && !q.Facts.Known(inputs.HubYield):
		return inputs.HubYield
	}
	return ""
}

// missingForInertia asks once, and takes "don't know" for an answer at every step.
func (q Request) missingForInertia(values *inputs.Request, parts []catalog.Part) inputs.ID {
	facts := q.Facts
	// Neither a GTR's size nor the GAS table depends on it.
	needless := values.Wish.Rigid || values.Wish.Family.IsGTR() || values.Wish.Family.IsGAS() || len(parts) > 0 && parts[0].Family != catalog.TrascoES
	if q.Brief || needless || facts.Answered(inputs.LoadInertia) || facts.Known(inputs.InertiaRatio) {
		return ""
	}
	switch id := facts.MissingForMechanism(); {
	case id != "" && !facts.Answered(id):
		return id
	case id == "" && values.MechanismKgm2 == 0 && !facts.Answered(inputs.MotorInertia) && values.Motor == nil:
		return inputs.LoadInertia
	}
	return ""
}

// hingesOnMachine reports whether a conversation should ask what is driven. One that has had its answer is only told what that would change.
func (q Request) hingesOnMachine(values *inputs.Request) bool {
	if q.Brief || q.Ring || q.Answer != "" || q.Facts.Answered(inputs.Machine) || !values.LacksMachine() {
		return false
	}
	driving := func(class catalog.LoadClass) order {
		return q.taking(inputs.Facts{inputs.Machine: {Choice: string(class)}}).order()
	}
	uneven := driving(catalog.UnevenLoad)
	return driving(catalog.SmoothLoad) != uneven || driving(catalog.RoughLoad) != uneven
}

// AllMissing lists what a form must still be given, by supplying an example for each gap in turn.
func (q Request) AllMissing() []inputs.ID {
	var ids []inputs.ID
	for {
		values := q.Facts.Request()
		id := q.missing(&values, ScanCodes(q.Parts))
		if id == "" || slices.Contains(ids, id) {
			return ids
		}
		ids = append(ids, id)
		q.Facts = q.Facts.With(reading.Read(inputs.Named(id).Example.English, reading.Context{Open: id, Field: true}).Facts)
	}
}
