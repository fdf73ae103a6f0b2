package vocabulary

import (
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/messages"

	"couplingbot/catalog"
)

// withFile returns the built-in files and one more.
func withFile(t testing.TB, name, content string) fs.FS {
	t.Helper()
	files := fstest.MapFS{name: {Data: []byte(content)}}
	paths, _ := fs.Glob(embedded, "words/*.toml")
	for _, path := range paths {
		data, err := embedded.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files[strings.TrimPrefix(path, "words/")] = &fstest.MapFile{Data: data}
	}
	return files
}

func dialectOf(l *lexicon, text string) *Dialect {
	d := l.dialect(text, atom.Append(nil, text), "")
	return &d
}

func TestALanguageIsOneFile(t *testing.T) {
	const dutch = `
answer_in = "en"
decimal_comma = true
joints = ["", "en"]
[concepts]
torque = "koppel"
speed = "toerental"
load = "pomp"
ambient = "omgeving"
temperature = "temperatuur"
[units]
rpm = "toeren"`
	l, err := load(withFile(t, "nl.toml", dutch))
	if err != nil {
		t.Fatal(err)
	}
	d := dialectOf(l, "koppel 12,5 Nm, toerental 1450 toeren, pomp")
	if d.AnswerIn != messages.English || !d.DecimalComma || d.Word("koppel").Concepts != inputs.OfTorque || l.unit([]byte("toeren")).Symbol != "rpm" {
		t.Errorf("the file was not taken up: %+v", d)
	}
	if got := d.Derived("pomptoerental"); got == nil || got.Concepts != inputs.OfSpeed|inputs.OfLoad {
		t.Errorf("a compound of two of its words is %+v", got)
	}
}

func TestAMistakeInAFileIsNamed(t *testing.T) {
	for content, want := range map[string]string{
		"[concepts]\ntorqe = \"koppel\"":       `nl.toml: concepts has the unknown key "torqe"`,
		"[roles]\nfillr = \"de\"":              `roles has the unknown key "fillr"`,
		"[options]\n\"hardness pink\" = \"a\"": `options has the unknown key "hardness pink"`,
		"answer_on = \"en\"":                   "unknown key answer_on",
		"[units]\nfurlong = \"fur\"":           `no unit is called "furlong"`,
		"[units]\nrpm = \"kw\"":                `"kw" is both kW and rpm`,
		"[concepts":                            "nl.toml",
	} {
		if _, err := load(withFile(t, "nl.toml", content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", content, err, want)
		}
	}
}

func TestTheLanguageToAnswerIn(t *testing.T) {
	for text, want := range map[string]messages.Language{
		"torque 10 Nm, speed 3000 rpm, shaft 24":               messages.English,
		"couple 10 Nm, vitesse 3000 tr/min, arbre 24":          messages.French,
		"Drehmoment 10 Nm, Drehzahl 3000, Welle 24":            messages.English,
		"coppia 10 Nm, velocità 3000, albero del motore 24":    messages.English,
		"el par es de 10 Nm, velocidad 3000, eje del motor 24": messages.English,
		"10 Nm 3000 rpm": "",
	} {
		if got := dialectOf(builtIn(), text).AnswerIn; got != want {
			t.Errorf("%q is answered in %q, want %q", text, got, want)
		}
	}
}

func TestAWordMeansWhatItDoesInItsMessagesLanguage(t *testing.T) {
	if got := dialectOf(builtIn(), "el par del motor y la velocidad del eje").Word("par"); !got.Concepts.Has(inputs.OfTorque) {
		t.Errorf(`the Spanish "par" is %+v`, got)
	}
	if got := dialectOf(builtIn(), "la vitesse est donnée par le moteur").Word("par"); got.Concepts.Has(inputs.OfTorque) {
		t.Errorf(`the French "par" is %+v`, got)
	}
}

func BenchmarkLoad(b *testing.B) {
	words, _ := fs.Sub(embedded, "words")
	for b.Loop() {
		if _, err := load(words); err != nil {
			b.Fatal(err)
		}
	}
}

func TestEveryMachineHasANameInEveryLanguage(t *testing.T) {
	for _, name := range []string{"de.toml", "it.toml", "es.toml"} {
		var f file
		if err := decode(embedded, "words/"+name, &f); err != nil {
			t.Fatal(err)
		}
		// English and French have the labels. A class is no machine's name.
		for _, machine := range catalog.Machines() {
			if f.Options["machine "+machine.ID] == "" && machine.ID != string(machine.Class) {
				t.Errorf("%s has no word for %s", name, machine.ID)
			}
		}
	}
}
