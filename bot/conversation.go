package bot

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
)

// conversationID names a conversation in the store, and says who can see it:
//
//	thread:CHANNEL:TIMESTAMP  a thread; everybody in the channel
//	dm:USER                   the direct messages with one user
//	private:USER:NONCE        the ephemeral answers that follow one command or shortcut
type conversationID string

func threadConversation(channel, timestamp string) conversationID {
	return conversationID("thread:" + channel + ":" + timestamp)
}

func directConversation(user string) conversationID { return conversationID("dm:" + user) }

// privateConversation is named after the request that starts it, so that a replay starts no second one.
func privateConversation(user string, request ...string) conversationID {
	return conversationID("private:" + user + ":" + digest(request...))
}

func (id conversationID) isDirect() bool { return strings.HasPrefix(string(id), "dm:") }

func (id conversationID) isPrivate() bool { return strings.HasPrefix(string(id), "private:") }

// thread returns the channel and timestamp of a thread, or empty strings.
func (id conversationID) thread() (channel, timestamp string) {
	if place, isThread := strings.CutPrefix(string(id), "thread:"); isThread {
		channel, timestamp, _ = strings.Cut(place, ":")
	}
	return channel, timestamp
}

// visibleTo reports whether a user who acts in channel can see the conversation.
func (id conversationID) visibleTo(user, channel string) bool {
	if own, _ := id.thread(); own != "" {
		return own == channel
	}
	return id == directConversation(user) || strings.HasPrefix(string(id), "private:"+user+":")
}

// digest is a short name for its parts, from which they cannot be read.
func digest(parts ...string) string {
	sum := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return hex.EncodeToString(sum[:8])
}
