package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/joho/godotenv"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// applyEnvFile gives each of names its value from the environment or, failing that,
// from the file, which need not exist. An empty value counts as none, so its default applies.
func applyEnvFile(path string, names []string) error {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot read the settings: %w", err)
	}
	fromFile, err := parseEnvFile(data)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	for _, name := range names {
		if value := cmp.Or(tidy(os.Getenv(name)), tidy(fromFile[name])); value == "" {
			err = os.Unsetenv(name)
		} else {
			err = os.Setenv(name, value)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// tidy removes what comes along when a value is pasted, or passed on by "docker run --env-file".
func tidy(value string) string { return strings.Trim(value, " \t\r\n\u00a0\u200b\"'“”‘’") }

func parseEnvFile(data []byte) (map[string]string, error) {
	decoded, _, err := transform.Bytes(unicode.BOMOverride(unmarkedEncoding(data).NewDecoder()), data)
	if err != nil || bytes.IndexByte(decoded, 0) >= 0 {
		return nil, errors.New("is not all UTF-8 or all UTF-16; save it again as UTF-8")
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "", "\u00a0", " ", "\x1a", "").Replace(string(decoded))

	// Line by line first, because godotenv's own error quotes the file, tokens and all.
	for i, line := range strings.Split(text, "\n") {
		values, err := godotenv.Unmarshal(line)
		if _, nameless := values[""]; err != nil || nameless {
			return nil, fmt.Errorf("line %d is not NAME=value, or has a quote that is not closed", i+1)
		}
	}
	values, err := godotenv.Unmarshal(text)
	if err != nil {
		return nil, errors.New("is not a list of NAME=value lines")
	}
	return values, nil
}

// unmarkedEncoding is for a file without a byte-order mark. A name or a comment
// starts with an ASCII character, so a zero byte beside it means UTF-16.
func unmarkedEncoding(data []byte) encoding.Encoding {
	switch bytes.IndexByte(data, 0) {
	case 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case 1:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	default:
		return unicode.UTF8
	}
}
