package present

import (
	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
	"couplingbot/conversations/messages"
	"couplingbot/sizing"
)

// The types below are a public interface: docs/cli.md describes them, and a field is never renamed or removed.

type resultJSON struct {
	Status       request.Status    `json:"status"`
	Language     messages.Language `json:"language"`
	Message      string            `json:"message"`
	Duty         dutyJSON          `json:"duty"`
	Evidence     []evidenceJSON    `json:"evidence,omitempty"`
	OpenPoints   []pointJSON       `json:"open_points,omitempty"`
	Missing      inputs.ID         `json:"missing,omitempty"`
	Ambiguous    []ambiguityJSON   `json:"ambiguous,omitempty"`
	Ignored      []string          `json:"ignored,omitempty"`
	Assumptions  []remark          `json:"assumptions"`
	Coupling     *couplingJSON     `json:"coupling,omitempty"`
	Nearest      *couplingJSON     `json:"nearest,omitempty"`
	Smaller      *couplingJSON     `json:"next_size_down,omitempty"`
	LockingRings []ringJSON        `json:"locking_rings"`
	NearestRing  *ringJSON         `json:"nearest_ring,omitempty"`
	GAS          *gasJSON          `json:"gas,omitempty"`
	Parts        []card            `json:"parts,omitempty"`
	Alternatives []alternativeJSON `json:"alternatives"`
	Warnings     []remark          `json:"warnings"`
	supportJSON
	Text string `json:"text"`
}

type dutyJSON struct {
	TorqueNm          figure             `json:"torque_nm,omitempty"`
	PeakTorqueNm      figure             `json:"peak_torque_nm,omitempty"`
	PowerW            figure             `json:"power_w,omitempty"`
	Machine           string             `json:"machine,omitempty"`
	Driver            sizing.Driver      `json:"driver,omitempty"`
	MotorModel        string             `json:"motor_model,omitempty"`
	NEMAFrame         string             `json:"nema_frame,omitempty"`
	MotorFrame        string             `json:"motor_frame,omitempty"`
	SpeedRPM          figure             `json:"speed_rpm,omitempty"`
	MinSpeedRPM       figure             `json:"min_speed_rpm,omitempty"`
	TemperatureC      *figure            `json:"temperature_c,omitempty"`
	MinTemperatureC   *figure            `json:"min_temperature_c,omitempty"`
	MotorInertiaKgm2  figure             `json:"motor_inertia_kgm2,omitempty"`
	LoadInertiaKgm2   figure             `json:"load_inertia_kgm2,omitempty"`
	MotorShaftMM      figure             `json:"motor_shaft_mm,omitempty"`
	LoadShaftMM       figure             `json:"load_shaft_mm,omitempty"`
	DistanceMM        figure             `json:"shaft_distance_mm,omitempty"`
	MaxOuterMM        figure             `json:"max_outer_mm,omitempty"`
	MaxLengthMM       figure             `json:"max_length_mm,omitempty"`
	StartsPerHour     *figure            `json:"starts_per_hour,omitempty"`
	Application       sizing.Application `json:"application,omitempty"`
	StiffnessFactor   figure             `json:"stiffness_factor,omitempty"`
	Shock             sizing.Shock       `json:"shock,omitempty"`
	LoadPeakTorqueNm  figure             `json:"load_peak_torque_nm,omitempty"`
	AlternatingNm     figure             `json:"alternating_torque_nm,omitempty"`
	LoadAlternatingNm figure             `json:"load_alternating_torque_nm,omitempty"`
	ShortCircuitNm    figure             `json:"short_circuit_torque_nm,omitempty"`
	RadialMM          *figure            `json:"radial_misalignment_mm,omitempty"`
	AxialMM           *figure            `json:"axial_misalignment_mm,omitempty"`
	AngularDeg        *figure            `json:"angular_misalignment_deg,omitempty"`
	AxialForceN       figure             `json:"axial_force_n,omitempty"`
	ServiceFactor     figure             `json:"service_factor,omitempty"`
	HubDiameterMM     figure             `json:"hub_diameter_mm,omitempty"`
	HubBoreMM         figure             `json:"hub_bore_mm,omitempty"`
	ShaftBoreMM       figure             `json:"shaft_bore_mm,omitempty"`
	HubYieldMPa       figure             `json:"hub_yield_mpa,omitempty"`
}

type evidenceJSON struct {
	Input  inputs.ID `json:"input"`
	Value  string    `json:"value"`
	Origin string    `json:"origin"`
	Words  string    `json:"words,omitempty"`
}

type pointJSON struct {
	Kind     string   `json:"kind"`
	Text     string   `json:"text"`
	Question string   `json:"question"`
	Readings []string `json:"readings"`
}

