package support

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"couplingbot/catalog"
	"couplingbot/conversations/messages"
)

//go:embed words.toml topics/*.toml
var files embed.FS

// Text is the same thing in both languages.
type Text struct {
	English string `toml:"en"`
	French  string `toml:"fr"`
}

// In returns the text in a language.
func (t Text) In(lang messages.Language) string {
	if lang == messages.French {
		return t.French
	}
	return t.English
}

// Topic is something that can be asked about. topics/README.md describes its fields.
type Topic struct {
	ID      string   `toml:"id"`
	Name    Text     `toml:"name"`
	Cues    Text     `toml:"cues"`
	Beats   []string `toml:"beats"`
	Input   bool     `toml:"input"`
	Symptom bool     `toml:"symptom"`
	Table   bool     `toml:"table"`
	Only    Range    `toml:"only"`
	Facts   []Fact   `toml:"fact"`
}

// The topics that code refers to.
const (
	Price       = "price"
	Equivalent  = "equivalent"
	Purpose     = "purpose"
	Sizes       = "sizes"
	Bores       = "bores"
	Grip        = "grip"
	Torque      = "torque"
	Tightening  = "tightening"
	Tolerance   = "tolerance"
	Inertia     = "inertia"
	Mixing      = "mixing"
	Paperwork   = "paperwork"
	Temperature = "temperature"
	trouble     = "trouble"
)

// Fact is what a catalogue or a manual says on a topic.
type Fact struct {
	Text
	About   []string `toml:"about"`
	Source  string   `toml:"source"`
	Unknown bool     `toml:"unknown"`
}

// Source is a publication, with the sections that were used.
type Source struct{ Title, Sections string }

// Manuals is the title of the source that stands for other makers' manuals.
const Manuals = "manuals"

var titles = map[string]string{
	"trasco": catalog.TrascoEnglishEdition, "trasco_fr": catalog.TrascoFrenchEdition,
	"gtr": catalog.GTREdition, "gas": catalog.GASEdition, "ring": catalog.RingEdition, Manuals: Manuals,
}

func parseSources(text string) (sources []Source) {
	for item := range strings.SplitSeq(text, ";") {
		key, sections, _ := strings.Cut(item, ":")
		sources = append(sources, Source{titles[strings.TrimSpace(key)], strings.TrimSpace(sections)})
	}
	return sources
}

// Sources returns where the fact is printed.
func (f *Fact) Sources() []Source { return parseSources(f.Source) }

// TopicNamed returns a topic, or nil.
func TopicNamed(id string) *Topic {
	if i := slices.IndexFunc(topics(), func(t *Topic) bool { return t.ID == id }); i >= 0 {
		return topics()[i]
	}
	return nil
}

// The tables are read on first use: a plain sizing never needs them.
var topics = sync.OnceValue(func() (all []*Topic) {
	names, _ := fs.Glob(files, "topics/*.toml") // fails only on a malformed pattern
	for _, name := range names {
		all = append(all, decode[topicFile](name).Topics...)
	}
	return all
})

var topicCues = sync.OnceValue(func() cues {
	all := cues{}
	for _, topic := range topics() {
		all.add(topic.Cues, topic)
	}
	return all
})

type topicFile struct {
	Topics []*Topic `toml:"topic"`
}

type wordFile struct {
	Roles map[role]Text   `toml:"role"`
	Names map[string]Text `toml:"names"`
}

// decode panics on a fault, since the files are part of the program and the tests read them all.
func decode[File topicFile | wordFile](name string) (file File) {
	data, err := files.ReadFile(name)
	if err == nil {
		err = toml.NewDecoder(bytes.NewReader(data)).DisallowUnknownFields().Decode(&file)
	}
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		err = errors.New(unknown.String()) // which shows the keys
	}
	if err != nil {
		panic(fmt.Errorf("support: %s: %w", name, err))
	}
	return file
}

// role is what a word does in a question. words.toml has the words of each.
type role string

const (
	opensQuestion  role = "opens"
	asksWord       role = "asks"
	whyWord        role = "why"
	wishWord       role = "wish"
	whatIfWord     role = "what_if"
	followsWord    role = "follows"
	andWord        role = "and"
	orWord         role = "or"
	withWord       role = "with"
	sizeWord       role = "size"
	articleWord    role = "article"
	boreWord       role = "bore"
	linkWord       role = "link"
	limitWord      role = "limit"
	lengthWord     role = "length"
	offerWord      role = "offer"
	pieceWord      role = "piece"
	oldWord        role = "old"
	noWishWord     role = "no_wish"
	oneWord        role = "one"
	unitWord       role = "unit"
	hubTypeWord    role = "hub_type"
	hubWord        role = "hub"
	spiderWord     role = "spider"
	couplingWord   role = "coupling"
	beforeQuantity role = "before_quantity"
	afterQuantity  role = "after_quantity"
	fillerWord     role = "filler"
	otherCoupling  role = "other_couplings"
	otherRing      role = "other_rings"
)

func (r role) cues() cues { return lexicon().roles[r] }

// partName is a way to name a part in words.
type partName struct {
	part catalog.Part
	cues cues
}

type vocabulary struct {
	roles map[role]cues
	names []partName
}

var lexicon = sync.OnceValue(func() vocabulary {
	file := decode[wordFile]("words.toml")
	v := vocabulary{roles: map[role]cues{}}
	for r, lists := range file.Roles {
		v.roles[r] = cues{}.add(lists, nil)
	}
	for code, lists := range file.Names {
		part, _ := catalog.ScanPart(code)
		if code == string(Rings) {
			part.Kind = catalog.RingPart
		}
		v.names = append(v.names, partName{part, cues{}.add(lists, nil)})
	}
	slices.SortFunc(v.names, func(a, b partName) int { return strings.Compare(a.part.String(), b.part.String()) })
	return v
})
