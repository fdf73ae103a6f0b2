package bot

import (
	"maps"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// noticeInterval spaces the notices to a limited user, so that a flood does not get a flood back.
const noticeInterval = 10 * time.Second

// limiter gives each user a minute's worth of requests, refilled evenly. It counts in
// this replica only, so that it costs no round trip and works while Redis is down.
type limiter struct {
	perMinute int

	mu        sync.Mutex
	users     map[string]*allowance
	nextSweep time.Time
}

type allowance struct {
	requests *rate.Limiter
	toldAt   time.Time
}

func newLimiter(perMinute int) *limiter {
	return &limiter{perMinute: perMinute, users: map[string]*allowance{}}
}

// admit counts one request. When it refuses, tell says whether a notice is due.
func (l *limiter) admit(user string, now time.Time) (admitted, tell bool) {
	if l.perMinute == 0 {
		return true, false
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if now.After(l.nextSweep) {
		l.nextSweep = now.Add(time.Minute)
		maps.DeleteFunc(l.users, func(_ string, a *allowance) bool { return a.requests.TokensAt(now) >= float64(l.perMinute) })
	}
	a := l.users[user]
	if a == nil {
		a = &allowance{requests: rate.NewLimiter(rate.Limit(l.perMinute)/60, l.perMinute)}
		l.users[user] = a
	}
	if a.requests.AllowN(now, 1) {
		return true, false
	}
	if now.Sub(a.toldAt) < noticeInterval {
		return false, false
	}
	a.toldAt = now
	return false, true
}
