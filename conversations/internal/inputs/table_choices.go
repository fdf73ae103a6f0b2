package inputs

import (
	"slices"

	"couplingbot/catalog"
	"couplingbot/sizing"
)

// The values of the inputs that are a yes or a no, and two families that stand for more than one.
const (
	Yes    = "yes"
	No     = "no"
	AnyGTR = "GTR"
)

func same(text string) Text { return Text{text, text} }

func choiceRows() []Input {
	return append([]Input{{
		ID: Application, Label: Text{"application", "application"}, OnForm: true,
		Question: Text{"What does it drive?", "Qu'entraîne-t-il ?"}, Default: Text{"If empty: servo or machine tool.", "Si vide : servo ou machine-outil."},
		// Where a text names several, the first of this list wins: a servo on a conveyor is still a servo.
		Options: []Option{
			{string(sizing.Positioning), Text{"positioning", "positionnement"}, Text{"indexing|indexer|pick and place|robot|robotics", "indexage|indexeur|robotique"}},
			{string(sizing.Servo), Text{"servo or machine tool", "servo ou machine-outil"}, Text{"servo|servomotor|stepper|machine tool|cnc|lathe|milling", "servo|servomoteur|machine outil|pas à pas|pas a pas|fraiseuse|cnc"}},
			{string(sizing.Encoder), Text{"encoder", "codeur"}, Text{"tachometer|resolver", "encodeur|tachymetre"}},
			{string(sizing.GeneralDrive), Text{"general drive", "usage général"}, Text{"pump|fan|blower|conveyor|compressor|mixer|agitator|general purpose|pumps|fans|axial fan|radial fan|screw compressor|screw pump|screw conveyor", "pompe|ventilateur|soufflante|convoyeur|compresseur|melangeur|agitateur|entrainement general|pompes|compresseur à vis"}},
		},
		SetChoice: func(r *Request, value string) { r.Application = sizing.Application(value) },
	}, {
		ID: Shock, Label: Text{"shocks", "chocs"}, OnForm: true,
		Question: Text{"How hard are the shocks?", "Quelle est l'intensité des chocs ?"}, Default: Text{"If empty: light.", "Si vide : légers."},
		Options: []Option{
			{string(sizing.StrongShock), Text{"strong shocks", "chocs forts"}, Text{"strong shock|heavy shocks|heavy shock|severe shocks|severe shock|high shock|high shocks|hard shocks|heavy impacts|strong impacts|shock strong|shocks strong|shock heavy|shocks heavy",
				"choc fort|forts chocs|chocs importants|chocs violents|gros chocs|à coups importants|a coups importants"}},
			{string(sizing.MediumShock), Text{"medium shocks", "chocs moyens"}, Text{"medium shock|moderate shocks|moderate shock|some shocks|some shock|medium impacts|shock medium|shocks medium|shock moderate|shocks moderate|shock load|shock loads|with shocks",
				"choc moyen|chocs moderes|quelques chocs|marche irreguliere|avec chocs|à coups"}},
			{string(sizing.LightShock), Text{"light shocks", "chocs légers"}, Text{"light shock|low shock|low shocks|mild shocks|no shocks|no shock|without shocks|no shock loads|light shock loads|smooth running|uniform load|light impacts|shock light|shocks light",
				"choc leger|legers chocs|chocs faibles|faibles chocs|sans chocs|sans choc|pas de chocs|pas de choc|sans à coups|marche reguliere"}},
		},
		SetChoice: func(r *Request, value string) { r.Shock = sizing.Shock(value) },
	}, {
		ID: HubType, Label: Text{"hub type", "type de moyeu"}, OnForm: true, Default: Text{"If empty: the first that holds.", "Si vide : le premier qui tient."},
		Options: []Option{
			hubOption(catalog.HubA, Text{"clamping ring", "bague de serrage"}, Text{"clamping ring hub|clamping ring hubs|shrink disc hub|shrink disc hubs", "moyeu à bague|moyeux à bague|moyeu à bague de serrage|moyeux à bague de serrage"}),
			hubOption(catalog.HubM, Text{"clamp", "pince"}, Text{"m hub|clamp hub|clamp hubs", "moyeu à pince|moyeux à pince"}),
			hubOption(catalog.HubMC, Text{"compact clamp", "pince compacte"}, Text{"mc hub|compact hub|compact hubs", "moyeu compact|moyeux compacts"}),
			hubOption(catalog.Hub2M, Text{"split clamp", "deux parties"}, Text{"2m hub|split hub|split hubs|radial mounting|radial assembly|mounted radially", "montage radial|moyeu en deux parties|moyeux en deux parties"}),
			hubOption(catalog.HubAP, Text{"spindle ring", "bague pour broche"}, Text{"ap hub|din 69002", "din 69002"}),
			hubOption(catalog.HubF, Text{"keyway and set screw", "clavette et vis"}, Text{"f hub|set screw hub|set screw hubs", "moyeu alese"}),
		},
		SetChoice: func(r *Request, value string) { r.Wish.Hub = catalog.HubType(value) },
	}, {
		ID: Hardness, Label: Text{"spider", "anneau"}, OnForm: true, Default: Text{"If empty: the first that passes.", "Si vide : le premier qui passe."},
		Options: []Option{
			hardnessOption(catalog.Blue, "80", "a", Text{"blue", "bleu"}, "bleue"), hardnessOption(catalog.Yellow, "92", "a", Text{"yellow", "jaune"}, "jaunes"),
			hardnessOption(catalog.Red, "98", "a", Text{"red", "rouge"}, "rouges"), hardnessOption(catalog.Green, "64", "d", Text{"green", "vert"}, "verte"),
		},
		SetChoice: func(r *Request, value string) { r.Wish.Hardness = catalog.Hardness(value) },
	}, {
		// The reader finds most of these by their codes, and not by words.
		ID: Family, Label: Text{"family", "gamme"}, OnForm: true, Default: Text{"If empty: TRASCO ES, then GTR.", "Si vide : TRASCO ES, puis GTR."},
		Options: append(codeOptions(string(catalog.TrascoES), string(catalog.GTRSingle), string(catalog.GTRDouble), string(catalog.GTRSpacer), string(catalog.GAS), string(catalog.GASSG)),
			Option{AnyGTR, Text{"GTR, all steel", "GTR, tout acier"}, Text{"torsionally rigid|torsionally stiff|all steel|all metal|disc coupling|disk coupling|disc pack|no elastomer",
				"rigide en torsion|torsionnellement rigide|tout acier|tout metal|à lamelles|a lamelles|sans elastomere"}}),
		SetChoice: func(r *Request, value string) {
			if r.Wish.Rigid = value == AnyGTR; !r.Wish.Rigid {
				r.Wish.Family = catalog.Family(value)
			}
		},
	}, {
		ID: Spacer, Label: Text{"spacer", "entretoise"},
		Options:   append(codeOptions(string(catalog.SpacerLR1), string(catalog.SpacerLR3)), Option{string(catalog.SpacerGESS), same("GESS"), Text{"double cardan|double cardanic", "double cardan"}}),
		SetChoice: func(r *Request, value string) { r.Wish.Spacer = catalog.Spacer(value) },
	}, {
		ID: Frame, Label: Text{"motor frame", "carcasse"}, Options: frameOptions(),
		SetChoice: func(r *Request, value string) { r.MotorFrame = value },
	}, {
		ID: Spindle, Label: Text{"DIN 69002 spindle", "broche DIN 69002"}, Options: spindleOptions(),
		SetChoice: func(r *Request, value string) { r.Wish.Spindle = value },
	}}, switchRows()...)
}

