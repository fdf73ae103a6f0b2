package document

import (
	"path"
	"slices"
	"strings"
)

// Readable reports whether a file's name or media type is that of a kind that is read.
func Readable(name, mediaType string) bool {
	extension := strings.ToLower(path.Ext(name))
	mediaType, _, _ = strings.Cut(strings.ToLower(mediaType), ";")
	return slices.Contains([]string{".csv", ".tsv", ".tab", ".txt", ".text", ".md", ".xlsx", ".xlsm", ".eml"}, extension) ||
		slices.Contains([]string{"text/plain", "text/csv", "text/tab-separated-values", "message/rfc822",
			"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}, mediaType)
}
