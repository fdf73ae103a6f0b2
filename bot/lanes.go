package bot

import "sync"

// lanes runs the jobs of one conversation in their order of arrival at this
// replica. Between replicas, the store's compare-and-set keeps turns apart.
type lanes struct {
	mu sync.Mutex
	// last holds, for each busy lane, a channel that its last job closes when done.
	last map[conversationID]chan struct{}
}

// join returns a channel that is closed when the jobs ahead are done, and the function to call after one's own.
func (l *lanes) join(lane conversationID) (ahead <-chan struct{}, leave func()) {
	nobody := make(chan struct{})
	close(nobody)
	if lane == "" {
		return nobody, func() {}
	}

	l.mu.Lock()
	defer l.mu.Unlock()
	ahead, busy := l.last[lane]
	if !busy {
		ahead = nobody
	}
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
