package vocabulary

import (
	"bytes"
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/messages"
)

//go:embed words/*.toml
var embedded embed.FS

// file is one language as it is written. The keys of its tables are described in words/README.md.
type file struct {
	AnswerIn     messages.Language `toml:"answer_in"`
	DecimalComma bool              `toml:"decimal_comma"`
	DecimalWord  string            `toml:"decimal_word"`
	Letters      string            `toml:"letters"`
	Joints       []string          `toml:"joints"`
	Endings      []string          `toml:"endings"`
	// Hints tell the language, and mean nothing else.
	Hints phrases `toml:"hints"`
	// Respell gives other ways to type a letter, as "ue" for "ü".
	Respell [][2]string `toml:"respell"`

	Concepts  table `toml:"concepts"`
	Roles     table `toml:"roles"`
	Inputs    table `toml:"inputs"`
	Options   table `toml:"options"`
	Commands  table `toml:"commands"`
	Numbers   table `toml:"numbers"`
	UnitWords table `toml:"unit_words"`
	Units     table `toml:"units"`
}

func (f *file) respelt(phrase string) string {
	for _, pair := range f.Respell {
		phrase = strings.ReplaceAll(phrase, pair[0], pair[1])
	}
	return phrase
}

// table gives the phrases for each meaning.
type table map[string]phrases

// phrases are separated by commas.
type phrases string

func (p phrases) all(yield func(string) bool) {
	for phrase := range strings.SplitSeq(string(p), ",") {
		if phrase = strings.TrimSpace(phrase); phrase != "" && !yield(phrase) {
			return
		}
	}
}

// The places of the files that come first. Any other follows them, by name.
const (
	common = iota
	english
	french
)

// builtIn panics on a malformed file, which a test rules out.
var builtIn = sync.OnceValue(func() *lexicon {
	words, _ := fs.Sub(embedded, "words") // fails only on a malformed name
	l, err := load(words)
	if err != nil {
		panic(err)
	}
	return l
})

func load(words fs.FS) (*lexicon, error) {
	names := []string{common: "common.toml", english: "en.toml", french: "fr.toml"}
	all, _ := fs.Glob(words, "*.toml") // fails only on a malformed pattern
	names = append(names, slices.DeleteFunc(all, func(name string) bool { return slices.Contains(names, name) })...)
	// A command waits for this at every start, so what can run side by side does.
	var work sync.WaitGroup
	files, problems := make([]file, len(names)), make([]error, len(names)+1)
	for lang, name := range names {
		work.Go(func() { problems[lang] = decode(words, name, &files[lang]) })
	}
	l := newLearner(len(names))
	inputs.All() // reads the catalogues
	work.Wait()
	work.Go(func() { problems[len(names)] = l.learnUnits(files) })
	for lang, name := range names {
		if err := cmp.Or(problems[lang], l.learnFile(lang, &files[lang])); err != nil {
			problems[lang] = fmt.Errorf("vocabulary %s: %w", name, err)
		}
	}
	l.learnLabels()
	l.shareCommon()
	work.Wait()
	return l.lexicon, errors.Join(problems...)
}

func decode(words fs.FS, name string, f *file) error {
	data, err := fs.ReadFile(words, name)
	if err != nil {
		return err
	}
	err = toml.NewDecoder(bytes.NewReader(data)).DisallowUnknownFields().Decode(f)
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		return fmt.Errorf("unknown key %s", strings.Join(unknown.Errors[0].Key(), "."))
	} else if wrong, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := wrong.Position()
		return fmt.Errorf("line %d: %w", line, err)
	}
	return err
}

