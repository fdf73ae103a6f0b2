package store

import (
	"context"
	"time"

	"github.com/redis/go-redis/v9"
)

// pipelined is a client whose frequent commands share a round trip with all others that are waiting. A lone
// command leaves at once. In a burst, this process and Redis each save most of their system calls.
//
// go-redis's own AutoPipeliner would keep a caller past its deadline. A Cluster goes
// without, since a node that is down would hold up the commands for all others.
type pipelined struct {
	redis.UniversalClient
	waiting chan command
	closed  <-chan struct{}
	stop    context.CancelFunc
}

// command is added to a pipeline by add. done is closed once it has its answer or its error.
type command struct {
	ctx  context.Context
	add  func(redis.Pipeliner)
	done chan struct{}
}

const (
	maxWaiting = 64
	// maxTripTime bounds a round trip for a caller that has no deadline.
	maxTripTime = 10 * time.Second
)

func newPipelined(client *redis.Client) *pipelined {
	open, stop := context.WithCancel(context.Background())
	p := &pipelined{UniversalClient: client, waiting: make(chan command, maxWaiting), closed: open.Done(), stop: stop}
	go p.serve()
	return p
}

func (p *pipelined) serve() {
	for {
		select {
		case first := <-p.waiting:
			batch := []command{first}
			for range len(p.waiting) {
				batch = append(batch, <-p.waiting)
			}
			p.send(batch)
		case <-p.closed:
			return
		}
	}
}

// send takes as long as its most patient caller waits.
func (p *pipelined) send(batch []command) {
	pipe, last := p.Pipeline(), time.Time{}
	for _, c := range batch {
		if c.ctx.Err() != nil {
			continue // its caller has left
		}
		c.add(pipe)
		defer close(c.done)
		deadline, bounded := c.ctx.Deadline()
		if !bounded {
			deadline = time.Now().Add(maxTripTime)
		}
		if deadline.After(last) {
			last = deadline
		}
	}
	ctx, cancel := context.WithDeadline(context.Background(), last)
	defer cancel()
	_, _ = pipe.Exec(ctx) // each command has its own error
}

// do returns nil once what add has added is answered. After an error, that may still be in use.
func (p *pipelined) do(ctx context.Context, add func(redis.Pipeliner)) error {
	c := command{ctx, add, make(chan struct{})}
	for queue := p.waiting; ; {
		select {
		case queue <- c:
			queue = nil // it is sent only once
		case <-c.done:
			return nil
		case <-ctx.Done():
			return ctx.Err()
		case <-p.closed:
			return redis.ErrClosed
		}
	}
}

// Exists is an idle store's only command, and so keeps the connection open for the next turn.
func (p *pipelined) Exists(ctx context.Context, keys ...string) *redis.IntCmd {
	var cmd *redis.IntCmd
	if err := p.do(ctx, func(pipe redis.Pipeliner) { cmd = pipe.Exists(ctx, keys...) }); err != nil {
		return redis.NewIntResult(0, err)
	}
	return cmd
}

func (p *pipelined) MGet(ctx context.Context, keys ...string) *redis.SliceCmd {
	var cmd *redis.SliceCmd
	if err := p.do(ctx, func(pipe redis.Pipeliner) { cmd = pipe.MGet(ctx, keys...) }); err != nil {
		return redis.NewSliceResult(nil, err)
	}
	return cmd
}

func (p *pipelined) EvalSha(ctx context.Context, sha1 string, keys []string, args ...any) *redis.Cmd { // go-redis's own signature
	var cmd *redis.Cmd
	if err := p.do(ctx, func(pipe redis.Pipeliner) { cmd = pipe.EvalSha(ctx, sha1, keys, args...) }); err != nil {
		return redis.NewCmdResult(nil, err)
	}
	return cmd
}

func (p *pipelined) Close() error {
	p.stop()
	return p.UniversalClient.Close()
}
