package catalog

import (
	"slices"
	"strings"
	"sync"
)

// LoadClass is how evenly a machine takes its torque.
type LoadClass string

// The classes. Each of the first three is also a machine of its own, for one that is not listed.
const (
	SmoothLoad LoadClass = "smooth"
	UnevenLoad LoadClass = "uneven"
	RoughLoad  LoadClass = "rough"
	// MotionLoad is an axis or a spindle, which is sized as a servo.
	MotionLoad LoadClass = "motion"
)

// Machine is a driven machine.
type Machine struct {
	// ID is stored in conversations: never change one.
	ID    string    `csv:"id"`
	Class LoadClass `csv:"class"`
	// Piston is true for a machine whose torque pulses.
	Piston bool `csv:"piston"`
	// Vague is true for a name such as "pump". Kinds is what the machine is a kind of, separated by spaces.
	Vague   bool   `csv:"vague"`
	Kinds   string `csv:"kinds"`
	English string `csv:"english"`
	French  string `csv:"french"`
}

// Refines reports whether the machine may be what a vaguer name meant, as a gear pump may be "the pump".
func (m *Machine) Refines(other *Machine) bool {
	plain := other.ID == other.Kinds // "pump" is vaguer still than "hydraulic pump"
	return m != other && other.Vague && (!m.Vague || plain) && slices.Contains(strings.Fields(m.Kinds), other.Kinds)
}

// Machines returns the whole table.
func Machines() []Machine { return machines() }

// MachineNamed returns the machine with an ID, or nil.
func MachineNamed(id string) *Machine {
	if id == "" {
		return nil
	}
	return find(machines(), func(m *Machine) bool { return m.ID == id })
}

var machines = sync.OnceValue(func() []Machine { return readTable[Machine]("machines.csv") })
