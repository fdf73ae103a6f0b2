package document

import (
	"regexp"
	"strings"
	"sync"
)

// Layer is what a line of a mail belongs to.
type Layer uint8

// The layers.
const (
	Newest    Layer = iota
	Signature       // from a closing phrase, or a legal notice, to the end of its mail
	Head            // the lines that open a quoted mail
	Quoted
)

// Line is a line of a mail.
type Line struct {
	Text  string
	Layer Layer
}

type mailPatterns struct{ head, closing, notice *regexp.Regexp }

var patterns = sync.OnceValue(func() mailPatterns {
	return mailPatterns{
		head: regexp.MustCompile(`(?i)^\*?(?:from|de|von|da|sent|envoyé|gesendet|inviato|enviado)\s?:|` +
			`^-{2,}.*(?:message|nachricht|messaggio|mensaje).*-{2,}$|^begin forwarded message|^(?:on|le|am|il|el) .*(?:wrote|écrit|schrieb|scritto|escribió).*:$`),
		closing: regexp.MustCompile(`(?i)^(?:--|_{5,}|(?:(?:with )?(?:best|kind|kindest|warm|many thanks and|thanks and|thanks &) )?regards|best(?: wishes)?|(?:yours )?(?:sincerely|faithfully)|cheers|` +
			`(?:many )?thanks(?: in advance)?|thank you|(?:bien )?cordialement|cdlt|bien à vous|(?:sincères |meilleures )?salutations.{0,20}|merci(?: d'avance)?|` +
			`mit freundlichen grü(?:ß|ss)en.{0,30}|mfg|(?:viele|beste|freundliche) grü(?:ß|ss)e|(?:cordiali|distinti) saluti|grazie|(?:un )?saludos?(?: cordiales)?|atentamente|sent from my .{1,30})[ ,.!]*$`),
		notice: regexp.MustCompile(`(?i)^(?:disclaimer|confidentiality|(?:this (?:e-?mail|message|communication)|the information (?:in|contained)|ce (?:message|courriel)|diese (?:e-?mail|nachricht)|` +
			`questo messaggio|este (?:mensaje|correo)).{0,200}(?:confiden|vertraulich|riservat|privileged))`),
	}
})

// Mail tells the lines of a text apart: what its writer says now, signatures, and the mails that it quotes.
func Mail(text string) []Line {
	var lines []Line
	// body is the layer of unmarked words: those under a head are quoted, unless ">" marks the quoted ones.
	body, signed, underHead := Newest, false, false
	for line := range strings.SplitSeq(text, "\n") {
		words := strings.TrimSpace(strings.TrimLeft(strings.ReplaceAll(line, "&gt;", ">"), "> "))
		marked := strings.HasPrefix(strings.TrimSpace(line), ">") || strings.HasPrefix(line, "&gt;")
		layer := body
		switch p := patterns(); {
		case p.head.MatchString(words):
			layer, signed, underHead = Head, false, !marked
		case marked:
			layer, underHead = Quoted, false
		case words == "":
			layer = Signature
		case underHead:
			layer, body, underHead = Quoted, Quoted, false
		case signed || p.closing.MatchString(words) || p.notice.MatchString(words):
			layer, signed = Signature, true
		}
		lines = append(lines, Line{line, layer})
	}
	return lines
}
