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
	"couplingbot/bot/internal/web"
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
	Hash     string `json:"hash"`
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

// belongsTo reports whether the user opened the form, and can see its conversation.
func (t formTicket) belongsTo(user string) bool {
	return t.To.User == user && t.Conversation.visibleTo(user, t.To.Channel)
}

// moreJob shows the rest of an open form, and keeps what has been typed into it.
func (b *bot) moreJob(i interaction) job {
	var ticket formTicket
	if json.Unmarshal([]byte(i.View.Metadata), &ticket) != nil || !ticket.belongsTo(i.User.ID) {
		return job{kind: "button"}
	}
	return job{kind: "button", lane: ticket.Conversation, run: func(ctx context.Context) result {
		return b.guarded(ticket.To, ticket.Language, func() result {
			found, _, err := b.load(ctx, ticket.Conversation, "")
			if err != nil {
				return result{outcome: failed, err: err}
			}
			if found.obstacle(ticket.Epoch) != "" {
				found.state = conversations.State{}
			}
			view := blockkit.WholeForm(found.state.WithLanguage(ticket.Language).Form(), i.View.entries(), i.View.Metadata)
			b.runErrand(func(ctx context.Context) {
				// The hash keeps a double click from drawing over what was typed since the first.
				if _, err := b.api.UpdateViewContext(ctx, view, "", i.View.Hash, i.View.ID); err != nil && web.RefusalCode(err) != "hash_conflict" {
					b.log.Warn("the rest of the form did not open", "conversation", ticket.Conversation, "error", err)
					b.sender.Whisper(ctx, ticket.To, notice(ticket.Language, textNoForm))
				}
			})
			return result{outcome: handled}
		})
	}}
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
		if !ticket.belongsTo(i.User.ID) {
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
	var untouched []string
	entries := i.View.entries()
	for _, field := range fields {
		submission = append(submission, field.Value)
		if entries[field.Name].Untouched() {
			untouched = append(untouched, field.Name)
		}
	}
	r := b.take(ctx, ticket.Conversation, turn{
		Marker: digest(submission...), To: ticket.To, Outsider: b.isOutsider(i.User.Team),
		Form: &formTurn{Fields: fields, Untouched: untouched, Epoch: ticket.Epoch, Language: ticket.Language},
	})
	if len(r.problems) > 0 {
		return showErrors(r.problems, fields, refused)
	}
	return r
}

// formTurn is a submitted form.
type formTurn struct {
	Fields    []conversations.FieldValue `json:"fields"`
	Untouched []string                   `json:"untouched,omitempty"`
	Epoch     string                     `json:"epoch"`
	Language  messages.Language          `json:"language"`
}

func (b *bot) decideForm(id conversationID, found loaded, t turn) decision {
	before, untouched := found.record, t.Form.Untouched
	if !found.live || found.epoch != t.Form.Epoch {
		// The form holds every input that had a value, so it needs nothing of a conversation that is gone.
		before, untouched = newRecord(conversations.State{}.WithLanguage(t.Form.Language)), nil
	}
	next, reply := b.step(before, conversations.Input{Form: t.Form.Fields, Untouched: untouched, User: t.To.User, Stock: b.stockFor(id, found, t)})
	if len(reply.FieldErrors) > 0 {
		return decision{outcome: refused, problems: reply.FieldErrors}
	}
	return answer(id, next, reply, t.To)
}

// entries returns what the form holds, by field name.
func (v submittedView) entries() map[string]blockkit.Entry {
	entries := map[string]blockkit.Entry{}
	for name, inputs := range v.State.Values {
		for actionID, input := range inputs {
			entries[name] = blockkit.Entry{ActionID: actionID, Value: cmp.Or(input.Value, input.Chosen.Value)}
		}
	}
	return entries
}

// fields returns what was submitted, in the order of blank's fields and then by name.
func (v submittedView) fields(blank conversations.Form) []conversations.FieldValue {
	position := func(name string) uint {
		return uint(slices.IndexFunc(blank.Fields, func(f conversations.Field) bool { return f.Name == name })) // -1 sorts last
	}
	var fields []conversations.FieldValue
	entries := v.entries()
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		fields = append(fields, conversations.FieldValue{Name: name, Value: entries[name].Value})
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
