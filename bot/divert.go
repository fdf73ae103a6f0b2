package bot

import (
	"bytes"
	"context"

	"couplingbot/bot/internal/blockkit"
)

// divert redraws a reply that its channel refuses for the asker's direct messages. As under a shared
// answer, the thread there gets a copy of the conversation, and the buttons lead to that copy.
func (b *bot) divert(ctx context.Context, conversation string, message blockkit.Message) (blockkit.Message, []byte, error) {
	found, _, err := b.load(ctx, conversationID(conversation), "")
	if err != nil {
		return message, nil, err
	}
	message = message.Under(say(found.state.Language(), textDiverted))
	message.Blocks = bytes.ReplaceAll(message.Blocks, []byte(buttonVersion+"|"+conversation+"|"), []byte(buttonVersion+"||"))
	if !found.live {
		return message, nil, nil
	}
	copied, err := record{epoch: found.epoch, state: found.state}.encode()
	return message, copied, err
}
