package store_test

import (
	"bytes"
	"io"
	"net"
	"sync/atomic"
	"testing"
)

// relay stands between a store and its Redis, and fails as networks do.
type relay struct {
	address string
	// loseAnswerTo breaks the connection in place of the answer to the next command that holds this text.
	loseAnswerTo atomic.Pointer[string]
	// Connections are numbered from 1. Those up to droppedUpTo stay open and carry nothing.
	connections, droppedUpTo atomic.Int64
}

func startRelay(t *testing.T, target string) *relay {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	r := &relay{address: listener.Addr().String()}
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go r.serve(client, target, r.connections.Add(1))
		}
	}()
	return r
}

// writerFunc lets a function see each piece that is copied.
type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(data []byte) (int, error) { return f(data) }

func (r *relay) serve(client net.Conn, target string, number int64) {
	defer client.Close()
	server, err := net.Dial("tcp", target)
	if err != nil {
		return
	}
	var losing atomic.Bool
	go func() {
		defer server.Close()
		_, _ = io.Copy(writerFunc(func(command []byte) (int, error) {
			if number <= r.droppedUpTo.Load() {
				return len(command), nil
			}
			if text := r.loseAnswerTo.Load(); text != nil && bytes.Contains(command, []byte(*text)) {
				losing.Store(r.loseAnswerTo.CompareAndSwap(text, nil))
			}
			return server.Write(command)
		}), client)
	}()
	_, _ = io.Copy(writerFunc(func(answer []byte) (int, error) {
		if losing.Load() {
			return 0, io.ErrClosedPipe
		}
		return client.Write(answer)
	}), server)
}
