package catalog

import (
	"cmp"
	"sync"
)

// ServoMotor is one model of the motor list, which is from outside the five catalogues.
type ServoMotor struct {
	Maker string `csv:"maker"`
	// Model is the part of an order number that sets the figures. It is stored in conversations: never change one.
	Model       string  `csv:"model"`
	SupplyV     float64 `csv:"supply_v"`
	StallNm     float64 `csv:"stall_torque_nm"`
	RatedNm     float64 `csv:"rated_torque_nm"`
	PeakNm      float64 `csv:"peak_torque_nm"`
	RatedRPM    float64 `csv:"rated_rpm"`
	MaxRPM      float64 `csv:"max_rpm"`
	PowerW      float64 `csv:"rated_power_w"`
	InertiaKgm2 float64 `csv:"rotor_inertia_kgm2"`
	ShaftMM     float64 `csv:"shaft_mm"`
	// Seen is "maker" for figures read in the maker's manual, and else "second-hand".
	Seen string `csv:"seen"`
}

// ContinuousNm is the most torque that the motor gives for long.
func (m *ServoMotor) ContinuousNm() float64 { return cmp.Or(m.StallNm, m.RatedNm) }

// ServoMotors returns the whole list.
func ServoMotors() []ServoMotor { return servoMotors() }

// ServoMotorNamed returns a model, or nil.
func ServoMotorNamed(model string) *ServoMotor {
	return find(servoMotors(), func(m *ServoMotor) bool { return m.Model == model })
}

var servoMotors = sync.OnceValue(func() []ServoMotor { return readTable[ServoMotor]("servo_motors.csv") })

// NEMAFrame is the shaft of an American motor frame.
type NEMAFrame struct {
	Name    string  `csv:"frame"`
	ShaftMM float64 `csv:"shaft_mm"`
	ShaftIn float64 `csv:"shaft_in"`
	// KeyIn is zero for a shaft with a flat.
	KeyIn float64 `csv:"key_in"`
}

// NEMAFrames returns the whole table.
func NEMAFrames() []NEMAFrame { return nemaFrames() }

// NEMAFrameNamed returns a frame, or nil.
func NEMAFrameNamed(name string) *NEMAFrame {
	return find(nemaFrames(), func(frame *NEMAFrame) bool { return frame.Name == name })
}

var nemaFrames = sync.OnceValue(func() []NEMAFrame { return readTable[NEMAFrame]("nema_frames.csv") })
