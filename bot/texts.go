package bot

import (
	"embed"
	"io/fs"
	"sync"

	"couplingbot/conversations/messages"
)

// textKey names one of the bot's own texts in texts/.
type textKey string

const (
	textExpired       textKey = "conversation.expired"
	textUnreadable    textKey = "conversation.unreadable"
	textShortened     textKey = "conversation.shortened"
	textNoTyping      textKey = "conversation.no_typing"
	textSuperseded    textKey = "conversation.superseded"
	textSheetByDM     textKey = "conversation.sheet_by_dm"
	textListByDM      textKey = "conversation.list_by_dm"
	textList          textKey = "conversation.list"
	textDiverted      textKey = "conversation.diverted"
	textNoThread      textKey = "trouble.no_thread"
	textNoList        textKey = "trouble.no_list"
	textNotTaken      textKey = "trouble.not_taken"
	textAppsInThread  textKey = "apps.in_thread"
	textAppsInChannel textKey = "apps.in_channel"
	textButtonGone    textKey = "button.gone"
	textButtonBroken  textKey = "button.unreadable"
	textNotYours      textKey = "button.not_yours"
	textShare         textKey = "share.button"
	textSharedBy      textKey = "share.by"
	textSharedOnly    textKey = "share.uninvited"
	textShareStale    textKey = "share.stale"
	textShareAgain    textKey = "share.again"
	textTooFast       textKey = "trouble.too_fast"
	textTryAgain      textKey = "trouble.try_again"
	textNotSaved      textKey = "trouble.not_saved"
	textNoForm        textKey = "trouble.no_form"
	textNoSheet       textKey = "trouble.no_sheet"
	textFault         textKey = "trouble.fault"
	textHomeTitle     textKey = "home.title"
	textHomeIntro     textKey = "home.introduction"
	textHomeNew       textKey = "home.new"
	textHomeRecent    textKey = "home.recent"
	textHomeEmpty     textKey = "home.empty"
	textHomeDown      textKey = "home.unavailable"
	textHomeReopen    textKey = "home.reopen"
	textHomeReopened  textKey = "home.reopened"
	textHomeGone      textKey = "home.gone"
	textHomeExamples  textKey = "home.examples"
)

//go:embed texts/*.toml
var textFiles embed.FS

var catalogue = sync.OnceValue(func() *messages.Catalogue {
	files, _ := fs.Sub(textFiles, "texts") // fails only for a malformed name
	return messages.New(files)
})

func say(lang messages.Language, key textKey, args ...string) string {
	return catalogue().Say(lang, string(key), args...)
}
