package sizing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"couplingbot/catalog"
)

// ErrNoSuchPart is wrapped by the error for parts that are not listed, or that do not make one coupling.
var ErrNoSuchPart = errors.New("no such part")

// Verify checks a coupling that is named by one code or by those of its pieces.
// What the codes leave open is assumed, and listed in Assumptions. When the
// coupling fails, the one alternative is the nearest that passes.
func Verify(duty Duty, parts []catalog.Part) (Result, error) {
	c, err := pinned(&duty, parts)
	if err != nil {
		return Result{}, err
	}
	var open []Assumption
	if c.Wish.Hardness == "" && !c.wantsGTR() {
		c.Wish.Hardness, open = catalog.Red, append(open, AssumedHardness)
	}
	if c.Wish.Family.IsGAS() {
		return c.checked(c.gasCoupling(c.size, c.Wish.Hardness), open), nil
	}
	if c.Wish.Family == "" {
		c.Wish.Family, open = catalog.GTRDouble, append(open, AssumedVersion)
	}
	if c.hubWishes[0].hubType == "" || c.hubWishes[1].hubType == "" {
		open = append(open, AssumedHubs)
	}
	c.checking = true
	// A GTR is as often keyed as clamped, so one whose code does not say may be either.
	stages := c.stages()
	stages[0].keyedToo = c.wantsGTR()
	b, found := c.nearestOrKeyed(stages)
	if !found {
		return Result{}, fmt.Errorf("%w: %v is not made in that form", ErrNoSuchPart, parts)
	}
	return c.checked(c.examine(b), open), nil
}

func (c *conditions) checked(coupling *Coupling, open []Assumption) Result {
	c.checking = true
	result := c.result(coupling)
	result.Assumptions = append(open, result.Assumptions...)
	return result
}

// WhyNot returns the best that a size can do for the duty, with any spider and friction
// hub that the code and the duty's wish leave open. Its failed checks say why it was not chosen.
func WhyNot(duty Duty, part catalog.Part) (*Coupling, error) {
	c, err := pinned(&duty, []catalog.Part{part})
	if err != nil {
		return nil, err
	}
	if part.Family.IsGAS() {
		return c.gasCoupling(c.size, cmp.Or(part.Hardness, catalog.Red)), nil
	}
	b, found := c.nearestOrKeyed(c.stages()[:1])
	if !found {
		return nil, fmt.Errorf("%w: %v is not made in that form", ErrNoSuchPart, part)
	}
	return c.examine(b), nil
}

// nearestOrKeyed turns to keyed hubs only for a size that has no others.
func (c *conditions) nearestOrKeyed(stages []stage) (build, bool) {
	if b, found := c.nearest(stages, allSizes); found {
		return b, true
	}
	stages[0].keyedToo = true
	return c.nearest(stages[:1], allSizes)
}

// pinned returns the duty's conditions, narrowed to what the codes say.
func pinned(duty *Duty, parts []catalog.Part) (*conditions, error) {
	if len(parts) == 0 {
		return nil, fmt.Errorf("%w: none is named", ErrNoSuchPart)
	}
	size, hubs, err := mergeParts(duty, parts)
	if err != nil {
		return nil, err
	}
	seated := seatHubs(duty, hubs)
	if err := duty.validate(); err != nil {
		return nil, err
	}
	c := newConditions(duty, newTrial())
	c.size = size
	for side, hub := range seated {
		if hub.hubType != "" || hub.boreMM > 0 {
			c.hubWishes[side] = hub
		}
	}
	return c, nil
}

// mergeParts writes what the codes have in common into the duty's wish, and returns their size and their hubs.
func mergeParts(duty *Duty, parts []catalog.Part) (size string, hubs []hubWish, err error) {
	wish := &duty.Wish
	wish.Family, wish.Rigid, wish.Spindle = parts[0].Family, parts[0].IsGTR(), ""
	for _, part := range parts {
		if !part.Exists() || part.Kind == catalog.RingPart || part.Kind == catalog.MotorPart {
			return "", nil, fmt.Errorf("%w: %v is no listed coupling", ErrNoSuchPart, part)
		}
		name := part.Size
		if part.Family == catalog.TrascoES && name != "" {
			name = catalog.Trasco(name).Name
		}
		if size = cmp.Or(size, name); name != "" && name != size || part.Family != wish.Family {
			return "", nil, fmt.Errorf("%w: %v does not go with %v", ErrNoSuchPart, part, parts[0])
		}
		wish.Hardness, wish.Spacer = cmp.Or(part.Hardness, wish.Hardness), cmp.Or(part.Spacer, wish.Spacer)
		duty.DistanceMM = cmp.Or(duty.DistanceMM, part.DistanceMM)
		switch {
		case part.Kind == catalog.HubPart:
			hubs = append(hubs, hubWish{hubType: part.Hub, name: part.Size, keyway: new(part.Keyway || valueOr(wish.Keyway, false)), boreMM: part.BoreMM})
		case part.Kind == catalog.SpiderPart:
			wish.Hub = cmp.Or(wish.Hub, part.Hub)
		case part.BoreMM > 0 || part.SecondBoreMM > 0:
			hubs = append(hubs, hubWish{hubType: part.Hub, boreMM: part.BoreMM}, hubWish{hubType: part.SecondHub, boreMM: part.SecondBoreMM})
		}
	}
	if size == "" || len(hubs) > len(sides) {
		return "", nil, fmt.Errorf("%w: %v is not one coupling of one size", ErrNoSuchPart, parts)
	}
	return size, hubs, nil
}

// seatHubs gives each hub to the side whose shaft has its bore, or else to a side
// whose shaft is unknown and so takes that bore. A hub that is left keeps its
// bore, to fail on it. A lone hub stands for the type of both.
func seatHubs(duty *Duty, hubs []hubWish) (seated [2]hubWish) {
	shafts := [2]*float64{&duty.MotorShaftMM, &duty.LoadShaftMM}
	var taken [2]bool
	lone := len(hubs) == 1
	if lone {
		other := hubWish{hubType: hubs[0].hubType, keyway: hubs[0].keyway}
		seated = [2]hubWish{other, other}
	}
	rules := []func(hub hubWish, shaftMM float64) bool{
		func(hub hubWish, shaftMM float64) bool {
			return hub.boreMM > 0 && catalog.SameDiameter(hub.boreMM, shaftMM)
		},
		func(hub hubWish, shaftMM float64) bool { return hub.boreMM == 0 || shaftMM == 0 },
		func(hubWish, float64) bool { return true },
	}
	for _, suits := range rules {
		hubs = slices.DeleteFunc(hubs, func(hub hubWish) bool {
			for side, shaft := range shafts {
				if taken[side] || !suits(hub, *shaft) {
					continue
				}
				if *shaft = cmp.Or(*shaft, hub.boreMM); catalog.SameDiameter(*shaft, hub.boreMM) {
					hub.boreMM = 0
				}
				seated[side], taken[side] = hub, true
				return true
			}
			return false
		})
	}
	return seated
}
