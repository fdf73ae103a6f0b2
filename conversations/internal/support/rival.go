package support

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/catalog"
)

// The other makers' series that the tables hold, and the one that is mistaken for the first.
const (
	RotexGS       = "ROTEX GS"
	RobaES        = "ROBA-ES"
	StandardRotex = "ROTEX"
	clampex       = "CLAMPEX KTR "
)

// Rival is another maker's part, as far as a message names it.
type Rival struct {
	// Typed quotes its name. Series is empty for one that the tables do not know.
	Typed, Series string
	IsRing        bool

	Size     string
	Hardness catalog.Hardness

	InnerMM, OuterMM float64
}

// readRival marks the other maker's name, so that its numbers are not taken for our sizes.
func readRival(text string, w words) *Rival {
	start := -1
	for i := range w {
		if otherCoupling.cues().at(w, i) || otherRing.cues().at(w, i) || w[i].text == "gs" && w.at(i+1).isNumber {
			start = i
			break
		}
	}
	if start < 0 {
		return nil
	}
	r := &Rival{}
	end := r.readName(w, start)
	last := &w[end-1]
	r.Typed = text[w[start].start : last.start+len(last.typed)]
	w.name(start, end)
	for i := range w {
		if after := w.at(i + 1); w[i].isNumber && strings.HasPrefix(after.text, "sh") && len(after.text) <= len("shore") && !r.IsRing {
			// A hardness that SIT does not make, such as 72 ShD; its own are read as names.
			if scale := strings.ToUpper(strings.TrimLeft(after.text+w.at(i+2).text, "shore") + " "); scale[0] == 'A' || scale[0] == 'D' {
				r.Hardness = catalog.Hardness(w[i].text + " Sh" + scale[:1])
			}
		}
	}
	return r
}

// readName takes the maker's words and the model's letters and numbers, and returns where they end.
func (r *Rival) readName(w words, start int) (end int) {
	const mostWords, longestModel = 8, 4
	var letters, numbers []string
	for end = start; end < min(len(w), start+mostWords); {
		it, after := &w[end], w.at(end+1)
		maker := max(otherCoupling.cues().lengthAt(w, end), otherRing.cues().lengthAt(w, end))
		isMeasure := it.isNumber && !after.opens && unitWord.cues().at(w, end+1)
		isModel := len(it.text) <= longestModel && it.typed == strings.ToUpper(it.typed) && it.text != "ø" && !isOurs(w, end) || it.text == "gs" || it.text == "es" || sizeWord.cues().at(w, end)
		if end > start && (it.opens || isMeasure || maker == 0 && !it.isNumber && !isModel) {
			break
		}
		r.IsRing = r.IsRing || end == start && otherRing.cues().at(w, end)
		if it.isNumber {
			numbers = append(numbers, it.text)
		} else {
			letters = append(letters, it.text)
		}
		end += max(1, maker)
	}
	has := func(word string) bool { return slices.Contains(letters, word) }
	numbers = append(numbers, "")
	// KTR numbers its rings in hundreds, and its couplings below that.
	isClampex := has("clampex") || has("ktr") && !has("rotex") && len(numbers[0]) == 3
	switch {
	case isClampex:
		if r.IsRing = true; len(numbers[0]) == 3 {
			r.Series = clampex + numbers[0]
		}
	case has("gs") && (has("rotex") || has("ktr") || len(letters) == 1):
		r.Series, r.Size = RotexGS, numbers[0]
	case has("rotex"):
		r.Series, r.Size = StandardRotex, numbers[0]
	case has("roba") && has("es"):
		r.Series, r.Size = RobaES, numbers[0]
	}
	return end
}

func isOurs(w words, i int) bool {
	return slices.ContainsFunc([]string{"ges*", "aes", "gtr", "gas"}, w[i].is)
}

// completed adds what the rest of the message says.
func (r *Rival) completed(n *names) *Rival {
	if r == nil {
		return nil
	}
	if len(n.hardnesses) > 0 {
		r.Hardness = n.hardnesses[len(n.hardnesses)-1]
	}
	if r.InnerMM, r.OuterMM = n.diameters[0], n.diameters[1]; r.Series == "" && r.InnerMM > 0 && slices.ContainsFunc(n.codes, func(p catalog.Part) bool { return p.Kind == catalog.RingPart }) {
		r.IsRing = true
	}
	for _, code := range n.codes {
		if code.Kind == catalog.RingPart && r.IsRing && r.InnerMM == 0 {
			r.InnerMM, r.OuterMM = code.InnerMM, code.OuterMM
		}
		if RangeOf(code) == Trasco && r.Series != "" {
			r.Size, r.Hardness = cmp.Or(r.Size, code.Size), cmp.Or(r.Hardness, code.Hardness)
		}
	}
	if len(n.sizes) > 0 && r.Series != "" {
		r.Size = cmp.Or(r.Size, n.sizes[0])
	}
	if r.Size, _, _ = strings.Cut(r.Size, "/"); r.IsRing && r.InnerMM == 0 && len(n.boresMM) > 0 {
		r.InnerMM = slices.Min(n.boresMM)
		if outer := slices.Max(n.boresMM); outer > r.InnerMM {
			r.OuterMM = outer
		}
	}
	return r
}

// Name writes the part so that Read finds it again.
func (r *Rival) Name() string {
	if r.IsRing || r.Series == "" {
		return r.Typed
	}
	return strings.Join([]string{r.Series, r.Size}, " ") + ", " + string(r.Hardness)
}
