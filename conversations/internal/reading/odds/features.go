package odds

import (
	"math"
	"math/bits"
	"slices"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/atom"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/intent"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/reading/scope"
	"couplingbot/conversations/internal/reading/vocabulary"
	"couplingbot/conversations/internal/units"
)

// feature is the hash of one thing that is true of a mention, such as "the word before it is 'was'". It picks a row of weights.
type feature uint32

// features gathers them. Each has a name, so that the same word in another place is another feature.
type features []feature

func hashText(hash uint32, text string) uint32 {
	for i := range len(text) {
		hash = (hash ^ uint32(text[i])) * 16777619
	}
	return hash
}

func (fs *features) add(name string, values ...int) {
	hash := hashText(2166136261, name)
	for _, value := range values {
		hash = bits.RotateLeft32((hash^uint32(value))*2654435761, 15)
	}
	*fs = append(*fs, feature(hash*2246822519>>8))
}

func (fs *features) addEach(name string, place int, set uint64) {
	for ; set != 0; set &= set - 1 {
		fs.add(name, place, bits.TrailingZeros64(set))
	}
}

// step puts a positive number on a scale with some steps to each doubling.
func step(number, perDoubling float64) int {
	if number <= 0 {
		return math.MinInt16
	}
	return int(math.Round(perDoubling * math.Log2(number)))
}

