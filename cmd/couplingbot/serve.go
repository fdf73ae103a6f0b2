package main

import (
	"context"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"

	"couplingbot/bot"
	"couplingbot/conversations"
	"couplingbot/conversations/store"
)

func runServe(args []string, stdout, stderr io.Writer) int {
	if len(args) > 0 {
		if !slices.Contains([]string{"--help", "-help", "-h"}, args[0]) {
			return fail(stderr, exitUsage, errors.New(`serve takes no arguments; "serve --help" lists its settings`))
		}
		printSettings(stdout)
		return 0
	}
	holdMemory()
	s, err := loadSettings()
	if err != nil {
		return fail(stderr, exitUsage, err)
	}
	letterhead, err := loadLetterhead(s.DistributorName, s.DistributorLogo)
	if err != nil {
		return fail(stderr, exitUsage, err)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second signal ends the process without the drain

	switch err := serve(ctx, s, letterhead, newLogger(stderr, s)); {
	case err == nil:
		return 0
	case errors.Is(err, bot.ErrBotToken):
		return fail(stderr, exitFailure, fmt.Errorf("SLACK_BOT_TOKEN: %w: %s", err, botTokenSource))
	case errors.Is(err, bot.ErrAppToken):
		return fail(stderr, exitFailure, fmt.Errorf("SLACK_APP_TOKEN: %w: %s", err, appTokenSource))
	default:
		return fail(stderr, exitFailure, err)
	}
}

func serve(ctx context.Context, s settings, letterhead conversations.Letterhead, log *slog.Logger) error {
	config := bot.Config{
		BotToken: s.BotToken, AppToken: s.AppToken, SigningSecret: s.SigningSecret, APIURL: s.APIURL,
		RequestsPerMinute: int(s.UserRateLimit), Version: currentVersion(), Log: log, Stock: watchStock(ctx, s.StockFile, log),
		Letterhead: letterhead,
	}
	var err error
	if config.Store, err = openStore(ctx, s, log); err != nil {
		return err
	}
	defer config.Store.Close()
	if s.HTTPAddr != "" {
		if config.Listener, err = net.Listen("tcp", s.HTTPAddr); err != nil {
			return fmt.Errorf("HTTP_ADDR needs a free address such as :8080: %w", err)
		}
		defer config.Listener.Close()
	}
	return bot.Run(ctx, config)
}

// openStore refuses a wrong password, but not a Redis that is down: the bot waits for that one.
func openStore(ctx context.Context, s settings, log *slog.Logger) (store.Store, error) {
	lifetimes := store.Lifetimes{Conversation: time.Duration(s.ConversationTTL), Lease: bot.LeaseTime}
	if s.RedisURL == "" {
		log.Warn("REDIS_URL is not set: conversations are kept in this process, and end with it")
		return store.NewMemory(lifetimes), nil
	}
	config := store.RedisConfig{URL: s.RedisURL, Mode: s.RedisMode, KeyPrefix: s.RedisKeyPrefix}
	if s.RedisCAFile != "" {
		certificates, err := os.ReadFile(s.RedisCAFile)
		if err != nil {
			return nil, fmt.Errorf("REDIS_CA_FILE: %w", err)
		}
		if config.RootCAs = x509.NewCertPool(); !config.RootCAs.AppendCertsFromPEM(certificates) {
			return nil, fmt.Errorf("REDIS_CA_FILE: %s holds no PEM certificate", s.RedisCAFile)
		}
	}
	store.LogRedisClient(log)
	redis, err := store.OpenRedis(config, lifetimes)
	if err != nil {
		return nil, fmt.Errorf("REDIS_URL, REDIS_MODE or REDIS_KEY_PREFIX: %w", err)
	}
	ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
	defer cancel()
	if err := redis.Ping(ctx); errors.Is(err, store.ErrPassword) {
		return nil, errors.Join(fmt.Errorf("REDIS_URL: %w", err), redis.Close())
	}
	return redis, nil
}
