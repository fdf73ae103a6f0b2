package intent

import (
	"cmp"

	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/vocabulary"
)

// readCommand reports whether the message is a command and nothing else, but for courtesies.
// A language may also be asked for beside a request.
func (r *reader) readCommand() bool {
	var command vocabulary.Command
	others := 0
	for i, it := range r.Items {
		switch {
		case it.Command == vocabulary.WhyNot:
			r.Command = vocabulary.WhyNot
			if q := r.At(r.Skip(i+1, 1, vocabulary.Filler|vocabulary.Size)).Quantity; q != nil {
				r.takeSize(q, true)
			}
			return false
		case (it.Command == vocabulary.English || it.Command == vocabulary.French) && (i == 0 && r.Quantities == 0 || r.At(i-1).Is(vocabulary.In)):
			r.Command = it.Command
		case (it.Command == vocabulary.Yes || it.Command == vocabulary.No) && r.Words > 1:
			if !it.Is(vocabulary.Chats | vocabulary.Filler) {
				others++
			}
		case it.Command != "" && (command == "" || command == it.Command):
			command = it.Command
		case command == vocabulary.Neither && others == 0 && it.Quantity != nil && it.Quantity.Unit == nil && it.Quantity.Link == scan.NoLink && i == len(r.Items)-1:
			r.Point, r.Taken[i] = int(it.Quantity.First.Value), true
		case it.Kind == scan.StopItem, it.Kind == scan.CommaItem, it.Is(vocabulary.Filler), it.Is(vocabulary.Chats), it.Is(vocabulary.To):
		default:
			others++
		}
	}
	if others == 0 {
		r.Command = cmp.Or(command, r.Command)
	} else if command != "" {
		r.Intent.Strangers++ // "back in 5"
	}
	if r.Text == "?" {
		r.Command = vocabulary.Help
	}
	return others == 0 && r.Command != ""
}