type ambiguityJSON struct {
	Text     string   `json:"text"`
	Readings []string `json:"readings"`
}

type couplingJSON struct {
	Family            catalog.Family   `json:"family"`
	Spacer            catalog.Spacer   `json:"spacer,omitempty"`
	Size              string           `json:"size"`
	Hardness          catalog.Hardness `json:"hardness,omitempty"`
	RequiredNominalNm figure           `json:"required_nominal_nm,omitempty"`
	RequiredPeakNm    figure           `json:"required_peak_nm,omitempty"`
	Codes             []string         `json:"codes"`
	Hubs              []hubJSON        `json:"hubs"`
	Checks            []checkJSON      `json:"checks"`
	OuterMM           figure           `json:"outer_mm,omitempty"`
	LengthMM          figure           `json:"length_mm,omitempty"`
	EnvelopeMM        figure           `json:"envelope_mm,omitempty"`
	InertiaKgm2       figure           `json:"inertia_kgm2,omitempty"`
	WeightKg          figure           `json:"weight_kg,omitempty"`
	RadialCapacityMM  figure           `json:"radial_capacity_mm,omitempty"`
	StiffnessNmRad    figure           `json:"stiffness_nm_rad,omitempty"`
	TwistDeg          figure           `json:"twist_deg,omitempty"`
	ResonanceRPM      figure           `json:"resonance_rpm,omitempty"`
	BendingRPM        figure           `json:"estimated_bending_rpm,omitempty"`
}

type hubJSON struct {
	Side        sizing.Side     `json:"side"`
	Type        catalog.HubType `json:"type"`
	Keyway      bool            `json:"keyway"`
	BoreMM      figure          `json:"bore_mm,omitempty"`
	MinBoreMM   figure          `json:"min_bore_mm,omitempty"`
	MaxBoreMM   figure          `json:"max_bore_mm,omitempty"`
	NonStandard bool            `json:"non_standard,omitempty"`
	TorqueNm    figure          `json:"torque_nm,omitempty"`
	Code        string          `json:"code,omitempty"`
	screwsJSON
}

type screwsJSON struct {
	ScrewCount   int    `json:"screw_count,omitempty"`
	Screw        string `json:"screw,omitempty"`
	ScrewClass   string `json:"screw_class,omitempty"`
	TighteningNm figure `json:"tightening_nm,omitempty"`
}

type checkJSON struct {
	Kind       sizing.CheckKind `json:"kind"`
	Side       sizing.Side      `json:"side,omitempty"`
	Outcome    sizing.Outcome   `json:"outcome"`
	Required   *figure          `json:"required,omitempty"`
	Allowed    *figure          `json:"allowed,omitempty"`
	AllowedMin figure           `json:"allowed_min,omitempty"`
	Unit       string           `json:"unit,omitempty"`
	Formula    string           `json:"formula,omitempty"`
	Factors    []factorJSON     `json:"factors,omitempty"`
	Source     string           `json:"source"`
}

type factorJSON struct {
	Symbol  string `json:"symbol"`
	Value   figure `json:"value"`
	Unit    string `json:"unit,omitempty"`
	Formula string `json:"formula,omitempty"`
}

type ringJSON struct {
	Side             sizing.Side `json:"side,omitempty"`
	Code             string      `json:"code"`
	Count            int         `json:"count"`
	ShaftMM          figure      `json:"shaft_mm"`
	TorqueNm         figure      `json:"torque_nm"`
	RequiredNm       figure      `json:"required_nm"`
	ShaftPressureMPa figure      `json:"shaft_pressure_mpa,omitempty"`
	MinHubMM         figure      `json:"min_hub_diameter_mm,omitempty"`
	RequiredScrewKN  figure      `json:"required_screw_force_kn,omitempty"`
	ScrewKN          figure      `json:"screw_force_kn,omitempty"`
	FitsGTRHub       *bool       `json:"fits_gtr_hub,omitempty"`
	screwsJSON
	Checks []checkJSON `json:"checks"`
}

type gasJSON struct {
	Frame        string        `json:"frame,omitempty"`
	ShaftMM      figure        `json:"shaft_mm,omitempty"`
	Sizes        []gasSizeJSON `json:"sizes,omitempty"`
	TableHolds   bool          `json:"table_holds"`
	Requirements []checkJSON   `json:"requirements,omitempty"`
}

type gasSizeJSON struct {
	Hardness catalog.Hardness `json:"hardness"`
	Size     string           `json:"size"`
}

type alternativeJSON struct {
	Tradeoff sizing.Tradeoff `json:"tradeoff"`
	Text     string          `json:"text"`
	*couplingJSON
	Ring *ringJSON `json:"ring,omitempty"`
}
