package present

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/request"
)

// askPoints asks about all the open points in one message, with a button for each reading.
func (v Voice) askPoints(o *request.Outcome) Reply {
	reply := Reply{Status: request.Incomplete}
	if len(o.Asked) == 1 {
		reply.Headline, reply.Buttons = v.pointQuestion(o, o.Asked[0]), v.pointButtons(o.Request, o.Asked[0], "")
	} else {
		reply.Headline = v.say("point.several", strconv.Itoa(len(o.Asked)))
		var lines []string
		for i, point := range o.Asked {
			number := strconv.Itoa(i + 1)
			lines = append(lines, number+". "+v.pointQuestion(o, point))
			reply.Buttons = append(reply.Buttons, v.pointButtons(o.Request, point, number)...)
		}
		reply.add(Prose, "", lines...)
	}
	var lacking []string
	for _, id := range o.Lacking {
		lacking = append(lacking, v.labelIn(o.Request, id))
	}
	if len(lacking) > 0 {
		reply.add(Prose, "", v.say("point.lacking", strings.Join(lacking, ", ")))
	}
	return reply
}

func (v Voice) pointQuestion(o *request.Outcome, point inputs.Point) string {
	quote := v.quote(point.Text)
	switch point.Kind {
	case inputs.Ambiguous:
		return v.say("point.ambiguous", quote, v.either(v.readings(o.Request, point)))
	case inputs.Spare:
		return v.say("point.spare", quote, v.either(v.readings(o.Request, point)))
	case inputs.Place:
		question := inputs.Named(inputs.GearPlace).Question.In(v.lang)
		// A conversation from before values kept their words has none to quote.
		if point.Text == "" {
			return question
		}
		return v.say("point.place", quote) + " " + question
	case inputs.Mismatch:
		byPower := o.Request.Pick(point, 1).Facts.Request()
		return v.say("point.mismatch", v.readings(o.Request, point)[0], v.readings(o.Request, point)[1], v.amount(byPower.NominalTorqueNm(), "Nm"))
	case inputs.Earlier:
		return v.say("point.earlier", strings.Join(v.echo(o.Request, point.Readings[0]), " · "))
	case inputs.Unlikely:
		if o.Values.Idles() {
			return v.say("point.idle", v.amount(o.Values.NominalTorqueNm(), "Nm"), quote)
		}
		return v.say("point.unlikely", v.amount(o.Values.NominalTorqueNm(), "Nm"), quote)
	case inputs.Unsure:
		return v.say("point.unsure", v.readings(o.Request, point)[0])
	case inputs.Unread:
		return v.say("point.unread", quote)
	case inputs.NotRound:
		return v.say("point.shape", quote)
	}
	return v.say("point.many", quote)
}

// readings words each reading of a point so that it can be typed back.
func (v Voice) readings(q request.Request, point inputs.Point) []string {
	options := []string{}
	for _, facts := range point.Readings {
		if point.Kind == inputs.Place {
			facts = inputs.Facts{inputs.GearPlace: facts[inputs.GearPlace]}
		}
		var values []string
		for _, input := range inputs.All() {
			if value, given := facts[input.ID]; given && (value.Choice != "" || value.Unknown) {
				values = append(values, v.echo(request.Request{}, inputs.Facts{input.ID: value})...)
			} else if given && input.ID == inputs.Speed && q.Facts.HasGearbox() && q.Facts[inputs.GearPlace].Choice != inputs.AfterGearboxAsSaid {
				values = append(values, v.say("word.input_speed")+" "+value.Typed(v.lang))
			} else if given {
				values = append(values, v.labelIn(q, input.ID)+" "+value.Typed(v.lang))
			}
		}
		options = append(options, strings.Join(values, " + "))
	}
	return options
}

// pointButtons has the point's number on each where there are several points.
func (v Voice) pointButtons(q request.Request, point inputs.Point, number string) (buttons []Button) {
	key := request.Key(point)
	add := func(label, word, choice string) {
		if number != "" {
			label = number + ". " + label
		}
		buttons = append(buttons, Button{Label: label, Action: Action(PointAction + ":" + key + ":" + choice), Word: word})
	}
	dismiss := func(name string) {
		add(v.say("button."+name), strings.TrimSpace(v.say("command."+name)+" "+number), Dismissed)
	}
	switch point.Kind {
	case inputs.Earlier:
		add(v.say("button.same"), v.say("command.same"), "0")
		dismiss("new_request")
		return buttons
	case inputs.Unlikely, inputs.Unsure:
		dismiss("confirm")
		return buttons
	default:
		for i, reading := range v.readings(q, point) {
			label := capitalised(reading)
			if point.Kind == inputs.Place && point.Readings[i][inputs.GearPlace].Choice == inputs.AfterGearbox && !q.Facts.Known(inputs.OutputTorque) && !q.Facts.Known(inputs.OutputSpeed) {
				label = v.say("button.after_gearbox")
			}
			add(label, reading, strconv.Itoa(i))
		}
	}
	switch point.Kind {
	case inputs.Ambiguous:
		dismiss("neither")
	case inputs.Place, inputs.Mismatch:
		// One of the readings is the one that sets the point aside.
	default:
		dismiss("not_relevant")
	}
	return buttons
}

// notedPoints say how each point that could not change the order was taken.
func (v Voice) notedPoints(o *request.Outcome) (remarks []remark) {
	for _, point := range o.Noted {
		quote, readings := v.quote(cmp.Or(point.Text, v.label(inputs.GearPlace))), v.readings(o.Request, point)
		var text string
		switch point.Kind {
		case inputs.Earlier:
			text = v.say("noted.earlier")
		case inputs.Spare:
			text = v.say("noted.spare", quote, v.either(readings))
		case inputs.Mismatch:
			text = v.say("noted.mismatch", readings[0], readings[1])
		default:
			text = v.say("noted.ambiguous", quote, readings[0])
		}
		remarks = append(remarks, remark{"open_point", text})
	}
	return remarks
}

// notConsidered warns of what the customer asked for and nothing here can weigh.
func (v Voice) notConsidered(o *request.Outcome) []remark {
	demands := slices.Clone(o.Request.Demands)
	for _, id := range o.UncheckedLimits() {
		demands = append(demands, v.echo(o.Request, inputs.Facts{id: o.Request.Facts[id]})...)
	}
	if len(demands) == 0 {
		return nil
	}
	return []remark{{notConsidered, v.say("warning.not_considered", v.quoteAll(demands))}}
}

const notConsidered = "not_considered"

// sources says which words each value came from.
func (v Voice) sources(q request.Request) (lines []string) {
	for _, input := range inputs.All() {
		if value := q.Facts[input.ID]; value.Words != "" {
			lines = append(lines, v.say("origin."+originName(value.Origin), v.echo(q, inputs.Facts{input.ID: value.From("", inputs.Stated)})[0], v.quote(value.Words)))
		}
	}
	return lines
}

func originName(origin inputs.Origin) string { return cmp.Or(string(origin), "stated") }
