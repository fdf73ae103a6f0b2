package acceptance

import (
	"html"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations"
	"couplingbot/conversations/store/redistest"
)

const chaosConversations = 200

// The worked example at other temperatures, and the catalogue's answer for each.
var endings = []struct {
	text   string
	answer []string
}{
	{"make it 70 C", []string{"28/38", "98 ShA"}},
	{"make it -35 C", []string{"28/38", "92 ShA"}},
	{"make it 14 Nm, load shaft 24 mm", []string{"24/28", "64 ShD"}},
}

func script(conversation int) []string {
	return []string{torques + ", " + shafts, speed + ", " + inertias, "40 C", endings[conversation%len(endings)].text}
}

// Two replicas carry 200 conversations at once. Every event comes twice, a fifth of
// the posts fail, one replica is killed, and then Redis is killed and restarted.
func TestChaos(t *testing.T) {
	inBothTransports(t, func(t *testing.T, way transport) {
		redis := redistest.Start(t, persistent...)
		s := newSite(t, way, "REDIS_URL="+redis.URL())
		doomed, survivor := s.startReplica(), s.startReplica()
		s.Intercept(func(fakeslack.Call) fakeslack.Fault {
			return [10]fakeslack.Fault{{RetryAfter: 1}, {Status: 500}}[rand.IntN(10)]
		})

		// A message needs a ticket, so that each fault strikes while most are still to come.
		tickets := make(chan struct{}, chaosConversations*len(script(0)))
		var acknowledged atomic.Int64
		letThrough := func(messages, awaited int) {
			for range messages {
				tickets <- struct{}{}
			}
			redistest.Await(t, "messages to be acknowledged", func() bool { return int(acknowledged.Load()) >= awaited })
		}
		threads := make([]fakeslack.Place, chaosConversations)
		var people sync.WaitGroup
		for i := range threads {
			people.Go(func() {
				person, place := s.Person("U"+strconv.Itoa(i)), fakeslack.Place{Channel: "C" + strconv.Itoa(i)}
				for _, text := range script(i) {
					<-tickets
					place = s.sayTwice(person, place, text)
					acknowledged.Add(1)
				}
				threads[i] = place
			})
		}

		letThrough(300, 200)
		doomed.kill()
		letThrough(300, 500)
		longAfterTheKill := s.NewTimestamp()
		redis.Kill()
		letThrough(200, 0)
		time.Sleep(time.Second)
		redis.Restart()
		people.Wait()
		s.Intercept(nil) // by now a run of bad luck would back off for minutes
		survivor.awaitDelivery()

		doubled := 0
		for i, thread := range threads {
			doubled += s.checkThread(i, thread, longAfterTheKill)
		}
		t.Logf("%d of %d replies were doubled by the kill", doubled, cap(tickets))
	})
}

// sayTwice delivers each of a message's events twice, all at once. It does not wait for the reply.
func (s *site) sayTwice(person fakeslack.Person, place fakeslack.Place, text string) fakeslack.Place {
	if place.Thread == "" {
		text = fakeslack.Mention + " " + text
	}
	timestamp, events := person.Compose(place, text)
	var sending sync.WaitGroup
	for _, event := range append(events, events...) {
		sending.Go(func() { s.Deliver(event) })
	}
	sending.Wait()
	if place.Thread == "" {
		place.Thread = timestamp
	}
	return place
}

// checkThread holds a thread against the same talk had without Slack or Redis.
// It allows one reply to be doubled, if the killed replica can have posted it first.
func (s *site) checkThread(conversation int, thread fakeslack.Place, longAfterTheKill string) (doubled int) {
	var (
		state     conversations.State
		want, got []string
		last      fakeslack.Message
	)
	for _, text := range script(conversation) {
		var reply conversations.Reply
		state, reply = conversations.Step(state, conversations.Input{Text: text, User: "U"})
		want = append(want, reply.Headline)
	}
	for feed := s.Feed(thread); feed.Unread() > 0; {
		message := feed.Next()
		if message.BlocksJSON == last.BlocksJSON && doubled == 0 && last.Timestamp < longAfterTheKill {
			doubled++
			continue
		}
		got, last = append(got, html.UnescapeString(message.Text)), message
	}
	if !slices.Equal(got, want) {
		s.t.Errorf("conversation %d got\n%s\nwant\n%s", conversation, strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	holds(s.t, last.Text, endings[conversation%len(endings)].answer...)
	return doubled
}

func TestTwoPeopleAnsweringAtOnceBothCount(t *testing.T) {
	t.Parallel()
	s := newSite(t, overHTTP, "REDIS_URL="+redistest.Start(t).URL(), "USER_RATE_LIMIT=0")
	s.startReplica()
	s.startReplica()
	for range 40 {
		thread := s.asker.Say(inChannel, fakeslack.Mention+" "+torques+", "+inertias+", "+shafts)
		var people sync.WaitGroup
		people.Go(func() { s.asker.Say(thread, speed) })
		people.Go(func() { s.Person("UCOLLEAGUE").Say(thread, "40 C") })
		people.Wait()
		s.Feed(thread).Next()
		s.Feed(thread).Next()
		holds(t, s.Feed(thread).Next().Content(), workedAnswer...)
	}
}
