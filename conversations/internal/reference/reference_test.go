package reference

import (
	"strings"
	"testing"
)

func TestAReferenceEndsWhereTheDutyStarts(t *testing.T) {
	for _, c := range [][3]string{
		{"ref Example Ltd, line 3", "Example Ltd, line 3", ""},
		{"ref Example Ltd, line 3, 10 Nm, 3000 rpm", "Example Ltd, line 3", "10 Nm, 3000 rpm"},
		{"ref Example Ltd line 3 10 Nm", "Example Ltd line 3", "10 Nm"},
		{"ref 4471, 10 Nm, 3000 rpm", "4471", "10 Nm, 3000 rpm"},
		{"ref 4471 10 Nm 3000 rpm", "4471", "10 Nm 3000 rpm"},
		{"ref 4471 Peak 22 Nm", "4471", "Peak 22 Nm"},
		{"ref 4471 1,250 Nm", "4471", "1,250 Nm"},
		{"ref 4471, -10 C", "4471", "-10 C"},
		{"ref 4471, 10, 3000", "4471", "10, 3000"},
		{"ref 4471, Pump, 10 Nm", "4471", "Pump, 10 Nm"},
		{"ref 4471, ATEX", "4471", "ATEX"},
		{"ref 4471, Shaft 24", "4471", "Shaft 24"},
		{"ref 4471, torqe 10", "4471", "torqe 10"},
		{"ref 4471 Vertical Reversing 15 kW", "4471", "Vertical Reversing 15 kW"},
		{"ref 4471 GTR 10 Nm", "4471", "GTR 10 Nm"},
		{"ref 4471 24/20", "4471", "24/20"},
		{"ref 4471 Example Ltd", "4471 Example Ltd", ""},
		{"ref Acme,10 Nm,3000 rpm", "Acme", "10 Nm,3000 rpm"},
		{"Ref Dupont SA 7,5 kW", "Dupont SA", "7,5 kW"},
		{"ref 4471 for a pump", "4471", "for a pump"},
		{"10 Nm, ref J-2291, 3000 rpm", "J-2291", "10 Nm, 3000 rpm"},
		{"10 Nm 3000 rpm ref Red Lion Pumps", "Red Lion Pumps", "10 Nm 3000 rpm"},
		{"10 Nm (our ref. 7731) 3000 rpm", "7731", "10 Nm  3000 rpm"},
		{"Ref: Smith &amp; Sons, Leeds\n10 Nm", "Smith & Sons, Leeds", "10 Nm"},
		{"ref example ltd", "example ltd", ""},
		{"*ref PO_88213*", "PO_88213", ""},
		{"ref <http://example.com|example.com>", "example.com", ""},
		{`ref "Rig 40 Nm, 2 kW", 10 Nm`, "Rig 40 Nm, 2 kW", "10 Nm"},
		{"pdf ref Example Ltd", "Example Ltd", "pdf"},
		{"réf. Exemple SARL, ligne 3, couple 10 Nm", "Exemple SARL, ligne 3", "couple 10 Nm"},
		{"Référence client : Forges de l'Est - poste 12 ; 2,5 kW", "Forges de l'Est - poste 12", "2,5 kW"},
		{"réf « Banc 20 Nm »", "Banc 20 Nm", ""},
		{"Please put ref. WT-4471 on the quotation.", "WT-4471", "Please put ref. WT-4471 on the quotation."},
		{"Ref: ATEX Pump", "ATEX Pump", "Ref: ATEX Pump"},
		{"ref Acme\u202e\x07", "Acme", ""},
		{"ref " + strings.Repeat("É", 100), strings.Repeat("É", 79) + "…", ""},
		{"no ref", "", ""},
		{"sans référence", "", ""},
	} {
		if rest, found := Cut(c[0]); found == nil || found.Text != c[1] || rest != c[2] {
			t.Errorf("%q gave %q and %q, want %q and %q", c[0], found, rest, c[1], c[2])
		}
	}
}

func TestOtherUsesOfTheWordAreLeftAlone(t *testing.T) {
	for _, text := range []string{
		"ref", "ref 10 Nm", "ref 40 C", "reference torque 10 Nm", "Reference speed 3000 rpm", "ref speed 3000", "refrigeration compressor, 10 Nm", "réfrigérant R134a",
		"réf GESA 24/28 F20", "référence : S106 020x047", "ref ROTEX GS 19", "cross ref KTR ROTEX GS 19", "Quelle référence pour 10 Nm ?", "réf moteur ?", "Ref your email, 10 Nm",
		"une réf svp", "aucune référence lisible", "drawing ref LB-300", "ref,torque\nA,10", "Ref\tTorque\nA\t10", "| Ref | Torque |", "ref A1: 10 Nm\nref B2: 20 Nm",
	} {
		if rest, found := Cut(text); found != nil || rest != text {
			t.Errorf("%q gave %q and %q", text, found, rest)
		}
	}
}
