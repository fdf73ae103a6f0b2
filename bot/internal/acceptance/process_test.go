package acceptance

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"testing"

	"couplingbot/bot/internal/fakeslack"
	"couplingbot/conversations/store/redistest"
)

// root is the checkout.
const root = "../../.."

var binaries string

func TestMain(m *testing.M) {
	var err error
	if binaries, err = os.MkdirTemp("", "couplingbot-acceptance"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(binaries)
	m.Run()
}

// build compiles the programs once, with the race detector if the tests have it.
var build = sync.OnceValue(func() error {
	// Looking at the sources makes "go test" drop its cached result when they change.
	var err error
	for _, folder := range []string{"bot", "catalog", "cmd", "conversations", "sizing"} {
		err = errors.Join(err, filepath.WalkDir(filepath.Join(root, folder), func(path string, _ fs.DirEntry, _ error) error {
			_, err := os.Stat(path)
			return err
		}))
	}
	args := []string{"build", "-buildvcs=false", "-o", binaries}
	if info, ok := debug.ReadBuildInfo(); ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		args = append(args, "-race")
	}
	if output, failure := exec.Command("go", append(args, root+"/cmd/couplingbot", "./baseline")...).CombinedOutput(); failure != nil {
		return fmt.Errorf("%w\n%s", failure, output)
	}
	return err
})

func program(t testing.TB, name string) string {
	t.Helper()
	check(t, build())
	return filepath.Join(binaries, name)
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// process is a running server. When its test ends, its log must hold
// only JSON lines, which rules out a race report, and no secret or message text.
type process struct {
	t       testing.TB
	command *exec.Cmd
	logFile string
	url     string
}

// launch runs a server in dir with no settings but those given.
func launch(t testing.TB, path, dir string, settings ...string) *process {
	t.Helper()
	p := &process{t: t, command: exec.Command(path, "serve"), logFile: filepath.Join(t.TempDir(), "log")}
	log, err := os.Create(p.logFile)
	check(t, err)
	defer log.Close()
	p.command.Dir, p.command.Stderr = dir, log
	p.command.Env = append([]string{"HTTP_ADDR=127.0.0.1:0", "SYSTEMROOT=" + os.Getenv("SYSTEMROOT")}, settings...)
	check(t, p.command.Start())
	t.Cleanup(p.finish)

	redistest.Await(t, "the server to listen", func() bool {
		for line := range strings.Lines(p.log()) {
			var entry struct{ Msg, Address string }
			if err := json.Unmarshal([]byte(line), &entry); err != nil && strings.HasSuffix(line, "\n") {
				t.Fatalf("the server did not start: %s", line)
			}
			if entry.Msg == "listening" {
				p.url = "http://" + entry.Address
			}
		}
		return p.url != ""
	})
	return p
}

func (p *process) log() string {
	data, err := os.ReadFile(p.logFile)
	check(p.t, err)
	return string(data)
}

func (p *process) kill() {
	_ = p.command.Process.Kill() // it may have ended
	_ = p.command.Wait()
}

func (p *process) finish() {
	p.kill()
	log := p.log()
	for line := range strings.Lines(log) {
		if strings.HasSuffix(line, "\n") && !json.Valid([]byte(line)) {
			p.t.Errorf("the log is not JSON: %s", line)
		}
	}
	for _, secret := range []string{fakeslack.BotToken, fakeslack.AppToken, fakeslack.SigningSecret, redisPassword, "secret-", "rpm"} {
		if strings.Contains(log, secret) {
			p.t.Errorf("the log holds %q", secret)
		}
	}
	if p.t.Failed() {
		p.t.Log(log[max(0, len(log)-4000):])
	}
}

func (p *process) get(path string) (status int, body string) {
	p.t.Helper()
	response, err := http.Get(p.url + path)
	check(p.t, err)
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	check(p.t, err)
	return response.StatusCode, string(data)
}

func (p *process) awaitReadiness(want int) {
	p.t.Helper()
	redistest.Await(p.t, fmt.Sprint("/readyz to give ", want), func() bool {
		status, _ := p.get("/readyz")
		return status == want
	})
}

// awaitDelivery waits until every reply is sent and recorded.
func (p *process) awaitDelivery() {
	p.t.Helper()
	redistest.Await(p.t, "every reply to be delivered", func() bool {
		_, metrics := p.get("/metrics")
		return strings.Contains(metrics, "\ncouplingbot_conversations_owing 0\n")
	})
}
