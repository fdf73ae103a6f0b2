package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The limits of a letterhead. The logo is in every sheet, so it is kept small.
const (
	MaxLogoBytes  = 2 << 20
	maxLogoPixels = 4000
	maxNameLength = 80
)

// Letterhead is who sends the sheet. Either part may be missing.
type Letterhead struct {
	Name string
	Logo *Logo
}

// Logo is a picture in a form that the PDF is sure to take.
type Logo struct {
	data   []byte
	format string
	// aspect is its width over its height.
	aspect float64
}

// CheckName refuses a name that the sheet could not show as it is.
func CheckName(name string) error {
	if length := utf8.RuneCountInString(name); length > maxNameLength {
		return fmt.Errorf("has %d characters, and at most %d fit on the sheet", length, maxNameLength)
	}
	if !utf8.ValidString(name) || strings.ContainsFunc(name, unicode.IsControl) {
		return errors.New("must be one line of UTF-8 text")
	}
	if i := strings.IndexFunc(name, func(r rune) bool { return !hasGlyph(r) }); i >= 0 {
		letter, _ := utf8.DecodeRuneInString(name[i:])
		return fmt.Errorf("has %q, and the sheet's font has only Latin, Greek and Cyrillic letters; put the name in the logo", letter)
	}
	return nil
}

// NewLogo reads a PNG or a JPEG. It encodes the picture anew, since fpdf refuses some valid files, such as an interlaced PNG.
func NewLogo(file []byte) (*Logo, error) {
	config, format, err := image.DecodeConfig(bytes.NewReader(file))
	switch {
	case len(file) == 0:
		return nil, errors.New("is empty")
	case len(file) > MaxLogoBytes:
		return nil, fmt.Errorf("is larger than %d MB; export it smaller", MaxLogoBytes>>20)
	case errors.Is(err, image.ErrFormat), err == nil && format != "png" && format != "jpeg":
		return nil, errors.New("is not a PNG or JPEG picture; export it as one")
	case err == nil && (max(config.Width, config.Height) > maxLogoPixels || min(config.Width, config.Height) == 0):
		return nil, fmt.Errorf("is %d × %d pixels, and a side may have 1 to %d", config.Width, config.Height, maxLogoPixels)
	}
	picture, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, fmt.Errorf("is damaged or cut short: %w", err)
	}
	onPaper := image.NewRGBA(picture.Bounds())
	draw.Draw(onPaper, onPaper.Rect, image.NewUniform(color.White), image.Point{}, draw.Src)
	draw.Draw(onPaper, onPaper.Rect, picture, onPaper.Rect.Min, draw.Over)
	if bytes.Count(onPaper.Pix, []byte{0xff}) == len(onPaper.Pix) {
		return nil, errors.New("is all white or transparent, and would not show on paper")
	}
	var out bytes.Buffer
	if format == "jpeg" {
		err = jpeg.Encode(&out, onPaper, &jpeg.Options{Quality: 92})
	} else {
		err = png.Encode(&out, onPaper)
	}
	return &Logo{out.Bytes(), format, float64(config.Width) / float64(config.Height)}, err
}