func (l *learner) learnFile(lang int, f *file) error {
	l.languages[lang] = language{answerIn: f.AnswerIn, decimalComma: f.DecimalComma, decimalWord: f.DecimalWord, letters: f.Letters, joints: f.Joints, endings: f.Endings}
	nothing := l.senseOf(Nothing)
	for hint := range f.Hints.all {
		l.learn(lang, hint, nothing)
	}
	for _, section := range []struct {
		name    string
		table   table
		meaning func(key string) (Entry, bool)
	}{
		{"concepts", f.Concepts, conceptsEntry}, {"roles", f.Roles, rolesEntry}, {"inputs", f.Inputs, inputEntry},
		{"options", eachOption(f.Options), optionEntry}, {"commands", f.Commands, commandEntry}, {"numbers", f.Numbers, numberEntry},
	} {
		for _, key := range slices.Sorted(maps.Keys(section.table)) {
			entry, known := section.meaning(key)
			if !known {
				return fmt.Errorf("%s has the unknown key %q", section.name, key)
			}
			meaning := l.senseOf(&entry)
			for phrase := range section.table[key].all {
				l.learn(lang, phrase, meaning)
				if other := f.respelt(phrase); other != phrase {
					l.learn(lang, other, meaning)
				}
			}
		}
	}
	return nil
}

// union returns the set that some names, separated by spaces, stand for.
func union[Set ~uint64](key string, names map[string]Set) (set Set, known bool) {
	for name := range strings.FieldsSeq(key) {
		if names[name] == 0 {
			return 0, false
		}
		set |= names[name]
	}
	return set, true
}

func conceptsEntry(key string) (Entry, bool) {
	concepts, known := union(key, conceptNames)
	return Entry{Concepts: concepts}, known
}

func rolesEntry(key string) (Entry, bool) {
	roles, known := union(key, roleNames)
	return Entry{Roles: roles}, known
}

func inputEntry(key string) (Entry, bool) {
	input := inputs.Named(inputs.ID(key))
	return Entry{Input: input}, input != nil
}

func optionEntry(key string) (Entry, bool) {
	id, value, _ := strings.Cut(key, " ")
	input := inputs.Named(inputs.ID(id))
	if input == nil {
		return Entry{}, false
	}
	rank := slices.IndexFunc(input.Options, func(option inputs.Option) bool { return option.Value == value })
	return choiceEntry(input, rank), rank >= 0
}

// choiceEntry is the meaning of an option's name. That of a machine or a motor also says whose a figure beside it is.
func choiceEntry(input *inputs.Input, rank int) Entry {
	entry := Entry{Choices: []Choice{{input, rank}}}
	switch {
	case input.ID == inputs.Driver:
		entry.Concepts = inputs.OfMotor
	case input.ID == inputs.Machine && rank >= 0 && catalog.Machines()[rank].Class != catalog.MotionLoad: // a motor has a spindle too
		entry.Concepts = inputs.OfLoad
	}
	return entry
}

func commandEntry(key string) (Entry, bool) {
	return Entry{Command: Command(key)}, slices.Contains(commands, Command(key))
}

func numberEntry(key string) (Entry, bool) {
	number, err := strconv.ParseFloat(key, 64)
	return Entry{Roles: IsNumber, Number: number}, err == nil
}

// eachOption writes a row such as "frame *" out for every option of its input.
func eachOption(options table) table {
	written := table{}
	for key, list := range options {
		id, isPattern := strings.CutSuffix(key, " *")
		input := inputs.Named(inputs.ID(id))
		if !isPattern || input == nil {
			written[key] += "," + list
			continue
		}
		for _, option := range input.Options {
			written[id+" "+option.Value] += "," + phrases(strings.ReplaceAll(string(list), "*", option.Value))
		}
	}
	return written
}

// learnLabels makes sure that whatever the bot prints for an input can be typed back.
func (l *learner) learnLabels() {
	learn := func(label inputs.Text, meaning sense) {
		if label.English == label.French {
			l.learn(common, label.English, meaning)
			return
		}
		l.learn(english, label.English, meaning)
		l.learn(french, label.French, meaning)
	}
	rows := inputs.All()
	for i := range rows {
		// A label that is made of concepts is read as those, so that more words can qualify it.
		if rows[i].Cues == nil {
			learn(rows[i].Label, l.senseOf(&Entry{Input: &rows[i]}))
		}
		for rank, option := range rows[i].Options {
			meaning := l.senseOf(new(choiceEntry(&rows[i], rank)))
			if !option.IsCode {
				learn(option.Label, meaning)
			}
			for _, alias := range option.Aliases {
				l.learn(common, alias, meaning)
			}
		}
	}
}
