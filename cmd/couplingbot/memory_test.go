package main

import (
	"runtime"
	"runtime/debug"
	"testing"

	"couplingbot/conversations/store/redistest"
)

func TestTheMemoryLimitLeavesRoomForGarbage(t *testing.T) {
	const mebibyte = 1 << 20
	for _, c := range []struct {
		name                 string
		live, overhead, want int64
		processors           int
	}{
		{"a burst of messages", 9, 14, memoryBudget / mebibyte, 2},
		{"the same on a large machine", 9, 20, 53, 16},
		{"a long list", 60, 20, 132, 2},
		{"the gaps that it leaves", 5, 30, 38, 2},
	} {
		if got := memoryLimit(memoryUse{c.live * mebibyte, c.overhead * mebibyte}, c.processors) / mebibyte; got != c.want {
			t.Errorf("%s: the limit is %d MiB, want %d", c.name, got, c.want)
		}
	}
}

func TestTheMemoryLimitFollowsTheHeap(t *testing.T) {
	t.Setenv("GOGC", "")
	t.Setenv("GOMEMLIMIT", "")
	const large = 8 * memoryBudget
	limit := func() int64 {
		runtime.GC()
		return debug.SetMemoryLimit(-1)
	}
	holdMemory()
	held := make([]byte, large)
	redistest.Await(t, "the limit to rise", func() bool { return limit() > large })
	runtime.KeepAlive(held)
	redistest.Await(t, "the limit to fall", func() bool { return limit() < large })
}
