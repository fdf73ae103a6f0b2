package fakeslack

import (
	"fmt"
	"testing"
	"time"
)

// Place is where messages appear. Only is the user of ephemeral messages.
type Place struct{ Channel, Thread, Only string }

// Feed holds what has appeared in one place and has not been read yet.
type Feed[T any] struct {
	t      testing.TB
	name   string
	unread chan T
}

const feedCapacity = 32

// Next waits for the next item.
func (f *Feed[T]) Next() T {
	f.t.Helper()
	select {
	case item := <-f.unread:
		return item
	case <-time.After(patience):
		f.t.Fatalf("nothing appeared in %s", f.name)
		panic("unreachable")
	}
}

// Unread counts the items that Next would return at once.
func (f *Feed[T]) Unread() int { return len(f.unread) }

func (f *Feed[T]) add(item T) {
	select {
	case f.unread <- item:
	default:
		f.t.Errorf("%s is flooded", f.name)
	}
}

func feedOf[K comparable, T any](s *Server, feeds map[K]*Feed[T], key K) *Feed[T] {
	s.mu.Lock()
	defer s.mu.Unlock()
	if feeds[key] == nil {
		feeds[key] = &Feed[T]{t: s.t, name: fmt.Sprintf("%+v", key), unread: make(chan T, feedCapacity)}
	}
	return feeds[key]
}

// Feed returns the bot's messages and files in a place.
func (s *Server) Feed(place Place) *Feed[Message] { return feedOf(s, s.feeds, place) }

// Views returns the forms and App Home pages shown to a user.
func (s *Server) Views(user string) *Feed[View] { return feedOf(s, s.views, user) }

// ExpectAllRead fails the test for each place with a message that it has not read.
func (s *Server) ExpectAllRead() {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, feed := range s.feeds {
		if feed.Unread() > 0 {
			s.t.Errorf("the bot said more than expected in %s:\n%s", feed.name, feed.Next().Content())
		}
	}
}
