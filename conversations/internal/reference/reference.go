// Package reference takes a customer's reference out of a message, before the reader can mistake it for figures.
//
// A reference follows a cue such as "ref" or "notre référence", and runs for as long as it looks like a name.
// Where it is in doubt it stops early: a word too few is seen in the echo, and a figure too few is a wrong order.
package reference

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading"
	"couplingbot/conversations/internal/support"
)

// MaxLength is the longest reference that is kept, in characters.
const MaxLength = 80

// Found is a message's reference. Text is empty where the message takes the reference back.
type Found struct{ Text string }

func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	cue = pattern(`(?i)(?:^|[^\pL\pN/.-])((?:(our|your|my|customer(?:['’]s)?|client|job|project|order|tender|quote|put|notre|votre|ma|rappeler la|sous la) )?` +
		`r[eé]f([eé]rence)?(?:\.|\b)(?:[ \x{a0}](?:client|affaire|interne|commande|achat|à rappeler|number|no\b\.?|n°|is\b|est\b))?[ \x{a0}]*([:=#]?)[*_]?[ \x{a0}]*)`)
	// opening is what may come before a bare cue: the end of a clause, of a figure, or of the command for a sheet.
	opening = pattern(`(?i)(?:^|[\n,;.:(>]|\s[-–—]|\d\S*|\d (?:Nm|kW|hp|rpm|tr/min|mm|°?C)|\bpdf|\bprices|\bprix)[\s*_]*$`)
	// clauseEnd also matches an entity, a short form such as "No." and a decimal comma, which end nothing.
	clauseEnd = pattern(`&(?:amp|lt|gt);|\b(?i:no|co|st|ets|pos)\. |\d,\d|,\s?|[;:]\s|;|\s[-–—]\s|\.(?:\s|$)|[\n\r()!?]|<[@!]|$`)
	quoted    = pattern(`^["“«][\s\x{a0}]*([^"”»\n]+?)[\s\x{a0}]*["”»]`)
	code      = pattern(`^\pL+[-/_][\pL\d/_.-]*\d[\pL\d/_.-]*$`)
	place     = pattern(`(?i)^(?:line|ligne|item|poste|pos\.?|position|order|commande|po|rfq|lot|site|plant|usine|unit|halle?|bay|building|bâtiment|atelier|machine|project|projet|job|affaire|quote|devis|phase|rev\.?) (?:n[o°]\.? ?|#)?(?:\S*\d\S*|\pL)$`)
	link      = pattern(`<(?:https?://|mailto:|tel:)([^<>|]*\|)?([^<>]*)>`)
	withdrawn = pattern(`(?i)^\s*(?:(?:no|remove|clear|sans|pas de) (?:the )?|(?:supprimer|retirer) (?:la )?)r[eé]f(?:[eé]rence)?[\s.]*$`)
)

// joiners are the small words within a name. No name starts with one of them, nor with one of notNames.
var (
	joiners  = strings.Fields("& &amp; + / and of et de du des la le")
	notNames = strings.Fields("a an the to your our my this that for please pls is unknown none above below motor part coupling " +
		"à au un une les pour svp stp inconnue illisible exacte moteur pièce accouplement")
)

// Cut returns a text without its reference, and that reference, which is nil where there is none.
func Cut(text string) (rest string, found *Found) {
	if lower := strings.ToLower(text); !strings.Contains(lower, "ref") && !strings.Contains(lower, "réf") {
		return text, nil
	}
	if withdrawn().MatchString(text) {
		return "", &Found{}
	}
	const mostCues, lookBack, lookAhead = 8, 24, 400
	rest = text
	for _, at := range cue().FindAllStringSubmatchIndex(text, mostCues) {
		start, end, owned, short, marked := at[2], at[3], at[4] >= 0, at[6] < 0, at[9] > at[8]
		line, _, _ := strings.Cut(text[end:min(len(text), end+lookAhead)], "\n")
		opens := opening().MatchString(text[max(0, start-lookBack):start])
		glued := unicode.IsLetter(rune(text[end-1])) && end < len(text)
		// In a row of a table, the word heads a column.
		if !opens && !owned || glued || strings.ContainsAny(link().ReplaceAllString(line, ""), "\t|") {
			continue
		}
		name, length := nameAt(line, opens && (short || marked))
		if name = tidy(name); name == "" {
			continue
		}
		if found != nil {
			if found.Text != name && opens && !owned {
				return text, nil // they name several drives
			}
			continue
		}
		// Within a sentence the reader passes over it, and needs the sentence whole. A demand is never hidden.
		if found = (&Found{name}); (opens || end+length == len(text)) && !demands(name) {
			rest = join(text[:start], text[end+length:])
		}
	}
	return rest, found
}

// nameAt returns the reference that a line starts with, and the bytes that it takes. anyCase admits one in small letters.
func nameAt(line string, anyCase bool) (name string, length int) {
	if match := quoted().FindStringSubmatch(line); match != nil {
		return match[1], len(match[0])
	}
	clause, separator := firstClause(line)
	if separator == "?" {
		return "", 0
	}
	length = leadingName(clause, anyCase)
	for length > 0 && length == len(clause) && slices.Contains([]string{",", "-", "–", "—"}, strings.TrimSpace(separator)) {
		next, after := firstClause(line[length+len(separator):])
		if after == "?" || !carriesOn(next) {
			break
		}
		clause, separator = clause+separator+next, after
		length = len(clause)
	}
	return line[:length], length
}

