package store

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"strings"
	"time"

	"github.com/redis/go-redis/v9"
)

// Mode is the way that a Redis is deployed.
type Mode string

// The modes. The zero value reads as Standalone.
const (
	Standalone Mode = "standalone"
	Sentinel   Mode = "sentinel"
	Cluster    Mode = "cluster"
)

// RedisConfig says where Redis is.
type RedisConfig struct {
	// URL is redis:// or rediss://, with the query parameters that go-redis takes for the Mode.
	URL  string
	Mode Mode
	// KeyPrefix opens every key. It must hold no braces.
	KeyPrefix string
	// RootCAs replaces the system's certificate authorities, if set.
	RootCAs *x509.CertPool
}

// ErrPassword is wrapped by the error of Ping when Redis refuses the user or the password.
var ErrPassword = errors.New("the password was refused")

// OpenRedis returns a store on Redis. It does not connect: the store connects
// when it is used, and again after every outage. No error quotes the password.
func OpenRedis(config RedisConfig, lifetimes Lifetimes) (Store, error) {
	if strings.ContainsAny(config.KeyPrefix, "{}") {
		return nil, errors.New("the key prefix must not hold { or }, which Redis Cluster reads as a hash tag")
	}
	scripts, err := loadScripts()
	if err != nil {
		return nil, err
	}
	client, err := newClient(config)
	if err != nil {
		return nil, err
	}
	return &redisStore{client: client, scripts: scripts, shards: newShards(config.KeyPrefix), lifetimes: lifetimes, opened: time.Now()}, nil
}

// withDefaults adds the go-redis options that the URL does not set itself.
func withDefaults(address url.URL) string {
	query := address.Query()
	for _, option := range []struct{ name, value string }{
		// A caller with three seconds to answer must learn of an outage in time.
		{"context_timeout_enabled", "true"},
		{"dialer_retries", "1"},
		// A connection that a NAT has dropped says nothing. The call that finds one has
		// time left to try another, and those that lie unused are let go untried.
		{"read_timeout", "1s"},
		{"write_timeout", "5s"},
		{"conn_max_idle_time", "8s"},
		// With RESP3 the client looks at the socket for pushed messages before every command. None is used here.
		{"protocol", "2"},
		// A reply fits in the first two, and a usual pipeline in the others. go-redis's own sizes cost megabytes over a pool.
		{"read_buffer_size", "8192"},
		{"write_buffer_size", "8192"},
		{"pipeline_read_buffer_size", "32768"},
		{"pipeline_write_buffer_size", "32768"},
	} {
		if !query.Has(option.name) {
			query.Set(option.name, option.value)
		}
	}
	address.RawQuery = query.Encode()
	return address.String()
}

func newClient(config RedisConfig) (redis.UniversalClient, error) {
	address, err := url.Parse(config.URL)
	// An unescaped "/", "?" or "#" in a password pushes the "@" out of the user part.
	if err != nil || (address.Scheme != "redis" && address.Scheme != "rediss") ||
		(address.User == nil && strings.Contains(config.URL, "@") && !address.Query().Has("password")) {
		return nil, errors.New("the URL must look like redis://:password@host:6379 or rediss://…, with special characters in the password percent-encoded")
	}
	if address.Query().Has("master_name") != (config.Mode == Sentinel) {
		return nil, errors.New("the sentinel mode, and no other, needs master_name=NAME in the URL's query")
	}

	switch tuned := withDefaults(*address); cmp.Or(config.Mode, Standalone) {
	case Standalone:
		options, err := redis.ParseURL(tuned)
		if err != nil {
			return nil, err
		}
		trust(options.TLSConfig, config.RootCAs)
		return newPipelined(redis.NewClient(options)), nil
	case Sentinel:
		options, err := redis.ParseFailoverURL(tuned)
		if err != nil {
			return nil, err
		}
		trust(options.TLSConfig, config.RootCAs)
		options.Dialer = nodeDialer(options.TLSConfig, options.DialTimeout)
		return newPipelined(redis.NewFailoverClient(options)), nil
	case Cluster:
		options, err := redis.ParseClusterURL(tuned)
		if err != nil {
			return nil, err
		}
		trust(options.TLSConfig, config.RootCAs)
		options.Dialer = nodeDialer(options.TLSConfig, options.DialTimeout)
		return redis.NewClusterClient(options), nil
	default:
		return nil, fmt.Errorf("the mode must be %s, %s or %s, not %q", Standalone, Sentinel, Cluster, config.Mode)
	}
}

func trust(config *tls.Config, authorities *x509.CertPool) {
	if config != nil {
		config.RootCAs = authorities
	}
}

// LogRedisClient sends go-redis's own remarks, for the whole process, to log at debug level.
func LogRedisClient(log *slog.Logger) { redis.SetLogger(clientLog{log}) }

type clientLog struct{ log *slog.Logger }

func (c clientLog) Printf(ctx context.Context, format string, args ...any) {
	c.log.DebugContext(ctx, "redis client", "remark", fmt.Sprintf(format, args...))
}
