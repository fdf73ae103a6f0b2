package bot

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/slack-go/slack"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/bot/internal/delivery"
	"couplingbot/conversations"
	"couplingbot/conversations/messages"
)

// formTicket travels in an open form's private_metadata, which Slack keeps out of the user's reach.
type formTicket struct {
	Conversation conversationID    `json:"conversation"`
	Epoch        string            `json:"epoch"`
	Language     messages.Language `json:"language"`
	// To gets the answer. Its User is who opened the form.
	To delivery.Address `json:"to"`
}

type submittedView struct {
	ID       string `json:"id"`
	Metadata string `json:"private_metadata"`
	State    struct {
		// Values is keyed by block id, which is the field's name, then by action id.
		Values map[string]map[string]submittedField `json:"values"`
	} `json:"state"`
}

type submittedField struct {
	Value  string                 `json:"value"`
	Chosen struct{ Value string } `json:"selected_option"`
}

// openForm shows the form of a conversation, and reports whether Slack did.
func (b *bot) openForm(ctx context.Context, triggerID string, id conversationID, r record, to delivery.Address) bool {
	ticket, err := json.Marshal(formTicket{Conversation: id, Epoch: r.epoch, Language: r.state.Language(), To: to})
	if err == nil {
		_, err = b.api.OpenViewContext(ctx, triggerID, blockkit.Form(r.state.Form(), string(ticket)))
	}
	if err != nil {
		b.log.Warn("the form did not open", "conversation", id, "error", err)
	}
	return err == nil
}

// formFromButton is openForm, with a notice if the form does not open.
func (b *bot) formFromButton(ctx context.Context, triggerID string, id conversationID, r record, to delivery.Address) result {
	if !b.openForm(ctx, triggerID, id, r, to) {
		b.whisper(to, r.state.Language(), textNoForm)
		return result{outcome: degraded}
	}
	return result{outcome: handled}
}

func (b *bot) formJob(i interaction) job {
	var ticket formTicket
	if json.Unmarshal([]byte(i.View.Metadata), &ticket) != nil || len(i.View.State.Values) == 0 {
		return job{kind: "form"}
	}
	return job{kind: "form", lane: ticket.Conversation, run: func(ctx context.Context) result {
		fields := i.View.fields(conversations.State{}.Form())
		// Trouble is shown in the form, which then stays open with all that was typed.
		trouble := func(key textKey, why outcome) result {
			return showErrors([]conversations.FieldError{{Message: say(ticket.Language, key)}}, fields, why)
		}
		if ticket.To.User != i.User.ID || !ticket.Conversation.visibleTo(i.User.ID, ticket.To.Channel) {
			return trouble(textNotYours, refused)
		}
		if admitted, _ := b.limiter.admit(i.User.ID, time.Now()); !admitted {
			return trouble(textTooFast, limited)
		}
		r := b.submitForm(ctx, ticket, i, fields)
		if r.outcome == failed {
			shown := trouble(textTryAgain, degraded)
			shown.err = r.err
			return shown
		}
		return r
	}}
}

func (b *bot) submitForm(ctx context.Context, ticket formTicket, i interaction, fields []conversations.FieldValue) result {
	submission := []string{i.View.ID}
	for _, field := range fields {
		submission = append(submission, field.Value)
	}
	r := b.take(ctx, ticket.Conversation, turn{
		Marker: digest(submission...), To: ticket.To, Outsider: b.isOutsider(i.User.Team),
		Form: &formTurn{Fields: fields, Epoch: ticket.Epoch, Language: ticket.Language},
	})
	if len(r.problems) > 0 {
		return showErrors(r.problems, fields, refused)
	}
	return r
}

// formTurn is a submitted form.
type formTurn struct {
	Fields   []conversations.FieldValue `json:"fields"`
	Epoch    string                     `json:"epoch"`
	Language messages.Language          `json:"language"`
}

func (b *bot) decideForm(id conversationID, found loaded, t turn) decision {
	before := found.record
	if !found.live || found.epoch != t.Form.Epoch {
		// The form holds every input, so it needs nothing of a conversation that is gone.
		before = newRecord(conversations.State{}.WithLanguage(t.Form.Language))
	}
	next, reply := b.step(before, conversations.Input{Form: t.Form.Fields, User: t.To.User, Stock: b.stockFor(id, found, t)})
	if len(reply.FieldErrors) > 0 {
		return decision{outcome: refused, problems: reply.FieldErrors}
	}
	return answer(id, next, reply, t.To)
}

// fields returns what was submitted, in the order of blank's fields and then by name.
func (v submittedView) fields(blank conversations.Form) []conversations.FieldValue {
	position := func(name string) uint {
		return uint(slices.IndexFunc(blank.Fields, func(f conversations.Field) bool { return f.Name == name })) // -1 sorts last
	}
	var fields []conversations.FieldValue
	for _, name := range slices.Sorted(maps.Keys(v.State.Values)) {
		field := conversations.FieldValue{Name: name}
		for _, input := range v.State.Values[name] {
			field.Value = cmp.Or(input.Value, input.Chosen.Value)
		}
		fields = append(fields, field)
	}
	slices.SortStableFunc(fields, func(a, b conversations.FieldValue) int { return cmp.Compare(position(a.Name), position(b.Name)) })
	return fields
}

// showErrors puts each problem at its field, or at the first: Slack refuses an error for a field that is not there.
func showErrors(problems []conversations.FieldError, fields []conversations.FieldValue, why outcome) result {
	byField := map[string]string{} // slack-go's own type
	for _, problem := range problems {
		name := problem.Name
		if !slices.ContainsFunc(fields, func(f conversations.FieldValue) bool { return f.Name == name }) {
			name = fields[0].Name
		}
		byField[name] = blockkit.FieldError(strings.TrimSpace(byField[name] + " " + problem.Message))
	}
	return acknowledgeWith(slack.NewErrorsViewSubmissionResponse(byField), why)
}
