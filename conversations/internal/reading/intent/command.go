package intent

import (
	"cmp"
	"strconv"

	"couplingbot/catalog"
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
		case (it.Command == vocabulary.English || it.Command == vocabulary.French) && (i == 0 && r.Quantities == 0 || r.At(i-1).Is(vocabulary.InLanguage)):
			r.Command = it.Command
		case it.Command != "" && (command == "" || command == it.Command):
			command = it.Command
		case it.Kind == scan.StopItem, it.Kind == scan.CommaItem, it.Is(vocabulary.Filler), it.Is(vocabulary.Chats), it.Is(vocabulary.To):
		default:
			others++
		}
	}
	if others == 0 {
		r.Command = cmp.Or(command, r.Command)
	} else if command != "" {
		r.Strangers++ // "back in 5"
	}
	if r.Text == "?" {
		r.Command = vocabulary.Help
	}
	return others == 0 && r.Command != ""
}

// takeSize turns "24/28" into a part. A lone "42" counts only when forced, as it does after "size".
func (r *reader) takeSize(q *scan.Quantity, forced bool) {
	if q.Unit != nil || r.Taken[q.Item] {
		return
	}
	name := strconv.FormatFloat(q.First.Value, 'f', -1, 64)
	if q.Link == scan.ListLink {
		name += "/" + strconv.FormatFloat(q.Second.Value, 'f', -1, 64)
	}
	size := catalog.Trasco(name)
	if !forced && (size == nil || q.Link != scan.ListLink) || q.Link != scan.NoLink && q.Link != scan.ListLink {
		return
	}
	part := catalog.Part{Kind: catalog.CouplingPart, Family: catalog.TrascoES, Size: name}
	if size != nil {
		part.Size = size.Name
	}
	r.Taken[q.Item], r.Parts = true, append(r.Parts, part)
}
