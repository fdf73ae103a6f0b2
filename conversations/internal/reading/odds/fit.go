package odds

import (
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"
)

// Example is a labelled case.
type Example struct {
	*Case
	Want Duty
	// Unlabelled are the slots that the label says nothing of.
	Unlabelled []Slot
}

// How the weights are fitted: by stochastic gradient descent, with Adagrad's step for each row.
const (
	epochs = 24
	rate   = 0.03
	// Each step hides a share of the features, since a new message will have words that no example had.
	hiddenShare = 0.6
	// faint is a slope that is too small to be worth a step.
	faint = 1e-3
)

// fitting is a Fit in progress.
type fitting struct {
	rows   [rows]vector
	byRole [roles]vector
	// The sums of the squared slopes so far. A row that has moved much takes smaller steps.
	rowSlopes  [rows]float32
	roleSlopes [roles]float32
}

// Fit returns the content of weights.bin. The same examples give the same weights on the same kind of processor.
func Fit(examples []Example) []byte {
	const spread = 0.2
	f, random := new(fitting), rand.New(rand.NewPCG(8, 1))
	for i := range int(roles) * width {
		f.byRole[i/width][i%width] = float32(spread * random.NormFloat64())
	}
	for epoch := range epochs {
		slowed := rate * min(1, 2*float32(epochs-epoch)/epochs)
		for _, i := range random.Perm(len(examples)) {
			salt := feature(random.Uint32() | 1)
			f.learn(&examples[i], slowed, func(seen feature) bool { return float64(seen*salt) >= hiddenShare*math.MaxUint32 })
		}
	}
	return f.encoded()
}

// learn takes one step towards an example's label, on the features that are shown.
func (f *fitting) learn(e *Example, rate float32, shown func(feature) bool) {
	hidden, scores := make([]vector, len(e.Mentions)), make([][roles]float32, len(e.Mentions))
	for i := range e.Mentions {
		for _, seen := range e.Mentions[i].features {
			if shown(seen) {
				hidden[i].addTimes(&f.rows[seen.row()], 1/(1-hiddenShare))
			}
		}
		for j, sum := range hidden[i] {
			hidden[i][j] = max(0, sum+bias)
		}
		scores[i] = score(&f.byRole, &hidden[i])
	}
	for i, slopes := range e.slopes(e.odds(scores)) {
		var back vector
		for role, slope := range slopes {
			if max(slope, -slope) > faint {
				back.addTimes(&f.byRole[role], slope)
				f.byRole[role].addTimes(&hidden[i], -slope*stepSize(rate, &f.roleSlopes[role], slope*slope*hidden[i].dot(&hidden[i])))
			}
		}
		for j := range back {
			if hidden[i][j] == 0 {
				back[j] = 0
			}
		}
		if squared := back.dot(&back); squared > 0 {
			for _, seen := range e.Mentions[i].features {
				if shown(seen) {
					f.rows[seen.row()].addTimes(&back, -stepSize(rate, &f.rowSlopes[seen.row()], squared))
				}
			}
		}
	}
}

func stepSize(rate float32, soFar *float32, squared float32) float32 {
	const floor = 0.01
	*soFar += squared / width
	return rate / float32(math.Sqrt(float64(*soFar+floor)))
}

// slopes returns how the loss grows with each mention's score in each role. The loss is −log of the chance of the label.
// A label gives a value and no figure, so all the candidates that have the value share it.
func (e *Example) slopes(o *Odds) [][roles]float32 {
	slopes := make([][roles]float32, len(e.Mentions))
	for slot := range Slots {
		if slices.Contains(e.Unlabelled, slot) {
			continue
		}
		excess, right := slices.Clone(o.chances[slot]), max(o.On(e.Want, slot), math.SmallestNonzeroFloat64)
		for _, i := range e.matching(e.Want, slot) {
			excess[i] -= o.chances[slot][i] / right
		}
		for i, candidate := range e.candidates[slot] {
			for _, term := range candidate.terms {
				slopes[term.mention][term.role] += float32(excess[i])
			}
		}
	}
	return slopes
}

func (f *fitting) encoded() (data []byte) {
	for i := range f.rows {
		for _, weight := range f.rows[i] {
			data = append(data, byte(int8(max(math.MinInt8, min(math.MaxInt8, math.Round(float64(weight/rowUnit)))))))
		}
	}
	for i := range f.byRole {
		for _, weight := range f.byRole[i] {
			data = binary.LittleEndian.AppendUint32(data, math.Float32bits(weight))
		}
	}
	return data
}
