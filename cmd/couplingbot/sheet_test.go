package main

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"os"
	"strings"
	"testing"
)

const sheetDuty = "10 Nm, 3000 rpm, 20 C"

func TestTheLogoIsOnTheSheetOrItsFaultIsNamed(t *testing.T) {
	for _, c := range [][2]string{
		{"DISTRIBUTOR_LOGO=logo.png", ""},
		{"DISTRIBUTOR_LOGO=gone.png", "DISTRIBUTOR_LOGO: open gone.png"},
		{"DISTRIBUTOR_LOGO=logo.svg", "DISTRIBUTOR_LOGO: logo.svg is not a PNG or JPEG"},
		{"DISTRIBUTOR_LOGO=https://example.com/logo.png", "not an address"},
		{"DISTRIBUTOR_NAME=" + strings.Repeat("a", 90), "DISTRIBUTOR_NAME has 90 characters"},
	} {
		inEmptyFolder(t, c[0], "SLACK_BOT_TOKEN=xoxb-1", "SLACK_APP_TOKEN=xapp-2", "HTTP_ADDR=no address") // should the fault go unseen, serve stops at that
		var logo bytes.Buffer
		if err := errors.Join(png.Encode(&logo, image.NewGray(image.Rect(0, 0, 8, 8))), os.WriteFile("logo.png", logo.Bytes(), 0o600), os.WriteFile("logo.svg", []byte("<svg/>"), 0o600)); err != nil {
			t.Fatal(err)
		}
		var stdout, stderr strings.Builder
		status := run([]string{"size", "--pdf", "out.pdf", sheetDuty}, nil, &stdout, &stderr)
		pdf, _ := os.ReadFile("out.pdf")
		if good := c[1] == ""; (status == 0) != good || bytes.Contains(pdf, []byte("/Subtype /Image")) != good || !strings.Contains(stderr.String(), c[1]) {
			t.Errorf("%s: status %d, %d bytes, %s", c[0], status, len(pdf), &stderr)
		}
		if stderr.Reset(); c[1] != "" && (run([]string{"serve"}, nil, &stdout, &stderr) != exitUsage || !strings.Contains(stderr.String(), c[1])) {
			t.Errorf("%s: serve said %s", c[0], &stderr)
		}
	}
}

func TestPricesNeedASheetAndAList(t *testing.T) {
	inEmptyFolder(t)
	if err := errors.Join(os.WriteFile("duty.txt", []byte(sheetDuty), 0o600), os.WriteFile("stock.csv", []byte("code;price\nAES 24/28 R;4,10\n"), 0o600)); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args        []string
		stock, want string
	}{
		{[]string{"size", "--prices", sheetDuty}, "stock.csv", "--prices needs --pdf"},
		{[]string{"batch", "--prices", "--out", "a.csv", "duty.txt"}, "stock.csv", "--prices needs --out"},
		{[]string{"size", "--prices", "--pdf", "a.pdf", sheetDuty}, "", "STOCK_FILE"},
		{[]string{"size", "--prices", "--pdf", "a.pdf", sheetDuty}, "stock.csv", ""},
		{[]string{"batch", "--prices", "--out", "a.pdf", "duty.txt"}, "stock.csv", ""},
	} {
		t.Setenv("STOCK_FILE", c.stock)
		var stdout, stderr strings.Builder
		if status := run(c.args, nil, &stdout, &stderr); (status == 0) != (c.want == "") || !strings.Contains(stderr.String(), c.want) {
			t.Errorf("%q: status %d, %s", c.args, status, &stderr)
		}
	}
}
