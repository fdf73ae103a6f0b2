package document

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/emersion/go-message"
	_ "github.com/emersion/go-message/charset" // lets package message decode every character set
	"github.com/emersion/go-message/mail"
)

// looksLikeMail is for a file with no name, as from a pipe.
func looksLikeMail(data []byte) bool {
	head, _, _ := strings.Cut(Decode(data[:min(len(data), 16<<10)]), "\n\n")
	return regexp.MustCompile(`(?im)^(?:mime-version|message-id|content-type|received):`).MatchString(head)
}

func readMail(data []byte) (Document, error) {
	// An editor may have saved it in UTF-16, or with the line ends of an old Mac.
	if wideEncoding(data) != nil || !bytes.Contains(data, []byte("\n")) {
		data = []byte(Decode(data))
	}
	data = bytes.TrimLeft(data, "\ufeff\r\n")
	if bytes.HasPrefix(data, []byte("From ")) {
		_, data, _ = bytes.Cut(data, []byte("\n")) // the line that a mailbox puts first
	}
	entity, err := message.Read(bytes.NewReader(data))
	if err != nil && !message.IsUnknownCharset(err) {
		return Document{}, &Error{Damaged, err}
	}
	var doc Document
	body, err := doc.readPart(entity, 0)
	if err != nil {
		return Document{}, &Error{Damaged, err}
	}
	if subject, _ := (&mail.Header{Header: entity.Header}).Subject(); subject != "" {
		body = "Subject: " + Decode([]byte(subject)) + "\n\n" + body
	}
	doc.Text = strings.TrimSpace(body)
	return doc, nil
}

// readPart returns the text of a part, and keeps its files.
func (d *Document) readPart(part *message.Entity, depth int) (string, error) {
	const deepest = 20
	if depth > deepest {
		return "", errors.New("its parts are nested too deep")
	}
	mediaType, parameters, _ := part.Header.ContentType()
	if parts := part.MultipartReader(); parts != nil {
		return d.readParts(parts, mediaType == "multipart/alternative", depth)
	}
	content, err := io.ReadAll(part.Body)
	if err != nil {
		return "", err
	}
	disposition, _, _ := part.Header.ContentDisposition()
	name, _ := (&mail.AttachmentHeader{Header: part.Header}).Filename()
	switch isBody := name == "" && disposition != "attachment"; {
	case isBody && mediaType == "text/html":
		return htmlText(Decode(content)), nil
	case isBody && (mediaType == "text/plain" || mediaType == ""):
		return unflowed(Decode(content), parameters), nil
	case isDecoration(part, mediaType, len(content)):
	default:
		d.Attached = append(d.Attached, File{cmp.Or(name, mediaType), mediaType, content})
	}
	return "", nil
}

func (d *Document) readParts(parts message.MultipartReader, alternatives bool, depth int) (string, error) {
	var texts []string
	for {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a mail that is cut short gives a wrapped EOF
			return strings.Join(texts, "\n\n"), nil
		}
		if err != nil && !message.IsUnknownCharset(err) {
			return "", err
		}
		text, err := d.readPart(part, depth+1)
		switch {
		case err != nil:
			return "", err
		case strings.TrimSpace(text) == "":
		case !alternatives:
			texts = append(texts, text)
		case len(texts) == 0 || strings.ContainsAny(text, "\t~"):
			// The plain text comes first. It is the better one unless it has lost a table's layout, or a strike-through.
			texts = []string{text}
		}
	}
}

// isDecoration is true of a signature's logo, and of a digital signature.
func isDecoration(part *message.Entity, mediaType string, size int) bool {
	const largestLogo = 20 << 10
	return strings.HasPrefix(mediaType, "image/") && part.Header.Has("Content-Id") && size <= largestLogo || strings.HasSuffix(mediaType, "-signature")
}

// unflowed joins the lines that a mail program broke, as RFC 3676 marks them.
func unflowed(text string, parameters map[string]string) string {
	if !strings.EqualFold(parameters["format"], "flowed") {
		return text
	}
	var out strings.Builder
	continues := false
	for line := range strings.SplitSeq(text, "\n") {
		if continues {
			line = strings.TrimPrefix(strings.TrimLeft(line, ">"), " ")
		}
		if continues = strings.HasSuffix(line, " ") && line != "-- " && strings.Trim(line, "> ") != ""; !continues {
			line += "\n"
		} else if strings.EqualFold(parameters["delsp"], "yes") {
			line = line[:len(line)-1]
		}
		out.WriteString(line)
	}
	return out.String()
}