func flag(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// describer knows a message.
type describer struct {
	*scan.Message
	mentions []Mention
	figures  []label.Figure
	placed   *claim.Placed
	// tokens has the hash of each item: a word's stem, a mark, or a quantity's dimension.
	tokens []int
	drive  drive
}

func describe(mentions []Mention, message *scan.Message, figures []label.Figure, placed *claim.Placed, meant *intent.Intent) {
	d := describer{Message: message, mentions: mentions, figures: figures, placed: placed, tokens: tokensOf(message), drive: driveOf(placed)}
	shared := d.ofDrive(meant)
	mentions[0].features = slices.Concat(shared, d.ofMessage())
	var around features
	for i := 1; i < len(mentions); i++ {
		m := &mentions[i]
		if m.Figure == nil {
			m.features = d.ofSentence(m.from, m.to)
			continue
		}
		if m.Figure != mentions[i-1].Figure {
			around = slices.Concat(shared, d.ofWords(m.Figure), d.ofLine(m.Figure), d.ofLabel(m.Figure))
		}
		m.features = slices.Concat(around, d.ofValue(m), d.ofRivals(m), d.ofFit(m))
	}
}

func tokensOf(message *scan.Message) []int {
	const stem = 6
	tokens := make([]int, len(message.Items))
	for i, it := range message.Items {
		switch {
		case it.Quantity != nil:
			tokens[i] = 100 + int(it.Quantity.Dimension())
		case it.Kind == scan.NameItem, it.Kind == scan.PartItem:
			tokens[i] = int(it.Kind)
		case it.Kind == scan.UnknownItem:
			key := atom.Key(message.Typed(i))
			tokens[i] = int(hashText(1, key[:min(stem, len(key))]))
		default:
			tokens[i] = int(hashText(1, atom.Key(message.Typed(i))))
		}
	}
	return tokens
}

func (d *describer) token(i int) int {
	if i < 0 || i >= len(d.tokens) {
		return 0
	}
	return d.tokens[i]
}

// addItems describes a run of items in no order.
func (d *describer) addItems(fs *features, name string, from, to int, wordsToo bool) {
	var concepts, roles uint64
	for i := max(0, from); i < min(to, len(d.Items)); i++ {
		it := &d.Items[i]
		concepts, roles = concepts|uint64(it.Concepts), roles|uint64(it.Roles)
		if wordsToo || it.Quantity != nil {
			fs.add(name, 0, d.tokens[i])
		}
	}
	fs.addEach(name, 1, concepts)
	fs.addEach(name, 2, roles)
}

// sentence returns the first item of an item's sentence and the one after its last, within reach.
func (d *describer) sentence(item int) (from, to int) {
	const reach = 24
	from, to = item, item+1
	for from > max(0, item-reach) && d.Items[from-1].Kind != scan.StopItem {
		from--
	}
	for to < min(len(d.Items), item+reach) && d.Items[to].Kind != scan.StopItem {
		to++
	}
	return from, to
}

// ofWords describes what stands around a figure: the nearest words each in its place, and those farther off in bulk.
func (d *describer) ofWords(f *label.Figure) (fs features) {
	at := f.Item
	for _, offset := range []int{-4, -3, -2, -1, 1, 2, 3} {
		it := d.At(at + offset)
		fs.add("word", offset, d.token(at+offset))
		fs.add("kind", offset, int(it.Kind))
		fs.addEach("concept", offset, uint64(it.Concepts))
		fs.addEach("role", offset, uint64(it.Roles))
	}
	for _, pair := range [][2]int{{-2, -1}, {-1, 1}, {1, 2}} {
		fs.add("pair", pair[0], d.token(at+pair[0]), d.token(at+pair[1]))
	}
	d.addItems(&fs, "clause before", f.Label.From, at, true)
	d.addItems(&fs, "clause after", at+1, f.Label.To, true)
	from, to := d.sentence(at)
	d.addItems(&fs, "sentence before", from, f.Label.From, true)
	d.addItems(&fs, "sentence after", f.Label.To, to, true)
	if from > 1 {
		before, _ := d.sentence(from - 2)
		d.addItems(&fs, "last sentence", before, from, false)
	}
	if to+1 < len(d.Items) {
		_, after := d.sentence(to + 1)
		d.addItems(&fs, "next sentence", to, after, false)
	}
	fs.add("place", 5*at/len(d.Items))
	return fs
}

// ofLine describes a figure's sentence or line as a whole: a row of a plate, a question, or the answer to one.
func (d *describer) ofLine(f *label.Figure) (fs features) {
	from, to := d.sentence(f.Item)
	words := 0
	for i := from; i < to; i++ {
		words += flag(d.Items[i].Is(vocabulary.Filler | vocabulary.Chats))
		// A plate has a line for each mains frequency, and the text names the one that holds.
		if q := d.Items[i].Quantity; q != nil && q.Dimension() == units.Frequency {
			own, others := 0, 0
			for j := range d.figures {
				if other := &d.figures[j]; other.Dimension() == units.Frequency {
					own, others = own+flag(other.First.Value == q.First.Value), others+flag(other.First.Value != q.First.Value)
				}
			}
			fs.add("frequency", max(-2, min(2, own-others)), min(others, 1), max(-3, min(3, (i-f.Item)/2)))
		}
	}
	fs.add("small words", step(float64(words+1), 1))
	fs.add("ends in", d.token(to))
	fs.add("follows", d.token(from-1), d.token(from-2))
	fs.add("opens with", d.token(from))
	return fs
}

// ofLabel describes what the earlier stages made of a figure's words.
func (d *describer) ofLabel(f *label.Figure) (fs features) {
	l, s := &f.Label, &f.Scope
	fs.addEach("label", 0, uint64(l.Concepts))
	if l.Input != nil {
		fs.add("input " + string(l.Input.ID))
	}
	for i, holds := range []bool{l.Tight, l.Strange, l.SideFollows, l.Wordy, l.Far, l.Highest, l.Vague, l.Negated, s.OnPart, s.Corrects, f.Fit, f.Assumed, f.Suffix, f.Dashed, l.Foreign, s.Header} {
		if holds {
			fs.add("trait", i)
		}
	}
	fs.add("depth", min(s.Depth, 3))
	fs.add("subject", int(s.Subject>>16))
	fs.addEach("party", 0, uint64(s.Parties))
	fs.addEach("mood", 0, uint64(s.Mood))
	return fs
}

// ofValue describes a mention's own number, and the claim that it made.
func (d *describer) ofValue(m *Mention) (fs features) {
	dimension := int(m.Dimension)
	fs.add("dimension", dimension, flag(m.Bare))
	fs.add("revises", dimension, flag(m.Bare), flag(m.Revises))
	fs.add("unit "+m.Value.Unit, flag(m.Bare), flag(d.Imperial))
	fs.add("form", dimension, int(m.form), int(m.Figure.Link), flag(m.base >= m.Figure.Highest()))
	fs.add("number "+m.Value.Unit, int(m.Value.Number*8))
	if m.Figure.First.Mark != 0 {
		fs.add("mark "+m.Value.Unit, int(m.form), int(m.Figure.First.Mark), flag(d.Dialect.DecimalComma))
	}
	if m.Dimension == units.Temperature {
		fs.add("degrees", int(math.Floor(min(m.base, 130)/5)))
		fs.add("about degrees", int(math.Floor(min(m.base, 200)/16)))
	} else {
		fs.add("size", dimension, step(m.base, 1))
		fs.add("fine size", dimension, step(m.base, 3))
	}
	fs.add("word before", dimension, d.token(m.Figure.Item-1))
	fs.add("word after", dimension, d.token(m.Figure.Item+1))
	fs.addEach("label of", dimension, uint64(m.Figure.Label.Concepts))
	return fs
}

// ofMessage describes the message as a whole.
func (d *describer) ofMessage() (fs features) {
	d.addItems(&fs, "message", 0, len(d.Items), true)
	slices.Sort(fs)
	fs = slices.Compact(fs)
	var stated [units.Foreign + 1]int
	for _, m := range d.mentions {
		stated[m.Dimension] += flag(!m.Bare)
	}
	for dimension, count := range stated {
		fs.add("count", dimension, min(count, 4))
	}
	return fs
}

// ofSentence describes a sentence, whose words may take a figure back or admit to a gap.
func (d *describer) ofSentence(from, to int) (fs features) {
	d.addItems(&fs, "sentence", from, to, true)
	var moods, nouns uint64
	for i := from; i < to; i++ {
		fs.add("words in a row", d.tokens[i], d.token(i+1))
		moods, nouns = moods|uint64(d.Items[i].Roles&(scope.Moods|vocabulary.Not|vocabulary.Or|vocabulary.But)), nouns|uint64(d.Items[i].Concepts&inputs.Nouns)
	}
	for ; moods != 0; moods &= moods - 1 {
		fs.addEach("mood on noun", bits.TrailingZeros64(moods), nouns)
	}
	fs.add("sentence ends in", d.token(to))
	fs.add("sentence's place", 5*from/len(d.Items))
	return fs
}
