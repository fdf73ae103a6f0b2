package document

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// Decode returns text in UTF-8, UTF-16, UTF-32 or Windows-1252 as UTF-8, with "\n" for every kind of line end.
func Decode(data []byte) string {
	text, _ := io.ReadAll(NewReader(bytes.NewReader(data))) // the decoders replace what they cannot read
	return string(text)
}

// NewReader is Decode for a stream. It hands on each line as soon as that has come.
func NewReader(r io.Reader) io.Reader {
	buffered := bufio.NewReader(r)
	_, _ = buffered.Peek(2) // an error comes again with the first read
	head, _ := buffered.Peek(buffered.Buffered())
	if wide := wideEncoding(head); wide != nil {
		return transform.NewReader(transform.NewReader(buffered, wide.NewDecoder()), &evener{})
	}
	return transform.NewReader(buffered, &evener{})
}

// wideEncoding knows UTF-16 by its byte-order mark, or else by a zero in every other byte.
func wideEncoding(head []byte) encoding.Encoding {
	head = head[:min(len(head), 512)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch most := len(head) / 3; {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), starts("\xfe\xff"), zeros[1] > most && zeros[0] <= most/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case zeros[0] > most && zeros[1] <= most/8:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

func isBinary(data []byte) bool {
	head := bytes.TrimRight(data[:min(len(data), 1024)], "\x00\x1a")
	controls := 0
	for _, b := range head {
		if b < '\t' || b > '\r' && b < ' ' {
			controls++
		}
	}
	return wideEncoding(data) == nil && controls > len(head)/50
}

// evener takes each byte that is not UTF-8 for Windows-1252, which also reads a file that mixes the two.
// It evens out line ends, and drops byte-order marks and the padding of old programs.
type evener struct{ afterReturn bool }

func (e *evener) Reset() { *e = evener{} }

func (e *evener) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for read < len(src) {
		if !atEOF && !utf8.FullRune(src[read:]) {
			return written, read, transform.ErrShortSrc
		}
		if len(dst)-written < utf8.UTFMax {
			return written, read, transform.ErrShortDst
		}
		r, width := utf8.DecodeRune(src[read:])
		if r == utf8.RuneError && width == 1 {
			r = charmap.Windows1252.DecodeByte(src[read])
		}
		switch {
		case r == '\n' && e.afterReturn, r == '\ufeff', r == 0, r == '\x1a':
		case strings.ContainsRune("\r\u0085\u2028\u2029", r):
			written += utf8.EncodeRune(dst[written:], '\n')
		default:
			written += utf8.EncodeRune(dst[written:], r)
		}
		e.afterReturn, read = r == '\r', read+width
	}
	return written, read, nil
}
