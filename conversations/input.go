package conversations

import (
	"io"

	"couplingbot/conversations/internal/document"
	"couplingbot/conversations/internal/intake"
)

// MaxTextLength is the longest message that is read, in characters. Signatures, quoted mails and lists of drives do not count.
const MaxTextLength = intake.MaxText

// MaxFileSize is the largest file that is read, in bytes.
const MaxFileSize = document.MaxBytes

// Input is one thing that a person did: a message (Text and Enclosed), an Edit, a Press or a Form.
// An Input with none of them is an empty message, and starts the questions.
type Input struct {
	// Text is a message as it arrived. Slack's links, mentions, entities and
	// emphasis may be left in it.
	Text string
	// Enclosed is what the message carries besides its text.
	Enclosed Enclosures
	// ID names the message within its conversation, so that an Edit of it can be told from one of a message that was not used.
	ID string
	// Thread holds the messages above this one, oldest first and without the bot's own.
	// They are read if State.WantsThread is true of this Input.
	Thread []Message
	// Edit says that the message ID now reads Text.
	Edit *Edit
	// Press is a button of an earlier reply.
	Press *Press
	// Form is a submitted form. A field that is left out keeps its value.
	Form []FieldValue
	// Untouched names the fields of Form that are as they were shown. They change nothing, so that a form left open undoes no later correction.
	Untouched []string

	// User tells the people in a thread apart. It may be empty where there is only one.
	User string
	// Overheard marks a message in the conversation's thread that does not
	// mention the bot. It gets a reply only if it is plainly meant for the bot.
	Overheard bool
	// OneLine marks a request that should be answered without further questions
	// where it can be, as from the slash command: inertia is then assumed, not asked.
	OneLine bool
	// Unabridged lifts the bounds that keep the reply to a long list of drives short.
	Unabridged bool
	// Batch is Unabridged, and makes a list even of one drive, so that the reply always has an Attachment and its JSON has drives.
	Batch bool
	// Progress, if set, is told of each drive of a list as it is sized.
	Progress func(done, total int)
	// Stock is the distributor's list, if there is one. A reply then gives article numbers, stock, lead times and prices.
	Stock Stock
}

// Message is an earlier message of a thread.
type Message struct {
	ID, Text string
	Enclosed Enclosures
}

// Edit is what a message read before it was changed.
type Edit struct{ Was string }

// Enclosures is all that a message carries besides its text.
type Enclosures struct {
	// Forwards are the texts of forwarded messages and e-mails.
	Forwards []string
	Tables   []Table
	Files    []File
}

// Empty reports whether nothing is enclosed.
func (e Enclosures) Empty() bool { return len(e.Forwards)+len(e.Tables)+len(e.Files) == 0 }

// Table is rows of cells, as plain text. Rows may differ in length.
type Table [][]string

// File is an attached file: its Data, or else why it is Unfetched.
type File struct {
	// Name and MediaType are as the sender gave them. MediaType may be empty.
	Name, MediaType string
	Data            []byte
	Unfetched       Unfetched
}

// Unfetched is why a front end has no data for a file.
type Unfetched string

// The reasons.
const (
	FileUnsupported Unfetched = "unsupported" // File.Readable is false
	FileTooLarge    Unfetched = "too_large"   // it is over MaxFileSize
	FileForbidden   Unfetched = "forbidden"   // the bot may not read files
	FileElsewhere   Unfetched = "elsewhere"   // it is a link to another service
	FileUnavailable Unfetched = "unavailable" // it is gone, or the download failed
)

// Readable reports whether a file of this name and type is worth fetching.
func (f File) Readable() bool { return document.Readable(f.Name, f.MediaType) }

// Press is a pressed Button: its Action and the Revision of the reply it was on.
type Press struct {
	Action   Action
	Revision int
}

// FieldValue is what was typed or chosen in one field of a Form. An empty Value clears the input.
type FieldValue struct {
	Name  string
	Value string
}

// Decoded returns text in UTF-8, UTF-16 or Windows-1252 as UTF-8, with "\n" for every kind of line end.
// It waits for the first bytes, and then hands on each line as soon as that has come.
func Decoded(text io.Reader) io.Reader { return document.NewReader(text) }
