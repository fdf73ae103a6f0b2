package redistest

import (
	"math/rand/v2"
	"net"
	"strconv"
	"sync"
	"testing"
)

// The ports lie below those that systems hand to outgoing connections,
// so that none is taken while its server is down for a restart.
const (
	firstPort = 10000
	portCount = 10000
	// clusterBusOffset is how far above its port a Cluster node also listens.
	clusterBusOffset = 10000
)

var portsGiven sync.Map

func freePort(t testing.TB) int {
	t.Helper()
	for range 100 {
		port := firstPort + rand.IntN(portCount)
		if _, given := portsGiven.LoadOrStore(port, true); !given && free(port) && free(port+clusterBusOffset) {
			return port
		}
	}
	t.Fatal("found no free port for redis-server")
	return 0
}

func free(port int) bool {
	listener, err := net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(port))
	return err == nil && listener.Close() == nil
}