func firstClause(line string) (clause, separator string) {
	for _, at := range clauseEnd().FindAllStringIndex(line, -1) {
		if end := line[at[0]:at[1]]; end == "" || end[0] != '&' && !isWord(end) && !hasDigit(end) {
			return line[:at[0]], end
		}
	}
	return line, ""
}

// leadingName is the length of the longest name that a clause starts with, and whose removal leaves the clause's figures as they were.
func leadingName(clause string, anyCase bool) int {
	const mostWords, mostSmallWords = 10, 4
	words := strings.Split(clause, " ")
	first := strings.ToLower(words[0])
	if first == "" || slices.Contains(notNames, first) && words[0] != "A" || slices.Contains(joiners, words[0]) || strings.HasPrefix(first, "d'") || strings.HasPrefix(first, "d’") {
		return 0
	}
	count := nameWords(words)
	if count == 0 && anyCase && len(words) <= mostSmallWords {
		count = len(words)
	}
	// What follows a number is more of the request, unless it means nothing.
	if count > 1 && hasDigit(words[0]) {
		if after := reading.Read(strings.Join(words[1:count], " "), reading.Context{}); !after.Empty() || !isWord(words[1]) {
			count = 1
		}
	}
	if namesPart(words[0]) || !hasDigit(words[0]) && namesPart(clause) {
		return 0
	}
	if count == 1 && code().MatchString(words[0]) {
		return len(words[0])
	}
	whole := figuresOf("ref " + clause)
	for count = min(count, mostWords); count > 0; count-- {
		name := strings.Join(words[:count], " ")
		if figuresOf("ref "+name).none() && figuresOf(clause[len(name):]).same(whole) {
			return len(name)
		}
	}
	return 0
}

// nameWords counts the leading words that have a capital or a digit, with the small words between them.
func nameWords(words []string) (count int) {
	for i, word := range words {
		switch {
		case strings.ContainsFunc(word, func(r rune) bool { return unicode.IsDigit(r) || unicode.IsLetter(r) && !unicode.IsLower(r) }), link().MatchString(word):
			count = i + 1
		case slices.Contains(joiners, word), i+1 < len(words) && place().MatchString(word+" "+words[i+1]):
		default:
			return count
		}
	}
	return count
}

// carriesOn is true of a clause that is still the reference: "line 3", a code, or a name that means nothing to the reader.
func carriesOn(clause string) bool {
	const mostWords = 4
	clause = strings.TrimRight(clause, " *_")
	words, said := strings.Fields(clause), reading.Read("ref "+clause, reading.Context{})
	if len(words) == 0 || len(words) > mostWords || len(said.Parts) > 0 || !figuresOf("ref "+clause).none() {
		return false
	}
	if place().MatchString(clause) {
		return len(said.Demands) == 0
	}
	said = reading.Read(clause, reading.Context{})
	return said.Empty() && (code().MatchString(clause) || nameWords(words[:1]) == 1 && !hasDigit(clause))
}

// figures are the numbers that the reader finds, and how many it would ask about or refuse.
type figures struct {
	values  map[inputs.ID]float64
	doubted int
}

func figuresOf(text string) figures {
	said := reading.Read(text, reading.Context{})
	found := figures{map[inputs.ID]float64{}, len(said.Problems)}
	for id, value := range said.Facts {
		if value.Choice == "" && !value.Unknown {
			found.values[id] = value.Base()
		}
	}
	for _, point := range said.Points {
		// A number with no unit is a point too, and is what most references hold.
		if len(point.Readings) > 0 && slices.ContainsFunc(strings.Fields(point.Text), isWord) {
			found.doubted++
		}
	}
	return found
}

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

func isWord(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

func (f figures) none() bool { return len(f.values)+f.doubted == 0 }

func (f figures) same(other figures) bool {
	return f.doubted == other.doubted && maps.Equal(f.values, other.values)
}

// namesPart is true where "référence" has its other sense: the code of one of our parts, of another maker's, or of a motor.
func namesPart(clause string) bool {
	said := reading.Read(clause, reading.Context{})
	return len(said.Parts)+len(said.Ranges) > 0 || said.Facts.Known(inputs.MotorModel) || support.Read(said.Plain).Rival != nil
}

func demands(name string) bool {
	said := reading.Read(name, reading.Context{})
	return len(said.Demands) > 0 || said.Facts.Request().ATEX
}

// join closes the gap that a reference leaves, with one separator where there were two.
func join(before, after string) string {
	if strings.Trim(before, " \n\r*_(") == "" {
		after = strings.TrimLeft(after, " \n\r*_),;:.")
		for _, dash := range []string{"- ", "– ", "— "} {
			after = strings.TrimPrefix(after, dash)
		}
		return after
	}
	if strings.HasSuffix(before, "(") && strings.HasPrefix(after, ")") {
		return before[:len(before)-1] + after[1:]
	}
	if before = strings.TrimRight(before, " ,;"); strings.HasSuffix(before, ".") || strings.HasSuffix(before, "\n") {
		return before + " " + strings.TrimLeft(after, " ,;.")
	}
	return before + after
}

// tidy makes one line of plain text, without Slack's markup or anything that could reorder what is around it.
func tidy(name string) string {
	name = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">").Replace(link().ReplaceAllString(strings.ToValidUTF8(name, ""), "$2"))
	name = strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return -1
		}
		return r
	}, name)
	runes := []rune(strings.Trim(strings.Join(strings.Fields(name), " "), "*_` "))
	if len(runes) > MaxLength {
		runes = append(runes[:MaxLength-1], '…')
	}
	return string(runes)
}
