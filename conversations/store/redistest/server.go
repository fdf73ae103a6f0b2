// Package redistest runs real redis-server processes on loopback, for tests.
// Without redis-server a test is skipped, or fails when CI is "true".
package redistest

import (
	"bufio"
	"crypto/tls"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"
)

// Server is one redis-server, which ends with its test.
type Server struct {
	// Addr is its host and port.
	Addr string

	t       testing.TB
	config  string
	process *exec.Cmd
	// tls is for Client, if the server takes only TLS.
	tls *tls.Config
}

// Start runs a server with the given lines of redis.conf, in which PORT stands for its port.
// It keeps nothing on disk unless they say so.
func Start(t testing.TB, config ...string) *Server {
	t.Helper()
	return start(t, nil, config)
}

func start(t testing.TB, flags, config []string) *Server {
	t.Helper()
	if _, err := exec.LookPath("redis-server"); err != nil {
		if os.Getenv("CI") == "true" {
			t.Fatal("redis-server is not installed, and CI must not skip the Redis tests")
		}
		t.Skip("redis-server is not installed")
	}
	port, dir := strconv.Itoa(freePort(t)), t.TempDir()
	s := &Server{Addr: "127.0.0.1:" + port, t: t, config: filepath.Join(dir, "redis.conf")}
	lines := append([]string{"bind 127.0.0.1", "port PORT", `save ""`, "dir " + strconv.Quote(dir)}, config...)
	for i, line := range lines {
		if before, found := strings.CutSuffix(line, " PORT"); found {
			lines[i] = before + " " + port
		}
	}
	if err := os.WriteFile(s.config, []byte(strings.Join(lines, "\n")+"\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Kill)
	s.run(flags...)
	return s
}

// run starts the process and returns once it listens and has loaded its data.
func (s *Server) run(flags ...string) {
	s.t.Helper()
	s.process = exec.Command("redis-server", append([]string{s.config}, flags...)...)
	output, err := s.process.StdoutPipe()
	if err == nil {
		err = s.process.Start()
	}
	if err != nil {
		s.t.Fatal(err)
	}
	var log strings.Builder
	lines := bufio.NewScanner(output)
	for lines.Scan() {
		fmt.Fprintln(&log, lines.Text())
		if strings.Contains(lines.Text(), "Ready to accept connections") || strings.Contains(lines.Text(), "+monitor") {
			go func() { // a full pipe would block the server
				for lines.Scan() {
					continue
				}
			}()
			return
		}
	}
	s.t.Fatalf("redis-server did not start:\n%s", &log)
}

// URL is the server's address as a redis:// URL.
func (s *Server) URL() string { return "redis://" + s.Addr }

// Client returns a client that is closed with the test.
func (s *Server) Client() *redis.Client {
	client := redis.NewClient(&redis.Options{Addr: s.Addr, TLSConfig: s.tls, ReadTimeout: time.Minute})
	s.t.Cleanup(func() { _ = client.Close() })
	return client
}

// Kill ends the server at once, as a crash would.
func (s *Server) Kill() {
	if s.process != nil && s.process.Process != nil {
		_ = s.process.Process.Kill()
		_ = s.process.Wait()
		s.process = nil
	}
}

// Restart runs a killed server again, on its port and with its files.
func (s *Server) Restart() {
	s.t.Helper()
	s.run()
}

// Await polls until ready is true, and fails the test if two minutes do not bring that.
func Await(t testing.TB, what string, ready func() bool) {
	t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !ready(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

func portOf(s *Server) string {
	_, port, _ := net.SplitHostPort(s.Addr)
	return port
}
