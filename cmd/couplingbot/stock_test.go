package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestSizeReadsTheStockFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "stock.csv")
	t.Setenv("STOCK_FILE", path)
	for _, c := range []struct {
		content, stdout, stderr string
		status                  int
	}{
		{"code;price\nAES 42 R;12,50\n", "12.50 each", "", 0},
		{"code;price\nAES 42 R;twelve\n", "no stock list", "STOCK_FILE: " + path + ": row 2", exitFailure},
	} {
		if err := os.WriteFile(path, []byte(c.content), 0o600); err != nil {
			t.Fatal(err)
		}
		var stdout, stderr strings.Builder
		status := run([]string{"size", "price of AES 42 R?"}, strings.NewReader(""), &stdout, &stderr)
		if status != c.status || !strings.Contains(stdout.String(), c.stdout) || !strings.Contains(stderr.String(), c.stderr) {
			t.Errorf("%q: status %d\n%s%s", c.content, status, &stdout, &stderr)
		}
	}
}
