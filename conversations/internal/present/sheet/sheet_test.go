package sheet

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"math"
	"strings"
	"testing"
)

func TestAViewIsAtTheScaleThatItStates(t *testing.T) {
	for _, c := range []struct {
		length, outer, paperMM float64
		cut                    Span
		ratio                  [2]float64
	}{
		{22, 14, 66, Span{}, [2]float64{3, 1}},
		{740, 456, 74, Span{}, [2]float64{1, 10}},
		{4000, 40, 100 + breakWidth, Span{50, 3950}, [2]float64{1, 1}},
	} {
		v := newView(&Drawing{Bodies: []Body{{Span: Span{0, c.length}, OuterMM: c.outer}}, Break: c.cut})
		if got := v.x(c.length); v.ratio != c.ratio || math.Abs(got-c.paperMM) > 1e-9 {
			t.Errorf("%+v is %g mm long at %v", c, got, v.ratio)
		}
	}
}

func TestALogoIsTakenOrRefusedWithItsCause(t *testing.T) {
	picture := image.NewNRGBA64(image.Rect(0, 0, 40, 20)) // fpdf itself refuses 16 bits a channel
	var blank, deep, photo, animation, wide bytes.Buffer
	err := png.Encode(&blank, picture)
	picture.Set(3, 3, color.Black)
	if err := errors.Join(err, png.Encode(&deep, picture), jpeg.Encode(&photo, picture, nil), gif.Encode(&animation, picture, nil),
		png.Encode(&wide, image.NewGray(image.Rect(0, 0, 5000, 1)))); err != nil {
		t.Fatal(err)
	}
	for _, file := range [][]byte{deep.Bytes(), photo.Bytes()} {
		logo, err := NewLogo(file)
		doc := Document{Letterhead: Letterhead{Logo: logo}}
		pdf, errRender := RenderAll(doc, []Document{doc})
		if err != nil || errRender != nil || bytes.Count(pdf, []byte("/Subtype /Image")) != 1 {
			t.Error("want the logo stored once:", err, errRender)
		}
	}
	for _, c := range [][2]string{
		{"", "empty"}, {"<svg/>", "not a PNG or JPEG"}, {animation.String(), "not a PNG or JPEG"}, {wide.String(), "5000 × 1 pixels"}, {blank.String(), "all white"},
		{deep.String()[:20], "cut short"}, {deep.String()[:60], "cut short"}, {deep.String() + strings.Repeat(" ", MaxLogoBytes), "larger than 2 MB"},
	} {
		if _, err := NewLogo([]byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("got %v, want %q", err, c[1])
		}
	}
}

func TestANameMustBeOneThatCanBeShown(t *testing.T) {
	for name, shown := range map[string]bool{"": true, "Société Łódź & Сын": true, "a\nb": false, "泵业": false, "\xff": false, strings.Repeat("a", 81): false} {
		if err := CheckName(name); (err == nil) != shown {
			t.Errorf("%q: %v", name, err)
		}
	}
}