// switchRows are the inputs that are a yes or a no.
func switchRows() []Input {
	return []Input{{
		ID: Keyway, Label: Text{"keyway", "clavette"},
		Options: []Option{
			{No, Text{"no keyway", "sans clavette"}, Text{"no keyways|no key|no keys|without keyway|without a keyway|without keyways|without key|keyless|smooth shaft|smooth shafts", "sans rainure|sans rainure de clavette|hors rainure de clavette|pas de clavette|arbre lisse|arbres lisses"}},
			{Yes, Text{"keyed hubs", "moyeux clavetés"}, Text{"keyed|keyed hub|with keyway|with a keyway|with keyways", "clavete|clavetes|avec clavette|avec rainure|avec rainure de clavette"}},
		},
		SetChoice: func(r *Request, value string) { r.Wish.Keyway = new(value == Yes) },
	}, {
		ID: "reversing", Label: Text{"direction", "sens"},
		Options: []Option{
			{No, Text{"one direction", "un seul sens"}, Text{"non reversing|not reversing|no reversing|unidirectional", "unidirectionnel|unidirectionnelle|sans inversion"}},
			{Yes, Text{"reversing", "avec inversions"}, Text{"reverses|bidirectional|both directions", "deux sens|bidirectionnel|inversion de sens|reversible"}},
		},
		SetChoice: func(r *Request, value string) { r.Reversing = new(value == Yes) },
	}, {
		ID: "intermittent", Label: Text{"running", "marche"},
		Options:   []Option{{Yes, Text{"intermittent duty", "service intermittent"}, Text{"intermittent load|intermittent operation|intermittently", "charge intermittente|marche intermittente"}}},
		SetChoice: func(r *Request, _ string) { r.Intermittent = true },
	}, {
		ID: "under_load", Label: Text{"acceleration", "accélération"},
		Options:   []Option{{Yes, Text{"starts under load", "démarre en charge"}, Text{"under load|loaded start", "en charge|sous charge"}}},
		SetChoice: func(r *Request, _ string) { r.PeakUnderLoad = true },
	}, {
		ID: "through_resonance", Label: Text{"resonance", "résonance"},
		Options:   []Option{{Yes, Text{"through resonance", "passe la résonance"}, Text{"through the resonance|crosses resonance", "traverse la resonance|passage de resonance|passage de la resonance|passage en resonance"}}},
		SetChoice: func(r *Request, _ string) { r.ThroughResonance = true },
	}, {
		ID: "atex", Label: Text{"atmosphere", "atmosphère"},
		Options:   []Option{{Yes, same("ATEX"), Text{"explosive atmosphere|hazardous area|explosion proof", "atmosphere explosive|zone explosive"}}},
		SetChoice: func(r *Request, _ string) { r.ATEX = true },
	}}
}

