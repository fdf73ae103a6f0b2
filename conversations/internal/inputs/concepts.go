package inputs

import "couplingbot/conversations/internal/units"

// Concepts is a set of the ideas that labels are made of: "inertie du moteur"
// and "rotor J" are both OfInertia with OfMotor.
type Concepts uint64

// The concepts: nouns first, then what qualifies them.
const (
	OfTorque Concepts = 1 << iota
	OfPower
	OfSpeed
	OfTemperature
	OfInertia
	OfShaft
	OfStarts
	OfMisalignment
	OfMass
	OfForce

	OfPeak
	OfNominal
	OfStandstill
	OfMost
	OfLeast
	OfAlternating
	OfMotor
	OfLoad
	OfLoadSide
	OfSeveral
	OfBoth
	OfRadial
	OfAxial
	OfAngular
	OfHub
	OfScrew
	OfPulley
	OfCylinder
	OfDiameter
	OfRound // the sign Ø
	OfInside
	OfOutside // of a body, or of the weather: on its own it makes no length
	OfLength
	OfMoving
	OfGD2
	OfEnd     // a place on a drive, as in "pump side 28" or "19 mm spindle"
	OfAmbient // the air around the coupling, as against OfProcess
	OfProcess
	// These mark a figure that is of the right dimension, but about something else.
	OfOtherLength
	OfOtherTorque
	OfOtherTemperature
	OfOtherSpeed
)

// Sets of concepts.
const (
	Nouns      = OfPeak - 1
	Sides      = OfMotor | OfLoad
	Mechanisms = OfScrew | OfPulley | OfCylinder
)

// Has reports whether all the given concepts are in the set.
func (c Concepts) Has(all Concepts) bool { return c&all == all }

// HasAny reports whether any of the given concepts is in the set.
func (c Concepts) HasAny(some Concepts) bool { return c&some != 0 }

// Noun returns the concept that a unit implies without any label. Lengths and masses imply none.
func Noun(dimension units.Dimension) Concepts {
	switch dimension {
	case units.Torque:
		return OfTorque
	case units.Power:
		return OfPower
	case units.Speed:
		return OfSpeed
	case units.Temperature:
		return OfTemperature
	case units.Inertia:
		return OfInertia
	}
	return 0
}

// Bearing returns the concepts that can tell one figure of a dimension from another.
func Bearing(dimension units.Dimension) Concepts {
	switch dimension {
	case units.Torque:
		return OfTorque | OfPeak | OfNominal | OfStandstill | OfMost | OfLeast | OfAlternating | OfLoadSide | OfOtherTorque
	case units.Power:
		return OfPower | OfPeak | OfOtherTorque
	case units.Speed:
		return OfSpeed | OfStarts | OfOtherSpeed
	case units.Temperature:
		return OfTemperature | OfLeast | OfOtherTemperature | OfAmbient | OfProcess
	case units.Inertia:
		return OfInertia | Sides | OfBoth | OfGD2 | OfOtherTorque
	case units.Length:
		return OfShaft | OfMisalignment | Sides | OfSeveral | OfBoth | OfRadial | OfAxial | OfHub | Mechanisms | OfDiameter | OfRound | OfInside | OfOutside | OfLength | OfOtherLength
	case units.Angle:
		return OfMisalignment | OfAngular | OfTemperature | OfAmbient | OfProcess | OfLeast | OfOtherTemperature | OfOtherLength
	case units.Rate:
		return OfStarts
	case units.Frequency:
		return OfAlternating
	case units.Mass:
		return OfMass | OfMoving | Sides | Mechanisms | OfForce | OfAxial | OfRadial
	case units.Force:
		return OfForce | OfAxial | OfRadial | OfOtherLength
	case units.Multiple:
		return OfPeak | OfTorque | OfMost | OfStarts
	case units.Plain:
		return ^Concepts(0)
	}
	return 0
}

// Term is some words and what they mean.
type Term struct {
	Means Concepts
	Words Text
	// Shared are the words that belong to neither language, or to both.
	Shared string
}

