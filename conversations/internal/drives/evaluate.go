package drives

import (
	"cmp"
	"slices"

	"couplingbot/catalog"
	"couplingbot/conversations/internal/request"
)

// Result is where one drive stands.
type Result struct {
	*Drive
	Outcome *request.Outcome
}

// Results is where a list stands.
type Results struct {
	List *List
	All  []Result
}

// Evaluate sizes one drive. A drive with a fault gets no part.
func (d *Drive) Evaluate() Result {
	if len(d.Faults) > 0 {
		return Result{d, &request.Outcome{Request: d.Request, Values: d.Request.Facts.Request(), Status: request.Invalid}}
	}
	o := d.Request.Evaluate()
	if !o.Sized() && o.Err == nil && len(o.Asked) == 0 {
		o.Lacking = d.Request.AllMissing()
	}
	return Result{d, o}
}

// Evaluate sizes every drive. It tells progress of each, if that is not nil.
func (l *List) Evaluate(progress func(done, total int)) *Results {
	results := &Results{List: l, All: make([]Result, len(l.Drives))}
	for i := range l.Drives {
		if results.All[i] = l.Drives[i].Evaluate(); progress != nil {
			progress(i+1, len(l.Drives))
		}
	}
	return results
}

// Open reports whether the drive waits for an answer.
func (r Result) Open() bool { return !r.Outcome.Sized() }

// worstFirst orders the statuses by how much is left to do.
var worstFirst = []request.Status{request.Invalid, request.Incomplete, request.None, request.Fail, request.Recommended, request.Pass}

// Status is the worst of the drives'.
func (r *Results) Status() request.Status {
	worst := len(worstFirst) - 1
	for _, result := range r.All {
		worst = min(worst, max(0, slices.Index(worstFirst, result.Outcome.Status)))
	}
	return worstFirst[worst]
}

// OrderLine is one code of the summed order.
type OrderLine struct {
	Code     string
	Quantity int
	// Drives are the names of those that take it.
	Drives []string
}

// Order sums the parts of the drives for which one is recommended, by size in the order of first use.
func (r *Results) Order() []OrderLine {
	var lines []OrderLine
	places := map[string]int{}
	for _, result := range r.All {
		for _, line := range result.Order() {
			if _, listed := places[line.Code]; !listed {
				places[line.Code], lines = len(lines), append(lines, OrderLine{Code: line.Code})
			}
			sum := &lines[places[line.Code]]
			sum.Quantity += line.Quantity * cmp.Or(result.Quantity, 1)
			if n := len(sum.Drives); n == 0 || sum.Drives[n-1] != result.Name {
				sum.Drives = append(sum.Drives, result.Name)
			}
		}
	}
	first, rank := map[string]int{}, map[string]int{}
	for i, line := range lines {
		part, _ := catalog.ScanPart(line.Code)
		size := string(part.Family) + " " + part.Size
		if _, seen := first[size]; !seen {
			first[size] = i
		}
		// A spider comes after the hubs of its size.
		if rank[line.Code] = 2 * first[size]; part.Kind == catalog.SpiderPart {
			rank[line.Code]++
		}
	}
	slices.SortStableFunc(lines, func(a, b OrderLine) int { return rank[a.Code] - rank[b.Code] })
	return lines
}

// Order is the parts for one of the drive.
func (r Result) Order() (lines []OrderLine) {
	switch o := r.Outcome; {
	case o.Status != request.Recommended:
	case o.Ring != nil:
		lines = []OrderLine{{Code: o.Ring.Choice.Ring.Part().String(), Quantity: max(1, o.Ring.Choice.Count)}}
	default:
		for _, code := range o.Codes() {
			if last := len(lines) - 1; last >= 0 && lines[last].Code == code {
				lines[last].Quantity++
			} else {
				lines = append(lines, OrderLine{Code: code, Quantity: 1})
			}
		}
	}
	return lines
}
