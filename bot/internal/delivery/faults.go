package delivery

import (
	"slices"
	"strings"

	"couplingbot/bot/internal/web"
)

// Slack's refusals that another way of sending can get round.
var (
	badBlocksCodes  = []string{"invalid_blocks", "invalid_blocks_format", "msg_blocks_too_long", "msg_too_long"}
	cannotPostCodes = []string{
		"not_in_channel", "channel_not_found", "no_permission", "access_denied", "cannot_reply_to_message",
		"posting_to_channel_denied", "posting_to_general_channel_denied",
	}
)

func blocksRefused(err error) bool { return slices.Contains(badBlocksCodes, web.RefusalCode(err)) }

// cannotPost takes every variant of restricted_action: a read-only channel, a locked thread, and those yet to come.
func cannotPost(err error) bool {
	code := web.RefusalCode(err)
	return slices.Contains(cannotPostCodes, code) || strings.HasPrefix(code, "restricted_action")
}