// Vocabulary returns the words of the concepts. They are written in lower case and without accents.
func Vocabulary() []Term {
	return []Term{
		{OfTorque, Text{"torque|torques|tq|trq|torqe|torq|tourque|torgue|toque", "couple|couples"}, "drehmoment"},
		{OfPower, Text{"power|output power|rated output", "puissance|puisance"}, "p =|pn"},
		{OfSpeed, Text{"speed|speeds|velocity|revs|spead|tach", "vitesse|vitess|vitesses|regime"}, "n =|n :|nn|nmax|drehzahl"},
		{OfTemperature, Text{"temperatures|temprature|temperture", ""}, "temperature|temp|t °"},
		{OfTemperature | OfAmbient, Text{"ambient", "ambiante|ambiant|ambiance"}, "amb|tamb|ta"},
		{OfAmbient, Text{"room|shop|workshop|enclosure|cabinet|surroundings|environment|the coupling", "atelier|local|salle|environnement|l'accouplement|carter"}, "air|hall"},
		{OfProcess, Text{"oil|water|fluid|liquid|product|process|steam|tank|casing|housing|printed|melt|medium|coolant|exhaust|surface|trip", "huile|eau|fluide|liquide|produit|vapeur|cuve|fumees|imprime"}, ""},
		{OfEnd, Text{"side|end|spindle|output", "cote|sortie"}, ""},
		{OfInertia, Text{"inertia|inertias|intertia|inerta|moment of inertia", "inertie|inerties|moment d'inertie"}, "j|wk2|wr2|wk^2|wr^2"},
		{OfInertia | OfGD2, Text{}, "gd2|pd2|gd^2|pd^2"},
		{OfShaft, Text{"shaft|bore|axle|journal|shaft end|d shaft|crank|crankshaft|rod|arbor|shfat|shft|shank|bored|stub|saft", "arbre|alesage|axe|bout d'arbre|vilebrequin|abre|aleser|alese|aleses|tige"}, "d ="},
		{OfShaft | OfSeveral, Text{"shafts|bores|shaft sizes|shaft diameters", "arbres|alesages|axes|bouts d'arbres"}, ""},
		{OfShaft | OfMotor, Text{"shaft 1 :|shaft 1 =|bore 1 :|bore 1 =", "arbre 1 :|arbre 1 =|alesage 1 :"}, ""},
		{OfShaft | OfLoad, Text{"shaft 2 :|shaft 2 =|bore 2 :|bore 2 =", "arbre 2 :|arbre 2 =|alesage 2 :"}, ""},
		{OfShaft | OfMotor, Text{"motorshaft", ""}, ""},
		{OfShaft | OfLoad, Text{"loadshaft|pumpshaft", ""}, ""},
		{OfShaft | OfLoad, Text{"spindle shaft|spindle side", ""}, ""},
		{OfInertia | OfLoad, Text{"spindle inertia", ""}, ""},
		{OfShaft | OfLength, Text{"shaft e|shaft l", "arbre e|arbre l"}, ""},
		{OfStarts, Text{"starts|start|started|start ups|startups|starts/stops|start/stop|start/stops|starts and stops|starting frequency|reversals", "demarrages|demarre|dem|frequence de demarrage|arrets/demarrages"}, "cycles"},
		{OfMisalignment, Text{"misalignment|misalignments|offset|misaligned|out of line|displacement", "desalignement|desalignements|decalage|defaut|defaut d'alignement|desaxage|desaxe|desaxes|desalignes|decales|jeu"}, ""},
		{OfMass, Text{"mass|weight|weighs|weighing", "masse|poids|pese|pesant"}, ""},
		{OfForce, Text{"thrust", "effort|poussee"}, "force"},
		{OfForce | OfAxial, Text{"axial load|thrust load", "charge axiale"}, ""},
		{OfForce | OfRadial, Text{"radial load|overhung load|side load", "charge radiale"}, ""},

		{OfPeak, Text{"peak|peek|accelerating|inrush|jam|jams|burst|bursts|peaks|peaking|pk|starting|startup|start up|breakaway|breakdown|pull out|locked rotor|acceleration|accel|overload|momentary|instantaneous|spike|spikes|surge|surges|intermittent torque|for short bursts|in bursts|at peak|at start|at startup|at start up",
			"crete|cretes|pointe|pointes|pic|pics|demarrage|au demarrage|decollage|surcharge|surcouple|à coups|impulsionnel"}, "mmax|cmax|tkmax|tpeak|tpk|tp|tas|mp|cd"},
		{OfNominal, Text{"rated|continuous|continuously|cont|running|rms|steady|normal|normally|full load|operating|working|average|duty",
			"nominale|continu|permanent|assigne|assignee|efficace|de service"}, "nominal|nom|mn|cn|tn|tk|tkn|tnom|cnom|mnom"},
		{OfStandstill, Text{"stall|holding|standstill|static", "maintien|à l'arret|a l'arret|rotation lente"}, "m0|c0|t0"},
		{OfMost, Text{"top|highest", "maximale|maxi"}, "max|maximum|maximal|tmax"},
		{OfLeast, Text{"lowest|coldest|down to|winter", "minimale|mini|hiver|descend à"}, "min|minimum|minimal|tmin|nmin"},
		{OfAlternating, Text{"alternating|vibratory|oscillating|ripple|pulsating|excitation", "alterne|alternatif|vibratoire|oscillant|pulsatoire"}, "tai"},
		{OfMotor, Text{"motor|moter|mtr|gearmotor|motors|drive|driving|driver|engine|stepper|servomotor|at the motor", "moteur|moteurs|menant|servomoteur"}, "rotor|servo|mot"},
		{OfLoad, Text{"load|laod|impeller|prop|propeller|wheel|alternator|driven|pump|fan|blower|compressor|conveyor|mixer|agitator|gearbox|reducer|generator|encoder|turntable|other|reflected|external|equipment|crusher|extruder|winch|hoist|auger|mill|brake side|dyno|at the load|axial fan|radial fan|screw compressor|screw pump|screw conveyor",
			"charge|generatrice|helice|doseur|mene|menee|entraine|entrainee|recepteur|receptrice|pompe|ventilateur|compresseur|convoyeur|reducteur|codeur|plateau|broche|autre|ramenee|broyeur|malaxeur|melangeur|agitateur|extrudeuse|treuil|alternateur|compresseur à vis"}, "machine|table"},
		{OfLoad | OfLoadSide, Text{"load side|driven side|machine side|from the load", "cote charge|cote machine|cote entraine|cote recepteur"}, ""},
		{OfBoth, Text{"both|each|either|both sides|each side|both ends|each end", "les deux|des deux|deux cotes|des deux cotes|chaque|chacun|de chaque cote|les 2"}, ""},
		{OfRadial, Text{"parallel|lateral|radially", "radiale|parallele|radialement"}, "radial"},
		{OfAxial, Text{"end float|end play|endplay|axially", "axiale|axialement"}, "axial|ax"},
		{OfAngular, Text{"angular|angularly|angularity|ang", "angulaire|angulairement"}, "angle"},
		{OfHub, Text{"hub|hub od", "moyeu"}, ""},
		{OfScrew | OfLoad, Text{"screw|ballscrew|leadscrew|lead screw|ball screw", "vis|vis à billes|vis a billes|vis à bille"}, ""},
		{OfPulley | OfLoad, Text{"pulley|pulleys|pinion|sprocket|rack|belt drive", "poulie|poulies|pignon|cremaillere"}, ""},
		{OfCylinder | OfLoad, Text{"cylinder|disc|disk|flywheel|roller|drum", "cylindre|disque|volant|rouleau|tambour"}, "tube"},
		{OfDiameter, Text{"diameter|diameters|pitch diameter", "diametre|diametres|primitif"}, "dia|diam"},
		{OfOutside, Text{"outer|outside", "exterieur"}, ""},
		{OfDiameter | OfOutside, Text{"od", ""}, ""},
		{OfDiameter | OfRound, Text{}, "ø|φ"},
		{OfInside, Text{"inner|inside|internal|id", "interieur"}, ""},
		{OfLength, Text{"length|sticks out|protrudes|extension|projection|thick|thickness|wide|width", "longueur|depasse de|sort de|epaisseur|largeur"}, "long|lg|l ="},
		{OfMoving, Text{"moving|moved|carriage|payload|slide|workpiece|moves", "mobile|deplacee|chariot|en mouvement"}, ""},
		{OfOtherLength, Text{"key|keys|keyway|keyways|keyseat|stroke|travel|height|flange|pilot|spigot|bellhousing|bolt circle|space|clearance|accuracy|backlash|deep|step|cable|bearing|bearings|allowable|permissible|body|runout|set screw|overall|envelope",
			"clavette|clavettes|rainure|course|hauteur|hauteur d'axe|bride|brides|centrage|encombrement|precision|roue|roulement|roulements|admissible|faux rond"}, "tolerance"},
		{OfOtherTorque, Text{"brake|cogging|detent|friction|tightening|tightened|tighten|transducer|heater|vfd|inverter|consumption|limiter|constant of", "frein|serrage|serre|serrees|limiteur|variateur|couplemetre|resistance|frottement|detente"}, ""},
		{OfOtherTemperature, Text{"rise|winding|windings|storage|insulation|stored", "echauffement|bobinage|stockage|isolation"}, ""},
		{OfOtherSpeed, Text{"critical|slip", "critique|glissement"}, ""},
	}
}
