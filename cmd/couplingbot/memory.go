package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// memoryBudget is what the Go runtime may hold, beside the pages of the binary. Left to itself,
// the collector takes 8 MB more in a burst; docs/performance.md says what it costs to save them.
const memoryBudget = 27 << 20

// holdMemory keeps the server within memoryBudget, unless the operator has tuned the collector.
// A fixed limit would choke a long list of drives or a large stock file, so it is set anew after each collection.
func holdMemory() {
	if os.Getenv("GOMEMLIMIT") != "" || os.Getenv("GOGC") != "" {
		return
	}
	var adjust func(limit int64)
	adjust = func(limit int64) {
		if next := memoryLimit(readMemory(), runtime.GOMAXPROCS(0)); next != limit {
			limit = next
			debug.SetMemoryLimit(limit)
		}
		runtime.AddCleanup(new(*byte), adjust, limit) // the next collection frees this
	}
	adjust(0)
}

// memoryUse is in bytes. overhead is all but the heap's objects and free pages: stacks, gaps and the runtime's tables.
type memoryUse struct{ live, overhead int64 }

// memoryLimit always leaves room for garbage: a little for each processor, and for a large heap nearly as much as Go does.
func memoryLimit(use memoryUse, processors int) int64 {
	const roomForEach, usualLive = 3 << 19, 8 << 20
	room := max(int64(processors)*roomForEach, use.live-usualLive)
	return max(memoryBudget, use.overhead+use.live+room)
}

func readMemory() memoryUse {
	samples := []metrics.Sample{
		{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/total:bytes"},
		{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/free:bytes"}, {Name: "/memory/classes/heap/released:bytes"},
	}
	metrics.Read(samples)
	value := func(i int) int64 { return int64(samples[i].Value.Uint64()) }
	return memoryUse{live: value(0), overhead: value(1) - value(2) - value(3) - value(4)}
}
