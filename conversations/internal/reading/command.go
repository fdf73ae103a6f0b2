package reading

import (
	"cmp"
	"strconv"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
)

// Command is a word that steers the conversation.
type Command string

// The commands.
const (
	Undo         Command = "undo"
	Restart      Command = "restart"
	Cancel       Command = "cancel"
	Help         Command = "help"
	Calculation  Command = "why"
	WhyNot       Command = "why_not" // with a part in Reading.Parts, or a choice in Reading.Facts
	Alternatives Command = "alternatives"
	Sheet        Command = "pdf"
	ShowInputs   Command = "form"
	English      Command = "english"
	French       Command = "french"
	WorkItOut    Command = "work_out"
	Choose       Command = "choose"
	ShowAnswer   Command = "answer"
	Neither      Command = "neither"
)

var commands = []struct {
	command Command
	words   inputs.Text
	shared  string
}{
	{Undo, inputs.Text{English: "undo|go back|back", French: "retour|defaire|revenir"}, ""},
	{Restart, inputs.Text{English: "restart|reset|start over|start again|new|new sizing", French: "recommencer|recommence|nouveau|reinitialiser"}, ""},
	{Cancel, inputs.Text{English: "cancel|never mind|nevermind|quit", French: "annuler|annule|abandonner|laisse tomber"}, "stop"},
	{Help, inputs.Text{English: "help|examples", French: "aide|exemples"}, ""},
	{Calculation, inputs.Text{English: "why|calculation|calculations|calc|explain|show the working|show working", French: "pourquoi|calcul|calculs|explique"}, "details"},
	{WhyNot, inputs.Text{English: "why not", French: "pourquoi pas"}, ""},
	{Alternatives, inputs.Text{English: "other options|options", French: "variantes|autres choix"}, "alternatives|alternative"},
	{Sheet, inputs.Text{English: "sheet|calculation sheet", French: "note de calcul"}, "pdf"},
	{ShowInputs, inputs.Text{English: "inputs|change inputs|form", French: "donnees|formulaire|modifier"}, ""},
	{English, inputs.Text{}, "english|anglais"},
	{French, inputs.Text{}, "french|francais"},
	{Choose, inputs.Text{English: "choose|choose one|size it|select", French: "choisir|choisis|dimensionner"}, ""},
	{ShowAnswer, inputs.Text{English: "answer|show the answer", French: "reponse"}, ""},
	{Neither, inputs.Text{English: "neither|none of these", French: "aucun|aucune"}, ""},
	{WorkItOut, inputs.Text{English: "work it out|estimate|estimate it", French: "estimer|la calculer"}, ""},
}

// readCommand reports whether the message is a command and nothing else, but for courtesies.
// A language may also be asked for beside a request.
func (r *reader) readCommand() bool {
	var command Command
	others := 0
	for i, it := range r.items {
		switch {
		case it.command == WhyNot:
			r.Command = WhyNot
			if q := r.itemAt(r.skipFillers(i + 1)).quantity; q != nil {
				r.takeSize(q, true)
			}
			return false
		case (it.command == English || it.command == French) && (i == 0 && len(r.quantities) == 0 || r.itemAt(i-1).role == filler && r.leadsLanguage(i-1)):
			r.Command = it.command
		case it.command != "" && (command == "" || command == it.command):
			command = it.command
		case it.kind == stopItem, it.kind == commaItem, it.role == filler, it.role.chats(), it.role == toWord:
		default:
			others++
		}
	}
	if others == 0 {
		r.Command = cmp.Or(command, r.Command)
	} else if command != "" {
		r.Strangers++ // "back in 5"
	}
	if len(r.atoms) == 1 && r.atoms[0].is("?") {
		r.Command = Help
	}
	return others == 0 && r.Command != ""
}

func (r *reader) leadsLanguage(i int) bool {
	word := r.wordAt(i)
	return word == "in" || word == "en"
}

func (r *reader) skipFillers(i int) int {
	for r.itemAt(i).role == filler || r.itemAt(i).role == sizeWord {
		i++
	}
	return i
}

// takeSize turns "24/28" into a part. A lone "42" counts only when forced, as it does after "size".
func (r *reader) takeSize(q *quantity, forced bool) {
	if q.unit != nil || q.used {
		return
	}
	name := strconv.FormatFloat(q.first.value, 'f', -1, 64)
	if q.link == listLink {
		name += "/" + strconv.FormatFloat(q.second.value, 'f', -1, 64)
	}
	size := catalog.Trasco(name)
	if !forced && (size == nil || q.link != listLink) || q.link != noLink && q.link != listLink {
		return
	}
	part := catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES, Size: name}
	if size != nil {
		part.Size = size.Name
	}
	q.used, r.Parts = true, append(r.Parts, part)
}
