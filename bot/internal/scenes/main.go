// Command scenes prints, as JSON, the blocks that the bot sends in a few typical situations.
// The script in docs/images/render makes pictures of them.
package main

import (
	"encoding/json"
	"log"
	"os"

	"couplingbot/bot/internal/blockkit"
	"couplingbot/conversations"
)

const (
	// workedExample is SIT's own. Its last three values are also what is assumed without them.
	workedExample = "10 Nm, peak 22 Nm, 3000 rpm, Jm 58 kgcm2, Jl 38 kgcm2, 40 C, shafts 24/20"
	threeDrives   = "X: 2.4 Nm, shafts 19/16. Y: 4.8 Nm, shafts 19/19. Z: 7.2 Nm, shafts 22/20. 3000 rpm, 30 C"
)

// dialogues are what is typed. The last reply of each is shown.
var dialogues = map[string][]string{
	"answer":       {workedExample},
	"answer-fr":    {"couple 10 Nm, pointe 22 Nm, 3000 tr/min, Jm 58 kgcm2, Jl 38 kgcm2, 40 °C, arbres 24/20"},
	"question":     {"10 Nm 3000 rpm 40 C"},
	"follow-up":    {workedExample, "make it 35 C"},
	"changed":      {workedExample, "make it 70 C"},
	"warning":      {"3 kW, 3000 rpm, servo, Jm 58 kgcm2, Jl 38 kgcm2, 40 C, shafts 24/20, food grade"},
	"fails":        {"check GESA 24/28 F20, 30 Nm, 3000 rpm, 40 C, Jm 58 kgcm2, Jl 38 kgcm2"},
	"alternatives": {workedExample, "alternatives"},
	"card":         {"GESA 24/28 F20"},
	"ring-card":    {"S110 080x100"},
	"drives":       {threeDrives},
}

func main() {
	scenes := map[string]json.RawMessage{}
	for name, texts := range dialogues {
		_, reply := talk(texts...)
		frame := blockkit.Frame{Table: true, Value: func(action conversations.Action) string { return string(action) }}
		scenes[name] = blockkit.Draw(reply.Short(), frame).Blocks
	}
	form := conversations.State{}.Form()
	scenes["form"] = encode(blockkit.Form(form, "").Blocks)
	scenes["whole-form"] = encode(blockkit.WholeForm(form, nil, "").Blocks)
	if _, err := os.Stdout.Write(encode(scenes)); err != nil {
		log.Fatal(err)
	}
}

func talk(texts ...string) (state conversations.State, reply conversations.Reply) {
	for _, text := range texts {
		state, reply = conversations.Step(state, conversations.Input{Text: text})
	}
	return state, reply
}

func encode[T any](value T) json.RawMessage {
	data, err := json.Marshal(value)
	if err != nil {
		log.Fatal(err)
	}
	return data
}
