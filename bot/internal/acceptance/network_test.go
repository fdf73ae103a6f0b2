package acceptance

import (
	"runtime"
	"strings"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store/redistest"
)

func TestRepliesResumeAfterAnHTTP2ConnectionIsDroppedInSilence(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the bot is given the test server's certificate by SSL_CERT_FILE")
	}
	t.Parallel()
	server := fakeslack.StartTLS(t)
	s := siteOn(t, server, overHTTP, "SSL_CERT_FILE="+server.CertificateFile())
	p := s.startReplica()
	thread := s.begin()
	p.awaitDelivery()
	s.DropConnections()
	s.finish(thread)

	// An attempt takes 10 s at most and the wait after it 4 s, so the second is within 20 s.
	if failed := strings.Count(p.log(), "a reply will be tried again"); failed > 1 {
		t.Errorf("%d attempts failed, want one at most", failed)
	}
}

func TestAReplicaIsKilledDuringADownload(t *testing.T) {
	inBothTransports(t, func(t *testing.T, way transport) {
		redis := redistest.Start(t)
		s := newSite(t, way, "REDIS_URL="+redis.URL())
		doomed, downloading := s.startReplica(), s.hang("download")
		file := s.Host("drive.txt", "text/plain", []byte(workedExample))
		m := s.asker.Send(inChannel, fakeslack.MessageEvent{Text: fakeslack.Mention, Files: []fakeslack.SharedFile{file}})
		thread := m.OwnThread()
		<-downloading
		s.asker.Say(thread, "make it 70 C")
		doomed.kill()
		s.Intercept(nil)

		heir := s.startReplica()
		s.asker.Say(thread, "make it -35 C")
		for _, again := range s.Events(m) {
			s.Deliver(again)
		}
		// TestAnotherReplicaSendsWhatADeadOneOwed waits the lease out. Here it is made to end now.
		client := redis.Client()
		due := client.Keys(t.Context(), "*:due").Val()[0]
		check(t, client.ZIncrBy(t.Context(), due, -15000, strings.Join([]string{"thread", thread.Channel, thread.Thread}, ":")).Err())

		holds(t, s.Feed(thread).Next().Content(), workedAnswer...)
		holds(t, s.Feed(thread).Next().Text, "28/38", "98 ShA")
		holds(t, s.Feed(thread).Next().Text, "28/38", "92 ShA")
		heir.awaitDelivery()
	})
}
