package acceptance

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"couplingbot/bot"
	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store"
	"couplingbot/conversations/store/redistest"
)

// The benchmarks have a fixed size, so run them with -benchtime 1x. docs/performance.md gives the method.
const (
	atOnce    = 200
	roundTime = 5 * time.Second
	rounds    = 5
)

// bench is a site whose Slack does not spend time on checking blocks.
type bench struct {
	*site
	server *process
	redis  *redis.Client
}

func newBench(b *testing.B, name string, way transport, settings ...string) bench {
	server := redistest.Start(b)
	s := newSite(b, way, append(settings, "REDIS_URL="+server.URL(), "LOG_LEVEL=info", "USER_RATE_LIMIT=65535")...)
	s.Trust()
	return bench{s, s.admit(launch(b, program(b, name), b.TempDir(), s.settings...)), server.Client()}
}

// newBaseline starts the bare handler, with a real answer of the bot's as its fixed reply.
func newBaseline(b *testing.B, product bench) bench {
	answer := product.Feed(product.asker.Say(inChannel, fakeslack.Mention+" "+workedExample)).Next()
	holds(b, answer.BlocksJSON, "24/28", "S205")
	return newBench(b, "baseline", overHTTP, "REPLY_TEXT="+answer.Text, "REPLY_BLOCKS="+answer.BlocksJSON)
}

type measurement struct {
	turnsPerSecond float64
	ackP99         time.Duration
	// cpuPerTurn is the server's own, which other work on the machine disturbs less than the rest.
	cpuPerTurn time.Duration
}

// run has 200 people each hold a new conversation, in which every message is the whole worked
// example at another speed. Each writes again once answered, but at most once in pace.
func (m bench) run(pace time.Duration) measurement {
	var acksOf [atOnce][]time.Duration
	var people sync.WaitGroup
	began, cpuBefore := time.Now(), m.cpuTime()
	for i := range atOnce {
		people.Go(func() {
			person := m.Person("U" + strconv.Itoa(i))
			thread := fakeslack.Place{Channel: "C" + strconv.Itoa(i), Thread: m.NewTimestamp()}
			time.Sleep(rand.N(pace + 1))
			for turn := 0; time.Since(began) < roundTime; turn++ {
				_, events := person.Compose(thread, fakeslack.Mention+" "+strings.Replace(workedExample, "3000", strconv.Itoa(3000+turn), 1))
				sent := time.Now()
				m.Deliver(events[0])
				acksOf[i] = append(acksOf[i], time.Since(sent))
				holds(m.t, m.Feed(thread).Next().Text, "24/28")
				time.Sleep(pace - time.Since(sent))
			}
		})
	}
	people.Wait()
	acks := slices.Concat(acksOf[:]...)
	slices.Sort(acks)
	return measurement{float64(len(acks)) / time.Since(began).Seconds(), acks[len(acks)*99/100], (m.cpuTime() - cpuBefore) / time.Duration(len(acks))}
}

// alternate runs both, turn about so that a noisy machine affects them alike, and returns their medians.
func alternate(one, other bench, pace time.Duration) (measurement, measurement) {
	var rates [2][]float64
	var acks, cpu [2][]time.Duration
	for round := range rounds + 1 {
		for i, m := range []bench{one, other} {
			if result := m.run(pace); round > 0 { // the first round warms up
				rates[i], acks[i] = append(rates[i], result.turnsPerSecond), append(acks[i], result.ackP99)
				cpu[i] = append(cpu[i], result.cpuPerTurn)
			}
		}
	}
	median := func(i int) measurement {
		slices.Sort(rates[i])
		slices.Sort(acks[i])
		slices.Sort(cpu[i])
		return measurement{rates[i][rounds/2], acks[i][rounds/2], cpu[i][rounds/2]}
	}
	return median(0), median(1)
}

// report replaces the time of the whole benchmark, which means nothing, by the figures.
func report(b *testing.B, figures map[string]float64) {
	b.ReportMetric(0, "ns/op")
	for unit, value := range figures {
		b.ReportMetric(value, unit)
	}
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

// peakMegabytes is the most memory that the server has held. It is 0 outside Linux.
func (m bench) peakMegabytes() float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", m.server.command.Process.Pid))
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	var kibibytes float64
	_, _ = fmt.Sscan(peak, &kibibytes)
	return kibibytes * 1024 / 1e6
}

// cpuTime is what the server has used, in user and kernel mode. It is 0 outside Linux.
func (m bench) cpuTime() time.Duration {
	const userField, tick = 13, 10 * time.Millisecond
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", m.server.command.Process.Pid))
	var user, kernel time.Duration
	if fields := strings.Fields(string(stat)); len(fields) > userField+1 {
		_, _ = fmt.Sscan(fields[userField]+" "+fields[userField+1], &user, &kernel)
	}
	return (user + kernel) * tick
}

