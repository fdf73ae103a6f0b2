package inputs

import (
	"couplingbot/catalog"
	"couplingbot/sizing"
)

// driveRows say what drives, and what is driven.
func driveRows() []Input {
	return []Input{{
		ID: Machine, Label: Text{"driven machine", "machine entraînée"}, OnForm: true, Options: machineOptions(),
		Question: Text{
			"What does it drive? Name the machine, or choose: smooth (centrifugal pump, fan), uneven (mixer, hoist) or rough (crusher, press).",
			"Qu'entraîne-t-il ? Nommez la machine, ou choisissez : régulière (pompe centrifuge, ventilateur), irrégulière (mélangeur, palan) ou à chocs (concasseur, presse).",
		},
		Default:   Text{"If empty: an uneven machine, where a power is given.", "Si vide : une machine irrégulière, si une puissance est donnée."},
		SetChoice: func(r *Request, id string) { r.Machine = id },
	}, {
		ID: Driver, Label: Text{"kind of motor", "genre de moteur"}, OnForm: true, Default: Text{"If empty: electric.", "Si vide : électrique."},
		Options: []Option{
			option(string(sizing.Engine), Text{"combustion engine", "moteur thermique"}),
			option(string(sizing.Stepper), Text{"stepper motor", "moteur pas à pas"}),
			option(string(sizing.OtherDriver), Text{"hydraulic motor or turbine", "moteur hydraulique ou turbine"}),
			option(string(sizing.ElectricMotor), Text{"electric motor", "moteur électrique"}),
		},
		SetChoice: func(r *Request, value string) { r.Driver = sizing.Driver(value) },
	}, {
		// It is acknowledged, and lowers no peak.
		ID: Starting, Label: Text{"way of starting", "mode de démarrage"},
		Options: []Option{
			option("inverter", Text{"inverter", "variateur"}),
			option("soft", Text{"soft starter", "démarreur progressif"}),
			option("star_delta", Text{"star-delta", "étoile-triangle"}),
			option("direct", Text{"direct on line", "démarrage direct"}),
		},
		SetChoice: func(*Request, string) {},
	}}
}

func machineOptions() (options []Option) {
	for _, machine := range catalog.Machines() {
		isClass := machine.ID == string(machine.Class) || machine.Class == catalog.MotionLoad
		options = append(options, Option{Value: machine.ID, Label: Text{machine.English, machine.French}, Quick: isClass})
	}
	return options
}
