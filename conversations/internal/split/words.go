// Package split finds the drives in a request: in prose ([Prose]), in a table ([Rows]), and by their names in
// a later message ([Address]). It reads no value. It hands each drive's words on, for package reading to read alone.
//
// Splitting one drive in two is the worse mistake, since the reader asks about two torques in one request.
package split

import (
	_ "embed" // for the words
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/unicode/norm"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/plain"
	"couplingbot/conversations/internal/reading/scan"
)

// MaxDrives is the most drives in one request.
const MaxDrives = 1000

// Piece is one drive's share of a request.
type Piece struct {
	// Name is empty where the request gives none.
	Name, Text string
	// Later is what was said of the drive in newer words than Text.
	Later string
	// Quantity is how many of the drive there are; zero where that is not said.
	Quantity int
	// Row holds the cells of a table's drive, as its sender wrote them.
	Row        []string
	Unreadable []Cell
	// Unused quotes the cells that gave nothing, in columns that do for other drives.
	Unused []string
	// Unheeded quotes the sentences that may bear on the drive, and came to nothing.
	Unheeded []string
	// Cancelled quotes the sentence that takes the drive off the list.
	Cancelled string
	// Quoted is true of a drive in a quoted mail.
	Quoted bool
}

// Alone returns the words of a table's only drive as a request of its own, with what its name and its quantity add.
func (p *Piece) Alone() string {
	text := p.Text
	if choices := Choices(p.Name); choices.Known(inputs.MotorModel) {
		text = p.Name + "\n" + text
	} else if len(choices) > 0 {
		text = Above(text, strings.Join(slices.DeleteFunc(strings.Fields(p.Name), hasDigit), " "))
	}
	if p.Quantity > 1 {
		text = "quantity " + strconv.Itoa(p.Quantity) + "\n" + text
	}
	return text
}

//go:embed words.toml
var wordFile []byte

// wordSet is a row of words.toml.
type wordSet map[string]bool

func (w *wordSet) UnmarshalText(text []byte) error {
	*w = wordSet{}
	for word := range strings.SplitSeq(string(text), ",") {
		(*w)[fold(word)] = true
	}
	return nil
}

func (w wordSet) has(word string) bool { return w[fold(word)] }

func (w wordSet) inText(text string) bool {
	for _, word := range wordsOf(text) {
		if w.has(word) {
			return true
		}
	}
	return false
}

type wordSets struct {
	Drive, Number, Aspect, All, Except, Like, Same, It, Respectively, And, Remove wordSet
	Each, Save, Cancelled, Filler, Side, Wanted                                   wordSet
	Name, Motor, Quantity, Total, Placeholder                                     wordSet
	Blank, Ditto, Yes, No, Remark                                                 wordSet
}

var words = sync.OnceValue(func() (sets wordSets) {
	if err := toml.Unmarshal(wordFile, &sets); err != nil {
		panic(err) // the file is embedded, and every test reads it
	}
	return sets
})

// fold drops case and accents.
func fold(word string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(strings.TrimSpace(word)))
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !inWord(r) })
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// Plain returns a text without its markup.
func Plain(text string) string { return plain.Of(text).Text }

func scanned(text string) *scan.Message { return scan.Scan(plain.Of(text).Text, "", false) }