func BenchmarkFlatOut(b *testing.B) { flatOut(b) }

// The baseline runs so too: with Go's own collector settings.
func BenchmarkWithoutTheMemoryBudget(b *testing.B) { flatOut(b, "GOMEMLIMIT=off") }

func flatOut(b *testing.B, settings ...string) {
	product := newBench(b, "couplingbot", overHTTP, settings...)
	full, bare := alternate(product, newBaseline(b, product), 0)
	report(b, map[string]float64{
		"turns/s": full.turnsPerSecond, "baseline-turns/s": bare.turnsPerSecond, "x-baseline": full.turnsPerSecond / bare.turnsPerSecond,
		"ack-p99-ms": milliseconds(full.ackP99), "baseline-ack-p99-ms": milliseconds(bare.ackP99), "peak-MB": product.peakMegabytes(),
		"cpu-ms/turn": milliseconds(full.cpuPerTurn), "baseline-cpu-ms/turn": milliseconds(bare.cpuPerTurn),
	})
}

// One message a second is the most that Slack lets the bot answer in a channel.
func BenchmarkOneMessageASecondEach(b *testing.B) {
	for name, way := range map[string]transport{"http": overHTTP, "socket": overSocket} {
		b.Run(name, func(b *testing.B) {
			product := newBench(b, "couplingbot", way)
			full, bare := alternate(product, newBaseline(b, product), time.Second)
			report(b, map[string]float64{
				"ack-p99-ms": milliseconds(full.ackP99), "baseline-ack-p99-ms": milliseconds(bare.ackP99), "peak-MB": product.peakMegabytes(),
			})
		})
	}
}

// Each conversation has five turns and a user of its own, so it also pays for a whole recent list.
func BenchmarkRedisPerConversation(b *testing.B) {
	const count = 2000
	product := newBench(b, "couplingbot", overHTTP)
	converse := func(i int) {
		person := product.Person(fmt.Sprintf("U%010d", i))
		thread := person.Say(fakeslack.Place{Channel: "C0123456789"}, fakeslack.Mention+" "+torques)
		for _, text := range []string{speed, inertias, "40 C", shafts} {
			product.Feed(thread).Next()
			person.Say(thread, text)
		}
		holds(b, product.Feed(thread).Next().BlocksJSON, "S205")
	}
	used := func() (bytes float64) {
		product.server.awaitDelivery()
		_, _ = fmt.Sscan(product.redis.InfoMap(b.Context(), "memory").Item("Memory", "used_memory"), &bytes)
		return bytes
	}
	converse(count) // loads the scripts
	before := used()
	for i := range count {
		converse(i)
	}
	report(b, map[string]float64{"bytes/conversation": (used() - before) / count})
}

func BenchmarkStoredConversations(b *testing.B) {
	few, many := newBench(b, "couplingbot", overHTTP), newBench(b, "couplingbot", overHTTP)
	few.fill(10_000)
	many.fill(100_000)
	small, large := alternate(few, many, 0)
	report(b, map[string]float64{
		"turns/s@10k": small.turnsPerSecond, "turns/s@100k": large.turnsPerSecond, "cost-100k/10k": small.turnsPerSecond / large.turnsPerSecond,
	})
}

// fill stores copies of a real conversation.
func (m bench) fill(count int) {
	ctx := m.t.Context()
	m.Feed(m.asker.Say(inChannel, fakeslack.Mention+" "+workedExample)).Next()
	state, err := m.redis.Get(ctx, m.redis.Keys(ctx, "*:state:*").Val()[0]).Bytes()
	check(m.t, err)
	s, err := store.OpenRedis(store.RedisConfig{URL: "redis://" + m.redis.Options().Addr, KeyPrefix: "couplingbot:"},
		store.Lifetimes{Conversation: time.Hour, Lease: bot.LeaseTime})
	check(m.t, err)
	defer s.Close()
	for range count {
		timestamp := m.NewTimestamp()
		_, err := s.Commit(ctx, store.Change{Conversation: "thread:COLD:" + timestamp, Event: timestamp, State: state})
		check(m.t, err)
	}
}

func BenchmarkTakeover(b *testing.B) {
	s := newSite(b, overHTTP, "REDIS_URL="+redistest.Start(b).URL())
	program(b, "couplingbot")
	began := time.Now()
	holds(b, s.Feed(s.killInMidPost()).Next().Text, "24/28")
	report(b, map[string]float64{"takeover-s": time.Since(began).Seconds()})
}
