// Package messages loads message catalogues: one TOML file for each language
// and topic, named like "answer.fr.toml", whose `[table]` and `name = "text"`
// make the key "table.name". A text takes
// its arguments as %[1]s, %[2]s and so on, so that a translation can reorder them.
package messages

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
)

// Language is a two-letter language code. The zero value reads as English.
type Language string

// The languages that every catalogue holds.
const (
	English Language = "en"
	French  Language = "fr"
)

// Catalogue holds the texts of both languages. It is safe for concurrent use.
type Catalogue struct {
	files           fs.FS
	english, french func() map[string]string
}

// New returns the catalogue in the root of files. A language is read on first
// use, so that a short command pays for one only. The files are meant to be
// embedded: a malformed one panics, which a test that calls Verify rules out.
func New(files fs.FS) *Catalogue {
	c := &Catalogue{files: files}
	c.english = sync.OnceValue(func() map[string]string { return c.mustRead(English) })
	c.french = sync.OnceValue(func() map[string]string { return c.mustRead(French) })
	return c
}

// Say returns the text for key in lang, with its arguments filled in.
// Arguments are never interpreted, so they may hold users' text.
func (c *Catalogue) Say(lang Language, key string, args ...string) string {
	texts := c.english
	if lang == French {
		texts = c.french
	}
	text, found := texts()[key]
	if !found {
		return "⟦" + key + "⟧" // so that the gap shows
	}
	if strings.Count(text, "%") == 2*strings.Count(text, "%%") { // it takes no argument, whatever it is given
		return strings.ReplaceAll(text, "%%", "%")
	}
	values := make([]any, len(args)) // fmt's own signature
	for i, arg := range args {
		values[i] = arg
	}
	return fmt.Sprintf(text, values...)
}

var placeholder = regexp.MustCompile(`%\[\d\]s`)

// Verify reports every key that one language lacks, and every pair of texts
// that do not take the same arguments.
func (c *Catalogue) Verify() error {
	english, errEnglish := c.read(English)
	french, errFrench := c.read(French)
	problems := []error{errEnglish, errFrench}
	for _, key := range slices.Sorted(maps.Keys(english)) {
		translation, found := french[key]
		switch {
		case !found:
			problems = append(problems, fmt.Errorf("%s has no French text", key))
		case !slices.Equal(arguments(english[key]), arguments(translation)):
			problems = append(problems, fmt.Errorf("%s takes other arguments in French than in English", key))
		}
	}
	for _, key := range slices.Sorted(maps.Keys(french)) {
		if _, found := english[key]; !found {
			problems = append(problems, fmt.Errorf("%s has no English text", key))
		}
	}
	return errors.Join(problems...)
}

func arguments(text string) []string {
	return slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(text, -1))))
}

func (c *Catalogue) mustRead(lang Language) map[string]string {
	texts, err := c.read(lang)
	if err != nil {
		panic(err)
	}
	return texts
}

// read returns the texts of one language by their dotted keys.
func (c *Catalogue) read(lang Language) (map[string]string, error) {
	names, err := fs.Glob(c.files, "*."+string(lang)+".toml")
	if err != nil {
		return nil, err
	}
	texts := map[string]string{}
	for _, name := range names {
		var tables map[string]map[string]string
		data, err := fs.ReadFile(c.files, name)
		if err == nil {
			err = toml.Unmarshal(data, &tables)
		}
		if err != nil {
			return nil, fmt.Errorf("message file %s: %w", name, err)
		}
		for table, pairs := range tables {
			for key, text := range pairs {
				texts[table+"."+key] = text
			}
		}
	}
	return texts, nil
}
