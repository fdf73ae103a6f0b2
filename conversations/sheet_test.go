package conversations

import (
	"bytes"
	"compress/zlib"
	"io"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

var (
	pdfStream = regexp.MustCompile(`(?s)\nstream\n(.*?)\nendstream`)
	pdfString = regexp.MustCompile(`(?s)Td ?\(((?:\\.|[^\\)])*)\) ?Tj`)
)

// sheetText returns the words of the conversation's sheet, with a space between its pieces.
func (c *talk) sheetText(options SheetOptions) string {
	c.t.Helper()
	_, pdf, err := c.state.SheetWith(listDate, options)
	if err != nil {
		c.t.Fatal(err)
	}
	var pieces []string
	for _, stream := range pdfStream.FindAllSubmatch(pdf, -1) {
		packed, err := zlib.NewReader(bytes.NewReader(stream[1]))
		if err != nil {
			continue
		}
		page, _ := io.ReadAll(packed)
		for _, text := range pdfString.FindAllSubmatch(page, -1) {
			raw := strings.NewReplacer(`\\`, `\`, `\(`, "(", `\)`, ")", `\r`, "\r").Replace(string(text[1]))
			piece, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().String(raw)
			pieces = append(pieces, piece)
		}
	}
	return strings.Join(strings.Fields(strings.Join(pieces, " ")), " ")
}

// prints asserts that the sheet has each text, or lacks one that starts with "!".
func (c *talk) prints(options SheetOptions, texts ...string) *talk {
	c.t.Helper()
	got := c.sheetText(options)
	for _, text := range append(texts, "!⟦", "!%!") {
		if text, lacks := strings.CutPrefix(text, "!"); strings.Contains(got, text) == lacks {
			c.t.Fatalf("has %q: %t, in:\n%s", text, lacks, got)
		}
	}
	return c
}

func TestASheetHasItsOrderDrawingAndLetterhead(t *testing.T) {
	head, err := NewLetterhead("Example Transmissions")
	if err != nil {
		t.Fatal(err)
	}
	options := SheetOptions{Letterhead: head}
	c := newTalk(t).say(workedExample).say(`ref "A (b) \ <i>_c_d %s 泵"`)
	c.prints(options, "Example Transmissions", `Your reference: A (b) \ <i>_c_d %s ?`, "1 GESA 24/28 F24 Motor hub", "1 AES 24/28 R", "30 18 30 78 Ø55 Ø24 Ø20", "4 × M5 at 6 Nm", "Fit a guard")
	c.say("français").prints(options, "Votre référence", "Vue de côté", "Posez un carter")
	newTalk(t).oneLine("10 Nm 3000 rpm 20 C").prints(SheetOptions{}, "2 GESA 24/28 Hub", "bore to be stated (Ø24 to Ø28) 1 AES", "bore unknown", "!Your reference")
	newTalk(t).oneLine("GAS, pump, IEC 132M, 7.5 kW 1500 rpm 20 C").prints(options, "There is no drawing", "gap P", "!Scale")
	newTalk(t).oneLine("check GESA 14 F14 AES 14 R, 500 Nm 3000 rpm 20 C").prints(options, "do not order", "!To order", "!Mounting")
	newTalk(t).oneLine("900000 Nm 3000 rpm 20 C").prints(options, "!Side view", "!To order")
}

func TestPricesAreOnASheetOnlyWhenAskedForAndAllowed(t *testing.T) {
	stock := stockOf(t, priceList)
	all := SheetOptions{Stock: stock}
	c := newTalk(t).sayWith(stock, workedExample+", 20 pcs")
	answer := c.last
	c.sayWith(stock, "pdf").gets(SheetWanted).prints(all, "20 GESA 24/28 F24", "A-100", "!EUR", "!rice")
	c.sayWith(stock, "pdf with prices").gets(SheetWanted, "With the stock list's prices").prints(all, "A-100 31.50 EUR 630.00 EUR", "Total: 1317.00 EUR", "2026-03-09")
	c.prints(SheetOptions{Stock: stock.WithoutPrices(), Prices: true}, "!EUR").prints(SheetOptions{}, "!EUR")
	c.step(Input{Press: &Press{"pdf", answer.Revision}, Stock: stock}).gets(SheetWanted).prints(all, "!EUR")
	c.sayWith(stock, "pdf with prices").sayWith(stock, "pdf without prices").gets(SheetWanted).prints(all, "!EUR")
	c.sayWith(stock.WithoutPrices(), "pdf with prices").gets(SheetWanted, "another company").prints(all, "!EUR")
	c.say("pdf with prices").gets(SheetWanted, "no price list").prints(all, "!EUR")
	c.sayWith(stock, "note de calcul avec les prix, réf. 4471").gets(SheetWanted, "4471").prints(all, "EUR", "4471")

	short := stockOf(t, strings.Replace(priceList, "AES 24/28 R", "AES 24/28 V", 1))
	newTalk(t).say(workedExample).prints(SheetOptions{Stock: short, Prices: true}, "31.50 EUR", "on request", "no total", "!Total")
}

func TestTheSheetOfAListHasTheSame(t *testing.T) {
	stock := stockOf(t, priceList)
	c := newTalk(t).say("ref Example Ltd\nX: " + workedExample + "\nZ: " + workedExample).say("Z: qty 2")
	c.prints(SheetOptions{Stock: stock}, "Your reference: Example Ltd", "3 GESA 24/28 F24 X, Z A-100", "for 2 sets", "Ø55", "Mounting", "!EUR")
	c.sayWith(stock, "pdf with prices").gets(SheetWanted).prints(SheetOptions{Stock: stock}, "Total: 197.55 EUR", "Total: 131.70 EUR", "Total: 65.85 EUR")
}
