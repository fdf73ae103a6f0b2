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
		Question: Text{"What kind of drive is it?", "De quel entraînement s'agit-il ?"},
		Default:  Text{"If empty: a general drive if a machine or a power is given, else a servo.", "Si vide : usage général si une machine ou une puissance est donnée, sinon servo."},
		// Where a text names several, the first of this list wins: a servo on a conveyor is still a servo.
		Options: []Option{
			option(string(sizing.Positioning), Text{"positioning", "positionnement"}),
			option(string(sizing.Servo), Text{"servo or machine tool", "servo ou machine-outil"}),
			option(string(sizing.Encoder), Text{"encoder", "codeur"}),
			option(string(sizing.GeneralDrive), Text{"general drive", "usage général"}),
		},
		SetChoice: func(r *Request, value string) { r.Application = sizing.Application(value) },
	}, {
		ID: Shock, Label: Text{"shocks", "chocs"}, OnForm: true,
		Question: Text{"How hard are the shocks?", "Quelle est l'intensité des chocs ?"}, Default: Text{"If empty: those of the driven machine.", "Si vide : ceux de la machine entraînée."},
		Options: []Option{
			option(string(sizing.StrongShock), Text{"strong shocks", "chocs forts"}),
			option(string(sizing.MediumShock), Text{"medium shocks", "chocs moyens"}),
			option(string(sizing.LightShock), Text{"light shocks", "chocs légers"}),
		},
		SetChoice: func(r *Request, value string) { r.Shock = sizing.Shock(value) },
	}, {
		ID: HubType, Label: Text{"hub type", "type de moyeu"}, OnForm: true, Default: Text{"If empty: the first that holds.", "Si vide : le premier qui tient."},
		Options: []Option{
			hubOption(catalog.HubA, Text{"clamping ring", "bague de serrage"}),
			hubOption(catalog.HubM, Text{"clamp", "pince"}),
			hubOption(catalog.HubMC, Text{"compact clamp", "pince compacte"}),
			hubOption(catalog.Hub2M, Text{"split clamp", "deux parties"}),
			hubOption(catalog.HubAP, Text{"spindle ring", "bague pour broche"}),
			hubOption(catalog.HubF, Text{"keyway and set screw", "clavette et vis"}),
		},
		SetChoice: func(r *Request, value string) { r.Wish.Hub = catalog.HubType(value) },
	}, {
		ID: Hardness, Label: Text{"spider", "anneau"}, OnForm: true, Default: Text{"If empty: the first that passes.", "Si vide : le premier qui passe."},
		Options: []Option{
			hardnessOption(catalog.Blue, Text{"blue", "bleu"}), hardnessOption(catalog.Yellow, Text{"yellow", "jaune"}),
			hardnessOption(catalog.Red, Text{"red", "rouge"}), hardnessOption(catalog.Green, Text{"green", "vert"}),
		},
		SetChoice: func(r *Request, value string) { r.Wish.Hardness = catalog.Hardness(value) },
	}, {
		// The reader finds most of these by their codes, and not by words.
		ID: Family, Label: Text{"family", "gamme"}, OnForm: true, Default: Text{"If empty: TRASCO ES, then GTR.", "Si vide : TRASCO ES, puis GTR."},
		Options: append(codeOptions(string(catalog.TrascoES), string(catalog.GTRSingle), string(catalog.GTRDouble), string(catalog.GTRSpacer), string(catalog.GAS), string(catalog.GASSG)),
			option(AnyGTR, Text{"GTR, all steel", "GTR, tout acier"})),
		SetChoice: func(r *Request, value string) {
			if r.Wish.Rigid = value == AnyGTR; !r.Wish.Rigid {
				r.Wish.Family = catalog.Family(value)
			}
		},
	}, {
		ID: Spacer, Label: Text{"spacer", "entretoise"},
		Options:   append(codeOptions(string(catalog.SpacerLR1), string(catalog.SpacerLR3)), option(string(catalog.SpacerGESS), same("GESS"))),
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
			option(No, Text{"no keyway", "sans clavette"}),
			option(Yes, Text{"keyed hubs", "moyeux clavetés"}),
		},
		SetChoice: func(r *Request, value string) { r.Wish.Keyway = new(value == Yes) },
	}, {
		ID: "reversing", Label: Text{"direction", "sens"},
		Options: []Option{
			option(No, Text{"one direction", "un seul sens"}),
			option(Yes, Text{"reversing", "avec inversions"}),
		},
		SetChoice: func(r *Request, value string) { r.Reversing = new(value == Yes) },
	}, {
		ID: "intermittent", Label: Text{"running", "marche"},
		Options:   []Option{option(Yes, Text{"intermittent duty", "service intermittent"})},
		SetChoice: func(r *Request, _ string) { r.Intermittent = true },
	}, {
		ID: "under_load", Label: Text{"acceleration", "accélération"},
		Options:   []Option{option(Yes, Text{"starts under load", "démarre en charge"})},
		SetChoice: func(r *Request, _ string) { r.PeakUnderLoad = true },
	}, {
		ID: "through_resonance", Label: Text{"resonance", "résonance"},
		Options:   []Option{option(Yes, Text{"through resonance", "passe la résonance"})},
		SetChoice: func(r *Request, _ string) { r.ThroughResonance = true },
	}, {
		ID: "atex", Label: Text{"atmosphere", "atmosphère"},
		Options:   []Option{option(Yes, same("ATEX"))},
		SetChoice: func(r *Request, _ string) { r.ATEX = true },
	}, {
		ID: Stainless, Label: Text{"coupling material", "matière de l'accouplement"},
		Options:   []Option{option(Yes, Text{"stainless coupling", "accouplement inox"})},
		SetChoice: func(r *Request, _ string) { r.Stainless = true },
	}, {
		ID: Vertical, Label: Text{"mounting", "montage"},
		Options:   []Option{option(Yes, Text{"vertical mounting", "montage vertical"})},
		SetChoice: func(r *Request, _ string) { r.Vertical = true },
	}, {
		ID: API610, Label: Text{"pump standard", "norme de pompe"},
		Options:   []Option{option(Yes, same("API 610"))},
		SetChoice: func(r *Request, _ string) { r.API610 = true },
	}, {
		ID: ShaftConfirmed, Label: Text{"shaft strength", "tenue de l'arbre"},
		Options:   []Option{option(Yes, Text{"shaft and torque confirmed", "arbre et couple confirmés"})},
		SetChoice: func(r *Request, _ string) { r.ShaftsConfirmed = true },
	}}
}

func option(value string, label Text) Option { return Option{Value: value, Label: label} }

func hubOption(hub catalog.HubType, kind Text) Option {
	name := string(hub)
	return option(name, Text{name + " hubs (" + kind.English + ")", "moyeux " + name + " (" + kind.French + ")"})
}

func hardnessOption(hardness catalog.Hardness, colour Text) Option {
	return option(string(hardness), Text{string(hardness) + " " + colour.English, string(hardness) + " " + colour.French})
}

func codeOptions(codes ...string) []Option {
	var options []Option
	for _, code := range codes {
		options = append(options, Option{Value: code, Label: same(code), IsCode: true})
	}
	return options
}

func frameOptions() []Option {
	var options []Option
	for _, motor := range catalog.Motors() {
		options = append(options, option(motor.Frame, same("IEC "+motor.Frame)))
	}
	return slices.CompactFunc(options, sameOption)
}

func spindleOptions() []Option {
	var options []Option
	for _, s := range catalog.Spindles() {
		options = append(options, option(s.Spindle, Text{"spindle " + s.Spindle, "broche " + s.Spindle}))
	}
	return slices.CompactFunc(options, sameOption)
}

func sameOption(a, b Option) bool { return a.Value == b.Value }
