package inputs

import "couplingbot/conversations/internal/units"

// MechanismInputs are what a load's inertia is worked out from.
var MechanismInputs = []ID{Lead, MovingMass, ScrewDiameter, ScrewLength, ScrewMass,
	PulleyDiameter, PulleyMass, CylinderDiameter, CylinderBore, CylinderLength, CylinderMass}

// mechanismRows are what a load's inertia can be worked out from.
func mechanismRows() []Input {
	length := func(row Input, example string) Input {
		row.Dimension, row.Min, row.Max, row.Example = units.Length, 0.1, maxLengthMM, Text{example, example}
		return row
	}
	mass := func(row Input, example string) Input {
		row.Dimension, row.Min, row.Max, row.Example = units.Mass, minMassKg, maxMassKg, Text{example, example}
		return row
	}
	return []Input{length(Input{
		ID: Lead, Label: Text{"screw lead", "pas de la vis"},
		Question:  Text{"What is the screw's lead, its travel in one turn?", "Quel est le pas de la vis, son avance par tour ?"},
		SetNumber: func(r *Request, mm float64) { r.LeadMM = mm },
	}, "10 mm"), mass(Input{
		ID: MovingMass, Label: Text{"moving mass", "masse en mouvement"}, Cues: []Concepts{OfMoving, OfMoving | OfMass},
		Question:  Text{"What mass does it move, table included?", "Quelle masse déplace-t-elle, table comprise ?"},
		SetNumber: func(r *Request, kg float64) { r.MovingKg = kg },
	}, "50 kg"), length(Input{
		ID: ScrewDiameter, Label: Text{"screw diameter", "diamètre de la vis"}, Cues: []Concepts{OfScrew},
		Question:  Text{"What is the screw's diameter?", "Quel est le diamètre de la vis ?"},
		SetNumber: func(r *Request, mm float64) { r.Screw.OuterMM = mm },
	}, "20 mm"), length(Input{
		ID: ScrewLength, Label: Text{"screw length", "longueur de la vis"}, Cues: []Concepts{OfScrew | OfLength},
		Question:  Text{"How long is the screw? Its mass will do too.", "Quelle est la longueur de la vis ? Sa masse convient aussi."},
		SetNumber: func(r *Request, mm float64) { r.Screw.LengthMM = mm },
	}, "800 mm"), mass(Input{
		ID: ScrewMass, Label: Text{"screw mass", "masse de la vis"}, Cues: []Concepts{OfScrew},
		SetNumber: func(r *Request, kg float64) { r.Screw.MassKg = kg },
	}, "3 kg"), length(Input{
		ID: PulleyDiameter, Label: Text{"pulley diameter", "diamètre de la poulie"}, Cues: []Concepts{OfPulley},
		Question:  Text{"What is the pitch diameter of the pulley or pinion?", "Quel est le diamètre primitif de la poulie ou du pignon ?"},
		SetNumber: func(r *Request, mm float64) { r.Pulley.OuterMM = mm },
	}, "60 mm"), mass(Input{
		ID: PulleyMass, Label: Text{"pulley mass", "masse de la poulie"}, Cues: []Concepts{OfPulley},
		SetNumber: func(r *Request, kg float64) { r.Pulley.MassKg = kg },
	}, "1 kg"), length(Input{
		ID: CylinderDiameter, Label: Text{"cylinder diameter", "diamètre du cylindre"}, Cues: []Concepts{OfCylinder},
		Question:  Text{"What is the cylinder's outer diameter?", "Quel est le diamètre extérieur du cylindre ?"},
		SetNumber: func(r *Request, mm float64) { r.Cylinder.OuterMM = mm },
	}, "200 mm"), length(Input{
		ID: CylinderBore, Label: Text{"cylinder inner diameter", "diamètre intérieur du cylindre"}, Cues: []Concepts{OfCylinder | OfInside},
		SetNumber: func(r *Request, mm float64) { r.Cylinder.InnerMM = mm },
	}, "150 mm"), length(Input{
		ID: CylinderLength, Label: Text{"cylinder length", "longueur du cylindre"}, Cues: []Concepts{OfCylinder | OfLength},
		SetNumber: func(r *Request, mm float64) { r.Cylinder.LengthMM = mm },
	}, "400 mm"), mass(Input{
		ID: CylinderMass, Label: Text{"cylinder mass", "masse du cylindre"}, Cues: []Concepts{OfCylinder},
		Question:  Text{"What does the cylinder weigh? If it is steel, its length will do too.", "Combien pèse le cylindre ? S'il est en acier, sa longueur convient aussi."},
		SetNumber: func(r *Request, kg float64) { r.Cylinder.MassKg = kg },
	}, "12 kg")}
}
