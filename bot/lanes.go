package bot

import (
	"cmp"
	"sync"
)

// lanes runs the jobs of one conversation in their order of arrival at this
// replica. Between replicas, the store's compare-and-set keeps turns apart.
type lanes struct {
	mu sync.Mutex
	// last holds, for each busy lane, a channel that its last job closes when done.
	last map[conversationID]chan struct{}
}

// nobody is the channel to wait on where no job is ahead.
var nobody = func() chan struct{} {
	closed := make(chan struct{})
	close(closed)
	return closed
}()

// idle returns a channel that is closed when the jobs now in a lane are done.
func (l *lanes) idle(lane conversationID) <-chan struct{} {
	l.mu.Lock()
	defer l.mu.Unlock()
	return cmp.Or(l.last[lane], nobody)
}

// join returns a channel that is closed when the jobs ahead are done, and the function to call after one's own.
func (l *lanes) join(lane conversationID) (ahead <-chan struct{}, leave func()) {
	if lane == "" {
		return nobody, func() {}
	}

	l.mu.Lock()
	defer l.mu.Unlock()
	ahead = cmp.Or(l.last[lane], nobody)
	if l.last == nil {
		l.last = map[conversationID]chan struct{}{}
	}
	done := make(chan struct{})
	l.last[lane] = done
	return ahead, func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		if l.last[lane] == done {
			delete(l.last, lane)
		}
		close(done)
	}
}
