package settle

import (
	"cmp"
	"slices"
	"strings"

	"couplingbot/conversations/internal/inputs"
	"couplingbot/conversations/internal/reading/claim"
	"couplingbot/conversations/internal/reading/label"
	"couplingbot/conversations/internal/reading/scan"
	"couplingbot/conversations/internal/units"
)

// withoutOtherMains drops a motor's speed and power at 60 Hz where the message names 50 Hz more often, or the other way round.
// It knows them by their size: a fifth higher, or nearly.
func (s *settler) withoutOtherMains(claims []claim.Claim) []claim.Claim {
	named := map[float64]int{}
	for _, it := range s.Items {
		if q := it.Quantity; q != nil && q.Dimension() == units.Frequency && q.Link == scan.NoLink {
			named[q.First.Value]++
		}
	}
	// other returns the one of an input's two values that is for the other mains.
	other := func(id inputs.ID, leastTimes float64) *label.Figure {
		const mostTimes = 1.24
		two, _ := split(claims, func(c *claim.Claim) bool { return c.Input.ID == id && c.Figure.Link == scan.NoLink })
		if len(two) != 2 || two[0].Figure.Scope.Depth != two[1].Figure.Scope.Depth {
			return nil
		}
		if times := timesApart(two[0].Value().Base(), two[1].Value().Base()); times < leastTimes || times > mostTimes {
			return nil
		}
		if (two[0].Value().Base() > two[1].Value().Base()) == (named[50] > named[60]) {
			return two[0].Figure
		}
		return two[1].Figure
	}
	if named[50] == 0 || named[60] == 0 || named[50] == named[60] {
		return claims
	}
	speed, power := other(inputs.Speed, 1.17), other(inputs.Power, 1.05)
	return s.leave(claims, claim.NotDuty, func(c *claim.Claim) bool { return speed != nil && (c.Figure == speed || c.Figure == power) })
}

// checkByPower settles what the power and the speed can: whether "4,350 Nm" is in thousands, and which speed of a two-speed motor counts.
func (s *settler) checkByPower(claims []claim.Claim) {
	const farOff = 10
	d := s.driveOf(claims)
	power := slices.IndexFunc(claims, func(c claim.Claim) bool { return c.Input.ID == inputs.Power && len(c.Readings) == 1 })
	if power < 0 {
		return
	}
	watts := claims[power].Value()
	for i := range claims {
		c := &claims[i]
		rpm := d[inputs.Speed]
		if isOutput(c.Input.ID) {
			rpm = d.outputRPM()
		}
		switch value := c.Value(); {
		case c.Input.Dimension == units.Torque && len(c.Readings) > 1 && c.Figure.First.Mark != 0 && rpm > 0:
			fitting := slices.DeleteFunc(slices.Clone(c.Readings), func(v inputs.Value) bool {
				share := v.Base() / inputs.TorqueNm(watts.Base(), rpm)
				return share > farOff || share < 1.0/farOff
			})
			if len(fitting) == 1 {
				c.Readings = fitting
			}
		case c.Input.ID == inputs.Speed && c.Figure.Link == scan.ListLink && claims[power].Figure.Link == scan.ListLink:
			// Each power goes with its speed, and the torque is taken at the lowest.
			if watts.LowBase()/value.LowBase() <= watts.Base()/value.Base() {
				value.Low = nil
				c.Readings = []inputs.Value{value}
			} else if watts.Low != nil {
				watts.Number, watts.Low = *watts.Low, nil
				claims[power].Readings = []inputs.Value{watts}
			}
		}
	}
}

// pairDisputes makes one point of two powers and two speeds that go together, as on a two-speed motor's plate.
func (s *settler) pairDisputes(powers, speeds []claim.Claim) {
	about := func(id inputs.ID) int {
		return slices.IndexFunc(s.Points, func(p inputs.Point) bool { return p.Kind == inputs.Ambiguous && p.Readings[0].Known(id) })
	}
	power, speed := about(inputs.Power), about(inputs.Speed)
	if power < 0 || speed < 0 || len(powers) != len(s.Points[power].Readings) || len(speeds) != len(powers) {
		return
	}
	var point inputs.Point
	var texts []string
	for i, c := range powers {
		if c.Figure.Scope.Sentence != speeds[i].Figure.Scope.Sentence || len(c.Readings)+len(speeds[i].Readings) > 2 {
			return
		}
		texts = append(texts, c.Value().Words+", "+speeds[i].Value().Words)
		point.Readings = append(point.Readings, inputs.Facts{inputs.Power: c.Value(), inputs.Speed: speeds[i].Value()})
	}
	if slices.ContainsFunc(s.Items, func(it scan.Item) bool { return it.Concepts.Has(inputs.OfOtherSpeed | inputs.OfSeveral) }) {
		// Both are run: the coupling carries the larger torque, and reaches the higher speed.
		hardest := slices.MaxFunc(point.Readings, func(a, b inputs.Facts) int {
			return cmp.Compare(a[inputs.Power].Base()/a[inputs.Speed].Base(), b[inputs.Power].Base()/b[inputs.Speed].Base())
		})
		s.Facts[inputs.Power], s.Facts[inputs.Speed] = hardest[inputs.Power], inputs.Span(hardest[inputs.Speed], s.Points[speed].Readings[0][inputs.Speed])
		for i, reading := range point.Readings {
			if !reading[inputs.Power].Equal(hardest[inputs.Power]) {
				s.Leftovers = append(s.Leftovers, claim.Left(s.Message, powers[i].Figure, claim.NotDuty), claim.Left(s.Message, speeds[i].Figure, claim.NotDuty))
			}
		}
		s.Points = slices.Delete(slices.Delete(s.Points, max(power, speed), max(power, speed)+1), min(power, speed), min(power, speed)+1)
		return
	}
	point.Text = strings.Join(texts, " / ")
	s.Points[power] = point
	s.Points = slices.Delete(s.Points, speed, speed+1)
}

// takeMains takes the message's one frequency as that of the mains, where a motor has its poles and no speed.
func (s *settler) takeMains() {
	known := s.Known.With(s.Facts)
	if !known.Known(inputs.Poles) || known.Known(inputs.Speed) || s.Facts.Known(inputs.Mains) || s.Seen.Has(inputs.OfAlternating) {
		return
	}
	var mains inputs.Value
	for _, it := range s.Items {
		q := it.Quantity
		if q == nil || q.Dimension() != units.Frequency {
			continue
		}
		hz := q.Unit.ToBase(q.First.Value)
		// With an inverter's range, or both mains, the speed is asked for.
		if q.Link != scan.NoLink || hz != 50 && hz != 60 || mains.Number != 0 && mains.Number != hz {
			return
		}
		mains = inputs.Value{Number: hz, Unit: "Hz"}.From(s.Quote(it.Start, it.End), inputs.Stated)
	}
	if mains.Number > 0 {
		s.Facts[inputs.Mains] = mains
		s.Leftovers = slices.DeleteFunc(s.Leftovers, func(left claim.Leftover) bool {
			q := s.Items[left.Item].Quantity
			return q != nil && q.Dimension() == units.Frequency
		})
	}
}