func hubOption(hub catalog.HubType, kind, words Text) Option {
	name := string(hub)
	return Option{name, Text{name + " hubs (" + kind.English + ")", "moyeux " + name + " (" + kind.French + ")"}, Text{
		name + " hubs|hub " + name + "|hubs " + name + "|hub type " + name + "|type " + name + " hub|type " + name + " hubs|" + words.English,
		"moyeu " + name + "|moyeux " + name + "|moyeu type " + name + "|moyeux type " + name + "|" + words.French,
	}}
}

func hardnessOption(hardness catalog.Hardness, number, scale string, colour Text, feminine string) Option {
	shore := number + " sh" + scale + "|" + number + " sh " + scale + "|" + number + " sh." + scale + "|" + number + " shore|" + number + " shore " + scale + "|" + number + " sh|shore " + number
	return Option{string(hardness), Text{string(hardness) + " " + colour.English, string(hardness) + " " + colour.French},
		Text{colour.English + "|" + shore, colour.French + "|" + feminine + "|" + shore}}
}

// codeOptions have no words: catalog.ScanPart reads them.
func codeOptions(codes ...string) []Option {
	var options []Option
	for _, code := range codes {
		options = append(options, Option{Value: code, Label: same(code)})
	}
	return options
}

func frameOptions() []Option {
	var options []Option
	for _, motor := range catalog.Motors() {
		options = append(options, Option{motor.Frame, same("IEC " + motor.Frame), Text{"frame " + motor.Frame + "|frame size " + motor.Frame + "|" + motor.Frame + " frame", "carcasse " + motor.Frame}})
	}
	return slices.Compact(options)
}

func spindleOptions() []Option {
	var options []Option
	for _, s := range catalog.Spindles() {
		options = append(options, Option{s.Spindle, Text{"spindle " + s.Spindle, "broche " + s.Spindle},
			Text{s.Spindle + " spindle|spindle size " + s.Spindle + "|din 69002 " + s.Spindle, "din 69002 " + s.Spindle}})
	}
	return slices.Compact(options)
}
