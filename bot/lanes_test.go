package bot

import (
	"slices"
	"sync"
	"testing"
)

func TestALaneKeepsTheOrderOfArrival(t *testing.T) {
	var (
		l       lanes
		order   []int
		running sync.WaitGroup
	)
	_, leaveOther := l.join("another")
	for i := range 100 {
		ahead, leave := l.join("lane")
		running.Go(func() {
			<-ahead
			order = append(order, i)
			leave()
		})
	}
	running.Wait()
	leaveOther()
	if len(order) != 100 || !slices.IsSorted(order) || len(l.last) != 0 {
		t.Errorf("ran in the order %v, and left %d lanes behind", order, len(l.last))
	}
}
