package acceptance

import (
	"runtime"
	"strings"
	"syscall"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store/redistest"
)

func TestANewProcessFinishesWhatAKilledOneBegan(t *testing.T) {
	inBothTransports(t, func(t *testing.T, way transport) {
		s := newSite(t, way, "REDIS_URL="+redistest.Start(t).URL())
		first := s.startReplica()
		thread := s.begin()
		first.awaitDelivery()
		first.kill()
		s.startReplica()
		s.finish(thread)
	})
}

// hang makes every later call of a method hang, and returns a channel that gets a value for each.
func (s *site) hang(method string) <-chan struct{} {
	called := make(chan struct{}, 100)
	s.Intercept(func(call fakeslack.Call) fakeslack.Fault {
		if call.Method != method {
			return fakeslack.Fault{}
		}
		called <- struct{}{}
		return fakeslack.Fault{Hang: true}
	})
	return called
}

// killInMidPost leaves the answer to the worked example owed by a dead replica, beside a living one.
func (s *site) killInMidPost() fakeslack.Place {
	doomed, posting := s.startReplica(), s.hang("chat.postMessage")
	thread := s.asker.Say(inChannel, fakeslack.Mention+" "+workedExample)
	<-posting
	doomed.kill()
	s.Intercept(nil)
	s.startReplica()
	return thread
}

func TestAnotherReplicaSendsWhatADeadOneOwed(t *testing.T) {
	t.Parallel()
	s := newSite(t, overHTTP, "REDIS_URL="+redistest.Start(t).URL())
	thread := s.killInMidPost()
	s.asker.Say(thread, "make it 70 C")
	holds(t, s.Feed(thread).Next().Text, "24/28")
	holds(t, s.Feed(thread).Next().Text, "28/38")
}

func TestSIGTERMDrains(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no SIGTERM")
	}
	inBothTransports(t, func(t *testing.T, way transport) {
		s := newSite(t, way)
		p, release := s.startReplica(), make(chan struct{})
		s.Intercept(func(fakeslack.Call) fakeslack.Fault {
			<-release
			return fakeslack.Fault{}
		})
		thread := s.asker.Say(inChannel, fakeslack.Mention+" "+workedExample)
		s.asker.Say(thread, "make it 70 C")
		check(t, p.command.Process.Signal(syscall.SIGTERM))
		redistest.Await(t, "the drain", func() bool { return strings.Contains(p.log(), "draining") })
		close(release)
		check(t, p.command.Wait())

		holds(t, s.Feed(thread).Next().Text, "24/28")
		holds(t, s.Feed(thread).Next().Text, "28/38")
		if got := strings.Count(p.log(), "REDIS_URL is not set"); got != 1 {
			t.Errorf("the lack of Redis is logged %d times, want once", got)
		}
	})
}
