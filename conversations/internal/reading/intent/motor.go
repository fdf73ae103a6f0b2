package intent

import (
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/sizing"
)

// MostModels is how many motors a part of an order number may leave to choose from.
const MostModels = 7

// mentions gathers the options of one input that a message names, each once.
type mentions struct {
	items   []int
	options []string
}

func (m *mentions) add(item int, option string) {
	if !slices.Contains(m.options, option) {
		m.items, m.options = append(m.items, item), append(m.options, option)
	}
}

// isBygone reports whether an item is of something that has been replaced, or that is to come.
func (r *reader) isBygone(i int) bool {
	s := r.scopes[i]
	return s.Header || r.isNegated(i) || s.Has(vocabulary.Elsewhere) || r.Said&(vocabulary.New|vocabulary.Change) != 0 && s.Has(vocabulary.Old|vocabulary.Was) && !s.Has(vocabulary.New)
}

// readDriver finds what kind of motor drives.
func (r *reader) readDriver() {
	var drivers mentions
	servo := slices.IndexFunc(r.Items, func(it scan.Item) bool {
		return it.Concepts.Has(inputs.OfMotor) && it.Option(inputs.Application) == string(sizing.Servo) && it.Option(inputs.Driver) == ""
	})
	if servo >= 0 && r.context.Known.Known(inputs.Driver) && !r.isNegated(servo) {
		drivers.add(servo, string(sizing.ElectricMotor))
	}
	for i, it := range r.Items {
		driver, next := it.Option(inputs.Driver), r.At(i+1)
		switch {
		case it.Motor != nil && it.Motor.Stepper && (servo >= 0 || r.isBygone(i)):
			r.Unused[i] = true // servos are built in a stepper's sizes too
		case it.Motor != nil && it.Motor.Stepper:
			drivers.add(i, string(sizing.Stepper))
		case driver == "", r.isBygone(i), next.Concepts.HasAny(inputs.OfAmbient | inputs.OfProcess):
		case driver == string(sizing.Engine) && next.Concepts.Has(inputs.OfLoad) && it.Option(inputs.Machine) == "" && r.Text[it.End:next.Start] == " " && !r.Dialect.DecimalComma:
			// A "diesel pump" may run on it, or pump it.
			drivers.add(i, driver)
			drivers.add(i, string(sizing.ElectricMotor))
		default:
			drivers.add(i, driver)
		}
	}
	// A stepper is an electric motor, and that goes without saying unless it takes something back.
	if slices.Contains(drivers.options, string(sizing.Stepper)) || len(drivers.options) == 1 && !r.context.Known.Known(inputs.Driver) && r.IsProse() {
		if at := slices.Index(drivers.options, string(sizing.ElectricMotor)); at >= 0 {
			drivers = mentions{slices.Delete(drivers.items, at, at+1), slices.Delete(drivers.options, at, at+1)}
		}
	}
	r.chooseAmong(inputs.Driver, drivers.items, drivers.options)
}

// readMotors takes a motor's model and its frame.
func (r *reader) readMotors() {
	var models, frames mentions
	for i, it := range r.Items {
		switch motor := it.Motor; {
		case motor == nil, motor.Stepper:
		case r.isBygone(i), motor.Frame == nil && len(motor.Models) == 0, len(models.options)+len(motor.Models) > MostModels:
			r.Unused[i] = true
		case motor.Frame != nil:
			frames.add(i, motor.Frame.Name)
		default:
			for _, model := range motor.Models {
				models.add(i, model.Model)
			}
		}
	}
	r.chooseAmong(inputs.MotorModel, models.items, models.options)
	r.chooseAmong(inputs.NEMAFrame, frames.items, frames.options)
}
