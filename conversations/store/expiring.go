package store

import (
	"maps"
	"time"
)

// expiring is a map whose values run out.
type expiring[K comparable, V any] map[K]timed[V]

type timed[V any] struct {
	value V
	end   time.Time
}

func (t timed[V]) over() bool { return !time.Now().Before(t.end) }

func (e expiring[K, V]) get(key K) (value V, found bool) {
	if item := e[key]; !item.over() {
		return item.value, true
	}
	return value, false
}

func (e expiring[K, V]) set(key K, value V, lifetime time.Duration) {
	e[key] = timed[V]{value, time.Now().Add(lifetime)}
}

func (e expiring[K, V]) sweep() {
	maps.DeleteFunc(e, func(_ K, item timed[V]) bool { return item.over() })
}
