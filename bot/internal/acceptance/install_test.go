package acceptance

import (
	"bytes"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"couplingbot/conversations/store/redistest"
)

func TestABuiltBinaryWorksAlone(t *testing.T) {
	t.Parallel()
	doesTheMainJob(t, program(t, "couplingbot"))
}

// One call of reflect's Method or MethodByName, in any library, makes the linker keep every exported
// method, which costs 10 MB of memory. "go build -ldflags=-dumpdep" marks the caller <ReflectMethod>.
func TestTheLinkerDropsUnusedMethods(t *testing.T) {
	t.Parallel()
	binary, err := os.ReadFile(program(t, "couplingbot"))
	check(t, err)
	if unused := "excelize/v2.(*File).AddChart"; bytes.Contains(binary, []byte(unused)) {
		t.Errorf("the binary holds %s", unused)
	}
}

// The clone holds only what is committed, so this also finds a file that was never added.
func TestAnInstallFromACloneWorksWithoutTheClone(t *testing.T) {
	t.Parallel()
	checkout, err := filepath.Abs(root)
	check(t, err)
	if err := exec.Command("git", "--git-dir", filepath.Join(checkout, ".git"), "rev-parse", "HEAD").Run(); err != nil {
		t.Skip("the source is not a git checkout, or git is not installed")
	}
	clone, bin := t.TempDir(), t.TempDir()
	source := url.URL{Scheme: "file", Path: filepath.ToSlash(checkout)}
	output(t, exec.Command("git", "clone", "--quiet", source.String(), clone))
	install := exec.Command("go", "install", "-buildvcs=true", "./cmd/couplingbot")
	install.Dir, install.Env = clone, append(os.Environ(), "GOBIN="+bin)
	output(t, install)
	if runtime.GOOS != "windows" { // where git's files are read-only
		check(t, os.RemoveAll(clone))
	}

	installed := filepath.Join(bin, "couplingbot")
	holds(t, output(t, exec.Command(installed, "--version")), "couplingbot v")
	doesTheMainJob(t, installed)
}

// doesTheMainJob runs the program in an empty folder: on the command line, and then in Slack from a .env file.
func doesTheMainJob(t *testing.T, path string) {
	dir := t.TempDir()
	size, chat := exec.Command(path, "size", workedExample), exec.Command(path, "chat")
	size.Dir, chat.Dir, chat.Stdin = dir, dir, strings.NewReader(strings.Join([]string{torques, speed, inertias, "40", shafts}, "\n"))
	holds(t, output(t, size), workedAnswer...)
	holds(t, output(t, chat), workedAnswer...)

	s := newSite(t, overSocket, "REDIS_URL="+redistest.Start(t).URL())
	check(t, os.WriteFile(filepath.Join(dir, ".env"), []byte("\ufeff"+strings.Join(s.settings, "\r\n")), 0o600))
	s.admit(launch(t, path, dir))
	s.finish(s.begin())
}

func output(t *testing.T, command *exec.Cmd) string {
	t.Helper()
	text, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", command.Args, err, text)
	}
	return string(text)
}
