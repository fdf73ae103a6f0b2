package stock

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// field is what a column holds.
type field string

const (
	codeField      field = "code"
	articleField   field = "article"
	stockField     field = "stock"
	leadTimeField  field = "lead time"
	priceField     field = "price"
	perField       field = "price unit"
	currencyField  field = "currency"
	warehouseField field = "warehouse"
)

// headings says how each column may be headed. A heading is given to the first field that has one of its words,
// and of two columns for one field, that with the earlier word is used.
var headings = []struct {
	field field
	// A heading with one of never is not the field: a purchase price must not be shown as the price.
	words, never []string
}{
	{currencyField, []string{"currency", "devise", "curr", "ccy", "wahrung"}, nil},
	{perField, []string{"price unit", "price per qty", "price qty", "unite de prix", "preiseinheit"}, nil},
	{leadTimeField, []string{"lead time", "leadtime", "delai", "delivery", "lieferzeit", "lead", "lt"}, []string{"cost", "charge", "address", "last"}},
	{priceField, []string{"selling price", "sales price", "sell price", "prix de vente", "prix vente", "pv", "list price", "unit price", "prix unitaire", "pu", "price", "prix", "tarif", "vk", "preis", "verkaufspreis", "unitprice"},
		[]string{"cost", "purchase", "purchasing", "buy", "buying", "supplier", "vendor", "achat", "revient", "fournisseur", "ek", "total", "date", "group", "old", "ancien", "ttc"}},
	{warehouseField, []string{"warehouse", "depot", "entrepot", "magasin", "site", "location", "branch", "agence", "emplacement", "bin", "lot", "batch", "lagerort"}, []string{"qty", "quantity", "qte", "size"}},
	{articleField, []string{"stock code", "stock no", "stock number"}, nil},
	{stockField, []string{"available", "disponible", "dispo", "free stock", "on hand", "onhand", "stock", "inventory", "bestand", "lagerbestand", "qoh", "qty", "quantity", "quantite", "qte"},
		[]string{"min", "mini", "minimum", "max", "maxi", "safety", "securite", "reserved", "reserve", "reservee", "allocated", "order", "ordered", "commande", "value", "valeur", "date", "pack", "reorder", "unit", "sold"}},
	{articleField, []string{"article", "item", "sku", "art", "artikelnummer", "artikel", "material", "part", "product", "produit", "reference", "ref", "code", "no", "number", "id"},
		[]string{"description", "designation", "libelle", "name", "group", "famille", "type", "ean", "customs", "supplier", "fournisseur"}},
}

// layout is where a sheet has its header, and each field.
type layout struct {
	header  int
	columns map[field]int
	titles  []string
}

// wordsOf writes a heading in lower case, with no accents, between spaces. It parts words at the capitals of "UnitPrice".
func wordsOf(heading string) string {
	var words strings.Builder
	before := ' '
	for _, r := range norm.NFD.String(heading) {
		switch {
		case unicode.Is(unicode.Mn, r):
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			r = ' '
		case unicode.IsUpper(r) && unicode.IsLower(before):
			words.WriteByte(' ')
		}
		words.WriteRune(unicode.ToLower(r))
		before = r
	}
	return " " + strings.Join(strings.Fields(words.String()), " ") + " "
}

func indexOfWord(heading string, words []string) int {
	return slices.IndexFunc(words, func(word string) bool { return strings.Contains(heading, " "+word+" ") })
}

// layoutOf finds the column with most of our codes, and the header above the first of them. ok is false for a sheet with none.
func layoutOf(rows [][]string) (l layout, ok bool) {
	const sample = 200
	var counts []int
	first, found := 0, 0
	for i := 0; i < len(rows) && found < sample; i++ {
		for column, cell := range rows[i] {
			if _, _, isCode := codeIn(cell); isCode {
				counts = append(counts, make([]int, max(0, column+1-len(counts)))...)
				if counts[column]++; found == 0 {
					first = i
				}
				found++
			}
		}
	}
	if found == 0 {
		return l, false
	}
	const deepestHeader = 30
	code := slices.Index(counts, slices.Max(counts))
	l.columns = map[field]int{codeField: code}
	for i, row := range rows[:min(first, deepestHeader)] {
		if columns := columnsOf(row, code); len(columns) > len(l.columns) {
			l = layout{header: i, columns: columns, titles: row}
		}
	}
	return l, true
}

func columnsOf(header []string, code int) map[field]int {
	columns, ranks := map[field]int{codeField: code}, map[field]int{}
	// A title above the table has nothing over the codes, or nothing else.
	if code >= len(header) || header[code] == "" {
		return columns
	}
	for column, title := range header {
		heading := wordsOf(title)
		for _, h := range headings {
			rank := indexOfWord(heading, h.words)
			if rank < 0 || column == code {
				continue
			}
			if best, taken := ranks[h.field]; indexOfWord(heading, h.never) < 0 && (!taken || rank < best) {
				columns[h.field], ranks[h.field] = column, rank
			}
			break
		}
	}
	return columns
}

func (l *layout) cell(row []string, f field) string {
	if column, has := l.columns[f]; has && column < len(row) {
		return row[column]
	}
	return ""
}

func (l *layout) has(f field) bool {
	_, has := l.columns[f]
	return has
}

// describe names the columns in use, for the log.
func (l *layout) describe() string {
	var names []string
	for _, f := range []field{codeField, articleField, stockField, leadTimeField, priceField, perField, currencyField, warehouseField} {
		if l.has(f) {
			names = append(names, fmt.Sprintf("%s=%q", f, l.cell(l.titles, f)))
		}
	}
	return strings.Join(names, " ")
}
