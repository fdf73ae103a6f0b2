package inputs

import (
	"couplingbot/catalog"
	"couplingbot/conversations/internal/units"
	"couplingbot/sizing"
)

// ringRows are the inputs that only a locking ring reads.
func ringRows() []Input {
	return []Input{{
		ID: AxialForce, Label: Text{"axial force", "effort axial"}, Cues: []Concepts{OfForce, OfAxial, OfAxial | OfForce},
		Dimension: units.Force, Min: 0, Max: 1e7, Example: Text{"5 kN", "5 kN"},
		SetNumber: func(r *Request, n float64) { r.Ring.AxialForceN = n },
	}, {
		ID: ServiceFactor, Label: Text{"service factor", "facteur de service"},
		Min: 1, Max: 20, Example: Text{"3", "3"},
		SetNumber: func(r *Request, factor float64) { r.Ring.ServiceFactor = factor },
	}, {
		ID: "masses", Label: Text{"driven masses", "masses entraînées"},
		Options: []Option{
			option(string(sizing.HeavyMasses), Text{"heavy masses", "masses importantes"}),
			option(string(sizing.MediumMasses), Text{"medium masses", "masses moyennes"}),
			option(string(sizing.LightMasses), Text{"light masses", "masses faibles"}),
		},
		SetChoice: func(r *Request, value string) { r.Ring.Masses = sizing.Masses(value) },
	}, {
		ID: HubDiameter, Label: Text{"hub diameter", "diamètre du moyeu"}, Cues: []Concepts{OfHub},
		Dimension: units.Length, Min: 5, Max: 5000, Example: Text{"58 mm", "58 mm"},
		SetNumber: func(r *Request, mm float64) { r.Ring.HubDiameterMM = mm },
	}, {
		ID: HubBore, Label: Text{"bore for the ring", "logement de la bague"},
		Dimension: units.Length, Min: 5, Max: 1000, Example: Text{"55 mm", "55 mm"},
		SetNumber: func(r *Request, mm float64) { r.Ring.HubBoreMM = mm },
	}, {
		ID: Hollow, Label: Text{"kind of shaft", "genre d'arbre"}, Options: []Option{option(Yes, Text{"hollow shaft", "arbre creux"}), option(No, Text{"solid shaft", "arbre plein"})},
		SetChoice: func(*Request, string) {},
	}, {
		ID: ShaftBore, Label: Text{"inside of the hollow shaft", "intérieur de l'arbre creux"},
		Dimension: units.Length, Min: minShaftMM, Max: maxShaftMM, Example: Text{"12 mm", "12 mm"},
		SetNumber: func(r *Request, mm float64) { r.Ring.ShaftBoreMM = mm },
	}, {
		ID: ShaftYield, Label: Text{"shaft yield strength", "limite élastique de l'arbre"},
		Dimension: units.Stress, Min: 30, Max: 2500, Example: Text{"650 MPa", "650 MPa"},
		SetNumber: func(r *Request, mpa float64) { r.Ring.ShaftYieldMPa = mpa },
	}, {
		ID: HubMaterial, Label: Text{"hub material", "matière du moyeu"}, Options: materialOptions(),
		SetChoice: func(r *Request, name string) { r.Ring.HubYieldMPa = catalog.MaterialNamed(name).YieldMPa },
	}, {
		ID: HubYield, Label: Text{"hub yield strength", "limite élastique du moyeu"},
		Dimension: units.Stress, Min: 30, Max: 2500, Example: Text{"355 MPa", "355 MPa"},
		Question:  Text{"What is the yield strength of the hub's material? The catalogue lists only irons and steels.", "Quelle est la limite élastique du moyeu ? Le catalogue ne donne que des fontes et des aciers."},
		SetNumber: func(r *Request, mpa float64) { r.Ring.HubYieldMPa = mpa },
	}, {
		ID: OtherMaterial, Label: Text{"unlisted hub material", "matière hors catalogue"},
		Options:   []Option{option(Yes, Text{"a material that the catalogue lacks", "une matière hors catalogue"})},
		SetChoice: func(*Request, string) {},
	}, {
		ID: "hub_form", Label: Text{"hub form", "forme du moyeu"},
		Options:   []Option{formOption(sizing.HubFormA), formOption(sizing.HubFormB), formOption(sizing.HubFormC)},
		SetChoice: func(r *Request, value string) { r.Ring.HubForm = sizing.HubForm(value) },
	}, {
		ID: "positioning", Label: Text{"hub position", "position du moyeu"},
		Options:   []Option{option(Yes, Text{"axial positioning", "positionnement axial"})},
		SetChoice: func(r *Request, _ string) { r.Ring.Positioning = true },
	}, {
		ID: RingCount, Label: Text{"rings in a row", "bagues en série"},
		Min: 1, Max: 4, Example: Text{"2", "2"},
		SetNumber: func(r *Request, count float64) { r.Ring.Count = int(count) },
	}, {
		ID: RingSeries, Label: Text{"ring series", "série de bague"}, Options: seriesOptions(),
		SetChoice: func(r *Request, value string) { r.Ring.Series = value },
	}}
}

// OtherMaterial notes that the hub is of something with no listed yield strength, which must then be asked for.
const OtherMaterial ID = "other_material"

func formOption(form sizing.HubForm) Option {
	name := string(form)
	return option(name, Text{"hub form " + name, "moyeu de forme " + name})
}

func materialOptions() []Option {
	var options []Option
	for _, material := range catalog.Materials() {
		options = append(options, Option{Value: material.Name, Label: same(material.Name), Aliases: material.Names()})
	}
	return options
}

func seriesOptions() []Option {
	var options []Option
	for _, series := range catalog.AllRingSeries() {
		options = append(options, codeOptions(series.Name)...)
	}
	return options
}
