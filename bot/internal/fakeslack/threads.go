package fakeslack

import (
	"cmp"
	"errors"
	"net/url"
	"slices"
	"strconv"
)

// pageSize is far under any limit that is asked for, as Slack is free to be.
const pageSize = 3

// record keeps a message for conversations.replies, in place of an earlier version of it.
func (s *Server) record(m MessageEvent) {
	if s.trusting.Load() {
		return
	}
	thread := Place{Channel: m.Channel, Thread: cmp.Or(m.Thread, m.Timestamp)}
	m.Channel, m.ChannelType = "", ""
	s.mu.Lock()
	defer s.mu.Unlock()
	messages := slices.DeleteFunc(s.threads[thread], func(old MessageEvent) bool { return old.Timestamp == m.Timestamp })
	s.threads[thread] = append(messages, m)
	slices.SortFunc(s.threads[thread], func(a, b MessageEvent) int { return cmp.Compare(a.Timestamp, b.Timestamp) })
}

// withThread gives a message that has replies its own timestamp as its thread.
func (s *Server) withThread(m MessageEvent) MessageEvent {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.threads[Place{Channel: m.Channel, Thread: m.Timestamp}]) > 1 {
		m.Thread = m.Timestamp
	}
	return m
}

// replies gives a page of a thread. Every page starts with the parent.
func (s *Server) replies(form url.Values) answer {
	s.mu.Lock()
	thread := slices.Clone(s.threads[Place{Channel: form.Get("channel"), Thread: form.Get("ts")}])
	s.mu.Unlock()
	if len(thread) == 0 {
		return answer{Error: "thread_not_found"}
	}
	from, err := strconv.Atoi(cmp.Or(form.Get("cursor"), "1"))
	if err != nil || from < 1 || from > len(thread) {
		return s.violation("invalid_cursor", errors.New(form.Get("cursor")))
	}
	thread[0].Thread = form.Get("ts")
	to := min(from+pageSize, len(thread))
	page := answer{Messages: slices.Concat(thread[:1], thread[from:to]), HasMore: to < len(thread)}
	if page.HasMore {
		page.Metadata.Cursor = strconv.Itoa(to)
	}
	return page
}
