package fakeslack

import (
	"slices"
	"strings"
)

// Payload is an interaction. A test may alter one before it is sent.
type Payload struct {
	Type        string         `json:"type"`
	CallbackID  string         `json:"callback_id,omitempty"`
	TriggerID   string         `json:"trigger_id"`
	ResponseURL string         `json:"response_url,omitempty"`
	User        identified     `json:"user"`
	Channel     identified     `json:"channel,omitzero"`
	Container   container      `json:"container,omitzero"`
	Message     MessageEvent   `json:"message,omitzero"`
	Actions     []action       `json:"actions,omitempty"`
	View        *submittedView `json:"view,omitempty"`
}

type identified struct {
	ID   string `json:"id"`
	Team string `json:"team_id,omitempty"`
}

type container struct {
	Type        string `json:"type"`
	Channel     string `json:"channel_id,omitempty"`
	Timestamp   string `json:"message_ts,omitempty"`
	Thread      string `json:"thread_ts,omitempty"`
	IsEphemeral bool   `json:"is_ephemeral"`
}

type action struct {
	Type      string  `json:"type"`
	BlockID   string  `json:"block_id"`
	ActionID  string  `json:"action_id"`
	Value     string  `json:"value,omitempty"`
	Chosen    *Option `json:"selected_option,omitempty"`
	Timestamp string  `json:"action_ts"`
}

type submittedView struct {
	ID         string `json:"id"`
	Hash       string `json:"hash"`
	CallbackID string `json:"callback_id"`
	Metadata   string `json:"private_metadata"`
	State      struct {
		Values map[string]map[string]submittedField `json:"values"`
	} `json:"state"`
}

type submittedField struct {
	Type   string  `json:"type"`
	Value  *string `json:"value"`
	Chosen *Option `json:"selected_option"`
}

// Interact sends an interaction and returns the body of its acknowledgement.
func (s *Server) Interact(payload Payload) []byte {
	s.t.Helper()
	return s.Deliver(newRequest(s, Interaction, payload))
}

// Click returns the interaction for a button of a message, or of App Home if the message is zero.
func (p Person) Click(message Message, button Element) Payload {
	payload := Payload{
		Type: "block_actions", TriggerID: p.newTrigger(), User: identified{p.ID, p.Team}, Container: container{Type: "view"},
		Actions: []action{{"button", "auto", button.ActionID, button.Value, nil, p.s.NewTimestamp()}},
	}
	if pressed := &payload.Actions[0]; button.Type == "overflow" {
		pressed.Type, pressed.Value, pressed.Chosen = button.Type, "", &Option{*button.Label, button.Value}
	}
	if place := message.Place; place.Channel != "" {
		payload.Channel, payload.ResponseURL = identified{ID: place.Channel}, p.s.newResponseURL(p.ID, place.Channel, true)
		payload.Container = container{"message", place.Channel, message.Timestamp, place.Thread, place.Only != ""}
		if place.Only == "" { // Slack does not keep ephemeral messages
			payload.Message = p.s.withThread(MessageEvent{Type: "message", Channel: place.Channel, Timestamp: message.Timestamp, Thread: place.Thread})
		}
	}
	return payload
}

// Button returns the first button whose label holds label, in any case.
func (s *Server) Button(blocks Blocks, label string) Element {
	s.t.Helper()
	var labels []string
	for _, button := range blocks.Buttons() {
		if strings.Contains(strings.ToLower(button.Label.Text), strings.ToLower(label)) {
			return button
		}
		labels = append(labels, button.Label.Text)
	}
	s.t.Fatalf("no button %q among %q under:\n%s", label, labels, blocks.Content())
	return Element{}
}

// Press presses the message's Button with this label.
func (p Person) Press(message Message, label string) {
	p.s.t.Helper()
	p.s.Interact(p.Click(message, p.s.Button(message.Blocks, label)))
}

// Shortcut uses the message shortcut with this callback id on a customer's text.
func (p Person) Shortcut(callbackID string, place Place, text string) {
	p.s.t.Helper()
	p.ShortcutOn(callbackID, p.s.Person("UCUSTOMER").Write(place, MessageEvent{Text: text}))
}

// ShortcutOn uses the message shortcut with this callback id on a message.
func (p Person) ShortcutOn(callbackID string, m MessageEvent) {
	p.s.t.Helper()
	p.s.Interact(Payload{
		Type: "message_action", CallbackID: callbackID, TriggerID: p.newTrigger(), User: identified{p.ID, p.Team},
		Channel: identified{ID: m.Channel}, ResponseURL: p.s.newResponseURL(p.ID, m.Channel, false), Message: p.s.withThread(m),
	})
}

// filled is a form with typed, by block id, in place of what it held.
func filled(form View, typed map[string]string) *submittedView {
	view := &submittedView{ID: form.ID, Hash: form.Hash, CallbackID: form.CallbackID, Metadata: form.Metadata}
	view.State.Values = map[string]map[string]submittedField{}
	for _, block := range form.Blocks {
		if block.Element == nil {
			continue
		}
		value, changed := typed[block.ID]
		if !changed {
			value = block.Element.Initial()
		}
		view.State.Values[block.ID] = map[string]submittedField{block.Element.ActionID: block.Element.holding(value)}
	}
	return view
}

// PressInForm presses the form's Button with this label, after typing into its fields.
func (p Person) PressInForm(form View, typed map[string]string, label string) {
	p.s.t.Helper()
	payload := p.Click(Message{}, p.s.Button(form.Blocks, label))
	payload.View = filled(form, typed)
	p.s.Interact(payload)
}

// Submit sends a form, with typed, by block id, in place of what it held.
// It returns the errors shown, by block id. With none, the form has closed.
func (p Person) Submit(form View, typed map[string]string) map[string]string {
	p.s.t.Helper()
	view := filled(form, typed)
	for _, block := range form.Blocks {
		if block.Type != "input" || block.Optional {
			continue
		}
		if field := view.State.Values[block.ID][block.Element.ActionID]; field.Value == nil && field.Chosen == nil {
			return map[string]string{block.ID: "Please complete this required field."} // Slack's client sends nothing
		}
	}
	var ack struct {
		Action string            `json:"response_action"`
		Errors map[string]string `json:"errors"`
	}
	body := p.s.Interact(Payload{Type: "view_submission", TriggerID: p.newTrigger(), User: identified{p.ID, p.Team}, View: view})
	if len(body) > 0 && (decodeStrictly(body, &ack) != nil || ack.Action != "errors" || len(ack.Errors) == 0) {
		p.s.t.Errorf("Slack would not understand this answer to a form: %s", body)
	}
	for _, byBlock := range []map[string]string{typed, ack.Errors} {
		for id := range byBlock {
			if view.State.Values[id] == nil {
				p.s.t.Errorf("the form has no field %q", id)
			}
		}
	}
	return ack.Errors
}

func (e Element) holding(value string) submittedField {
	field := submittedField{Type: e.Type}
	if chosen := slices.IndexFunc(e.Options, func(o Option) bool { return o.Value == value }); chosen >= 0 {
		field.Chosen = &e.Options[chosen]
	} else if value != "" && len(e.Options) == 0 {
		field.Value = &value
	}
	return field
}
