package store

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"net"
	"time"
)

// dialer is go-redis's own type for one.
type dialer = func(ctx context.Context, network, address string) (net.Conn, error)

// nodeDialer is for Sentinel and Cluster, where go-redis would hold every node to the name of the URL's first host.
// A node may prove its own name, or that first one: hosted services announce addresses behind one certificate.
// Without TLS it returns nil, which is go-redis's own dialer.
func nodeDialer(config *tls.Config, timeout time.Duration) dialer {
	if config == nil {
		return nil
	}
	const usualTimeout = 5 * time.Second // go-redis's
	plain := &net.Dialer{Timeout: max(0, cmp.Or(timeout, usualTimeout))}
	return func(ctx context.Context, network, address string) (conn net.Conn, err error) {
		own, _, _ := net.SplitHostPort(address) // the dial reports a bad address
		names := []string{own, config.ServerName}
		if net.ParseIP(own) != nil {
			names = []string{config.ServerName, own} // a server that picks its certificate by name is told no address
		}
		for _, name := range names {
			named := config.Clone()
			named.ServerName = name
			conn, err = (&tls.Dialer{NetDialer: plain, Config: named}).DialContext(ctx, network, address)
			if _, wrongName := errors.AsType[x509.HostnameError](err); !wrongName {
				break
			}
		}
		return conn, err
	}
}
