package web

import (
	"context"
	"sync"
	"testing"
	"time"

	"github.com/slack-go/slack"

	"couplingbot/bot/internal/fakeslack"
)

func TestOneUnansweredCallRidsThePoolOfItsDeadConnections(t *testing.T) {
	server := fakeslack.Start(t)
	api := slack.New(fakeslack.BotToken, slack.OptionHTTPClient(NewClient()), slack.OptionAPIURL(server.APIURL()+"/"))
	call := func(wait time.Duration) error {
		ctx, cancel := context.WithTimeout(t.Context(), wait)
		defer cancel()
		_, err := api.AuthTestContext(ctx)
		return err
	}
	const pool = 5
	var arrived, calls sync.WaitGroup
	arrived.Add(pool)
	server.Intercept(func(fakeslack.Call) fakeslack.Fault {
		arrived.Done()
		arrived.Wait()
		return fakeslack.Fault{}
	})
	for range pool {
		calls.Go(func() { _ = call(CallTime) })
	}
	calls.Wait()
	server.Intercept(nil)

	server.DropConnections()
	if err := call(100 * time.Millisecond); !Unanswered(err) {
		t.Fatalf("a dropped connection gave %v", err)
	}
	if err := call(CallTime); err != nil {
		t.Errorf("the next call: %v", err)
	}
}
