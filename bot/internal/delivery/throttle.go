package delivery

import (
	"maps"
	"sync"
	"time"
)

// throttle remembers the channels that Slack has asked to be left alone,
// so that a 429 in one thread also holds back the channel's other threads.
type throttle struct {
	mu    sync.Mutex
	until map[string]time.Time
}

func (t *throttle) hold(channel string, wait time.Duration) {
	t.mu.Lock()
	defer t.mu.Unlock()
	now := time.Now()
	maps.DeleteFunc(t.until, func(_ string, end time.Time) bool { return end.Before(now) })
	if end := now.Add(wait); end.After(t.until[channel]) {
		t.until[channel] = end
	}
}

// remaining is zero or less when the channel is free.
func (t *throttle) remaining(channel string) time.Duration {
	t.mu.Lock()
	defer t.mu.Unlock()
	return time.Until(t.until[channel])
}
