package odds

import (
	_ "embed" // for the weights
	"encoding/binary"
	"math"
	"sync"
)

// The network has one hidden layer. Each feature picks a row; a mention's rows are added up, the negative sums are
// set to zero, and each role's score is a weighted sum of what is left.
const (
	rows  = 1 << 15
	width = 64
	// bias keeps a mention whose rows are all zero, as at the start of a fit, from being stuck there.
	bias = 0.1
	// rowUnit is what 1 stands for in a stored row.
	rowUnit = 1.0 / 512
	// modesty flattens the odds, which are too sure of themselves on messages that they were not fitted to.
	modesty = 0.75
)

type vector [width]float32

// stored has the rows, a signed byte to each weight, and then each role's weights as little-endian float32.
// It is read in place, so that it takes no memory until a long message comes.
//
//go:embed weights.bin
var stored string

// network is a set of fitted weights.
type network struct {
	rows   string
	byRole [roles]vector
}

var storedNetwork = sync.OnceValue(func() *network { return decode(stored) })

func decode(data string) *network {
	n, tail := &network{rows: data[:rows*width]}, []byte(data[rows*width:])
	for i := range int(roles) * width {
		n.byRole[i/width][i%width] = math.Float32frombits(binary.LittleEndian.Uint32(tail[4*i:]))
	}
	return n
}

// weigh returns the odds on a case.
func (n *network) weigh(c *Case) *Odds {
	scores := make([][roles]float32, len(c.Mentions))
	for i := range c.Mentions {
		var sums [width]int32
		for _, f := range c.Mentions[i].features {
			row := n.rows[f.row()*width:][:width]
			for j := range sums {
				sums[j] += int32(int8(row[j]))
			}
		}
		var hidden vector
		for j, sum := range sums {
			hidden[j] = modesty * max(0, float32(sum)*rowUnit+bias)
		}
		scores[i] = score(&n.byRole, &hidden)
	}
	return c.odds(scores)
}

func (f feature) row() int { return int(f % rows) }

func score(byRole *[roles]vector, hidden *vector) (scores [roles]float32) {
	for role := range scores {
		scores[role] = byRole[role].dot(hidden)
	}
	return scores
}

func (v *vector) dot(other *vector) (sum float32) {
	for j := range v {
		sum += v[j] * other[j]
	}
	return sum
}

func (v *vector) addTimes(other *vector, times float32) {
	for j := range v {
		v[j] += times * other[j]
	}
}
