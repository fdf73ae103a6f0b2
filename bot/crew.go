package bot

import "runtime"

// crew is a few goroutines that take all turns of messages, first come first served.
// In a burst, the waiting requests then hold neither a half-made answer nor the deep stack that makes one.
type crew chan func()

// newCrew starts one that is large enough to keep the processors busy while some of it waits for the store.
func newCrew() crew {
	c := make(crew)
	for range 4 * runtime.GOMAXPROCS(0) {
		go func() {
			for work := range c {
				work()
			}
		}()
	}
	return c
}

// do returns when one of the crew has done the work.
func (c crew) do(work func()) {
	done := make(chan struct{})
	c <- func() {
		defer close(done)
		work()
	}
	<-done
}

// dismiss ends the goroutines. No call of do may follow.
func (c crew) dismiss() { close(c) }
